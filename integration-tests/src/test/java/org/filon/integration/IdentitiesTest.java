package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities that hold for every kernel, on seeded random problems. The two sides must agree within their estimates. */
class IdentitiesTest {
    private static final String KERNELS = "org.filon.integration.Problem#kernelNames";
    private static final int TRIALS = 20;

    private final SplittableRandom random = new SplittableRandom(20_261_218);

    private static double first(double x) {
        return 1 / (2 + Math.sin(x));
    }

    private static double second(double x) {
        return Math.exp(Math.cos(2 * x));
    }

    private void forRandomProblems(String name, ObjDoubleConsumer<Problem> check) {
        for (int trial = 0; trial < TRIALS; trial++) {
            check.accept(Problem.random(name, random), Problem.frequency(random));
        }
    }

    @ParameterizedTest
    @MethodSource(KERNELS)
    void integralIsLinearInTheAmplitude(String name) {
        forRandomProblems(name, (problem, omega) -> {
            Complex factor = new Complex(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
            Amplitude both = Amplitude.complex(x -> factor.times(second(x)).plus(Complex.real(first(x))));
            Integral one = problem.integrate(IdentitiesTest::first, omega);
            Integral two = problem.integrate(IdentitiesTest::second, omega);
            Problem.assertAgree(
                    Problem.FILON.integrate(both, problem.kernel(), omega, problem.a(), problem.b()),
                    one.value().plus(two.value().times(factor)),
                    one.error() + factor.abs() * two.error(),
                    problem + " at " + omega);
        });
    }

    @ParameterizedTest
    @MethodSource(KERNELS)
    void breakPointsAndTheLegendreBasisChangeNothing(String name) {
        forRandomProblems(name, (problem, omega) -> {
            Integral whole = problem.integrate(IdentitiesTest::first, omega);
            for (Options options : List.of(
                    Options.defaults().withBreaks(random.nextDouble(problem.a(), problem.b())),
                    Options.defaults().withBasis(Basis.LEGENDRE))) {
                Integral other = Problem.FILON.integrate(
                        IdentitiesTest::first, problem.kernel(), omega, problem.a(), problem.b(), options);
                Problem.assertAgree(other, whole.value(), whole.error(), problem + " at " + omega);
            }
        });
    }

    /** The Jacobi weight depends on the range, and so is left out. The second part is taken backwards. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "linear",
                "cos",
                "sin",
                "quadratic",
                "monomial",
                "polynomial",
                "phase",
                "algebraic",
                "signed-algebraic",
                "log",
                "cauchy",
                "hankel",
                "bessel-j",
                "bessel-y",
                "spherical-j"
            })
    void partsOfARangeAddUp(String name) {
        forRandomProblems(name, (problem, omega) -> {
            double cut = random.nextDouble(problem.a(), problem.b());
            Integral left = new Problem(problem.kernel(), problem.a(), cut).integrate(Math::exp, omega);
            Integral right = new Problem(problem.kernel(), problem.b(), cut).integrate(Math::exp, omega);
            Problem.assertAgree(
                    problem.integrate(Math::exp, omega),
                    left.value().minus(right.value()),
                    left.error() + right.error(),
                    problem + " at " + omega);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "linear",
                "quadratic",
                "monomial",
                "polynomial",
                "phase",
                "algebraic",
                "signed-algebraic",
                "jacobi",
                "log",
                "cauchy",
                "cosine-phase"
            })
    void oppositeFrequencyConjugates(String name) {
        forRandomProblems(name, (problem, omega) -> {
            Integral forwards = problem.integrate(IdentitiesTest::second, omega);
            Problem.assertAgree(
                    problem.integrate(IdentitiesTest::second, -omega),
                    forwards.value().conjugate(),
                    forwards.error(),
                    problem + " at " + omega);
        });
    }

    /** The derivative of xⁿ exp(iωxʳ) is a polynomial times the kernel. */
    @ParameterizedTest
    @CsvSource({"1, 0.5", "1, 64", "1, 1048576", "2, 4", "2, 1024", "3, 16", "5, 4096"})
    void polynomialsAreExactOnOnePanel(int r, double omega) {
        Kernel kernel = r == 1
                ? Problem.FILON.kernel("linear")
                : Problem.FILON.kernel("monomial").with("r", r);
        Options onePanel = Options.defaults().withMaxEvaluations(25);
        for (int degree = 1; degree <= 8; degree++) {
            int n = degree;
            Amplitude f =
                    Amplitude.complex(x -> new Complex(n * Math.pow(x, n - 1), r * omega * Math.pow(x, n + r - 1)));
            Integral result = Problem.FILON.integrate(f, kernel, omega, -0.5, 1, onePanel);
            Complex expected =
                    Complex.polar(1, omega).minus(Complex.polar(Math.pow(-0.5, n), omega * Math.pow(-0.5, r)));
            assertEquals(0, result.value().minus(expected).abs(), 1e-12, "degree " + n);
        }
    }

    @Test
    void kernelsWithTheSameArgumentsAreEqual() {
        Kernel kernel = Problem.FILON.kernel("algebraic").with("alpha", 0.5);
        assertTrue(Set.of(kernel)
                .contains(Problem.FILON.kernel("algebraic").with("c", 0).with("alpha", 0.5)));
        assertNotEquals(kernel, kernel.with("c", 1));
        assertNotEquals(kernel, Problem.FILON.kernel("signed-algebraic").with("alpha", 0.5));
        assertEquals("algebraic(alpha=0.5, c=0)", kernel.toString());
    }

    @Test
    void emptyRangeGivesZeroWithoutSampling() {
        Integral result = Problem.FILON.integrate(x -> Double.NaN, Problem.FILON.kernel("cos"), 5, 2, 2);
        assertEquals(new Integral(Complex.ZERO, 0, 0, Status.OK, ""), result);
    }
}
