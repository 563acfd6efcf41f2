package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roots;

/**
 * Finds where a user's phase slows down on the way to infinity, or to a point where it is unbounded, from the slopes of
 * chords on a geometric grid. A turn and return within one step, 9% of the distance from the grid's origin, can escape them.
 */
final class SlopeSurvey {
    /** More slow points than this are taken to go on for ever, as those of sin x do, so that none is the last. */
    private static final int ENDLESS = 128;

    private static final int STEPS_PER_OCTAVE = 8;

    /** Beyond these octaves, which span the digits of a double, each step takes two octaves. */
    private static final int FINE_OCTAVES = 52;

    /** The ratios of the distances to the first one. They reach 10¹⁰⁰, as far as the engine's panels go. */
    private static final double[] GRID = IntStream.range(0, STEPS_PER_OCTAVE * FINE_OCTAVES + 142)
            .mapToDouble(j ->
                    Math.max((double) j / STEPS_PER_OCTAVE, 2.0 * (j - STEPS_PER_OCTAVE * FINE_OCTAVES) + FINE_OCTAVES))
            .map(octaves -> Math.pow(2, octaves))
            .toArray();

    /** The engine's panels go no further out. */
    static final double FARTHEST = 1e60;

    /** Nearer to the origin than this many ulps, the rounding of x would spoil a slope. */
    private static final double NEAREST_ULPS = 1024;

    /** A slope is noise unless the rise is this many ulps of g. */
    private static final double SIGNIFICANT_ULPS = 64;

    /** A chord over this share of a bracket places a slow point to about its square. */
    private static final double SHORT_CHORD = 1e-4;

    private SlopeSurvey() {}

    /**
     * Returns the zeros and deep minima of |g′| and of u|g′|, short of which the integral must not be cut. The survey goes from origin +
     * step outwards, or in towards the origin, for as long as g is finite.
     */
    static List<Double> slowPoints(DoubleUnaryOperator g, double origin, double step, boolean outwards) {
        double[] grid = new double[GRID.length];
        double[] slopes = new double[GRID.length];
        double farthest = Math.max(FARTHEST, 4 * Math.abs(step));
        int known = 0;
        double last = 0;
        for (int j = 0; j < GRID.length; j++) {
            // Starting an octave early gives the first step neighbours on both sides.
            double offset = outwards ? 0.5 * step * GRID[j] : 2 * step / GRID[j];
            grid[j] = origin + offset;
            boolean inReach = Math.abs(offset) <= farthest && Math.abs(offset) >= NEAREST_ULPS * Math.ulp(origin);
            double value = inReach ? g.applyAsDouble(grid[j]) : Double.NaN;
            if (!Double.isFinite(value)) {
                break;
            }
            if (j > 0) {
                boolean significant = Math.abs(value - last) > SIGNIFICANT_ULPS * Math.ulp(value);
                slopes[known++] = significant ? (value - last) / (grid[j] - grid[j - 1]) : 0;
            }
            last = value;
        }
        List<Integer> slow = new ArrayList<>();
        for (int j = STEPS_PER_OCTAVE - 1; j + 1 < known; j++) {
            if (slopes[j] * Math.signum(slopes[j + 1]) < 0 || isDip(slopes, j, known)) {
                slow.add(j);
            }
        }
        if (slow.size() > ENDLESS) {
            return List.of();
        }
        List<Double> points = new ArrayList<>();
        slow.forEach(j -> points.add(slowest(g, grid[j - 1], grid[j + 2])));
        double[] turns = new double[known];
        Arrays.setAll(turns, j -> Math.abs(slopes[j] * (grid[j] - origin)));
        lastValley(turns).ifPresent(j -> points.add(grid[j]));
        return points;
    }

    /**
     * Finds the last place where u|g′|, the turn across an octave of the distance u, is under half of what it is before and
     * after. The wave may hardly turn there although g′ has no deep minimum, as with x² − 1/x² on the way to 0.
     */
    private static OptionalInt lastValley(double[] turns) {
        int least = -1;
        double after = 0;
        for (int j = turns.length - 1; j >= 0; j--) {
            if (least >= 0 && turns[j] > 2 * turns[least]) {
                return OptionalInt.of(least);
            }
            least = turns[j] > 0 && 2 * turns[j] < after && (least < 0 || turns[j] < turns[least]) ? j : least;
            after = Math.max(after, turns[j]);
        }
        return OptionalInt.empty();
    }

    /** Whether a slope is a local minimum in size, and under half of some slope within an octave on each side. */
    private static boolean isDip(double[] slopes, int j, int known) {
        double size = Math.abs(slopes[j]);
        if (!(size < Math.abs(slopes[j - 1]) && size <= Math.abs(slopes[j + 1]))) {
            return false;
        }
        double before = 0;
        double after = 0;
        for (int k = 1; k <= STEPS_PER_OCTAVE; k++) {
            before = Math.max(before, Math.abs(slopes[Math.max(0, j - k)]));
            after = Math.max(after, Math.abs(slopes[Math.min(known - 1, j + k)]));
        }
        return slopes[j - 1] * Math.signum(slopes[j + 1]) >= 0 && 2 * size < Math.min(before, after);
    }

    /** Returns the middle of the flattest short chord between two points. */
    private static double slowest(DoubleUnaryOperator g, double first, double last) {
        Interval span = Doubles.hull(first, last);
        double step = SHORT_CHORD * span.halfWidth();
        return Roots.minimum(
                x -> Math.abs(g.applyAsDouble(x + step) - g.applyAsDouble(x - step)),
                span.from(),
                span.middle(),
                span.to());
    }
}
