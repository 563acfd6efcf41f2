package org.filon.engine.moments;

import java.util.stream.IntStream;

/** How much the error of σₙ may grow with n, in ulps of the moments' size, before another route is taken. */
public enum Demand {
    /** For summing against coefficients that fall geometrically, which forgive an error that grows like 1.4ⁿ. */
    SMOOTH_SERIES,
    /** For a series in another variable, which falls more slowly and forgives 1.15ⁿ. */
    COMPOSED_SERIES,
    /** For moments that are wanted for their own sake. */
    EVERY_MOMENT;

    /** It stops at 10¹⁰, since the error estimate needs a few digits of even the highest moments. */
    private static final double[] FORGIVEN = IntStream.range(0, 64)
            .mapToDouble(n -> Math.min(1e10, 100 * Math.pow(1.4, n)))
            .toArray();

    /** Returns the limit at n for an ODE of this order. */
    double limit(int n, int order) {
        // An end of the panel makes errors grow like n^(2d)/(2d)! however the rows are solved.
        double square = (n + 2.0) * (n + 2.0);
        double atEnds = 4;
        for (int k = 1; k <= order; k++) {
            atEnds *= square / (2 * k * (2 * k - 1));
        }
        double forgiven = this == EVERY_MOMENT
                ? 0
                : FORGIVEN[Math.min(this == SMOOTH_SERIES ? n : 2 * n / 5, FORGIVEN.length - 1)];
        return 30 * square + atEnds + forgiven;
    }
}
