package org.filon.engine.adaptive.ends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.api.Wave;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.moments.Waves;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds open ends against closed forms, with waves that the engine has without any kernel. */
class OpenEndTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Goal GOAL = new Goal(1e-10, 0, new double[0], null);

    private static Wave cos(double omega) {
        return Sinusoid.Family.COSINE.at(omega);
    }

    private static Wave sin(double omega) {
        return Sinusoid.Family.SINE.at(omega);
    }

    private static Outcome integrate(DoubleUnaryOperator f, Wave wave, double a, double b, Goal goal) {
        Interval range = new Interval(a, b);
        return new Integrator(new Sampler(Source.real(f), 100_000), range, goal).integrate(Waves.source(wave, range));
    }

    private static void assertHolds(double expected, DoubleUnaryOperator f, Wave wave, double a, double b) {
        assertHolds(Complex.real(expected), integrate(f, wave, a, b, GOAL));
    }

    private static void assertHolds(Complex expected, Outcome outcome) {
        assertEquals(Status.OK, outcome.status(), outcome::toString);
        assertEquals(
                0,
                expected.minus(new Complex(outcome.re(), outcome.im())).abs(),
                outcome.error() + 4e-16 * expected.abs(),
                outcome::toString);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 1, 1e3, 1e9})
    void wavesThatDieAwaySlowlyAreSummedAtAnyFrequency(double omega) {
        assertHolds(Math.PI / 2, x -> 1 / x, sin(omega), 0, INFINITY);
        assertHolds(Math.sqrt(Math.PI / (2 * omega)), x -> 1 / Math.sqrt(-x), cos(omega), -INFINITY, 0);
    }

    @ParameterizedTest
    @EnumSource(
            value = Basis.class,
            names = {"CHEBYSHEV", "LEGENDRE"})
    void bothBasesServe(Basis basis) {
        Goal goal = new Goal(1e-10, 0, new double[0], basis);
        double half = Math.sqrt(Math.PI / 2);
        assertHolds(
                new Complex(half, half),
                integrate(x -> 1 / Math.sqrt(x), Sinusoid.exponential(1, 0), 0, INFINITY, goal));
    }

    @Test
    void powersAndLogarithmsAreExtrapolated() {
        assertHolds(50, x -> Math.pow(x, -1.02), cos(0), 1, INFINITY);
        assertHolds(-100, x -> Math.log(1 - x) * Math.pow(1 - x, -0.9), cos(0), 0, 1);
        assertHolds(12, x -> Math.pow(x, -0.9) + Math.pow(x, -0.5), cos(0), 0, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2, 3, 4, 6})
    void inverseLogarithmIsNotTakenForASumOfPowers(double power) {
        Outcome outcome = integrate(x -> Math.pow(Math.log(x), -power) / x, cos(0), Math.E, INFINITY, GOAL);
        assertTrue(
                outcome.status() == Status.DIVERGES || Math.abs(outcome.re() - 1 / (power - 1)) <= outcome.error(),
                outcome::toString);
    }

    @Test
    void powerThatIsCutOffFarBeyondTheLayersIsNotExtrapolated() {
        // Γ(0.1) 10^1.2 and its mirror image.
        double expected = 9.513507698668732 * Math.pow(10, 1.2);
        assertHolds(expected, x -> Math.pow(x, -0.9) * Math.exp(-1e-12 * x), cos(0), 0, INFINITY);
        assertHolds(expected, x -> Math.pow(x, -1.1) * Math.exp(-1e-12 / x), cos(0), 0, INFINITY);
    }

    @Test
    void lineFarBeyondTheLayersShowsByItsWing() {
        double expected = Math.PI * Math.exp(-1) * (1 + Math.cos(5000));
        assertHolds(expected, x -> 1 / (1 + x * x) + 1 / (1 + (x - 5000) * (x - 5000)), cos(1), -INFINITY, INFINITY);
    }

    @Test
    void amplitudeThatCancelsOrOverflowsOrOscillatesIsIntegrated() {
        assertHolds(Math.PI * (1 - Math.exp(-1)), x -> Math.log(1 + 1 / (x * x)), cos(1), 0, INFINITY);
        assertHolds(0.5 / 200, x -> Math.exp(200 * x) / Math.pow(1 + Math.exp(200 * x), 2), cos(0), 0, INFINITY);
        assertHolds(Math.PI / 2, x -> Math.sin(x) / x, cos(0.5), 0, INFINITY);
        assertHolds(1.892166140734366 / 2, x -> Math.sin(x) / x, cos(0), 0, 1);
    }

    @Test
    void stationaryPhaseAllowsAnAmplitudeThatGrows() {
        // Γ(3/4) exp(3πi/8)/2.
        assertHolds(
                Complex.polar(1.2254167024651776 / 2, 3 * Math.PI / 8),
                integrate(Math::sqrt, Waves.chirp(1), 0, INFINITY, new Goal(1e-8, 0, new double[0], null)));
    }

    @Test
    void divergentIntegralsGetNoValue() {
        assertEquals(
                Status.DIVERGES,
                integrate(x -> 1 + 1 / x, cos(1), 1, INFINITY, GOAL).status());
        assertEquals(
                Status.DIVERGES,
                integrate(x -> 1 / x, cos(0), 1, INFINITY, GOAL).status());
        assertEquals(
                Status.DIVERGES,
                integrate(x -> Math.pow(x, -2.1), sin(1), 0, 1, GOAL).status());
        Outcome faint = integrate(x -> 1 / Math.sqrt(1 - x) + 1e-9 / (1 - x), cos(1), 0, 1, GOAL);
        assertEquals(Status.DIVERGES, faint.status());
        assertTrue(faint.message().contains("x = 1.0"), faint.message());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.7, 3.5, 9})
    void slowWaveThatDoesNotDieAwayGetsNoValue(double rate) {
        assertEquals(
                Status.DIVERGES,
                integrate(x -> Math.cos(rate * Math.log(x)) / x, cos(0), 1, INFINITY, GOAL)
                        .status());
    }

    @Test
    void abelValuesAreGivenOnlyToWaves() {
        Goal abel = new Goal(1e-9, 0, new double[0], null, true);
        assertHolds(Complex.real(-1e-8), integrate(x -> x, cos(1e4), 0, INFINITY, abel));
        assertHolds(Complex.real(Math.PI / 2), integrate(x -> 1 / x, sin(3), 0, INFINITY, abel));
        assertEquals(
                Status.DIVERGES, integrate(x -> x, cos(0), 0, INFINITY, abel).status());
        assertTrue(integrate(x -> Math.exp(1e-3 * x), cos(1), 0, INFINITY, abel)
                .status()
                .isFailure());
    }
}
