package org.filon.engine.sweep;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Status;
import org.filon.engine.moments.SinusoidMoments;
import org.filon.engine.quadrature.Goal;
import org.filon.special.arithmetic.Fma;

/**
 * Sums the {@link EndSeries} of a mesh for many frequencies at once. Each quantity is an array across the frequencies,
 * and each loop is short and free of branches, so that the JIT vectorises it. One thread may use an instance.
 */
final class SinusoidLanes implements Pass {
    /** Few enough for all the arrays to stay in the first-level cache. */
    private static final int LANES = 416;

    private final Harmonic family;
    private final List<EndSeries> panels;
    private final double lowest;
    private final Goal goal;
    private final LanePhase phase = new LanePhase(LANES);
    private final int[] places = new int[LANES];
    private final double[] omega = new double[LANES];
    private final double[] inverse = new double[LANES];
    private final double[] step = new double[LANES];
    private final double[] even = new double[LANES];
    private final double[] odd = new double[LANES];

    /** ω ∫ p cos ωx and ω ∫ p sin ωx, for the real and the imaginary part of p. */
    private final double[][] ofCosine = new double[2][LANES];

    private final double[][] ofSine = new double[2][LANES];

    SinusoidLanes(Harmonic family, List<EndSeries> panels, Goal goal) {
        this.family = family;
        this.panels = panels;
        lowest = panels.stream().mapToDouble(EndSeries::lowestFrequency).max().orElseThrow();
        this.goal = goal;
    }

    @Override
    public void settle(SweepResults results, int[] indices) {
        for (int from = 0; from < indices.length; from += LANES) {
            settle(results, indices, from, Math.min(indices.length, from + LANES));
        }
    }

    private void settle(SweepResults results, int[] indices, int from, int to) {
        double[] all = results.omega();
        int count = 0;
        double slowest = Double.MAX_VALUE;
        double fastest = 0;
        for (int place = from; place < to; place++) {
            double speed = Math.abs(all[indices[place]]);
            if (speed >= lowest && speed <= Double.MAX_VALUE) {
                places[count] = place;
                omega[count++] = all[indices[place]];
                slowest = speed < slowest ? speed : slowest;
                fastest = speed > fastest ? speed : fastest;
            }
        }
        if (count == 0) {
            return;
        }
        invert(omega, inverse, count);
        for (int part = 0; part < 2; part++) {
            Arrays.fill(ofCosine[part], 0, count, 0);
            Arrays.fill(ofSine[part], 0, count, 0);
        }
        double fixed = 0;
        double reducible = 0;
        double phasedAt = Double.NaN;
        for (EndSeries series : panels) {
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
        store(results, indices, count, fixed, reducible);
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
            if (family.cosinePart().abs() != 0) {
                addProducts(ofCosine[part], phase.cosine(), odd, phase.sine(), even, 1, count);
            }
            if (family.sinePart().abs() != 0) {
                addProducts(ofSine[part], phase.sine(), odd, phase.cosine(), even, -1, count);
            }
        }
    }

    private void store(SweepResults results, int[] indices, int count, double fixed, double reducible) {
        double[] re = ofCosine[0];
        double[] im = ofCosine[1];
        Complex a = family.cosinePart();
        Complex b = family.sinePart();
        for (int k = 0; k < count; k++) {
            double real = a.re() * re[k] - a.im() * im[k] + (b.re() * ofSine[0][k] - b.im() * ofSine[1][k]);
            im[k] = a.re() * im[k] + a.im() * re[k] + (b.re() * ofSine[1][k] + b.im() * ofSine[0][k]);
            re[k] = real;
        }
        for (int k = 0; k < count; k++) {
            double unit = Math.abs(inverse[k]);
            double valueRe = re[k] * inverse[k];
            double valueIm = im[k] * inverse[k];
            // The larger part is within √2 of the modulus. A frequency that fails by that is settled by a later pass.
            double modulus = Math.abs(valueRe) > Math.abs(valueIm) ? Math.abs(valueRe) : Math.abs(valueIm);
            double error = (fixed + reducible) * unit;
            int index = indices[places[k]];
            if (error <= goal.relativeTolerance() * modulus || error <= goal.absoluteTolerance()) {
                indices[places[k]] = -1;
            } else if (reducible <= fixed && fixed * unit > goal.tolerance(2 * modulus)) {
                results.setStatus(index, Status.ROUNDOFF, "");
                indices[places[k]] = -1;
            }
            results.re()[index] = valueRe + 0;
            results.im()[index] = valueIm + 0;
            results.error()[index] = error;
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

    /** Adds a·b + sign·c·d. */
    private static void addProducts(
            double[] sum, double[] a, double[] b, double[] c, double[] d, double sign, int count) {
        for (int k = 0; k < count; k++) {
            sum[k] = Fma.plain(a[k], b[k], Fma.plain(sign * c[k], d[k], sum[k]));
        }
    }
}
