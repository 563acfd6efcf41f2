package org.filon.engine.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.engine.support.LanePhase;
import org.filon.engine.support.Route;
import org.filon.engine.sweep.results.Chunk;
import org.filon.engine.sweep.results.Lanes;
import org.filon.special.numerics.Fma;

/**
 * Sums the {@link EndSeries} of a mesh for many frequencies at once. Each quantity is an array across the frequencies,
 * and each loop is short and free of branches, so that the JIT vectorises it. One thread may use an instance.
 */
final class SinusoidLanes implements Consumer<Chunk> {
    /** Few enough for all the arrays to stay in the first-level cache. */
    private static final int LANES = 416;

    /** A bound over a band exceeds the rounding of a single integral. Only this share of it is sure to remain there. */
    private static final double SURE_ROUNDING = 0.625;

    private final Harmonic family;
    private final List<List<EndSeries>> amplitudes;
    private final double[] lowest;
    private final Goal goal;
    private final LanePhase phase = new LanePhase(LANES);
    private final Lanes lanes = new Lanes(LANES);
    private final double[] omega = lanes.omega();
    private final double[] inverse = lanes.scale();
    private final double[] step = new double[LANES];
    private final double[] even = new double[LANES];
    private final double[] odd = new double[LANES];

    /** An amplitude with no series is left alone. */
    SinusoidLanes(Harmonic family, List<List<EndSeries>> amplitudes, Goal goal) {
        this.family = family;
        this.amplitudes = amplitudes;
        lowest = amplitudes.stream()
                .mapToDouble(panels -> panels.stream()
                        .mapToDouble(EndSeries::lowestFrequency)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        this.goal = goal;
    }

    @Override
    public void accept(Chunk chunk) {
        for (int amplitude = 0; amplitude < amplitudes.size(); amplitude++) {
            for (int from = 0; from < chunk.pending().length; from += LANES) {
                settle(chunk, amplitude, from, Math.min(chunk.pending().length, from + LANES));
            }
        }
    }

    private void settle(Chunk chunk, int amplitude, int from, int to) {
        double[] all = chunk.omega();
        int[] pending = chunk.pending();
        int[] rows = lanes.rows();
        double least = lowest[amplitude];
        int count = 0;
        double slowest = Double.MAX_VALUE;
        double fastest = 0;
        for (int place = from; place < to; place++) {
            int row = pending[place];
            double speed = Math.abs(all[row]);
            if (speed >= least && speed <= Double.MAX_VALUE) {
                rows[count] = row;
                omega[count++] = all[row];
                slowest = speed < slowest ? speed : slowest;
                fastest = speed > fastest ? speed : fastest;
            }
        }
        if (count == 0) {
            return;
        }
        invert(omega, inverse, count);
        Arrays.fill(lanes.re(), 0, count, 0);
        Arrays.fill(lanes.im(), 0, count, 0);
        double fixed = 0;
        double reducible = 0;
        double phasedAt = Double.NaN;
        for (EndSeries series : amplitudes.get(amplitude)) {
            double height = SinusoidMoments.height(family, fastest, series.panel());
            fixed += 2 * height * series.fixed(slowest);
            reducible += 2 * height * series.reducible(slowest);
            int pairs = series.pairs(slowest);
            for (int side = -1; side <= 1; side += 2) {
                double x = side < 0 ? series.panel().from() : series.panel().to();
                if (x != phasedAt) {
                    phase.compute(omega, count, x, fastest);
                    phasedAt = x;
                }
                addEnd(series, side, pairs, count);
            }
        }
        double[] sure = {SURE_ROUNDING * fixed};
        Route.BY_PARTS.count(
                lanes.settle(chunk, amplitude, count, sure, new double[] {fixed - sure[0] + reducible}, goal));
    }

    private void addEnd(EndSeries series, int side, int pairs, int count) {
        double inverseWidth = 1 / series.panel().halfWidth();
        negativeSquares(inverse, inverseWidth, step, count);
        for (int part = 0; part < 2 && series.derivatives(side, part).length > 0; part++) {
            double[] derivatives = series.derivatives(side, part);
            Arrays.fill(even, 0, count, side * derivatives[2 * pairs - 2]);
            Arrays.fill(odd, 0, count, side * derivatives[2 * pairs - 1]);
            for (int pair = pairs - 2; pair >= 0; pair--) {
                horner(even, odd, step, side * derivatives[2 * pair], side * derivatives[2 * pair + 1], count);
            }
            scale(odd, inverse, inverseWidth, count);
            Complex unit = part == 0 ? Complex.ONE : Complex.I;
            Complex a = unit.times(family.cosinePart());
            Complex b = unit.times(family.sinePart());
            add(lanes.re(), a.re(), b.re(), count);
            add(lanes.im(), a.im(), b.im(), count);
        }
    }

    /** Adds ω times the end's term for the wave a cos ωx + b sin ωx. */
    private void add(double[] sum, double a, double b, int count) {
        if (a != 0) {
            addProducts(sum, a, phase.cosine(), odd, a, phase.sine(), even, count);
        }
        if (b != 0) {
            addProducts(sum, b, phase.sine(), odd, -b, phase.cosine(), even, count);
        }
    }

    private static void invert(double[] values, double[] inverses, int count) {
        for (int k = 0; k < count; k++) {
            inverses[k] = 1 / values[k];
        }
    }

    private static void negativeSquares(double[] values, double factor, double[] squares, int count) {
        for (int k = 0; k < count; k++) {
            squares[k] = (values[k] * factor) * (values[k] * -factor);
        }
    }

    private static void horner(double[] even, double[] odd, double[] step, double nextEven, double nextOdd, int count) {
        for (int k = 0; k < count; k++) {
            even[k] = Fma.plain(even[k], step[k], nextEven);
            odd[k] = Fma.plain(odd[k], step[k], nextOdd);
        }
    }

    private static void scale(double[] values, double[] factors, double factor, int count) {
        for (int k = 0; k < count; k++) {
            values[k] *= factors[k] * factor;
        }
    }

    /** Adds s·a·b + t·c·d. */
    private static void addProducts(
            double[] sum, double s, double[] a, double[] b, double t, double[] c, double[] d, int count) {
        for (int k = 0; k < count; k++) {
            sum[k] = Fma.plain(s * a[k], b[k], Fma.plain(t * c[k], d[k], sum[k]));
        }
    }
}
