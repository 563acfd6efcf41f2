package org.filon.engine.sweep.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.support.Buckets;
import org.filon.engine.support.LanePhase;
import org.filon.engine.support.Route;
import org.filon.engine.sweep.results.Chunk;
import org.filon.engine.sweep.results.Lanes;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.Chebyshev;

/**
 * Sums the {@link FittedIntegral fits} of some bands for many frequencies at once. Each quantity is an array across
 * the frequencies, and each loop is short and free of branches, so that the JIT vectorises it. One thread may use an
 * instance.
 */
final class FitLanes implements Consumer<Chunk> {
    /** Few enough for the arrays of one carrier to stay in the first-level cache. */
    private static final int LANES = 512;

    private final List<FittedBand> bands;
    private final Goal goal;
    private final LanePhase phase = new LanePhase(LANES);
    private final Lanes lanes = new Lanes(LANES);
    private final double[] omega = lanes.omega();
    private final double[] re = lanes.re();
    private final double[] im = lanes.im();
    private final double[] t = new double[LANES];
    private final double[] scratch = new double[LANES];
    private final double[] envelope = new double[LANES];
    private final double[][] carrierRe;
    private final double[][] carrierIm;

    /** The bands must not overlap. */
    FitLanes(List<FittedBand> bands, Goal goal) {
        this.bands = bands.stream()
                .sorted(Comparator.comparingDouble(fitted -> leftEnd(fitted.band())))
                .toList();
        this.goal = goal;
        int most = bands.stream()
                .mapToInt(fitted -> fitted.carriers().size())
                .max()
                .orElse(1);
        carrierRe = new double[most - 1][LANES];
        carrierIm = new double[most - 1][LANES];
    }

    private static double leftEnd(Band band) {
        return band.sign() > 0 ? band.low() : -band.high();
    }

    @Override
    public void accept(Chunk chunk) {
        int[] pending = chunk.pending();
        double[] all = chunk.omega();
        int[] homes = new int[pending.length];
        for (int place = 0; place < pending.length; ) {
            int home = find(all[pending[place]]);
            Band band = bands.get(Math.min(home, bands.size() - 1)).band();
            do {
                homes[place++] = home;
            } while (place < pending.length && home < bands.size() && band.contains(all[pending[place]]));
        }
        int[][] sorted = Buckets.sort(pending, homes, bands.size() + 1);
        for (int home = 0; home < bands.size(); home++) {
            for (int from = 0; from < sorted[home].length; from += LANES) {
                int count = Math.min(LANES, sorted[home].length - from);
                System.arraycopy(sorted[home], from, lanes.rows(), 0, count);
                settle(chunk, bands.get(home), count);
            }
        }
    }

    /** Returns the place of the band that holds a frequency, or the number of bands if none does. */
    private int find(double frequency) {
        int low = 0;
        int high = bands.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (leftEnd(bands.get(middle).band()) <= frequency) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return bands.get(low).band().contains(frequency) ? low : bands.size();
    }

    private void settle(Chunk chunk, FittedBand fitted, int rows) {
        Band band = fitted.band();
        double[] all = chunk.omega();
        int count = rows;
        for (SmoothnessCheck check : fitted.checks()) {
            int[] passed = Arrays.stream(lanes.rows(), 0, count)
                    .filter(row -> check.test(all[row]))
                    .toArray();
            count = passed.length;
            System.arraycopy(passed, 0, lanes.rows(), 0, count);
        }
        if (count == 0) {
            return;
        }
        for (int k = 0; k < count; k++) {
            omega[k] = all[lanes.rows()[k]];
        }
        band.coordinates(omega, count, t);

        for (int k = 0; k < count; k++) {
            lanes.parts()[k] = FittedIntegral.partAt(t[k]);
        }
        for (int k = 1; k < fitted.carriers().size(); k++) {
            fitted.carriers().get(k).values(band, omega, count, phase, carrierRe[k - 1], carrierIm[k - 1]);
        }
        Route route = fitted.carriers().size() > 1 ? Route.REGRESSION : Route.INTERPOLATION;
        PowerLaw inLanes = null;
        for (FittedIntegral integral : fitted.fits()) {
            if (!integral.trend().equals(inLanes)) {
                inLanes = integral.trend();
                inLanes.values(omega, count, lanes.scale(), scratch);
            }
            sum(integral, count);
            route.count(lanes.settle(chunk, integral.amplitude(), count, integral.fixed(), integral.reducible(), goal));
        }
    }

    /** The first carrier is 1. */
    private void sum(FittedIntegral integral, int count) {
        double[][] seriesRe = integral.envelopes().re();
        double[][] seriesIm = integral.envelopes().im();
        Chebyshev.at(seriesRe[0], t, count, re, scratch);
        if (integral.isReal()) {
            Arrays.fill(im, 0, count, 0);
        } else {
            Chebyshev.at(seriesIm[0], t, count, im, scratch);
        }
        for (int k = 1; k < seriesRe.length; k++) {
            Chebyshev.at(seriesRe[k], t, count, envelope, scratch);
            addProduct(re, envelope, carrierRe[k - 1], 1, count);
            if (!integral.isReal()) {
                addProduct(im, envelope, carrierIm[k - 1], 1, count);
            }
            Chebyshev.at(seriesIm[k], t, count, envelope, scratch);
            addProduct(re, envelope, carrierIm[k - 1], -1, count);
            if (!integral.isReal()) {
                addProduct(im, envelope, carrierRe[k - 1], 1, count);
            }
        }
    }

    private static void addProduct(double[] sum, double[] a, double[] b, double sign, int count) {
        for (int k = 0; k < count; k++) {
            sum[k] = Fma.plain(sign * a[k], b[k], sum[k]);
        }
    }
}
