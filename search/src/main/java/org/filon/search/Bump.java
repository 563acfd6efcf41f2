package org.filon.search;

/** A Gaussian that is narrow beside the range, and is below 10⁻³⁵ at its ends. */
record Bump(double centre, double width) {
    /** The least distance from an end, in widths. */
    private static final double CLEARANCE = 9;

    /** The length of the stretch of an infinite range in which a bump is put. */
    private static final double STRETCH = 10;

    /** {@return a bump whose width is from 1% to 3% of the range, or of a stretch at its lower end or at 0} */
    static Bump inside(Range range, Dice dice) {
        double from = Double.isFinite(range.from()) ? range.from() : Math.min(range.to(), STRETCH / 2) - STRETCH;
        double length = range.isFinite() ? Dice.rounded(range.to() - from, 12) : STRETCH;
        double width = dice.magnitude(0.01 * length, 0.03 * length);
        double margin = CLEARANCE * width / length;
        return new Bump(from + length * dice.between(margin, 1 - margin), width);
    }

    Expression shape() {
        return Expression.gaussian(centre, width);
    }

    Expression derivative() {
        Expression logarithmic = new Expression(
                Expression.fill("2*(%s-x)/%s^2", centre, width), x -> 2 * (centre - x) / (width * width));
        return logarithmic.times(shape());
    }
}
