package org.filon.engine.moments;

import static org.filon.engine.moments.Waves.assertCovers;
import static org.filon.engine.moments.Waves.gauss;
import static org.filon.engine.moments.Waves.ode;
import static org.filon.engine.moments.Waves.p;
import static org.filon.engine.moments.Waves.real;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.Bessel;
import org.filon.special.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine makes of a wave that has only an ODE and values, whether they are right or wrong. */
class PluginWaveTest {
    private static final Ode ANY = ode(p(1e6), p(0), p(1));

    @ParameterizedTest
    @ValueSource(doubles = {-0.9, 0, 0.3, 1, 1 + 1e-9, 2.5, 7, 40})
    void aRegularSingularPointCostsTheSameAtAnyFrequency(double nu) {
        int[] calls = new int[2];
        double[] omegas = {1e5, 1e9};
        for (int k = 0; k < 2; k++) {
            int place = k;
            double omega = omegas[k];
            Wave bessel = Waves.bessel(nu, omega);
            Wave counted = Wave.of(
                    bessel.ode().orElseThrow(),
                    x -> {
                        calls[place]++;
                        return bessel.values(x);
                    },
                    SpecialPoint.singular(0));
            // ∫ J from 0 to z is 1 − J′ (1 + (ν² − 1)/z²) − J/z, but for terms in ν²/z³: integrate Bessel's equation by
            // parts.
            Complex[] end = bessel.values(1);
            double slope = end[1].re() / omega;
            double expected = 1 - slope * (1 + (nu * nu - 1) / omega / omega) - end[0].re() / omega;
            assertCovers(
                    Complex.real(expected / omega),
                    1e-13 / omega,
                    Waves.moments(counted, 0, 1, 20),
                    0,
                    1e-8 / omega,
                    "J");
        }
        assertTrue(calls[1] <= calls[0] + 8 && calls[0] < 120, Arrays.toString(calls));
    }

    @Test
    void roundingThePhaseDoesNotCountAgainstAPartThatDoesNotOscillate() {
        // sin x + 1/x, with the default accuracy.
        Wave wave = Wave.of(
                ode(p(6, 0, 1), p(0, 2, 0, 1), p(6, 0, 1), p(0, 2, 0, 1)),
                x -> real(Math.sin(x) + 1 / x, Math.cos(x) - 1 / (x * x), 2 / (x * x * x) - Math.sin(x)),
                SpecialPoint.pole(0));
        for (double a = 10; a < 1e10; a *= 31) {
            Complex expected = Complex.real(Math.cos(a) - Math.cos(4 * a) + Math.log(4));
            assertCovers(expected, 1e-15, Waves.moments(wave, a, 4 * a, 20), 0, 1e-11 * a, "from " + a);
        }
        Complex high = gauss(x -> wave.values(x)[0].times(Waves.chebyshev(20, x, 37, 333)), 37, 333, 100);
        assertCovers(high, 1e-12, Waves.moments(wave, 37, 333, 24), 20, 1e-6, "a high moment");
    }

    @Test
    void theProductOfJ0AndJ1KeepsItsDigitsAtAnyFrequency() {
        Bessel zero = Bessel.ofOrder(0);
        for (double omega = 3; omega < 1e10; omega *= 23) {
            double w = omega;
            Wave wave = Wave.of(
                    ode(p(-1, 0, 8 * w * w), p(0, 1, 0, 4 * w * w), p(0, 0, 4), p(0, 0, 0, 1)),
                    x -> {
                        double z = w * x;
                        double j0 = zero.j(z);
                        double j1 = -zero.at(z, 0).derivative().re();
                        double h = j0 * j1;
                        double slope = j0 * j0 - j1 * j1 - h / z;
                        return real(h, w * slope, w * w * (-4 * h + (2 * j1 * j1 - slope + h / z) / z));
                    },
                    SpecialPoint.singular(0));
            Complex expected = Complex.real((1 - Math.pow(zero.j(w), 2)) / (2 * w));
            assertCovers(expected, 1e-16 / w, Waves.moments(wave, 0, 1, 20), 0, 1e-10 / w, "at " + w);
        }
    }

