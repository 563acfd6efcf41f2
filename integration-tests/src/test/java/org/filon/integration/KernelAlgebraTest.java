package org.filon.integration;

import static org.filon.integration.PlainKernels.FILON;
import static org.filon.integration.Problem.assertAgree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Parameter;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.filon.engine.Spectrum;
import org.filon.special.Bessel;
import org.filon.special.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws of the algebra on {@link Kernel}, its refusals and its limits. */
class KernelAlgebraTest {
    private static final DoubleUnaryOperator F = x -> 1 / (2 + x * x);
    private static final Kernel COS = FILON.kernel("cos");
    private static final Kernel LINEAR = FILON.kernel("linear");
    private static final Kernel J = FILON.kernel("bessel-j");

    private static void assertSame(Kernel expected, Kernel actual, double omega, double a, double b) {
        Integral result = FILON.integrate(F, actual, omega, a, b);
        Object what = List.of(actual, omega, a, b);
        assertFalse(result.status().isFailure(), what::toString);
        assertAgree(FILON.integrate(F, expected, omega, a, b), result.value(), result.error(), what);
    }

    @Test
    void theOrderOfFactorsDoesNotMatter() {
        SplittableRandom random = new SplittableRandom(14);
        List<String> names = List.of(
                "cos", "sin", "linear", "quadratic", "bessel-j", "spherical-j", "hankel", "log", "cosine-phase");
        for (int trial = 0; trial < 25; trial++) {
            List<Kernel> factors = new ArrayList<>();
            for (int count = 2 + trial % 5; factors.size() < count; ) {
                Kernel factor = Problem.random(names.get(random.nextInt(names.size())), random)
                        .kernel();
                factors.add(random.nextBoolean() ? factor : factor.scaleFrequency(random.nextDouble()));
            }
            Kernel product = factors.stream().reduce(Kernel::times).orElseThrow();
            Collections.shuffle(factors, new Random(trial));
            Kernel shuffled =
                    factors.stream().reduce((all, next) -> next.times(all)).orElseThrow();
            assertSame(product, shuffled, Math.sqrt(Problem.frequency(random)), 0.25, 1.5);
        }
    }

    /** The frequencies have few enough bits for their sum and difference to be doubles. */
    @Test
    void aProductOfCosinesIsASumOfTwo() {
        SplittableRandom random = new SplittableRandom(15);
        for (int trial = 0; trial < 300; trial++) {
            double first = (float) Problem.frequency(random);
            double ratio = trial % 3 == 0 ? 1 + 1e-6 * random.nextInt(3) : Math.pow(10, random.nextDouble(-6, 6));
            double second = (float) (first * ratio);
            double a = random.nextDouble(-2, 1);
            double b = trial % 10 == 0 ? Double.POSITIVE_INFINITY : a + random.nextDouble(0.01, 3);
            Integral sum = FILON.integrate(F, COS, first + second, a, b);
            Integral difference = FILON.integrate(F, COS, first - second, a, b);
            Integral product = FILON.integrate(F, COS.times(COS.atFrequency(second)), first, a, b);
            Complex mean = sum.value().plus(difference.value()).times(0.5);
            assertAgree(product, mean, sum.error() + difference.error(), List.of(first, second, a, b));
            assertTrue(product.error() <= 1e-10 * (1 + mean.abs()), product::toString);
        }
    }

    static List<String> kernelNames() {
        return List.of(
                "quadratic", "polynomial", "phase", "algebraic", "jacobi", "log", "cauchy", "hankel", "bessel-y");
    }

    /** Multiplying by exp(iωx) and by its conjugate takes a kernel through its modes, and must leave it as it was. */
    @ParameterizedTest
    @MethodSource("kernelNames")
    void aKernelsModesAddUpToIt(String name) {
        SplittableRandom random = new SplittableRandom(name.hashCode());
        for (int trial = 0; trial < 5; trial++) {
            Problem problem = Problem.random(name, random);
            Kernel composed = problem.kernel().times(LINEAR).times(LINEAR.conjugate());
            assertSame(problem.kernel(), composed, Problem.frequency(random), problem.a(), problem.b());
        }
    }

    @Test
    void pluginsOfEveryOrderEqualTheirCompositions() {
        Kernel airy = FILON.kernel("airy-ai").of(-1, 0);
        Kernel other = J.scaleFrequency(0.75);
        for (double omega : new double[] {3, 700, 1e5}) {
            List<List<Kernel>> pairs = List.of(
                    List.of(FILON.kernel("monomial").with("r", 3), FILON.kernel("plain-chirp")),
                    List.of(FILON.kernel("hankel"), FILON.kernel("plain-hankel")),
                    List.of(FILON.kernel("log"), FILON.kernel("plain-log")),
                    List.of(airy.pow(2), FILON.kernel("plain-square")),
                    List.of(COS.times(x -> Complex.real(1 + x)), FILON.kernel("plain-double")));
            for (List<Kernel> pair : pairs) {
                assertSame(pair.get(0).times(other), pair.get(1).times(other), omega, 0, 1.3);
                assertTrue(
                        FILON.integrate(F, pair.get(1).times(other), omega, 0, 1.3)
                                        .error()
                                < 1e-10,
                        pair::toString);
            }
        }
    }

