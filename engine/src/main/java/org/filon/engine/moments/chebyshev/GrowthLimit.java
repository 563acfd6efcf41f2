package org.filon.engine.moments.chebyshev;

import java.util.stream.IntStream;

/** How much the error of σₙ may grow with n, in ulps of the moments' size, before another route is taken. */
public enum GrowthLimit {
    /** For summing against coefficients that fall geometrically, which forgive an error that grows like 1.4ⁿ. */
    SMOOTH_SERIES,
    /** For a series in another variable, which falls more slowly and forgives 1.15ⁿ. */
    COMPOSED_SERIES,
    /** For moments that are wanted for their own sake. */
    EVERY_MOMENT;

    /** A series that reaches rounding within 64 terms falls at least as fast as this grows, with room to spare. */
    private static final double RATIO = 1.4;

    /** The ulps that are allowed in the first moments of a series, whose tolerance is 10⁻¹⁴ at best. */
    private static final double AT_FIRST = 100;

    /** The error estimate needs a few digits of even the highest moments. */
    private static final double AT_MOST = 1e10;

    /** Rounding t moves Tₙ by n² ulps near an end, so that no route does much better than a multiple of n². */
    private static final double TIMES_SQUARE = 30;

    private static final double[] GEOMETRIC = IntStream.range(0, 64)
            .mapToDouble(n -> Math.min(AT_MOST, AT_FIRST * Math.pow(RATIO, n)))
            .toArray();

    /** Returns the limit at n for an ODE of this order. */
    public double at(int n, int order) {
        // An end of the panel makes errors grow like n^(2d)/(2d)! however the rows are solved.
        double square = (n + 2.0) * (n + 2.0);
        double atEnds = 4;
        for (int k = 1; k <= order; k++) {
            atEnds *= square / (2 * k * (2 * k - 1));
        }
        double geometric = this == EVERY_MOMENT
                ? 0
                : GEOMETRIC[Math.min(this == SMOOTH_SERIES ? n : 2 * n / 5, GEOMETRIC.length - 1)];
        return TIMES_SQUARE * square + atEnds + geometric;
    }
}
