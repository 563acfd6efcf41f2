package org.filon.engine.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roughness;

/** Where a wave's special points lie, with respect to a point or a panel. */
public final class SpecialPoints {
    /**
     * A point is near a panel if its distance is below this fraction of the far end's. It is ¼, less room for rounding, and
     * puts the point on the Bernstein ellipse ρ = 3.
     */
    public static final double NEAR = 0.2499;

    /** The logarithm of 1/ε, and two for the slower fall that a pole of higher order gives a series. */
    private static final double DIGITS = 38;

    private SpecialPoints() {}

    public static boolean has(List<SpecialPoint> points, SpecialPoint.Kind kind, double x) {
        for (SpecialPoint point : points) {
            if (point.kind() == kind && point.x() == x) {
                return true;
            }
        }
        return false;
    }

    public static boolean isSingular(List<SpecialPoint> points, double x) {
        for (SpecialPoint point : points) {
            if (point.isSingular() && point.x() == x) {
                return true;
            }
        }
        return false;
    }

    public static List<SpecialPoint> singular(List<SpecialPoint> points) {
        return points.isEmpty()
                ? points
                : points.stream().filter(SpecialPoint::isSingular).toList();
    }

    public static boolean isInside(double x, Interval panel) {
        return panel.from() < x && x < panel.to();
    }

    /** Whether a special point keeps h from being integrated over an interval. */
    public static boolean isNonIntegrable(SpecialPoint point, Interval interval) {
        boolean poleAtEnd = point.kind() == SpecialPoint.Kind.POLE && !isInside(point.x(), interval);
        return interval.contains(point.x()) && (poleAtEnd || point.kind() == SpecialPoint.Kind.NON_INTEGRABLE);
    }

    /** Returns the pole inside a panel that is nearest to its middle, or NaN if there is none. */
    public static double poleInside(List<SpecialPoint> points, Interval panel) {
        double pole = Double.NaN;
        for (SpecialPoint point : points) {
            if (point.kind() == SpecialPoint.Kind.POLE
                    && isInside(point.x(), panel)
                    && !(Math.abs(pole - panel.middle()) < Math.abs(point.x() - panel.middle()))) {
                pole = point.x();
            }
        }
        return pole;
    }

    /** Whether a point is on a panel, or so near it that series and recurrences there feel it. */
    public static boolean isNear(double x, Interval panel) {
        return panel.from() - x < NEAR * (panel.to() - x) && x - panel.to() < NEAR * (x - panel.from());
    }

    public static boolean anyIsNear(List<SpecialPoint> points, Interval panel) {
        for (SpecialPoint point : points) {
            if (isNear(point.x(), panel)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the n at which ρ⁻ⁿ falls to rounding, for the largest Bernstein ellipse ρ that holds none of some points. A
     * series on the panel falls so fast, and a free solution of a recurrence grows so fast.
     */
    public static double degreeFor(List<SpecialPoint> points, Interval panel) {
        double t = Double.POSITIVE_INFINITY;
        for (SpecialPoint point : points) {
            t = Math.min(t, Math.max(1, Math.abs(Doubles.local(panel, point.x()))));
        }
        return DIGITS / Math.log(t + Math.sqrt(t * t - 1));
    }

    /** Returns the last sudden change of a user's function towards each infinite end, which no extrapolation could foresee. */
    public static List<SpecialPoint> farChanges(DoubleUnaryOperator f, Interval range) {
        List<SpecialPoint> points = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            double other = side < 0 ? range.to() : range.from();
            if (Double.isInfinite(side < 0 ? range.from() : range.to())) {
                Roughness.lastSuddenChange(f, Double.isFinite(other) ? other : 0, side)
                        .ifPresent(x -> points.add(SpecialPoint.stationary(x)));
            }
        }
        return points;
    }
}
