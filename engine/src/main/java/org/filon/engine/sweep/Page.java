package org.filon.engine.sweep;

import java.util.Arrays;
import java.util.function.Supplier;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.panel.PanelMoments;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Outcome;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A run of a sweep's frequencies, with the results of every component and the rows that are still to be settled. It is
 * made by the thread that first works on it, so that clearing its memory is shared out too. Threads may settle different
 * rows at once.
 */
final class Page {
    static final int LENGTH = 4096;

    private final SweepResults[] results;
    private final boolean[][] settled;

    /** The rows in which some component was unsettled at the last {@link #tidy}. */
    private int[] pending;

    Page(double[] omegas, int number, int components) {
        int from = number * LENGTH;
        results = new SweepResults[components];
        results[0] = new SweepResults(omegas, from, from + Math.min(LENGTH, omegas.length - from));
        for (int component = 1; component < components; component++) {
            results[component] = new SweepResults(omega());
        }
        settled = new boolean[components][omega().length];
        pending = new int[omega().length];
        for (int row = 0; row < pending.length; row++) {
            pending[row] = row;
        }
    }

    static int countPending(Page[] pages) {
        return Arrays.stream(pages).mapToInt(page -> page.pending.length).sum();
    }

    /** Runs a pass over every page, and tidies them. Each thread gets a pass of its own. */
    static void settleAll(Page[] pages, int threads, Supplier<Pass> passes) {
        Blocks.run(pages.length, threads, () -> {
            Pass pass = passes.get();
            return number -> {
                pass.settle(pages[number]);
                pages[number].tidy();
            };
        });
    }

    /** Gives the goal's verdict on a value, if it is finite. Half the sum of its parts' sizes is mostly enough to pass. */
    static @Nullable Status verdict(Goal goal, double re, double im, double fixed, double reducible) {
        double size = Doubles.size(re, im);
        if (!(size + fixed <= Double.MAX_VALUE)) {
            return null;
        }
        return goal.verdict(0.5 * size, fixed, reducible) == Status.OK
                ? Status.OK
                : goal.verdict(new Complex(re, im).abs(), fixed, reducible);
    }

    double[] omega() {
        return results[0].omega();
    }

    SweepResults results(int component) {
        return results[component];
    }

    int[] pending() {
        return pending;
    }

    /** Which rows of a component are settled. */
    boolean[] settled(int component) {
        return settled[component];
    }

    void settle(int component, int row, Outcome outcome) {
        results[component].set(row, outcome);
        settled[component][row] = true;
    }

    /** Settles those of some rows of a component on which the goal has a verdict, given their integrals in lanes. */
    void offer(int component, int[] rows, int count, Integrals lanes, Goal goal) {
        SweepResults page = results[component];
        boolean[] done = settled[component];
        double[] re = lanes.re();
        double[] im = lanes.im();
        double[] fixed = lanes.fixed();
        double[] reducible = lanes.reducible();
        double[] pageRe = page.re();
        double[] pageIm = page.im();
        double[] pageError = page.error();
        for (int k = 0; k < count; k++) {
            int row = rows[k];
            Status status = done[row] ? null : verdict(goal, re[k], im[k], fixed[k], reducible[k]);
            if (status != null) {
                pageRe[row] = re[k];
                pageIm[row] = im[k];
                pageError[row] = fixed[k] + reducible[k];
                done[row] = true;
                if (status != Status.OK) {
                    page.setStatus(row, status, "");
                }
            }
        }
    }

    /** Returns the kernel at a row's frequency. If it refuses that, the row is settled with the reason, and this is null. */
    @Nullable
    PanelMoments momentsOrRefuse(KernelOnRange kernel, int row) {
        try {
            return new PanelMoments(new MomentSource(kernel, omega()[row]));
        } catch (IllegalArgumentException refusal) {
            for (int component = 0; component < results.length; component++) {
                settle(component, row, Outcome.refused(refusal));
            }
            return null;
        }
    }

    /** Forgets the rows in which every component is settled. */
    void tidy() {
        boolean[] all = settled[0];
        for (int component = 1; component < settled.length; component++) {
            all = component == 1 ? all.clone() : all;
            for (int row = 0; row < all.length; row++) {
                all[row] &= settled[component][row];
            }
        }
        int count = 0;
        for (int row : pending) {
            if (!all[row]) {
                pending[count++] = row;
            }
        }
        pending = count == pending.length ? pending : Arrays.copyOf(pending, count);
    }
}
