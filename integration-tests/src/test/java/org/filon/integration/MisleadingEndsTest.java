package org.filon.integration;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Singular and infinite ends whose first layers suggest a remainder that they do not have. */
class MisleadingEndsTest {
    private static final Filon FILON = Filon.builder().build();
    private static final Kernel COS = FILON.kernel("cos");
    private static final Kernel J0 = FILON.kernel("bessel-j");

    @Test
    void levelWavesAreSeenBeneathShrinkingOnesInOneKernel() {
        Kernel shrinking = J0.with("nu", 2.4140625).times(x -> Complex.real(Math.pow(x, 0.25390625)));
        Kernel level = FILON.kernel("airy-ai").of(-1, 0).times(x -> Complex.real(0.13671875 * Math.pow(x, 0.75)));
        Integral result = FILON.integrate(x -> 1, shrinking.plus(level), 4.380859375, 0, POSITIVE_INFINITY);
        assertTrue(result.status().isFailure(), result::toString);
    }

    /** With u = x^p it is 6!·2⁷. The amplitude is 0·∞ at its end, and has its peak at 10⁻⁷. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 1e-8})
    void aWeakSingularityIsNotTakenForARemovableOne(double tolerance) {
        double p = 2.734375;
        DoubleUnaryOperator f = x -> p * Math.pow(x, p / 2 - 1) * Math.pow(p * Math.log(x), 6);
        Integral result = FILON.integrate(f, COS, 0, 0, 1, Options.defaults().withRelativeTolerance(tolerance));
        assertEquals(92_160, result.value().re(), result.error(), result::toString);
    }

    /** Both integrals are Γ(p + 1)/a^(p+1), and Γ(p + 1) is from mpmath. */
    @ParameterizedTest
    @CsvSource({
        "0.25, 0.906402477055477",
        "1.25, 1.1330030963193463",
        "1.5, 1.329340388179137",
        "2.5, 3.3233509704478426"
    })
    void aFractionalPowerOfALogarithmIsCovered(double p, double gamma) {
        for (double a : new double[] {0.05, 0.1, 0.3}) {
            for (double tolerance : new double[] {1e-3, 1e-10}) {
                Options options = Options.defaults().withRelativeTolerance(tolerance);
                double expected = gamma / Math.pow(a, p + 1);
                DoubleUnaryOperator far = x -> Math.pow(Math.log(x), p) * Math.pow(x, -1 - a);
                DoubleUnaryOperator near = x -> Math.pow(-Math.log(x), p) * Math.pow(x, a - 1);
                for (Integral result : List.of(
                        FILON.integrate(far, COS, 0, 1, POSITIVE_INFINITY, options),
                        FILON.integrate(near, COS, 0, 0, 1, options))) {
                    assertEquals(expected, result.value().re(), result.error() + 1e-13 * expected, result::toString);
                }
            }
        }
    }

    /** It is 6!/0.1⁷. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-10})
    void aHighPowerOfALogarithmIsCovered(double tolerance) {
        Options options = Options.defaults().withRelativeTolerance(tolerance);
        Integral result = FILON.integrate(x -> Math.pow(x, -0.9) * Math.pow(Math.log(x), 6), COS, 0, 0, 1, options);
        assertEquals(7.2e9, result.value().re(), result.error() + 1e-4, result::toString);
    }

    /** The terms cancel near x = 250. The value is a beta function and Weber and Schafheitlin's integral, from mpmath. */
    @Test
    void aTailIsNotJudgedWhereItsKernelChangesSign() {
        Kernel power = COS.atFrequency(0).times(x -> Complex.real(Math.sqrt(x) * Math.pow(x + 1, -3.98046875)));
        Kernel pair = J0.with("nu", 0.48828125).times(J0.with("nu", 1.16796875));
        Kernel sum = power.plus(pair.times(x -> Complex.real(-2.9375 / (x * x))));
        Options options = Options.defaults().withRelativeTolerance(1e-4);
        Integral result = FILON.integrate(x -> 1, sum, 6.365234375, 0, POSITIVE_INFINITY, options);
        assertEquals(Status.OK, result.status());
        assertEquals(-12.041311119032834, result.value().re(), result.error());
    }

