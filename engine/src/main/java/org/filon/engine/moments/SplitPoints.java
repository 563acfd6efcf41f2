package org.filon.engine.moments;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** Where a wave's special points lie with respect to a panel, and where to split it because of them. */
final class SplitPoints {
    /** A special point counts as near an end if it is within this share of the length. Its ellipse then has ρ < 2. */
    private static final double NEAR = 0.125;

    private SplitPoints() {}

    static @Nullable SpecialPoint poleInside(List<SpecialPoint> points, Interval panel) {
        for (SpecialPoint point : points) {
            if (point.kind() == SpecialPoint.Kind.POLE && isInside(panel, point.x())) {
                return point;
            }
        }
        return null;
    }

    /** Returns the sum of semi-axes ρ of the largest ellipse with foci at the ends that holds no special point. */
    static double nearestEllipse(List<SpecialPoint> points, Interval panel) {
        double nearest = Double.POSITIVE_INFINITY;
        for (SpecialPoint point : points) {
            nearest = Math.min(nearest, Math.abs(Doubles.local(panel, point.x())));
        }
        return nearest <= 1 ? 1 : nearest + Math.sqrt(nearest * nearest - 1);
    }

    /**
     * Splits a panel in two: at a special point inside it, or a quarter of the way from one near an end, which leaves the
     * far part with ρ = 3, or else in the middle.
     *
     * @return the part away from the special point, and then the other
     */
    static List<Interval> split(List<SpecialPoint> points, Interval panel) {
        double length = 2 * panel.halfWidth();
        double inside = Double.NaN;
        double left = Double.POSITIVE_INFINITY;
        double right = Double.POSITIVE_INFINITY;
        for (SpecialPoint point : points) {
            double x = point.x();
            if (x <= panel.from()) {
                left = Math.min(left, panel.from() - x);
            } else if (x >= panel.to()) {
                right = Math.min(right, x - panel.to());
            } else if (!(Math.abs(inside - panel.middle()) < Math.abs(x - panel.middle()))) {
                inside = x;
            }
        }
        double cut = panel.middle();
        if (!Double.isNaN(inside)) {
            cut = inside;
        } else if (left < NEAR * length && right >= NEAR * length) {
            cut = panel.from() + (0.25 * length - 0.75 * left);
        } else if (right < NEAR * length && left >= NEAR * length) {
            cut = panel.to() - (0.25 * length - 0.75 * right);
        }
        cut = isInside(panel, cut) ? cut : panel.middle();
        Interval first = new Interval(panel.from(), cut);
        Interval second = new Interval(cut, panel.to());
        return first.halfWidth() >= second.halfWidth() ? List.of(first, second) : List.of(second, first);
    }

    static boolean isInside(Interval panel, double x) {
        return panel.from() < x && x < panel.to();
    }
}
