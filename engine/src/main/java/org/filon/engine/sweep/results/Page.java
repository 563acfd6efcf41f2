package org.filon.engine.sweep.results;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A run of a sweep's frequencies, with the results of every amplitude and the rows that are still to be settled. It is
 * made by the thread that first works on it, so that clearing its memory is shared out too. Threads may settle different
 * rows at once.
 */
public final class Page {
    public static final int LENGTH = 4096;

    private static final boolean[] NONE = new boolean[LENGTH];
    private static final int[] EVERY_ROW = IntStream.range(0, LENGTH).toArray();

    private final SweepResults[] results;
    private final boolean[][] settled;

    /** The rows in which some amplitude was unsettled at the last {@link #tidy}. The array is never written to. */
    private int[] pending;

    public Page(double[] omegas, int number, int amplitudes) {
        int from = number * LENGTH;
        results = new SweepResults[amplitudes];
        results[0] = new SweepResults(omegas, from, from + Math.min(LENGTH, omegas.length - from));
        for (int amplitude = 1; amplitude < amplitudes; amplitude++) {
            results[amplitude] = new SweepResults(omega());
        }
        settled = new boolean[amplitudes][omega().length];
        pending = omega().length == LENGTH ? EVERY_ROW : Arrays.copyOf(EVERY_ROW, omega().length);
    }

    public static int countPending(Page[] pages) {
        return Arrays.stream(pages).mapToInt(page -> page.pending.length).sum();
    }

    /** Runs a pass over every page, and tidies them. Each thread gets a pass of its own. */
    public static void settleAll(Page[] pages, int threads, Supplier<Pass> passes) {
        Parallel.run(pages.length, threads, () -> {
            Pass pass = passes.get();
            return number -> {
                pass.settle(pages[number]);
                pages[number].tidy();
            };
        });
    }

    /** Gives the goal's verdict on a value, or null if it is not finite. */
    public static @Nullable Status verdict(Goal goal, double re, double im, double fixed, double reducible) {
        if (passesEasily(goal, re, im, fixed + reducible)) {
            return Status.OK;
        }
        return Double.isFinite(re + im + fixed) ? goal.verdict(new Complex(re, im).abs(), fixed, reducible) : null;
    }

    /** Half the sum of a value's parts is below its modulus, and needs no square root. */
    private static boolean passesEasily(Goal goal, double re, double im, double error) {
        double size = Doubles.size(re, im);
        return size <= Double.MAX_VALUE && goal.verdict(0.5 * size, error, 0) == Status.OK;
    }

    public double[] omega() {
        return results[0].omega();
    }

    public SweepResults results(int amplitude) {
        return results[amplitude];
    }

    public int[] pending() {
        return pending;
    }

    /** Which rows of an amplitude are settled. */
    public boolean[] settled(int amplitude) {
        return settled[amplitude];
    }

    public void settle(int amplitude, int row, Outcome outcome) {
        results[amplitude].set(row, outcome);
        settled[amplitude][row] = true;
    }

    /**
     * Settles an amplitude in those of the first count lanes on which the goal has a verdict. The lanes' rows must increase,
     * and their sums are overwritten. The errors are those of each part of the band.
     */
    public void offer(int amplitude, Lanes lanes, int count, double[] fixed, double[] reducible, Goal goal) {
        double[] re = lanes.re();
        double[] im = lanes.im();
        double[] scale = lanes.scale();
        int[] parts = lanes.parts();
        Lanes.multiply(re, scale, count);
        Lanes.multiply(im, scale, count);
        boolean[] done = settled[amplitude];
        int first = lanes.rows()[0];
        if (lanes.rows()[count - 1] - first >= count || !Arrays.equals(done, first, first + count, NONE, 0, count)) {
            for (int k = 0; k < count; k++) {
                offer(amplitude, lanes, k, fixed[parts[k]], reducible[parts[k]], goal);
            }
            return;
        }
        // On a sorted grid the rows are a run, and nearly all pass. They are copied together, and the rest taken back.
        System.arraycopy(re, 0, results[amplitude].re(), first, count);
        System.arraycopy(im, 0, results[amplitude].im(), first, count);
        Arrays.fill(done, first, first + count, true);
        double[] errors = results[amplitude].error();
        for (int k = 0; k < count; k++) {
            double error = Math.abs(scale[k]) * (fixed[parts[k]] + reducible[parts[k]]);
            errors[first + k] = error;
            if (!passesEasily(goal, re[k], im[k], error)) {
                done[first + k] = false;
                offer(amplitude, lanes, k, fixed[parts[k]], reducible[parts[k]], goal);
            }
        }
    }

    private void offer(int amplitude, Lanes lanes, int k, double fixed, double reducible, Goal goal) {
        int row = lanes.rows()[k];
        double scale = Math.abs(lanes.scale()[k]);
        Status status = verdict(goal, lanes.re()[k], lanes.im()[k], scale * fixed, scale * reducible);
        if (status != null && !settled[amplitude][row]) {
            results[amplitude].set(row, lanes.re()[k], lanes.im()[k], scale * (fixed + reducible), status, "");
            settled[amplitude][row] = true;
        }
    }

    /** Returns the kernel at a row's frequency. If it refuses that, the row is settled with the reason, and this is null. */
    public @Nullable PanelMoments momentsOrRefuse(KernelOnRange kernel, int row) {
        try {
            return new PanelMoments(new MomentSource(kernel, omega()[row]));
        } catch (Refusal refusal) {
            for (int amplitude = 0; amplitude < results.length; amplitude++) {
                settle(amplitude, row, Outcome.refused(refusal));
            }
            return null;
        }
    }

    /** Forgets the rows in which every amplitude is settled. */
    public void tidy() {
        boolean[] all = settled[0];
        for (int amplitude = 1; amplitude < settled.length; amplitude++) {
            all = amplitude == 1 ? all.clone() : all;
            for (int row = 0; row < all.length; row++) {
                all[row] &= settled[amplitude][row];
            }
        }
        int count = 0;
        for (int row : pending) {
            count += all[row] ? 0 : 1;
        }
        if (count < pending.length) {
            int[] left = new int[count];
            for (int place = pending.length - 1; count > 0; place--) {
                if (!all[pending[place]]) {
                    left[--count] = pending[place];
                }
            }
            pending = left;
        }
    }
}
