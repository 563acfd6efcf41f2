package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.support.Route;
import org.filon.engine.support.RouteLog;
import org.junit.jupiter.api.Test;

/** Each route is taken where it should be, and spares the others their work. Other tests hold the values. */
class RoutesTest {
    private static final Filon FILON = PlainKernels.FILON;
    private static final Kernel COS = FILON.kernel("cos");
    private static final Kernel J0 = FILON.kernel("bessel-j");
    /** The Hankel function of a plugin that gives only its ODE and its values. */
    private static final Kernel PLAIN = FILON.kernel("plain-hankel");

    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final DoubleUnaryOperator SMOOTH = x -> 1 / (2 + x);

    private static RouteLog integral(DoubleUnaryOperator f, Kernel kernel, double omega, double a, double b) {
        try (RouteLog log = RouteLog.open()) {
            Integral result =
                    FILON.integrate(f, kernel, omega, a, b, Options.defaults().withRelativeTolerance(1e-7));
            assertEquals(Status.OK, result.status(), result::toString);
            return log;
        }
    }

    private static RouteLog sweep(Amplitude f, Kernel kernel, double a, double b, double... omegas) {
        try (RouteLog log = RouteLog.open()) {
            FILON.sweep(f, kernel, a, b, Options.defaults().withThreads(2))
                    .at(omegas)
                    .forEach(row -> assertFalse(row.status().isFailure(), row::toString));
            return log;
        }
    }

    /** Returns samples from 1 to 3. */
    private static Amplitude table(int count) {
        return Tables.sample(x -> 1 / (x * x), Tables.even(1, 3, count));
    }

    private static void assertTakes(RouteLog log, Route route, long least, long most) {
        assertTrue(least <= log.count(route) && log.count(route) <= most, () -> route + " in " + log.lines());
    }

    private static void assertAvoids(RouteLog log, Route... routes) {
        Arrays.stream(routes).forEach(route -> assertTakes(log, route, 0, 0));
    }

    @Test
    void aSmoothAmplitudeAgainstASinusoidNeedsOneSetOfMoments() {
        RouteLog log = integral(SMOOTH, COS, 1e6, 0, 1);
        assertTakes(log, Route.SINGLE_PANEL, 1, 1);
        assertTakes(log, Route.SINUSOID_MOMENTS, 1, 1);
        assertAvoids(log, Route.MESH, Route.FORWARD_RECURRENCE);
    }

    @Test
    void aPeriodicProblemTakesTheFourierBasis() {
        RouteLog log = integral(x -> Math.exp(Math.sin(x)), FILON.kernel("cosine-phase"), 100, 0, 2 * Math.PI);
        assertTakes(log, Route.FOURIER_BASIS, 1, 1);
        assertAvoids(log, Route.MESH, Route.SINGLE_PANEL);
    }

    @Test
    void aKernelsClosedFormsStartItsRecurrence() {
        RouteLog log = integral(SMOOTH, FILON.kernel("algebraic").with("alpha", -0.5), 1e6, 0, 1);
        assertTakes(log, Route.CLOSED_FORM_STARTS, 1, 2);
        assertTakes(log, Route.FORWARD_RECURRENCE, 1, 2);
        assertAvoids(log, Route.SERIES_STARTS, Route.SUBDIVISION, Route.BOUNDARY_VALUE_PROBLEM);
    }

    @Test
    void seriesStartTheRecurrenceOfAKernelThatHasOnlyItsOde() {
        RouteLog log = integral(SMOOTH, PLAIN, 1e9, 0, 1);
        assertTakes(log, Route.SERIES_STARTS, 1, 2);
        assertAvoids(log, Route.SUBDIVISION, Route.CLOSED_FORM_STARTS);
    }

    @Test
    void aSlowKernelIsSampledUnlessItIsSingular() {
        RouteLog smooth = integral(SMOOTH, PLAIN, 3, 1, 2);
        assertTakes(smooth, Route.SAMPLED_WAVE, 1, 2);
        assertAvoids(smooth, Route.BOUNDARY_VALUE_PROBLEM);
        RouteLog singular = integral(SMOOTH, PLAIN, 3, 0, 1);
        assertTakes(singular, Route.BOUNDARY_VALUE_PROBLEM, 1, 2);
        assertAvoids(singular, Route.SUBDIVISION);
    }

    @Test
    void aPhaseIsHandedOver() {
        RouteLog log = integral(SMOOTH, FILON.kernel("phase").with("g", Math::exp), 1e6, 0, 1);
        assertTakes(log, Route.HAND_OVER, 1, 2);
        assertAvoids(log, Route.BOUNDARY_VALUE_PROBLEM);
    }

    @Test
    void aPoleWithNoClosedFormsGetsASymmetricRule() {
        Kernel pole = FILON.kernel("cauchy").with("c", 0.3);
        assertTakes(integral(SMOOTH, pole.times(COS.atFrequency(1e4)), 100, 0, 1), Route.PRINCIPAL_VALUE, 1, 2);
    }

