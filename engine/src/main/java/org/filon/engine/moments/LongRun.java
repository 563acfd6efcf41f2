package org.filon.engine.moments;

import java.util.function.IntFunction;
import org.filon.api.Interval;
import org.filon.api.Recurrence;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.recurrence.DerivedRecurrence;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.recurrence.PanelOde;
import org.jspecify.annotations.Nullable;

/** Any number of moments in a polynomial basis, from one recurrence over the whole panel, in linear time. */
final class LongRun {
    private LongRun() {}

    /**
     * Returns null if the wave has no ODE with polynomial coefficients.
     *
     * @param first gives any few of the first moments
     */
    static PanelRecurrence.@Nullable Attempt attempt(
            BoundWave bound,
            Interval panel,
            PolynomialBasis basis,
            int count,
            int known,
            IntFunction<MomentVector> first) {
        PanelOde ode = PanelOde.of(bound.wave(), panel, bound.specialPoints());
        if (ode == null) {
            return null;
        }
        Recurrence rows = bound.rows(panel, basis.basis(), () -> new DerivedRecurrence(ode, basis));
        MomentVector starts = known > 0 ? null : bound.starts(panel, basis.basis(), rows.startingValues());
        if (starts == null) {
            starts = first.apply(Math.max(known, rows.startingValues()));
        }
        StableSolver solver = new StableSolver(rows, starts, StableSolver.Data.of(ode), Demand.EVERY_MOMENT);
        MomentVector moments = known > 0 ? null : solver.forward(count);
        if (moments == null || !solver.wasStable()) {
            int spare = ode.rate() < 2.0 * count ? solver.spareBeyondRate(count) : 64 + count / 16;
            moments = solver.leastSquares(count, spare, 4096 + 2 * count);
        }
        return new PanelRecurrence.Attempt(moments, solver.wasStable());
    }
}
