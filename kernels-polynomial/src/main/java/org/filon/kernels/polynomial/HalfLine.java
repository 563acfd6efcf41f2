package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What a user's phase does far out on a half-line, as the slopes of chords on a geometric grid show it. A turn and return
 * within one step, 9% of the distance from the grid's origin, can escape them.
 *
 * @param slowPoints the zeros and deep minima of |g′|, short of which the integral must not be cut
 * @param horizon where g is about to overflow, as exp x does; infinite if it never is
 */
record HalfLine(List<Double> slowPoints, double horizon) {
    /** The |g| that marks the horizon. */
    static final double HUGE = 1e150;

    /** More slow points than this are taken to go on for ever, as those of sin x do, so that none is the last. */
    private static final int ENDLESS = 128;

    private static final int STEPS_PER_OCTAVE = 8;

    /** As far as the engine's panels go. */
    private static final double FARTHEST = 1e60;

    /** A slope is noise unless the rise is this many ulps of g. */
    private static final double SIGNIFICANT_ULPS = 64;

    private static final int ZOOMS = 12;

    /** Surveys g beyond origin + step, in the direction of the step, for as long as it is a number. */
    static HalfLine survey(DoubleUnaryOperator g, double origin, double step) {
        double horizon = step * Double.POSITIVE_INFINITY;
        int count = STEPS_PER_OCTAVE * Math.max(1, Math.getExponent(FARTHEST / Math.abs(step)));
        double[] grid = new double[count + 1];
        double[] slopes = new double[count];
        int known = 0;
        double last = 0;
        for (int j = 0; j <= count; j++) {
            // Starting an octave early gives the first step neighbours on both sides.
            grid[j] = origin + step * Math.pow(2, (double) j / STEPS_PER_OCTAVE - 1);
            double value = g.applyAsDouble(grid[j]);
            if (j > 0 && Math.abs(value) > HUGE && Math.abs(last) <= HUGE) {
                horizon = crossing(g, grid[j - 1], grid[j]);
            }
            if (!Double.isFinite(value) || Double.isFinite(horizon)) {
                break;
            }
            if (j > 0) {
                boolean significant = Math.abs(value - last) > SIGNIFICANT_ULPS * Math.ulp(value);
                slopes[known++] = significant ? (value - last) / (grid[j] - grid[j - 1]) : 0;
            }
            last = value;
        }
        List<Double> points = new ArrayList<>();
        for (int j = STEPS_PER_OCTAVE - 1; j + 1 < known && points.size() <= ENDLESS; j++) {
            if (slopes[j] * Math.signum(slopes[j + 1]) < 0 || isDip(slopes, j, known)) {
                points.add(slowest(g, grid[j - 1], grid[j + 2]));
            }
        }
        return new HalfLine(points.size() > ENDLESS ? List.of() : points, horizon);
    }

    /** Bisects for the last point at which |g| is not yet huge. */
    private static double crossing(DoubleUnaryOperator g, double before, double after) {
        double inside = before;
        for (double step = 0.5 * (after - before); inside + step != inside; step *= 0.5) {
            if (Math.abs(g.applyAsDouble(inside + step)) <= HUGE) {
                inside += step;
            }
        }
        return inside;
    }

    /** Whether a slope is a local minimum in size, and under half of some slope within an octave on each side. */
    private static boolean isDip(double[] slopes, int j, int known) {
        double size = Math.abs(slopes[j]);
        double before = 0;
        double after = 0;
        for (int k = 1; k <= STEPS_PER_OCTAVE; k++) {
            before = Math.max(before, Math.abs(slopes[Math.max(0, j - k)]));
            after = Math.max(after, Math.abs(slopes[Math.min(known - 1, j + k)]));
        }
        return size < Math.abs(slopes[j - 1])
                && size <= Math.abs(slopes[j + 1])
                && slopes[j - 1] * Math.signum(slopes[j + 1]) >= 0
                && 2 * size < Math.min(before, after);
    }

    /** Closes in on the flattest of twelve chords, again and again. */
    private static double slowest(DoubleUnaryOperator g, double first, double last) {
        double from = first;
        double step = (last - first) / 12;
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            int flattest = 0;
            double least = Double.POSITIVE_INFINITY;
            double previous = g.applyAsDouble(from);
            for (int j = 0; j < 12; j++) {
                double value = g.applyAsDouble(from + (j + 1) * step);
                if (Math.abs(value - previous) < least) {
                    least = Math.abs(value - previous);
                    flattest = j;
                }
                previous = value;
            }
            from += Math.min(9, Math.max(0, flattest - 1)) * step;
            step /= 4;
        }
        return from + 6 * step;
    }
}