    @Test
    void oneFactorKeepsItsOwnMoments() {
        Kernel hankel = FILON.kernel("hankel").with("nu", 0.25);
        for (double omega : new double[] {0.01, 50, 0x1p30}) {
            assertSame(J.with("nu", 0.25), hankel.realPart(), omega, 0, 2);
            assertSame(FILON.kernel("sin"), LINEAR.imaginaryPart(), omega, -1, 2);
            assertSame(LINEAR.scaleFrequency(-1), LINEAR.conjugate(), omega, -1, 2);
            Integral scaled = FILON.integrate(F, hankel.scaleFrequency(3).times(Complex.I), omega, 0, 2);
            Integral plain = FILON.integrate(F, hankel, 3 * omega, 0, 2);
            assertAgree(scaled, plain.value().times(Complex.I), plain.error(), omega);
        }
    }

    /** Rounding 0.1ω or 0.1x + 0.7 would move these phases by 10⁻⁵. */
    @Test
    void scalesAndShiftsAreExact() {
        double omega = 1e12;
        Complex rise = Phase.ofProduct(omega, 0.1).minus(Complex.ONE).times(Complex.imaginary(-1 / (0.1 * omega)));
        assertAgree(FILON.integrate(x -> 1, LINEAR.scaleFrequency(0.1), omega, 0, 1), rise, 0, "frequency");
        Complex shifted = rise.times(Phase.ofProduct(omega, 0.7));
        assertAgree(FILON.integrate(x -> 1, LINEAR.of(0.1, 0.7), omega, 0, 1), shifted, 0, "argument");
        // J₁ is −J₀′, and the ends of the argument are 0.7 and 0.7 + 0.1.
        Kernel argument = J.of(0.1, 0.7);
        Complex drop = argument.value(omega, 0).minus(argument.value(omega, 1)).times(1 / (0.1 * omega));
        Integral result = FILON.integrate(x -> 1, argument.with("nu", 1), omega, 0, 1);
        assertEquals(0, result.value().minus(drop).abs(), 1e-13 * drop.abs());
    }

    /** With s = 3, the singular point x = c/3 is no double, and |3x − c|^α is that of the range three times as long. */
    @Test
    void aSingularPointNeedNotBeADouble() {
        Kernel weight =
                FILON.kernel("algebraic").with("alpha", -0.7).with("c", 1).atFrequency(0);
        for (double omega : new double[] {2, 0x1p12, 0x1p24}) {
            Integral scaled = FILON.integrate(x -> 3, weight.of(3, 0).times(LINEAR.of(3, 0)), omega, 0, 1);
            Integral plain = FILON.integrate(
                    x -> 1, FILON.kernel("algebraic").with("alpha", -0.7).with("c", 1), omega, 0, 3);
            assertAgree(scaled, plain.value(), plain.error(), omega);
            assertEquals(Status.OK, scaled.status());
        }
    }

    @Test
    void aComposedKernelGoesWhereverAKernelDoes() {
        Kernel kernel = J.times(J.with("nu", 2).of(1.5, 0));
        DoubleUnaryOperator cubic = x -> 1 + x * x * x;
        double[] omegas =
                DoubleStream.iterate(0.5, omega -> 1.1 * omega).limit(120).toArray();
        double[] x = DoubleStream.iterate(0, at -> at + 0.125).limit(17).toArray();
        Amplitude table = Amplitude.samples(x, DoubleStream.of(x).map(cubic).toArray());
        Spectrum swept = FILON.sweep(cubic, kernel, 0, 2).at(omegas);
        Spectrum tabulated = FILON.sweep(table, kernel, 0, 2).at(omegas);
        for (int k = 0; k < omegas.length; k += 17) {
            Integral single = FILON.integrate(cubic, kernel, omegas[k], 0, 2);
            assertAgree(single, swept.get(k).value(), swept.get(k).error(), omegas[k]);
            assertAgree(single, tabulated.get(k).value(), tabulated.get(k).error(), omegas[k]);
            assertAgree(single, FILON.rule(kernel, omegas[k], 0, 2, 9).apply(cubic), 1e-13 / omegas[k], omegas[k]);
            Moments moments = FILON.moments(kernel, omegas[k], 0, 2, Basis.LEGENDRE, 400);
            Integral mean = FILON.integrate(at -> 1, kernel, omegas[k], 0, 2);
            assertAgree(mean, moments.value(0), moments.error(0), omegas[k]);
        }
    }

