package org.filon.engine.moments;

import java.util.function.IntFunction;
import org.filon.api.Interval;
import org.filon.api.Recurrence;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.recurrence.DerivedRecurrence;
import org.filon.engine.moments.recurrence.EndTerms;
import org.filon.engine.moments.recurrence.StableSolver;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.basis.PolynomialBasis;

/** Hundreds to millions of moments of one panel, from one recurrence over the whole of it, in linear time. */
final class LongRecurrence {
    /** Up to this count, the moments come from parts if one long recurrence is not accurate or does not exist. */
    private static final int MOST_FROM_PARTS = 4096;

    /** How many moments are taken from parts to steady a long recurrence that the starting values alone do not. */
    private static final int STEADYING = 1024;

    private LongRecurrence() {}

    /**
     * Returns the moments. Throws {@link Refusal} if they are too many for a wave that has no such recurrence.
     *
     * @param first gives any few of the first moments, from parts
     */
    static MomentVector moments(
            WeightFunction weight, Interval panel, PolynomialBasis basis, int count, IntFunction<MomentVector> first) {
        PanelOde ode = PanelOde.of(weight.wave(), panel, weight.specialPoints());
        if (ode == null) {
            if (count > MOST_FROM_PARTS) {
                throw new Refusal("this kernel has no ODE with polynomial coefficients, and so at most "
                        + MOST_FROM_PARTS + " moments in this basis, not " + count);
            }
            return first.apply(count);
        }
        EndTerms ends = new EndTerms(weight.wave(), ode);
        StableSolver.Data data = StableSolver.Data.of(ends);
        Recurrence rows = weight.ownRows(panel, basis.basis()).orElseGet(() -> new DerivedRecurrence(ends, basis));
        MomentVector starts = weight.starts(panel, basis.basis(), rows.startingValues());
        StableSolver solver = new StableSolver(
                rows, starts != null ? starts : first.apply(rows.startingValues()), data, GrowthLimit.EVERY_MOMENT);
        // The free solutions of an end grow like a power of n, so they are damped by a share of the count.
        int spare = 64 + count / 16;
        MomentVector moments = solver.forward(count);
        moments = moments != null ? moments : solver.leastSquaresToHighDegree(count, spare, 0);
        if (solver.wasStable()) {
            return moments;
        }
        return count <= MOST_FROM_PARTS
                ? first.apply(count)
                : new StableSolver(
                                rows,
                                first.apply(Math.max(STEADYING, rows.startingValues())),
                                data,
                                GrowthLimit.EVERY_MOMENT)
                        .leastSquaresToHighDegree(count, spare, 0);
    }
}