    @Test
    void theRealPartOfAKernelHasItsMoments() {
        RouteLog log = integral(SMOOTH, FILON.kernel("quadratic").realPart(), 1e6, 0, 1);
        assertTakes(log, Route.FACTOR_MOMENTS, 1, 2);
        assertAvoids(log, Route.MODES);
    }

    @Test
    void aProductIsExpandedInModesOnPartsThatGrowGeometrically() {
        RouteLog log = integral(SMOOTH, J0.times(J0.scaleFrequency(1.5)), 1e6, 0, 1);
        assertTakes(log, Route.MODES, 4, 20);
        assertTakes(log, Route.SUBDIVISION, 4, 15);
    }

    @Test
    void anOdeOfOrderTwoGivesItsModesByRiccatisEquation() {
        RouteLog log = integral(SMOOTH, PLAIN.times(COS), 1e6, 1, 2);
        assertTakes(log, Route.RICCATI, 1, 3);
        assertAvoids(log, Route.DEMODULATION);
    }

    @Test
    void aWaveWithNoOdeIsDemodulated() {
        assertTakes(
                integral(SMOOTH, FILON.kernel("phase").with("g", Math::exp).times(COS), 1e6, 1, 2),
                Route.DEMODULATION,
                1,
                3);
    }

    @Test
    void aCurvedPhaseBecomesTheVariable() {
        RouteLog log = integral(SMOOTH, COS.of(Math::exp), 1e6, 1, 2);
        assertTakes(log, Route.PHASE_AS_VARIABLE, 1, 1);
        assertAvoids(log, Route.SUBDIVISION);
    }

    @Test
    void aSingularFactorNeedsNoSplitting() {
        RouteLog log =
                integral(SMOOTH, FILON.kernel("algebraic").with("alpha", -0.5).times(COS.atFrequency(3)), 1e6, 0, 1);
        assertTakes(log, Route.SINGULAR_FACTOR, 1, 1);
        assertAvoids(log, Route.SUBDIVISION);
    }

    @Test
    void aProductOfPowersNeedsNoSplitting() {
        RouteLog log = integral(SMOOTH, J0.with("nu", -0.3).times(J0.with("nu", -0.4)), 3, 0, 1);
        assertTakes(log, Route.POWER_WEIGHT, 1, 1);
        assertAvoids(log, Route.SUBDIVISION);
    }

    @Test
    void eachKindOfEndHasItsRemainder() {
        RouteLog waves = integral(x -> 1 / (1 + x), COS, 10, 0, INFINITY);
        assertTakes(waves, Route.SMOOTH_CUTOFF, 1, 3);
        assertTakes(waves, Route.MESH, 1, 4);
        assertAvoids(waves, Route.PRONY_OF_INTEGRAND);
        RouteLog singular = integral(x -> 1 / Math.sqrt(x), COS, 1e9, 0, 1);
        assertTakes(singular, Route.PRONY_OF_AMPLITUDE, 1, 3);
        assertAvoids(singular, Route.PRONY_OF_INTEGRAND);
        assertTakes(integral(x -> Math.pow(x, -1.5), COS, 0, 1, INFINITY), Route.PRONY_OF_INTEGRAND, 1, 8);
    }

    @Test
    void fastSinusoidsAreIntegratedByParts() {
        RouteLog log = sweep(Amplitude.real(SMOOTH), COS, 0, 1, Tables.logarithmic(1e3, 1e6, 5000));
        assertTakes(log, Route.BY_PARTS, 4950, 5000);
        assertTakes(log, Route.ONE_BY_ONE, 0, 50);
    }

    @Test
    void aFewFrequenciesGoOneByOne() {
        assertTakes(sweep(Amplitude.real(SMOOTH), J0, 0, 1, 1, 10, 100), Route.ONE_BY_ONE, 3, 3);
    }

    @Test
    void anyKernelIsFittedInOmega() {
        RouteLog log = sweep(Amplitude.real(SMOOTH), J0, 0, 1, Tables.logarithmic(1, 1e6, 6000));
        assertTakes(log, Route.INTERPOLATION, 1500, 3000);
        assertTakes(log, Route.REGRESSION, 3000, 4500);
        assertTakes(log, Route.MOMENT_MATRIX, 100, 600);
        assertTakes(log, Route.ONE_BY_ONE, 0, 100);
    }

    @Test
    void anEvenGridThroughZeroIsFittedToo() {
        double[] omegas =
                IntStream.rangeClosed(-5000, 5000).mapToDouble(k -> k / 100.0).toArray();
        assertTakes(sweep(Amplitude.real(SMOOTH), FILON.kernel("quadratic"), 0, 1, omegas), Route.ONE_BY_ONE, 0, 100);
    }

