package org.filon.kernels.singular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.gamma.Beta;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.filon.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SingularKernelsTest {
    private static final Filon FILON = Filon.load();
    private static final Options TIGHT = Options.defaults().withRelativeTolerance(1e-13);

    @ParameterizedTest
    @CsvFileSource(resources = "integrals.csv")
    void matchesContourIntegration(ArgumentsAccessor row) {
        Kernel kernel = FILON.kernel(row.getString(0));
        List<String> parameters = List.of("alpha", "beta", "c");
        for (int index = 0; index < parameters.size(); index++) {
            if (row.get(index + 1) != null) {
                kernel = kernel.with(parameters.get(index), row.getDouble(index + 1));
            }
        }
        Integral result =
                FILON.integrate(Math::exp, kernel, row.getDouble(4), row.getDouble(5), row.getDouble(6), TIGHT);
        check(new Complex(row.getDouble(7), row.getDouble(8)), result, row.getDouble(9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 40, 200})
    void aPoleMayLieAFewUlpsInsideAnEnd(int ulps) {
        double gap = ulps * Math.ulp(1.0);
        Integral result = FILON.integrate(x -> x, FILON.kernel("cauchy").with("c", 1 + gap), 0, 1, 2);
        check(Complex.real(1 + (1 + gap) * Math.log((1 - gap) / gap)), result, 1e-12);
    }

    /** The seven-term recurrence of Maierhofer, Iserles and Peake, with σ₋ₙ = σₙ. It holds with or without the sign. */
    @ParameterizedTest
    @CsvSource({"signed-algebraic, -0.25, 13", "signed-algebraic, 0.5, 1000", "algebraic, -0.75, 200", "algebraic, 2, 3"
    })
    void momentsSatisfyThePrintedRecurrence(String name, double alpha, double omega) {
        Moments moments = FILON.moments(FILON.kernel(name).with("alpha", alpha), omega, -1, 1, Basis.CHEBYSHEV, 130);
        double size = moments.value(0).abs() + moments.value(1).abs();
        for (int n = 0; n + 3 < moments.count(); n++) {
            Complex[] row = {
                Complex.ONE,
                Complex.imaginary(-2 * (3 - n + alpha) / omega),
                Complex.real(-1),
                Complex.imaginary(-4 * (1 - alpha) / omega),
                Complex.real(-1),
                Complex.imaginary(-2 * (n + 3 + alpha) / omega),
                Complex.ONE
            };
            Complex residual = Complex.ZERO;
            for (int k = -3; k <= 3; k++) {
                residual = residual.plus(row[k + 3].times(moments.value(Math.abs(n + k))));
            }
            assertEquals(0, residual.abs(), 1e-13 * size * (1 + n / omega), "row " + n);
        }
    }

    @Test
    void withoutOscillationTheIntegralsAreElementary() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            double left = Math.exp(random.nextDouble(-8, 2));
            double right = Math.exp(random.nextDouble(-8, 2));
            double alpha = random.nextDouble(-0.99, 3);
            double beta = random.nextDouble(-0.99, 3);
            double leftPower = Math.pow(left, alpha + 1) / (alpha + 1);
            double rightPower = Math.pow(right, alpha + 1) / (alpha + 1);
            checkStill(FILON.kernel("algebraic").with("alpha", alpha), left, right, rightPower, leftPower);
            checkStill(FILON.kernel("signed-algebraic").with("alpha", alpha), left, right, rightPower, -leftPower);
            checkStill(FILON.kernel("log"), left, right, right * (Math.log(right) - 1), left * (Math.log(left) - 1));
            checkStill(FILON.kernel("cauchy"), left, right, Math.log(right), -Math.log(left));
            double euler = Beta.value(alpha + 1, beta + 1) * Math.pow(left + right, alpha + beta + 1);
            checkStill(FILON.kernel("jacobi").with("alpha", alpha).with("beta", beta), left, right, euler, 0);
        }
    }

    /** With α = β = 1 on [−1, 1] the integral is 4 (sin ω − ω cos ω) / ω³, on both sides of the series' threshold. */
    @ParameterizedTest
    @ValueSource(doubles = {3, -20, 33.9, 34.1, 1e3, -1e7, 1e12})
    void jacobiMatchesItsPolynomialCase(double omega) {
        Kernel kernel = FILON.kernel("jacobi").with("alpha", 1).with("beta", 1);
        double expected = 4 * (Math.sin(omega) - omega * Math.cos(omega)) / (omega * omega * omega);
        check(Complex.real(expected), FILON.integrate(x -> 1, kernel, omega, -1, 1, TIGHT), 4e-12 / (omega * omega));
    }

    @Test
    void refusesWhatIsOutOfRange() {
        Kernel jacobi = FILON.kernel("jacobi").with("alpha", 0.5).with("beta", 0.5);
        Exception refusal = assertThrows(
                IllegalArgumentException.class, () -> FILON.integrate(x -> 1, jacobi, 1, 0, Double.POSITIVE_INFINITY));
        assertTrue(refusal.getMessage().contains("finite range"), refusal.getMessage());
        assertThrows(IllegalArgumentException.class, () -> jacobi.with("beta", -1));
        assertThrows(IllegalArgumentException.class, () -> jacobi.with("alpha", 101));
    }

    private static void checkStill(Kernel kernel, double left, double right, double first, double second) {
        Integral result = FILON.integrate(x -> 1, kernel, 0, -left, right, TIGHT);
        check(Complex.real(first + second), result, 1e-12 * (Math.abs(first) + Math.abs(second)));
    }

    /** The expected value is good to a twentieth of the tolerance. */
    private static void check(Complex expected, Integral result, double tolerance) {
        double distance = result.value().minus(expected).abs();
        assertTrue(distance <= Math.min(tolerance, result.error() + tolerance / 20), result + " is off by " + distance);
        assertTrue(result.error() <= 100 * tolerance, result + " is too cautious");
    }
}
