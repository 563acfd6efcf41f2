package org.filon.engine.compose;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.support.Doubles;

/** Chooses where to split a part, so that the parts grow geometrically away from the special points. */
record Splitting(List<SpecialPoint> points) {
    /** A point is near a part if its distance is below this fraction of the far end's. It is ¼, less room for rounding. */
    private static final double NEAR = 0.2499;

    /** Beside a pole, the cut is at this fraction of the longer side. It is irregular, so that no node meets the pole. */
    private static final double BESIDE_POLE = 0.31;

    /**
     * Returns the point at which to split.
     *
     * @param suggested the t that the expansion suggests, or NaN
     */
    double of(Interval part, double suggested) {
        double cut = choose(part, suggested);
        for (SpecialPoint point : points) {
            if (point.kind() == SpecialPoint.Kind.POLE && point.x() == cut) {
                cut += BESIDE_POLE * (part.to() - cut);
            }
        }
        return part.from() < cut && cut < part.to() ? cut : part.middle();
    }

    private double choose(Interval part, double suggested) {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        SpecialPoint central = null;
        for (SpecialPoint point : points) {
            double x = point.x();
            if (part.from() - x < NEAR * (part.to() - x) && x - part.to() < NEAR * (x - part.from())) {
                first = Math.min(first, x);
                last = Math.max(last, x);
            }
            if (part.from() < x && x < part.to() && (central == null || rank(point, part) < rank(central, part))) {
                central = point;
            }
        }
        if (central != null && central.isSingular() && central.kind() != SpecialPoint.Kind.POLE) {
            return central.x();
        }
        if (first <= last && last - part.from() < NEAR * (part.to() - last)) {
            return last + powerOfFourBelow(part.to() - last);
        }
        if (first <= last && part.to() - first < NEAR * (first - part.from())) {
            return first - powerOfFourBelow(first - part.from());
        }
        if (central == null) {
            return Double.isNaN(suggested) ? part.middle() : Doubles.global(part, suggested);
        }
        double x = central.x();
        return central.isSingular() ? x + BESIDE_POLE * ((x < part.middle() ? part.to() : part.from()) - x) : x;
    }

    /** A singular point must be cut at, and a pole never. Among equals, the one nearest the middle balances the halves. */
    private static double rank(SpecialPoint point, Interval part) {
        int kind = point.kind() == SpecialPoint.Kind.POLE ? 2 : point.isSingular() ? 0 : 1;
        return kind + Math.abs(Doubles.local(part, point.x()));
    }

    /** Distances that are powers of four give different panels the same parts, which are then expanded once. */
    private static double powerOfFourBelow(double distance) {
        // A cut that was made at a power of four may have been rounded up from it.
        return Math.scalb(1.0, Math.getExponent(distance * (4 * NEAR)) & ~1);
    }
}
