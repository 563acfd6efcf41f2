package org.filon.engine.kernel.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roots;

/**
 * What a few hundred samples show of a curved argument y(x): its extremes, and where it is infinite or undefined. The
 * moments do not rely on it, since each part samples y afresh. A turn that it misses costs time, or on an infinite range is
 * not declared.
 *
 * <p>It shares its searches, in {@link Roots}, with the survey of a phase and with a formula's profile. The three grids differ,
 * as the questions do. A phase needs the slow points of g′ to rounding, and a formula can read its own polynomials.
 */
final class ArgumentSurvey {
    private static final int EVEN_STEPS = 128;

    /** Beyond this many turns or crossings, the samples alias and a list of them would mean nothing. */
    private static final int MOST_LISTED = 24;

    /** Towards an end, a y that still grows by this fraction between the last two samples is taken to be unbounded. */
    private static final double GROWING = 1e-6;

    private final Substitution map;
    private final List<SpecialPoint> specialPoints = new ArrayList<>();
    private final boolean oscillates;
    private final double[] xs;
    private final double[] ys;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    ArgumentSurvey(Substitution map, Interval range) {
        this.map = map;
        double[] points = points(range);
        double[] values = Arrays.stream(points).map(map::at).toArray();
        NavigableMap<Double, Double> finite = new TreeMap<>();
        for (int k = 0; k < points.length; k++) {
            if (Double.isFinite(values[k])) {
                finite.put(points[k], values[k]);
            } else {
                noteNotFinite(points, values, k);
            }
        }
        if (finite.isEmpty()) {
            throw new Refusal("a kernel's argument has no finite value between " + range.from() + " and " + range.to());
        }
        List<Double> turns = turns(points, values);
        oscillates = turns.size() > MOST_LISTED;
        for (double x : turns) {
            finite.put(x, map.at(x));
            if (!oscillates) {
                specialPoints.add(SpecialPoint.stationary(x));
            }
        }
        if (!oscillates) {
            specialPoints.addAll(SpecialPoints.farChanges(map::at, range));
        }
        xs = finite.keySet().stream().mapToDouble(x -> x).toArray();
        ys = finite.entrySet().stream().mapToDouble(Map.Entry::getValue).toArray();
        for (int k = 0; k < ys.length; k++) {
            // A zero that rounding has moved is meant to be one, and may be the edge of a domain.
            ys[k] = Math.abs(ys[k]) <= rounding(k) ? 0 : ys[k];
            include(ys[k]);
        }
    }

    /** Spaces points evenly on a finite range, and geometrically towards its ends and from the origin of an infinite one. */
    private static double[] points(Interval range) {
        DoubleStream.Builder points =
                DoubleStream.builder().add(range.from()).add(range.to()).add(0);
        if (range.isFinite()) {
            for (int k = 1; k < EVEN_STEPS; k++) {
                points.add(Doubles.global(range, 2.0 * k / EVEN_STEPS - 1));
            }
            for (double u = range.halfWidth() / EVEN_STEPS; u > 0x1p-60 * range.halfWidth(); u /= 8) {
                points.add(range.from() + u).add(range.to() - u);
            }
        } else {
            double origin = Double.isFinite(range.from()) ? range.from() : Double.isFinite(range.to()) ? range.to() : 0;
            for (double u = 1e-18; u < 1e60; u *= u > 1e-4 && u < 1e8 ? 1.2 : 16) {
                points.add(origin + u).add(origin - u);
            }
        }
        double[] sorted = points.build()
                .map(x -> x + 0.0)
                .filter(range::contains)
                .sorted()
                .toArray();
        int count = 1;
        for (double x : sorted) {
            if (x != sorted[count - 1]) {
                sorted[count++] = x;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** Declares an isolated point where y is not finite. Beside it, y is unbounded if it is still growing. */
    private void noteNotFinite(double[] points, double[] values, int k) {
        boolean unbounded = Double.isInfinite(values[k]);
        if (unbounded) {
            include(values[k]);
        }
        boolean isolated = Double.isFinite(points[k]);
        for (int side = -1; side <= 1; side += 2) {
            int next = k + side;
            int further = next + side;
            if (further >= 0 && further < points.length) {
                isolated &= Double.isFinite(values[next]);
                if (Math.abs(values[next]) > (1 + GROWING) * Math.abs(values[further]) && Double.isNaN(values[k])) {
                    unbounded = true;
                    include(Math.copySign(Double.POSITIVE_INFINITY, values[next]));
                }
            }
        }
        if (isolated) {
            specialPoints.add(unbounded ? SpecialPoint.nonIntegrable(points[k]) : SpecialPoint.singular(points[k]));
        }
    }

    private void include(double y) {
        least = Math.min(least, y);
        greatest = Math.max(greatest, y);
    }

    /** Finds the local extremes. A step within rounding has no direction. */
    private List<Double> turns(double[] points, double[] values) {
        List<Double> turns = new ArrayList<>();
        double direction = 0;
        int start = 0;
        for (int k = 1; k < points.length; k++) {
            double rise = values[k] - values[k - 1];
            if (!Double.isFinite(rise) || Double.isInfinite(points[k] - points[k - 1])) {
                direction = 0;
            } else if (Math.abs(rise) > 16 * Doubles.EPSILON * Math.abs(values[k])) {
                if (rise * direction < 0) {
                    double sign = -direction;
                    turns.add(Roots.minimum(x -> orNaN(sign * map.at(x)), points[start], points[k - 1], points[k]));
                }
                direction = Math.signum(rise);
                start = k - 1;
            }
        }
        return turns;
    }

    /** A pole is no extreme. */
    private static double orNaN(double y) {
        return Double.isFinite(y) ? y : Double.NaN;
    }

    /** Returns by how much y changes over two ulps of a sample's x, as its neighbours show. */
    private double rounding(int k) {
        int other = k + 1 < xs.length ? k + 1 : Math.max(0, k - 1);
        // Where y only grows, as exp x does, the chord to the next sample says nothing of its slope.
        boolean growing = k > 0 && ys[k - 1] != 0 && Math.abs(ys[k - 1]) < Math.abs(ys[k]);
        return growing || Math.abs(ys[other]) <= Math.abs(ys[k])
                ? 0
                : 2 * Math.abs((ys[other] - ys[k]) / (xs[other] - xs[k])) * Math.ulp(xs[k]);
    }

    /** Returns the points where y reaches a value, or none if there are too many to list. */
    List<Double> preimages(double y) {
        List<Double> found = new ArrayList<>();
        for (int k = 0; k < xs.length && found.size() <= MOST_LISTED; k++) {
            if (ys[k] == y) {
                // Rounding can flatten y near an end or a turn, and underflow far out. One point stands for such a run.
                int last = k;
                while (last + 1 < xs.length && ys[last + 1] == y) {
                    last++;
                }
                boolean atInfinity = Math.max(-xs[k], xs[last]) > (last > k ? 1e50 : Double.MAX_VALUE);
                if (!atInfinity) {
                    found.add(xs[k == 0 ? 0 : last == xs.length - 1 ? last : (k + last) / 2]);
                }
                k = last;
            } else if (k > 0 && ys[k - 1] != y && ys[k] < y != ys[k - 1] < y) {
                found.add(Roots.zero(x -> map.at(x) - y, xs[k - 1], xs[k]));
            }
        }
        return found.size() > MOST_LISTED ? List.of() : found;
    }

    double least() {
        return least;
    }

    double greatest() {
        return greatest;
    }

    boolean oscillates() {
        return oscillates;
    }

    List<SpecialPoint> specialPoints() {
        return specialPoints;
    }
}