    @Test
    void aKinkThatBisectionHasFoundGetsItsCarrier() {
        RouteLog log = sweep(Amplitude.real(x -> Math.abs(x - 0.37)), J0, 0, 1, Tables.logarithmic(1e3, 1e4, 2000));
        assertTakes(log, Route.REGRESSION, 1900, 2000);
    }

    @Test
    void aSecondSweepFindsItsMomentsKept() {
        Kernel own = J0.with("nu", 1.625);
        double[] omegas = Tables.logarithmic(0.1, 100, 2000);
        assertAvoids(sweep(Amplitude.real(x -> Math.exp(-x)), own, 0, INFINITY, omegas), Route.CACHED_MOMENTS);
        assertTakes(sweep(Amplitude.real(x -> Math.exp(-x)), own, 0, INFINITY, omegas), Route.CACHED_MOMENTS, 4, 100);
    }

    @Test
    void manyFrequenciesOfATableTakeTheFftAndFewADirectSum() {
        RouteLog many = sweep(table(4000), COS, 1, 3, Tables.even(1, 4000, 4000));
        assertTakes(many, Route.FFT, 4000, 4000);
        assertAvoids(many, Route.FOURIER_SUM, Route.INTERVAL_MOMENTS);
        RouteLog one = sweep(table(4000), COS, 1, 3, 1e9);
        assertTakes(one, Route.FOURIER_SUM, 1, 1);
        assertAvoids(one, Route.FFT, Route.INTERVAL_MOMENTS);
    }

    @Test
    void aKernelOfOmegaXNeedsNoMomentsForATable() {
        RouteLog log = sweep(table(200), J0, 1, 3, Tables.logarithmic(1, 1e3, 100));
        assertTakes(log, Route.NEAR_SUM, 50, 75);
        assertTakes(log, Route.FAR_SUM, 25, 100);
        assertAvoids(log, Route.INTERVAL_MOMENTS, Route.PROJECTION, Route.LEVIN);
    }

    @Test
    void anyOtherKernelTakesATableInBlocks() {
        Kernel quadratic = FILON.kernel("quadratic");
        RouteLog slow = sweep(table(1025), quadratic, 1, 3, 1);
        assertTakes(slow, Route.PROJECTION, 1, 1);
        assertAvoids(slow, Route.INTERVAL_MOMENTS);
        RouteLog fast = sweep(table(1025), quadratic, 1, 3, 1e6);
        assertTakes(fast, Route.LEVIN, 1, 8);
        assertAvoids(fast, Route.INTERVAL_MOMENTS);
        assertTakes(sweep(table(10), quadratic, 1, 3, 1e6), Route.INTERVAL_MOMENTS, 9, 9);
    }

    @Test
    void aWeightMovesToTheData() {
        RouteLog log =
                sweep(table(200), FILON.kernel("algebraic").with("alpha", -0.5), 1, 3, Tables.logarithmic(1, 1e5, 100));
        assertTakes(log, Route.WEIGHTED_DATA, 1, 1);
        assertAvoids(log, Route.INTERVAL_MOMENTS, Route.PROJECTION, Route.LEVIN);
    }

    @Test
    void theTailOfATableIsIntegratedAsAFunction() {
        assertTakes(sweep(table(200).withPowerTails(), COS, 1, INFINITY, 5), Route.ADAPTIVE_PART, 1, 1);
    }

    @Test
    void aPhaseThatIsAPowerOfOmegaIsACarrierOfItsOwn() {
        RouteLog log = sweep(Amplitude.real(SMOOTH), FILON.kernel("airy-ai"), -1, 0, Tables.logarithmic(1, 1e4, 6000));
        assertTakes(log, Route.MOMENT_MATRIX, 100, 350);
        assertAvoids(log, Route.ONE_BY_ONE);
    }

    @Test
    void theValuesOfAHighOrderCarryItBeyondItsTurningPoint() {
        RouteLog log = sweep(Amplitude.real(SMOOTH), J0.with("nu", 200), 0.5, 1, Tables.logarithmic(1, 1e6, 6000));
        assertTakes(log, Route.ONE_BY_ONE, 0, 2500);
    }

    @Test
    void evenIntervalsAreSpreadByStoredResponses() {
        double[] omegas = Tables.even(1, 2000, 2000);
        assertTakes(sweep(table(4000), COS, 1, 3, omegas), Route.EVEN_GRID, 3900, 4000);
    }

    @Test
    void aShortPartBorrowsTheModesOfAWiderInterval() {
        Kernel singular = FILON.kernel("algebraic").with("alpha", -0.5).with("c", 1.5);
        RouteLog log = integral(SMOOTH, FILON.kernel("plain-square").times(singular), 1e3, 1, 2);
        assertTakes(log, Route.SUBDIVISION, 1, 30);
    }
}
