package org.filon.engine.table;

import java.util.List;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.composed.ComposedFamily;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.spline.MappedTable;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.LocalRate;

/** Decides whether a table takes the weights of a kernel w(x) · sinusoid as a factor, so that only the sinusoid is left. */
final class KernelWeights {
    /** Reducing a weight to polynomials costs as much as the moments of about this many frequencies. */
    private static final int FEWEST_TO_WEIGH = 16;

    /** A {@link MappedTable} follows a weight through this many radians, or through one for each sample. */
    private static final double MOST_RADIANS_OF_WEIGHT = 1000;

    private KernelWeights() {}

    /** Returns the kernel's terms if reducing their weights to polynomials is cheaper than moments at each frequency; else none. */
    static List<WeightedSinusoid> toMove(KernelOnRange kernel, Knots knots, int frequencies) {
        double from = Math.max(kernel.range().from(), knots.at(0));
        double to = Math.min(kernel.range().to(), knots.at(knots.count() - 1));
        if (frequencies < FEWEST_TO_WEIGH || kernel.sinusoids() != null || !(from < to)) {
            return List.of();
        }
        double x = from + Doubles.evenlySpread(1) * (to - from);
        double radians = kernel.waves() instanceof ComposedFamily composed
                ? composed.fixedRate(leaf -> LocalRate.of(leaf, x, to - x)) * (to - from)
                : 0;
        return radians <= Math.max(MOST_RADIANS_OF_WEIGHT, knots.count()) ? kernel.weightedSinusoids() : List.of();
    }
}