    @Test
    void aSlowBeatKeepsTheErrorOfItsTwoPhases() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            // exp(i(a − b)x) + exp(iax), with the first term formed from two rounded phases.
            double a = Math.pow(10, 4 + 4 * random.nextDouble());
            double b = a * (1 - Math.pow(10, -1 - 3 * random.nextDouble()));
            double slow = a - b;
            Wave wave = Wave.of(
                    Ode.of(Polynomial.real(-a * slow), Polynomial.of(Complex.imaginary(-a - slow)), Polynomial.real(1)),
                    x -> {
                        Complex fast = Complex.polar(1, a * x);
                        Complex beat = fast.times(Complex.polar(1, -b * x));
                        return new Complex[] {
                            fast.plus(beat),
                            fast.times(a).plus(beat.times(slow)).times(Complex.I)
                        };
                    });
            Complex expected = planeWaveIntegral(a, 0.3, 1.7).plus(planeWaveIntegral(slow, 0.3, 1.7));
            assertCovers(expected, 0, Waves.moments(wave, 0.3, 1.7, 12), 0, 1e-6, a + " and " + b);
        }
    }

    private static Complex planeWaveIntegral(double k, double from, double to) {
        return Phase.ofProduct(k, to).minus(Phase.ofProduct(k, from)).times(Complex.imaginary(-1 / k));
    }

    @Test
    void aStatedAccuracyEntersTheErrors() {
        Wave wave = Wave.of(Ode.of(Polynomial.of(Complex.imaginary(-1e7)), Polynomial.real(1)), x ->
                new Complex[] {Phase.ofProduct(1e7, x)});
        double usual = Waves.moments(wave, 1, 2, 5).error()[0];
        assertTrue(Waves.moments(wave.withAccuracy(1e-15, 0), 1, 2, 5).error()[0] < 1e-3 * usual);
        assertTrue(Waves.moments(wave.withAccuracy(1e-4, 4), 1, 2, 5).error()[0] > 1e3 * usual);
        assertEquals(wave.accuracy(2), wave.withAccuracy(16 * Math.ulp(1.0), 4).accuracy(2));
        assertThrows(IllegalArgumentException.class, () -> wave.withAccuracy(Double.NaN, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 1e3, 1e6, 1e9})
    void anOdeThatContradictsTheValuesNamesTheKernel(double w) {
        Wave sine = Wave.of(ode(p(w), p(0), p(1)), x -> real(Math.sin(w * x), w * Math.cos(w * x)));
        assertNamed("contradicts", () -> Waves.moments(sine, 0, 1, 20));
        Wave noChainRule = Wave.of(ode(p(w * w), p(0), p(1)), x -> real(Math.sin(w * x), Math.cos(w * x)));
        assertNamed("contradicts", () -> Waves.moments(noChainRule, 0, 1, 20));
        // The order shows in the values only near 0.
        Wave otherOrder =
                Wave.of(Waves.bessel(2, w).ode().orElseThrow(), Waves.bessel(3, w)::values, SpecialPoint.singular(0));
        assertNamed("contradicts", () -> Waves.moments(otherOrder, 0, 1, 20));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-9})
    void aSlightlyWrongOdeRaisesTheErrors(double slip) {
        double w = 700;
        Wave wave = Wave.of(ode(p(w * w * (1 + slip)), p(0), p(1)), x -> real(Math.sin(w * x), w * Math.cos(w * x)));
        assertCovers(Complex.real((1 - Math.cos(w)) / w), 0, Waves.moments(wave, 0, 1, 20), 0, slip, "sine");
    }

    @Test
    void valuesThatAreOnlyInexactRaiseNoAlarm() {
        Wave single = Wave.of(ANY, x -> real((float) Math.sin(1e3 * x), (float) (1e3 * Math.cos(1e3 * x))));
        assertCovers(Complex.real((1 - Math.cos(1e3)) / 1e3), 0, Waves.moments(single, 0, 1, 20), 0, 1e-7, "floats");

        // This formula for the spherical function j₁ cancels near 0.
        for (double omega = 0.1; omega < 1e7; omega *= 7) {
            double w = omega;
            Wave cancelling = Wave.of(
                    ode(p(-2, 0, w * w), p(0, 2), p(0, 0, 1)),
                    x -> {
                        double z = w * x;
                        double h = Math.sin(z) / (z * z) - Math.cos(z) / z;
                        return real(h, w * (Math.sin(z) / z - 2 * h / z));
                    },
                    SpecialPoint.singular(0));
            MomentVector moments = Waves.moments(cancelling, 0, 1, 20);
            assertCovers(Complex.real((1 - Math.sin(w) / w) / w), 1e-15 / w, moments, 0, 1e-9 / w, "j1 at " + w);
        }
    }

    @Test
    void nullsAndMissingValuesNameTheKernel() {
        assertNamed("WaveFamily.at returned null", () -> Waves.moments(null, 0, 1, 5));
        assertNamed("Wave.values returned null", () -> Waves.moments(Wave.of(ANY, x -> null), 0, 1, 5));
        assertNamed("an element", () -> Waves.moments(Wave.of(ANY, x -> new Complex[2]), 0, 1, 5));
        assertNamed("must give 2 values", () -> Waves.moments(Wave.of(ANY, x -> real(1)), 0, 1, 5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 100, 1e5, 1e9})
    void anIrregularSingularPointIsReachedIfTheIntegralConverges(double w) {
        for (double power : new double[] {0, -1}) {
            // With 1/x = 1 + is/ω, the path of steepest descent, the integral of xᵖ exp(iω/x) has no oscillation left.
            Complex expected = Complex.ZERO;
            for (double s = 64; s > 1e-22; s /= 2) {
                expected = expected.plus(
                        gauss(u -> new Complex(1, u / w).pow(-2 - power).times(Math.exp(-u)), s / 2, s, 1));
            }
            expected = expected.times(Complex.polar(1 / w, w)).times(Complex.I);
            MomentVector moments = Waves.moments(Waves.irregular(power, Complex.imaginary(w)), 0, 1, 20);
            assertCovers(expected, 1e-14 * expected.abs(), moments, 0, 1e-11, "power " + power);
        }
    }

    @Test
    void anIrregularSingularPointIsReportedIfTheIntegralDoesNot() {
        Interval range = new Interval(0, 1);
        for (Wave wave : new Wave[] {
            Waves.irregular(-2, Complex.I), Waves.irregular(-3, Complex.I), Waves.irregular(0, Complex.ONE)
        }) {
            assertEquals(
                    SpecialPoint.nonIntegrable(0),
                    Waves.source(wave, range).specialPoints().get(0));
        }
        Wave vanishing = Waves.irregular(-2, Complex.real(-1));
        assertCovers(Complex.real(Math.exp(-1)), 1e-16, Waves.moments(vanishing, 0, 1, 20), 0, 1e-12, "exp(-1/x)/x^2");
    }

    private static void assertNamed(String fault, Executable call) {
        String message = assertThrows(IllegalStateException.class, call).getMessage();
        assertTrue(message.contains("the kernel specimen") && message.contains(fault), message);
    }
}
