package org.filon.engine.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.Waves;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegratorTest {
    private static final Interval UNIT = new Interval(0, 1);

    private static Goal goal(double tolerance, double... breaks) {
        return new Goal(tolerance, 0, breaks, null);
    }

    private static MomentSource cos(double omega) {
        return Waves.source(Sinusoid.Family.COSINE.at(omega), UNIT);
    }

    private static Outcome integrate(DoubleUnaryOperator f, double omega, Goal goal, int budget) {
        return new Integrator(new Sampler(Source.real(f), budget), UNIT, goal).integrate(cos(omega));
    }

    /** A result that is OK has met its tolerance. Only a spent budget excuses an estimate that leaves fewer than four digits. */
    private static void assertCovers(double expected, Status status, Outcome outcome) {
        assertEquals(status, outcome.status(), outcome::toString);
        assertEquals(expected, outcome.re(), outcome.error() + Math.ulp(expected), outcome::toString);
        assertTrue(status == Status.BUDGET || outcome.error() <= 1e-4 * Math.abs(expected), outcome::toString);
    }

    @Test
    void verdictTellsRoundingFromWhatSamplesCanMend() {
        Goal goal = new Goal(1e-3, 1e-2, new double[0], null);
        assertEquals(Status.OK, goal.verdict(100, 0.05, 0.05));
        assertEquals(Status.OK, goal.verdict(0, 0.005, 0.005));
        assertEquals(Status.ROUNDOFF, goal.verdict(100, 1, 0.5));
        assertNull(goal.verdict(100, 1, 2));
        assertNull(goal.verdict(100, 0.09, 0.05));
    }

    @Test
    void kinksAndJumpsAreFoundAndBreaksSaveTheSearch() {
        assertCovers(0.29, Status.OK, integrate(x -> Math.abs(x - 0.3), 0, goal(1e-12), 5000));
        assertCovers(Math.sin(3) / 10, Status.OK, integrate(x -> x < 0.3 ? 1 : 0, 10, goal(1e-11), 2000));
        assertCovers(Math.sin(3) / 10, Status.OK, integrate(x -> x < 0.3 ? 1 : 0, 10, goal(1e-13, 0.3), 200));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-9, 1e-15, 0})
    void tighterToleranceKeepsTheValue(double tolerance) {
        Outcome outcome = integrate(x -> Math.pow(Math.sin(Math.PI * x), -0.5), 0, goal(tolerance), 100_000);
        assertCovers(5.244115108584239 / Math.PI, tolerance > 1e-12 ? Status.OK : Status.ROUNDOFF, outcome);
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 60, 150, 300})
    void errorAtTheEndOfTheBudgetCoversAnUnresolvedPeak(int budget) {
        Outcome outcome = integrate(x -> 1e-5 / (1e-10 + (x - 0.67) * (x - 0.67)), 0, goal(1e-10), budget);
        assertCovers(Math.atan(0.33e5) + Math.atan(0.67e5), Status.BUDGET, outcome);
        assertTrue(outcome.message().contains("budget"), outcome.message());
    }

    @Test
    void manyBreaksWhereTheAmplitudeIsZeroDoNotSpendTheBudget() {
        double[] breaks = IntStream.range(1, 200).mapToDouble(k -> k / 200.0).toArray();
        assertCovers(0.1, Status.OK, integrate(x -> x > 0.9 ? 1 : 0, 0, goal(1e-10, breaks), 100_000));
    }

    @Test
    void faintRippleIsResolvedAndNoiseIsNot() {
        double expected = 1 + 1e-5 * Math.sin(3700) / 3700;
        assertCovers(expected, Status.OK, integrate(x -> 1 + 1e-5 * Math.cos(3700 * x), 0, goal(1e-10), 100_000));
        assertCovers(1, Status.ROUNDOFF, integrate(x -> 1 + 1e-7 * Math.cos(1e9 * x), 0, goal(1e-10), 100_000));
    }

    @Test
    void amplitudeThatIsZeroEverywhereIsSaidToBe() {
        Outcome outcome = integrate(x -> 0, 1, goal(1e-10), 100_000);
        assertCovers(0, Status.OK, outcome);
        assertTrue(outcome.message().contains("every sample"), outcome.message());
    }

    @Test
    void eachAmplitudeHasItsOwnStatusOnOneMesh() {
        Source source = Source.of(4, 1, (x, values) -> {
            values[0] = Math.exp(x);
            values[1] = Math.sqrt(x - 0.5);
            values[2] = 1 / Math.sqrt(x);
            values[3] = 1 / x;
        });
        Integrator integrator = new Integrator(new Sampler(source, 100_000), UNIT, goal(1e-10));
        PanelMoments moments = new PanelMoments(cos(0));
        assertCovers(Math.E - 1, Status.OK, integrator.integrate(moments, 0, 1));
        assertEquals(Status.NOT_FINITE, integrator.integrate(moments, 1, 1).status());
        assertCovers(2, Status.OK, integrator.integrate(moments, 2, 1));
        assertEquals(Status.DIVERGES, integrator.integrate(moments, 3, 1).status());
    }

    @Test
    void laterFrequenciesReuseTheSamples() {
        Sampler sampler = new Sampler(Source.real(x -> 1 / Math.sqrt(x)), 100_000);
        Integrator integrator = new Integrator(sampler, UNIT, goal(1e-10));
        assertNull(integrator.tryIntegrate(new PanelMoments(cos(0)), 0));
        integrator.integrate(cos(100));
        int evaluations = sampler.evaluations();
        assertCovers(2, Status.OK, integrator.tryIntegrate(new PanelMoments(cos(0)), 0));
        assertEquals(evaluations, sampler.evaluations());
    }

    @Test
    void periodicIntegrandChoosesTheFourierBasisUnlessAnotherIsAskedFor() {
        Interval period = new Interval(0, 2 * Math.PI);
        MomentSource kernel = Waves.source(Waves.periodic(7), period);
        DoubleUnaryOperator f = x -> Math.exp(Math.sin(x));
        Complex expected = Waves.gauss(x -> kernel.value(x).times(f.applyAsDouble(x)), 0, 2 * Math.PI, 50);
        for (Basis basis : new Basis[] {null, Basis.CHEBYSHEV}) {
            Integrator integrator = new Integrator(
                    new Sampler(Source.real(f), 10_000), period, new Goal(1e-9, 0, new double[0], basis));
            Outcome outcome = integrator.integrate(kernel);
            assertEquals(expected.re(), outcome.re(), outcome.error() + 1e-14);
            assertEquals(basis == null, integrator.fourierSeries(0) != null);
        }
    }

    @Test
    void anEstimateThatIsNaNBoundsNothing() {
        assertEquals(Double.POSITIVE_INFINITY, new Outcome(1, 0, Double.NaN, Status.BUDGET, "").error());
    }
}