    @Test
    void evaluatesAtAPoint() {
        Kernel kernel =
                J.with("nu", 2).of(x -> x * x).times(LINEAR.atFrequency(3)).times(2);
        Complex exact = Complex.polar(2 * Bessel.ofOrder(2).j(22.5), 4.5);
        assertEquals(0, kernel.value(10, 1.5).minus(exact).abs(), 1e-15);
        assertEquals(Complex.ONE, J.value(5, 0));
        assertEquals(0, J.with("nu", 0.5).value(5, 0).abs());
        assertFalse(FILON.kernel("bessel-y").value(5, 0).isFinite());
        assertEquals(5e-21, COS.pow(0).minus(COS).value(1, 1e-10).re(), 1e-35);
        Kernel weight = FILON.kernel("jacobi").with("alpha", 2).with("beta", 1);
        assertEquals(2.25 * 0.5, weight.over(-1, 1).value(0, 0.5).re(), 1e-15);
        assertRefused("over(a, b)", () -> weight.value(0, 0.5));
    }

    @Test
    void describesItself() {
        Kernel kernel = J.with("nu", 2).times(COS.scaleFrequency(3).of(2, -1));
        assertEquals("bessel-j(nu=2) * cos [omega -> 3 omega, x -> 2 x - 1]", kernel.toString());
        assertEquals(
                List.of("nu"), kernel.parameters().stream().map(Parameter::name).toList());
        assertEquals(2, kernel.arguments().real("nu"));
        assertEquals(
                J.with("nu", 5).times(J.with("nu", 5)), J.times(J.with("nu", 2)).with("nu", 5));
        assertEquals(J.of(6, 1).hashCode(), J.of(2, 1).of(3, 0).hashCode());
        assertNotEquals(J, J.atFrequency(1));
    }

    private static void assertRefused(String words, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void refusesWhatHasNoMeaning() {
        assertRefused("from 0 to 64", () -> J.pow(-1));
        assertRefused("finite", () -> J.times(Double.NaN));
        assertRefused("finite", () -> J.atFrequency(Double.POSITIVE_INFINITY));
        assertRefused("other than 0", () -> J.of(0, 1));
        assertRefused("the valid ones are nu", () -> J.times(COS).with("alpha", 1));
        assertRefused("x >= 0", () -> FILON.integrate(F, J.of(Math::cos), 10, 0, 3));
        assertRefused(
                "finite", () -> FILON.integrate(F, J.mapFrequency(Math::log).times(COS), -1, 0, 3));
        assertRefused("set up from", () -> FILON.integrate(F, J.over(0, 1), 10, 0, 3));
        assertRefused(
                "is required", () -> FILON.integrate(F, FILON.kernel("phase").times(J), 10, 0, 3));
        assertRefused(
                "not integrable",
                () -> FILON.rule(FILON.kernel("bessel-y").with("nu", 0.6).pow(2), 10, 0, 1, 9));
        assertRefused("at most 1000", () -> {
            Kernel doubled = J;
            for (int step = 0; step < 64; step++) {
                doubled = doubled.plus(doubled);
            }
        });
        Kernel faulty = FILON.kernel("plain-wrong").times(J);
        assertThrows(IllegalStateException.class, () -> FILON.integrate(F, faulty, 1000, 0, 3));
        assertEquals(
                Status.NOT_FINITE,
                FILON.integrate(F, COS.of(x -> Math.sqrt(1 - x)), 5, 0, 3).status());
    }

    @Test
    void theWorkIsBounded() {
        Kernel restless = LINEAR.of(x -> Math.sin(1e6 * x));
        Integral result = FILON.integrate(x -> 1, restless, 1e9, 0, 1);
        assertEquals(Status.BUDGET, result.status());
        assertTrue(result.value().abs() <= result.error() && result.error() < 10, result::toString);

        Kernel many = COS;
        for (int k = 2; k <= 30; k++) {
            many = many.times(COS.scaleFrequency(Math.sqrt(k + 0.1)));
        }
        assertEquals(Status.BUDGET, FILON.integrate(x -> 1, many, 1e5, 0, 1).status());
    }

    @Test
    void honoursInterruption() {
        int[] calls = {0};
        Kernel kernel = LINEAR.of(x -> {
            if (++calls[0] == 5000) {
                Thread.currentThread().interrupt();
            }
            return Math.sin(1e6 * x);
        });
        try {
            assertThrows(CancellationException.class, () -> FILON.integrate(x -> 1, kernel, 1e9, 0, 1));
            assertTrue(calls[0] < 6000);
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
