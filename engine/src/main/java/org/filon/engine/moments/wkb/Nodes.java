package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Interval;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;

/**
 * The Clenshaw–Curtis points of a part, from its right end to its left, and the phase functions that its modes refer to.
 *
 * @param t the points in [−1, 1]
 * @param x the points in twice the precision of a double, which a narrow part far from zero needs
 */
record Nodes(Interval part, double[] t, DD[] x, List<PhaseFunction> phaseFunctions) {
    /** This fraction of a part away from a point, a function that is continuous there has its limit to rounding. */
    private static final double BESIDE = 0x1p-60;

    static Nodes of(Interval part, int degree) {
        double[] t = ChebyshevGrid.of(degree).nodes();
        DD[] x = new DD[t.length];
        for (int j = 0; j < t.length; j++) {
            double offset = part.halfWidth() * (1 - Math.abs(t[j]));
            x[j] = t[j] < 0 ? DD.ofSum(part.from(), offset) : DD.ofSum(part.to(), -offset);
        }
        return new Nodes(part, t, x, new ArrayList<>(0));
    }

    /** Returns the nodes for envelopes that turn through some radians, on a part with a singular point. */
    static Nodes besideSingularity(Interval part, double turns) {
        return of(part, Chebyshev.roundUp(turns + Math.max(LocalArgument.DEGREE, Chebyshev.transition(turns))));
    }

    int count() {
        return t.length;
    }

    /** Returns a point just beside x and within an interval, to stand in for x where a function is not defined. */
    static double beside(double x, Interval interval) {
        double step = Math.max(Math.ulp(x), BESIDE * interval.halfWidth());
        return x < interval.middle() ? x + step : x - step;
    }
}
