package org.filon.engine.moments;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.special.numerics.Doubles;

/** Chooses where to split a part, so that the parts grow geometrically away from the special points. */
final class Splitting {
    private Splitting() {}

    /**
     * Returns the point at which to split.
     *
     * @param suggested the t that a rule suggests, or NaN
     */
    static double cut(List<SpecialPoint> points, Interval part, double suggested) {
        double cut = choose(points, part, suggested);
        return SpecialPoints.isInside(cut, part) ? cut : part.middle();
    }

    private static double choose(List<SpecialPoint> points, Interval part, double suggested) {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        SpecialPoint central = null;
        for (SpecialPoint point : points) {
            double x = point.x();
            if (SpecialPoints.isNear(x, part)) {
                first = Math.min(first, x);
                last = Math.max(last, x);
            }
            if (SpecialPoints.isInside(x, part) && (central == null || rank(point, part) < rank(central, part))) {
                central = point;
            }
        }
        if (central != null && central.isSingular()) {
            return central.x();
        } else if (first <= last && last - part.from() < SpecialPoints.NEAR * (part.to() - last)) {
            return last + powerOfFourBelow(part.to() - last);
        } else if (first <= last && part.to() - first < SpecialPoints.NEAR * (first - part.from())) {
            return first - powerOfFourBelow(first - part.from());
        }
        return central != null
                ? central.x()
                : Double.isNaN(suggested) ? part.middle() : Doubles.global(part, suggested);
    }

    /** A singular point must be cut at. Among equals, the one nearest the middle balances the halves. */
    private static double rank(SpecialPoint point, Interval part) {
        return (point.isSingular() ? 0 : 1) + Math.abs(Doubles.local(part, point.x()));
    }

    /** Distances that are powers of four give different panels the same parts, which are then expanded once. */
    private static double powerOfFourBelow(double distance) {
        // A cut that was made at a power of four may have been rounded up from it.
        return Math.scalb(1.0, Math.getExponent(distance * (4 * SpecialPoints.NEAR)) & ~1);
    }
}
