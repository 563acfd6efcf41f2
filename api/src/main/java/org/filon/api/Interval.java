package org.filon.api;

/**
 * The interval from ≤ x ≤ to. A whole range may have infinite ends; a panel never has.
 *
 * @param from the left end
 * @param to the right end, above the left one
 */
public record Interval(double from, double to) {
    /**
     * Checks the ends.
     *
     * @throws IllegalArgumentException unless from is below to
     */
    public Interval {
        if (!(from < to)) {
            throw new IllegalArgumentException("an interval needs from < to, but has " + from + " and " + to);
        }
    }

    /** {@return (from + to) / 2} */
    public double middle() {
        return 0.5 * from + 0.5 * to;
    }

    /** {@return (to − from) / 2} */
    public double halfWidth() {
        return 0.5 * to - 0.5 * from;
    }

    /** {@return whether x lies inside or at an end} */
    public boolean contains(double x) {
        return from <= x && x <= to;
    }

    /** {@return whether both ends are finite} */
    public boolean isFinite() {
        return Double.isFinite(from) && Double.isFinite(to);
    }
}
