package org.filon.engine.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.api.WaveFamily;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.moments.Waves;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.table.spline.SampledData;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;

class SplineSweeperTest {
    private static final Goal GOAL = new Goal(1e-10, 0, new double[] {1.5}, null);
    private static final int BUDGET = 100_000;
    private static final double[] X =
            IntStream.rangeClosed(0, 40).mapToDouble(i -> 1 + i / 40.0).toArray();

    private static double[] values(DoubleUnaryOperator f) {
        return Arrays.stream(X).map(f).toArray();
    }

    private static KernelOnRange kernel(WaveFamily waves, double from, double to) {
        return new KernelOnRange("specimen", waves, new Interval(from, to), Providers.none(new Interval(from, to)));
    }

    private static SplineSweeper cosine(SampledData data, double from, double to) {
        return new SplineSweeper(data, kernel(Sinusoid.Family.COSINE, from, to), GOAL, 1, BUDGET);
    }

    /** ∫ x/√(x − 1) dx from 1 to 1.5 is 7/(3√2), and ∫ exp(x) dx from there to 2 is added. */
    @Test
    void aMapWithASingularEndAndAJumpMeetsTheTolerance() {
        SampledData data = new SampledData(X, values(x -> x), null)
                .map((x, y) -> x < 1.5 ? y.times(1 / Math.sqrt(x - 1)) : y.exp());
        Outcome outcome = cosine(data, 1, 2).at(0);
        assertEquals(Status.OK, outcome.status());
        assertEquals(7 / (3 * Math.sqrt(2)) + Math.exp(2) - Math.exp(1.5), outcome.re(), outcome.error());
    }

    @Test
    void tailsReachZeroAndInfinity() {
        SampledData data = new SampledData(X, values(x -> 1 / Math.sqrt(x)), values(x -> 0)).withPowerTails();
        Outcome outcome = cosine(data, 0, Double.POSITIVE_INFINITY).at(2);
        assertEquals(Math.sqrt(Math.PI / 4), outcome.re(), outcome.error());
        assertTrue(outcome.error() < 1e-8, outcome.toString());
    }

    /** Three samples give Simpson's rule, whose weights on [0, 2] are 1/3, 4/3 and 1/3. Both parts of a sample vary. */
    @Test
    void deviationsAddInQuadrature() {
        double[] x = {2, 1, 0};
        SampledData data = new SampledData(x, x, x).withDeviations(new double[] {3, 6, 0});
        double deviation =
                cosine(data, 0, 2).sweep(new double[] {0}).get(0).deviation(0).orElseThrow();
        assertEquals(Math.sqrt(2 * (1 + 64)), deviation, 1e-12);
    }

    @Test
    void columnsAndAPreparedTableGiveWhatSingleTablesDo() {
        double[] omegas = {0.5, 30, 900, Double.NaN};
        KernelOnRange kernel = kernel(Waves::chirp, 1.1, 2);
        List<double[]> samples = List.of(values(Math::exp), values(x -> x * x));
        List<SampledData> columns =
                samples.stream().map(y -> new SampledData(X, y, null)).toList();
        List<List<SweepResults>> together =
                SplineSweeper.columns(columns, kernel, GOAL, 2, BUDGET).apply(omegas);
        PreparedTable prepared = new PreparedTable(X, kernel, GOAL, 2, omegas);
        for (int k = 0; k < samples.size(); k++) {
            SweepResults alone = new SplineSweeper(columns.get(k), kernel, GOAL, 1, BUDGET)
                    .sweep(omegas)
                    .get(0);
            for (SweepResults shared : List.of(
                    together.get(k).get(0), prepared.apply(samples.get(k), null).get(0))) {
                assertArrayEquals(alone.re(), shared.re());
                assertArrayEquals(alone.error(), shared.error());
                assertEquals(k == 0 ? Status.ROUNDOFF : Status.OK, shared.status(1));
                assertEquals(Status.INVALID, shared.status(3));
            }
        }
        assertThrows(
                IllegalArgumentException.class,
                () -> new PreparedTable(X, kernel(Waves::chirp, 0, 2), GOAL, 1, omegas));
    }
}
