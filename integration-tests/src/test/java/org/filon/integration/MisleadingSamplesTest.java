package org.filon.integration;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Status;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrands and kernels whose first samples suggest a form that they do not have. */
class MisleadingSamplesTest {
    private static final Filon FILON =
            Filon.builder().addKernel(new Struve()).addKernel(new WithoutOde()).build();
    private static final Kernel COS = FILON.kernel("cos");
    private static final Kernel J0 = FILON.kernel("bessel-j");

    private static final class WithoutOde implements OscillatoryKernel {
        @Override
        public String name() {
            return "without-ode";
        }

        @Override
        public String formula() {
            return "exp(i omega x)";
        }

        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return omega -> new Wave() {
                @Override
                public Complex[] values(double x) {
                    return new Complex[] {Complex.polar(1, omega * x)};
                }

                @Override
                public Optional<Ode> ode() {
                    return Optional.empty();
                }
            };
        }
    }

    private static DoubleUnaryOperator bump(double centre, double width) {
        return x -> Math.exp(-Math.pow((x - centre) / width, 2));
    }

    private static Kernel weighted(Kernel kernel, DoubleUnaryOperator weight) {
        return kernel.times(x -> Complex.real(weight.applyAsDouble(x)));
    }

    private static Kernel phase(DoubleUnaryOperator g) {
        return FILON.kernel("phase").with("g", g);
    }

    /** The four-point Gauss rule on so many panels that it is exact to rounding for these integrands. */
    private static double gauss(DoubleUnaryOperator f, double from, double to) {
        int panels = 4000;
        double half = (to - from) / (2 * panels);
        double sum = 0;
        for (int k = 0; k < 4 * panels; k++) {
            double inner = k % 2 == 0 ? 1 : -1;
            double node = Math.copySign(Math.sqrt((3 - 2 * inner * Math.sqrt(1.2)) / 7), k % 4 - 1.5);
            sum += (18 + inner * Math.sqrt(30)) / 36 * f.applyAsDouble(from + half * (2 * (k / 4) + 1 + node));
        }
        return half * sum;
    }

    /** The expected value is the real part, and is itself good to twelve digits. */
    private static void assertHolds(double expected, Integral result) {
        assertFalse(result.status().isFailure(), result::toString);
        assertEquals(expected, result.value().re(), result.error() + 1e-12 * Math.abs(expected), result::toString);
        assertTrue(result.error() < 1e-6 * Math.abs(expected), result::toString);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aTableSeesALocalBumpInTheKernel(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleUnaryOperator bump = bump(random.nextDouble(1, 9), random.nextDouble(0.1, 0.3));
        Amplitude table = Tables.sample(x -> 1 + x, Tables.even(0, 10, 201));
        DoubleUnaryOperator weight = x -> 1 + bump.applyAsDouble(x);
        assertHolds(
                gauss(x -> (1 + x) * weight.applyAsDouble(x) * J0.value(1, x).re(), 0, 10),
                FILON.sweep(table, weighted(J0, weight), 0, 10)
                        .at(Tables.even(1, 20, 8))
                        .get(0));
        DoubleUnaryOperator g = x -> x + 0.2 * bump.applyAsDouble(x);
        double expected = gauss(x -> (1 + x) * Math.cos(20 * g.applyAsDouble(x)), 0, 10);
        assertHolds(
                expected,
                FILON.sweep(table, phase(g), 0, 10).at(Tables.even(1, 20, 16)).get(15));
        assertHolds(
                expected,
                FILON.sweep(table, COS.of(g), 0, 10).at(Tables.even(1, 20, 8)).get(7));
    }

    @ParameterizedTest
    @ValueSource(ints = {317, 500, 688})
    void theTailsOfATableFollowAMapOfTheFrequency(int row) {
        double[] omegas = Tables.logarithmic(1, 1000, 1000);
        DoubleUnaryOperator line = bump(omegas[row], 1e-3);
        Kernel mapped = COS.mapFrequency(w -> w * (1 + 0.01 * line.applyAsDouble(w)));
        Amplitude root =
                Tables.sample(x -> 1 / Math.sqrt(x), Tables.even(0.1, 1, 100)).withPowerTails();
        Integral result =
                FILON.sweep(root, mapped, 0, POSITIVE_INFINITY).at(omegas).get(row);
        double expected = Math.sqrt(Math.PI / (2.02 * omegas[row]));
        assertEquals(expected, result.value().re(), result.error());
        assertTrue(result.error() < 2e-3 * expected, result::toString);
    }

    /** The odd pair of Lorentzians has the sine transform π e⁻¹ sin c. */
    @Test
    void aFarLineIsFoundByItsWings() {
        new SplittableRandom(1).doubles(20, 3, 5).map(t -> Math.pow(10, t)).forEach(c -> {
            DoubleUnaryOperator f = x -> 1 / x + 1 / (1 + (x - c) * (x - c)) - 1 / (1 + (x + c) * (x + c));
            assertHolds(
                    Math.PI / 2 + Math.PI / Math.E * Math.sin(c),
                    FILON.integrate(f, FILON.kernel("sin"), 1, 0, POSITIVE_INFINITY));
            // Seen from the origin, the shifted power is curved too.
            assertHolds(
                    Math.PI / 2 + Math.PI / Math.E * Math.sin(c),
                    FILON.integrate(
                            x -> f.applyAsDouble(x + 94), FILON.kernel("sin").of(1, 94), 1, -94, POSITIVE_INFINITY));
        });
    }

    /** The convergent integral is DLMF 11.7.11. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 3.7, 18.2})
    void aDivergentPartIsNotLostInAPluginsNoise(double omega) {
        Kernel struve = FILON.kernel("struve");
        Integral result = FILON.integrate(x -> 1, struve, omega, 0, POSITIVE_INFINITY);
        assertTrue(result.status().isFailure(), result::toString);
        assertHolds(Math.PI / 2, FILON.integrate(x -> 1 / x, struve, omega, 0, POSITIVE_INFINITY));
    }

    @Test
    void theSpentBudgetOfAFactorIsReported() {
        Integral result = FILON.integrate(x -> 1, FILON.kernel("without-ode").times(2), 15_000, 0, 1);
        assertEquals(Status.BUDGET, result.status());
    }

    /** The true value is √π e⁻³⁶ cos 3600. */
    @Test
    void aValueBelowRoundingIsNoExactZero() {
        Integral result = FILON.integrate(bump(300, 1), COS, 12, 0, POSITIVE_INFINITY);
        assertEquals(
                Math.sqrt(Math.PI) * Math.exp(-36) * Math.cos(3600),
                result.value().re(),
                result.error());
    }

    /** ∫ x J_ν(ωx) dx = Σ (−1)ᵏ (ω/2)^(ν+2k) / (k! (ν + k)! (ν + 2k + 2)), summed with a factor 2⁶⁰⁰ against underflow. */
    @Test
    void aSweepCoversItsValuesNearUnderflow() {
        int nu = 300;
        Spectrum spectrum = FILON.sweep(x -> x, J0.with("nu", nu), 0, 1).at(Tables.logarithmic(1, 1e5, 300));
        for (int row = 70; row < 100; row++) {
            double half = spectrum.omega(row) / 2;
            double term = 0x1p600;
            for (int k = 1; k <= nu; k++) {
                term *= half / k;
            }
            double sum = 0;
            for (int k = 0; k < 40; k++) {
                sum += term / (nu + 2 * k + 2);
                term *= -half * half / ((k + 1) * (nu + k + 1));
            }
            double expected = 0x1p-600 * sum;
            Integral result = spectrum.get(row);
            assertEquals(expected, result.value().re(), result.error() + 1e-13 * expected, result::toString);
        }
    }

    /** The values are from a Gauss rule up to 60,000, and two terms of the asymptotic series beyond. */
    @Test
    void aFarChangeOfAWeightOrAPhaseIsPassed() {
        Kernel edge = weighted(COS, x -> 1 / (1 + Math.exp(2 * (x - 1500))));
        assertHolds(1.2357988603597605, FILON.integrate(x -> 1 / Math.sqrt(x), edge, 1, 0, POSITIVE_INFINITY));
        DoubleUnaryOperator bend = x -> x + 0.5 * (x - 3000 + Math.hypot(1, x - 3000));
        assertHolds(0.34334244507116, FILON.integrate(x -> 1 / (1 + x), phase(bend), 1, 0, POSITIVE_INFINITY));
        assertHolds(0.34334244507116, FILON.integrate(x -> 1 / (1 + x), COS.of(bend), 1, 0, POSITIVE_INFINITY));
        Kernel step = phase(x -> x + Math.tanh(x - 3000));
        assertHolds(0.7086662382858072, FILON.integrate(x -> 1 / (1 + x), step, 1, 0, POSITIVE_INFINITY));
    }

    @Test
    void aPoleInsideAComposedKernelIsAFailure() {
        Kernel y1 = FILON.kernel("bessel-y").with("nu", 1);
        for (Kernel kernel : new Kernel[] {
            y1.of(x -> Math.abs(x - 0.3)),
            y1.of(x -> (x - 0.3) * (x - 0.3)),
            weighted(COS, x -> 1 / Math.abs(x - 0.3)),
            weighted(COS, x -> -1 / (x * Math.log(x)))
        }) {
            Integral result = FILON.integrate(x -> 1, kernel, 100, 0, 0.5);
            assertTrue(result.status().isFailure(), result::toString);
        }
    }

    /** Each period adds −2π J₁(½), though the ripple is under a millionth of the phase. */
    @Test
    void aRippleInALongPhaseIsNotTakenForNoise() {
        double length = 2e6 * Math.PI;
        Integral result = FILON.integrate(x -> 1, COS.of(x -> x + 0.5 * Math.sin(x)), 1, 0, length);
        assertEquals(-0.2422684576748739 * length, result.value().re(), result.error());
    }

    /** A whole period gives 2π J₀(ω), and what the range has beyond one is so short that the midpoint rule is exact. */
    @ParameterizedTest
    @ValueSource(doubles = {12.3, 1000.7, 1.7e6, 3.1e8})
    void aPeriodicKernelKeepsItsDigitsFarOut(double from) {
        Kernel kernel = FILON.kernel("cosine-phase");
        double omega = 100;
        double to = from + 2 * Math.PI;
        double excess = (to - from) - 2 * Math.PI - 2.4492935982947064e-16;
        Complex expected = kernel.value(omega, to)
                .times(Complex.polar(excess, omega * Math.sin(to) * excess / 2))
                .plus(Complex.real(2 * Math.PI * 0.019985850304223122));
        Integral result = FILON.integrate(x -> 1, kernel, omega, from, to);
        assertEquals(0, result.value().minus(expected).abs(), result.error(), result::toString);
    }

    /** With u = x^p it is a Mellin transform of sin². The kernel is a difference, and has no digits left where x is tiny. */
    @ParameterizedTest
    @ValueSource(doubles = {0.39, 0.96, 1.23})
    void aKernelThatCancelsAtABranchPointIsNoPolynomialThere(double p) {
        Kernel sine = phase(x -> Math.pow(x, p)).imaginaryPart();

        Integral square = FILON.integrate(x -> p * Math.pow(x, -1 - 1.5 * p), sine.pow(2), 7, 0, POSITIVE_INFINITY);
        assertEquals(4.0 / 3 * Math.sqrt(343 * Math.PI), square.value().re(), square.error(), square::toString);
    }

    /** Poisson's integral is √π Γ(p + 1) (2/ω)^ν J_ν(ω) with ν = p + ½, and Γ(1.98) is from mpmath. */
    @Test
    void aNearlyLinearEndOfAMappedTableIsNotSmooth() {
        Amplitude mapped =
                Tables.sample(x -> 1, Tables.even(-1, 1, 77)).map((x, y) -> y.times(Math.pow((1 - x) * (1 + x), 0.98)));
        Options options = Options.defaults().withRelativeTolerance(1e-5);
        Spectrum spectrum = FILON.sweep(mapped, COS, -1, 1, options).at(Tables.logarithmic(1e6, 1e10, 30));
        for (int k = 0; k < 30; k++) {
            double omega = spectrum.omega(k);
            double expected = Math.sqrt(Math.PI)
                    * 0.9917084086962609
                    * Math.pow(2 / omega, 1.48)
                    * J0.with("nu", 1.48).value(omega, 1).re();
            assertEquals(expected, spectrum.get(k).value().re(), spectrum.get(k).error());
        }
    }

    /** With u = 1/x it is ∫ J₀ from 0 to 1. */
    @Test
    void anArgumentMayReachASpecialPointAtInfinity() {
        assertHolds(0.9197304100897602, FILON.integrate(x -> 1 / (x * x), J0.of(x -> 1 / x), 1, 1, POSITIVE_INFINITY));
    }

    @Test
    void aPolynomialPhaseThatOverflowsIsAFailure() {
        Kernel parabola = FILON.kernel("polynomial").with("coefficients", 0, 9, 1);
        assertEquals(
                Status.NOT_FINITE,
                FILON.integrate(x -> 1, parabola, 2, 1, 1e200).status());
    }

    /** The pieces of the weight meet with kinks. It is Poisson's integral for a Bessel function, from mpmath. */
    @Test
    void theKinksOfAWeightOnATableAreCovered() {
        double[] x =
                IntStream.range(0, 44).mapToDouble(k -> (2 * k - 43) / 43.0).toArray();
        Amplitude ones = Amplitude.samples(x, DoubleStream.of(x).map(point -> 1).toArray());
        Kernel kernel = FILON.kernel("jacobi").with("alpha", 0.88671875).with("beta", 0.88671875);
        double[] omegas =
                IntStream.range(0, 16).mapToDouble(k -> 15122.666015625 + k).toArray();
        Options options = Options.defaults().withRelativeTolerance(1e-5);
        Integral result = FILON.sweep(ones, kernel, -1, 1, options).at(omegas).get(0);
        assertEquals(-3.2638613761140235e-8, result.value().re(), result.error());
    }
}
