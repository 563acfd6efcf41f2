package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Interval;
import org.filon.engine.basis.ChebyshevGrid;

/**
 * The Clenshaw–Curtis points of a part, from its right end to its left, and the carriers that its modes refer to.
 *
 * @param t the points in [−1, 1]
 */
record Nodes(Interval part, double[] t, List<Carrier> carriers) {
    /** This fraction of a part away from a point, a function that is continuous there has its limit to rounding. */
    private static final double BESIDE = 0x1p-60;

    static Nodes of(Interval part, int degree) {
        return new Nodes(part, ChebyshevGrid.of(degree).nodes(), new ArrayList<>());
    }

    int count() {
        return t.length;
    }

    /** Returns a node in twice the precision of a double, which a narrow part far from zero needs. */
    DD x(int j) {
        double offset = part.halfWidth() * (1 - Math.abs(t[j]));
        return t[j] < 0 ? DD.ofSum(part.from(), offset) : DD.ofSum(part.to(), -offset);
    }

    /** Returns a point just beside x and within an interval, to stand in for x where a function is not defined. */
    static double beside(double x, Interval interval) {
        double step = Math.max(Math.ulp(x), BESIDE * interval.halfWidth());
        return x < interval.middle() ? x + step : x - step;
    }
}
