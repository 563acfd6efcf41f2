package org.filon.engine.sweep.results;

import java.util.Arrays;
import org.filon.api.Status;
import org.filon.engine.adaptive.Goal;

/**
 * Scratch for one thread: some rows of a chunk, with their integrals as a route has summed them in vector lanes. Each integral
 * is scale · (re + i·im). Its error is |scale| times the one that the route states for its part of the band.
 */
public record Lanes(int[] rows, double[] omega, double[] re, double[] im, double[] scale, int[] parts) {
    private static final boolean[] NONE = new boolean[Chunk.LENGTH];

    public Lanes(int most) {
        this(new int[most], new double[most], new double[most], new double[most], new double[most], new int[most]);
    }

    public static void multiply(double[] values, double[] factors, int count) {
        for (int k = 0; k < count; k++) {
            values[k] *= factors[k];
        }
    }

    /**
     * Settles an amplitude in those of the first count lanes on which the goal has a verdict, and returns how many they are.
     * The rows must increase, and the sums are overwritten. The errors are those of each part of the band.
     */
    public int settle(Chunk chunk, int amplitude, int count, double[] fixed, double[] reducible, Goal goal) {
        multiply(re, scale, count);
        multiply(im, scale, count);
        SweepResults results = chunk.results(amplitude);
        boolean[] done = chunk.settled(amplitude);
        int first = rows[0];
        int left = 0;
        if (rows[count - 1] - first >= count || !Arrays.equals(done, first, first + count, NONE, 0, count)) {
            for (int k = 0; k < count; k++) {
                left += settle(k, results, done, fixed[parts[k]], reducible[parts[k]], goal) ? 0 : 1;
            }
            return count - left;
        }
        // On a sorted grid the rows are a run, and nearly all pass. They are copied together, and the rest taken back.
        System.arraycopy(re, 0, results.re(), first, count);
        System.arraycopy(im, 0, results.im(), first, count);
        Arrays.fill(done, first, first + count, true);
        double[] errors = results.error();
        for (int k = bound(errors, first, 0, count, fixed, reducible, goal);
                k < count;
                k = bound(errors, first, k + 1, count, fixed, reducible, goal)) {
            done[first + k] = false;
            left += settle(k, results, done, fixed[parts[k]], reducible[parts[k]], goal) ? 0 : 1;
        }
        return count - left;
    }

    /** Writes the errors of a run of rows, from one lane up to the next that may miss the goal. Returns that lane, or the count. */
    private int bound(double[] errors, int first, int from, int count, double[] fixed, double[] reducible, Goal goal) {
        for (int k = from; k < count; k++) {
            double error = Math.abs(scale[k]) * (fixed[parts[k]] + reducible[parts[k]]);
            errors[first + k] = error;
            if (!goal.isSurelyMet(re[k], im[k], error)) {
                return k;
            }
        }
        return count;
    }

    private boolean settle(int k, SweepResults results, boolean[] done, double fixed, double reducible, Goal goal) {
        double size = Math.abs(scale[k]);
        Status status = goal.verdict(re[k], im[k], size * fixed, size * reducible);
        if (status == null || done[rows[k]]) {
            return false;
        }
        results.set(rows[k], re[k], im[k], size * (fixed + reducible), status, "");
        done[rows[k]] = true;
        return true;
    }
}
