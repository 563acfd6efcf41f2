package org.filon.engine.sweep.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.support.LanePhase;
import org.filon.engine.sweep.results.Lanes;
import org.filon.engine.sweep.results.Page;
import org.filon.engine.sweep.results.Pass;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.Chebyshev;

/**
 * Sums the {@link FittedIntegral expansions} of some windows for many frequencies at once. Each quantity is an array across
 * the frequencies, and each loop is short and free of branches, so that the JIT vectorises it. One thread may use an
 * instance.
 */
final class ExpansionLanes implements Pass {
    /** Few enough for the arrays of one carrier to stay in the first-level cache. */
    private static final int LANES = 512;

    private final List<FittedWindow> windows;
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

    /** The windows must not overlap. */
    ExpansionLanes(List<FittedWindow> windows, Goal goal) {
        this.windows = windows.stream()
                .sorted(Comparator.comparingDouble(fitted -> leftEnd(fitted.window())))
                .toList();
        this.goal = goal;
        int most = windows.stream()
                .mapToInt(fitted -> fitted.carriers().size())
                .max()
                .orElse(1);
        carrierRe = new double[most - 1][LANES];
        carrierIm = new double[most - 1][LANES];
    }

    private static double leftEnd(Window window) {
        return window.sign() > 0 ? window.low() : -window.high();
    }

    /** Sorts the rows by window, by counting, so that frequencies in any order fill the lanes. */
    @Override
    public void settle(Page page) {
        int[] pending = page.pending();
        double[] all = page.omega();
        int[] homes = new int[pending.length];
        int[] starts = new int[windows.size() + 2];
        for (int place = 0; place < pending.length; ) {
            int home = find(all[pending[place]]);
            Window window = windows.get(Math.min(home, windows.size() - 1)).window();
            int first = place;
            do {
                homes[place++] = home;
            } while (place < pending.length && home < windows.size() && window.contains(all[pending[place]]));
            starts[home + 1] += place - first;
        }
        for (int home = 0; home <= windows.size(); home++) {
            starts[home + 1] += starts[home];
        }
        int[] sorted = new int[pending.length];
        for (int place = 0; place < pending.length; ) {
            int home = homes[place];
            int next = starts[home];
            while (place < pending.length && homes[place] == home) {
                sorted[next++] = pending[place++];
            }
            starts[home] = next;
        }
        for (int home = 0; home < windows.size(); home++) {
            for (int from = home == 0 ? 0 : starts[home - 1]; from < starts[home]; from += LANES) {
                int count = Math.min(LANES, starts[home] - from);
                System.arraycopy(sorted, from, lanes.rows(), 0, count);
                settle(page, windows.get(home), count);
            }
        }
    }

    /** Returns the place of the window that holds a frequency, or the number of windows if none does. */
    private int find(double frequency) {
        int low = 0;
        int high = windows.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (leftEnd(windows.get(middle).window()) <= frequency) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return windows.get(low).window().contains(frequency) ? low : windows.size();
    }

    private void settle(Page page, FittedWindow fitted, int rows) {
        Window window = fitted.window();
        double[] all = page.omega();
        int count = rows;
        for (SmoothMap check : fitted.checks()) {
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
        window.coordinates(omega, count, t);

        for (int k = 0; k < count; k++) {
            lanes.parts()[k] = FittedIntegral.partAt(t[k]);
        }
        for (int k = 1; k < fitted.carriers().size(); k++) {
            fitted.carriers().get(k).values(window, omega, count, phase, carrierRe[k - 1], carrierIm[k - 1]);
        }
        PowerLaw inLanes = null;
        for (FittedIntegral expansion : fitted.expansions()) {
            if (!expansion.trend().equals(inLanes)) {
                inLanes = expansion.trend();
                inLanes.values(omega, count, lanes.scale(), scratch);
            }
            sum(expansion, count);
            page.offer(expansion.amplitude(), lanes, count, expansion.fixed(), expansion.reducible(), goal);
        }
    }

    /** The first carrier is 1. */
    private void sum(FittedIntegral expansion, int count) {
        double[][] seriesRe = expansion.envelopes().re();
        double[][] seriesIm = expansion.envelopes().im();
        Chebyshev.at(seriesRe[0], t, count, re, scratch);
        if (expansion.isReal()) {
            Arrays.fill(im, 0, count, 0);
        } else {
            Chebyshev.at(seriesIm[0], t, count, im, scratch);
        }
        for (int k = 1; k < seriesRe.length; k++) {
            Chebyshev.at(seriesRe[k], t, count, envelope, scratch);
            addProduct(re, envelope, carrierRe[k - 1], 1, count);
            if (!expansion.isReal()) {
                addProduct(im, envelope, carrierIm[k - 1], 1, count);
            }
            Chebyshev.at(seriesIm[k], t, count, envelope, scratch);
            addProduct(re, envelope, carrierIm[k - 1], -1, count);
            if (!expansion.isReal()) {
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
