package org.filon.engine.support;

import org.filon.api.Interval;

/** Facts about doubles, and small helpers for hot loops. */
public final class Doubles {
    /** The distance from 1 to the next double. */
    public static final double EPSILON = 0x1p-52;

    private Doubles() {}

    /** Returns |re| + |im|, which is within √2 of the modulus and much cheaper. */
    public static double size(double re, double im) {
        return Math.abs(re) + Math.abs(im);
    }

    /** Returns the largest |x| of an interval. */
    public static double reach(Interval interval) {
        return Math.max(-interval.from(), interval.to());
    }

    /** Returns about how many doubles an interval holds, if they were as sparse as at its far end. */
    public static double ulpsAcross(Interval interval) {
        return 2 * interval.halfWidth() / Math.max(Math.ulp(reach(interval)), Double.MIN_NORMAL);
    }

    /** Maps x to the t in [−1, 1] of a panel, exactly at the ends. */
    public static double local(Interval panel, double x) {
        return ((0.5 * x - 0.5 * panel.from()) + (0.5 * x - 0.5 * panel.to())) / panel.halfWidth();
    }

    /** Maps t in [−1, 1] to the x of a panel. It counts from the nearer end, so that it never leaves the panel. */
    public static double global(Interval panel, double t) {
        return t < 0 ? panel.from() + panel.halfWidth() * (1 + t) : panel.to() - panel.halfWidth() * (1 - t);
    }
}
