package org.filon.engine.adaptive.ends;

import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;

/**
 * The points xⱼ = origin + first · 4^(±j), j = 0, 1, …, which go out to infinity or in towards the origin.
 *
 * @param first a power of two with a sign, so that the intervals between the points are exactly similar
 */
record Progression(double origin, double first, boolean outwards) {
    /** A power of the distance has the Bernstein ellipse ρ = 3 on such an interval, and 33 samples resolve it. */
    static final double RATIO = 4;

    /** Powers of x in an ODE must not overflow or underflow at the last point. */
    private static final double FARTHEST = 1e60;

    private static final double NEAREST = 1e-100;

    /** A progression that starts beyond those limits still gets this far, as a ratio of distances. */
    private static final double LEAST_REACH = 1e6;

    /** Closer to the origin than this many ulps, the nodes of an interval would coincide. */
    private static final double NEAREST_ULPS = 1024;

    /** A number just below 1 with a full set of binary digits. */
    private static final double BESIDE = Math.cos(0.1);

    double distance(int j) {
        // The exponent of 4^(±j) is written directly, which is several times faster than Math.scalb.
        long exponent =
                Math.max(0, Math.min(2 * Double.MAX_EXPONENT + 1, Double.MAX_EXPONENT + (outwards ? 2 * j : -2 * j)));
        return Math.abs(first) * Double.longBitsToDouble(exponent << 52);
    }

    double x(int j) {
        return origin + Math.copySign(distance(j), first);
    }

    /**
     * A place at a fixed share of the distance to a point. At a power of two, a formula such as 1 − exp(−x) hides its
     * rounding until it has no digit left. Near an origin other than zero, only the point itself is a double.
     */
    double beside(int j) {
        return outwards || origin == 0 ? origin + Math.copySign(BESIDE * distance(j), first) : x(j);
    }

    /** The interval between the points j and j + 1. */
    Interval beyond(int j) {
        return Doubles.hull(x(j), x(j + 1));
    }

    /** Whether the end lies to the right. */
    boolean rightwards() {
        return first > 0 == outwards;
    }

    /** The point or the infinity that is being approached. */
    double limit() {
        return outwards ? Math.copySign(Double.POSITIVE_INFINITY, first) : origin;
    }

    /** Whether doubles allow a point. */
    boolean reaches(int j) {
        double distance = distance(j);
        return outwards
                ? distance <= Math.max(FARTHEST, LEAST_REACH * Math.abs(first))
                        && distance <= 1 / Doubles.NEAR_UNDERFLOW
                : distance >= NEAREST * Math.min(1, Math.abs(first))
                        && distance >= Doubles.NEAR_UNDERFLOW
                        && distance >= NEAREST_ULPS * Math.ulp(origin);
    }
}