    /** The waves of x^¾ Ai(−x) all have the same area. */
    @Test
    void levelWavesBeneathAFallingPowerDiverge() {
        Kernel power = COS.atFrequency(0).times(x -> Complex.real(Math.pow(x, -1.32)));
        Kernel waves = FILON.kernel("airy-ai").of(-1, 0).times(x -> Complex.real(0.4 * Math.pow(x, 0.75)));
        Options options = Options.defaults().withRelativeTolerance(1e-10);
        Integral result = FILON.integrate(x -> 1, power.plus(waves), 6, 1, POSITIVE_INFINITY, options);
        assertEquals(Status.DIVERGES, result.status(), result::toString);
    }

    /** The limit drifts slowly, and that drift cancels a faster one at some depth. */
    @Test
    void twoNearlyEqualPowersInAKernelAreCovered() {
        Random random = new Random(1);
        for (int draw = 0; draw < 200; draw++) {
            double decay = 0.05 + 0.9 * random.nextDouble();
            double near = 0.1 * random.nextDouble();
            double ofNear = random.nextGaussian();
            double ofNext = 3 * random.nextGaussian();
            Kernel sum = COS.times(x -> Complex.real(1 + ofNear * Math.pow(x, -near) + ofNext / Math.sqrt(x)));
            Options options = Options.defaults().withRelativeTolerance(Math.pow(10, -2 - 5 * random.nextDouble()));
            Integral result = FILON.integrate(x -> Math.pow(x, -1 - decay), sum, 0, 1, POSITIVE_INFINITY, options);
            double exact = 1 / decay + ofNear / (decay + near) + ofNext / (decay + 0.5);
            assertTrue(result.error() < 0.01 / decay * (1 + Math.abs(ofNear) + Math.abs(ofNext)), result::toString);
            assertEquals(exact, result.value().re(), result.error(), result::toString);
        }
    }

    /**
     * In u = ω√x, the peak has the integral 2/ω · ∫ Ai(u) du = 2/(3ω). On the first layers h is only the background, or has
     * underflowed. The substitution x → 1/x takes the peak to infinity.
     */
    @ParameterizedTest
    @CsvSource({"1e4, 0", "1e12, 0", "1e4, 1", "3e7, 1", "1e12, 1"})
    void aPeakOfTheKernelBeyondTheLayersIsReached(double omega, double background) {
        Kernel power = FILON.kernel("algebraic").with("alpha", 3.5).atFrequency(0);
        Kernel kernel = FILON.kernel("airy-ai").of(Math::sqrt).plus(power.times(background / omega));
        double expected = (2.0 / 3 + background / 4) / omega;
        for (Integral result : List.of(
                FILON.integrate(x -> 1 / Math.sqrt(x), kernel, omega, 0, 1),
                FILON.integrate(x -> Math.pow(x, -1.5), kernel.of(x -> 1 / x), omega, 1, POSITIVE_INFINITY))) {
            assertEquals(Status.OK, result.status(), result::toString);
            assertEquals(expected, result.value().re(), result.error() + Math.ulp(expected));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 300, 1e4})
    void aKernelThatGrowsMoreSlowlyThanTheAmplitudeFallsHasNoPeak(double length) {
        Kernel kernel = COS.times(x -> Complex.real(Math.exp(0.5 * x / length)));
        Integral result = FILON.integrate(x -> Math.exp(-x / length), kernel, 0, 0, POSITIVE_INFINITY);
        assertEquals(Status.OK, result.status(), result::toString);
        assertEquals(2 * length, result.value().re(), result.error());
    }
}
