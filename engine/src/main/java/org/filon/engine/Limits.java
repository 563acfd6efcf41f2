package org.filon.engine;

import org.filon.api.Interval;

/** Checks a caller's limits of integration. */
final class Limits {
    private Limits() {}

    /** Returns the range between two different limits, left end first. */
    static Interval range(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            throw new IllegalArgumentException("the limits must be numbers, not " + a + " and " + b);
        }
        return a < b ? new Interval(a, b) : new Interval(b, a);
    }

    static Interval finiteRange(double a, double b) {
        if (!Double.isFinite(a) || !Double.isFinite(b) || a == b) {
            throw new IllegalArgumentException("the limits must be finite and different, not " + a + " and " + b);
        }
        return range(a, b);
    }
}
