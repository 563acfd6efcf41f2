package org.filon.engine.moments;

import org.filon.api.Basis;
import org.filon.api.Interval;
import org.filon.api.Recurrence;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.recurrence.DerivedRecurrence;
import org.filon.engine.moments.recurrence.EndTerms;
import org.filon.engine.moments.recurrence.StableSolver;
import org.filon.engine.moments.recurrence.StartingValues;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.jspecify.annotations.Nullable;

/** The attempt to get a panel's moments from its recurrence alone, without splitting it. */
final class PanelRecurrence {
    /** Up to this rate it is cheaper to solve past the turning point n = rate than to split. */
    static final double LOW_RATE = 128;

    /** About one band, since the last is set to zero. */
    private static final int FEWEST_SPARE = 10;

    private PanelRecurrence() {}

    /** Moments, and whether they kept within the limit. */
    record Attempt(MomentVector moments, boolean stable) {}

    /** Returns null if there is no hope without splitting. */
    static @Nullable Attempt attempt(
            WeightFunction weight, Interval panel, PolynomialBasis basis, int count, GrowthLimit limit) {
        PanelOde ode = PanelOde.of(weight.wave(), panel, weight.specialPoints());
        if (ode == null) {
            return null;
        }
        EndTerms ends = new EndTerms(weight.wave(), ode);
        if (!Double.isFinite(ends.endScale())) {
            return new Attempt(MomentVector.notFinite(count), true);
        }
        // A forward run gets no further than n = rate.
        boolean slow = ode.rate() < count;
        Attempt sampled = slow ? sampled(weight, ends, basis, count) : null;
        if (sampled != null) {
            return sampled;
        }
        Recurrence rows = weight.ownRows(panel, basis.basis()).orElseGet(() -> new DerivedRecurrence(ends, basis));
        MomentVector starts = weight.starts(panel, basis.basis(), rows.startingValues());
        boolean principalValue = !Double.isNaN(SpecialPoints.poleInside(weight.specialPoints(), panel));
        if (starts == null && !principalValue) {
            starts = StartingValues.fromSeries(weight.wave(), ode, basis, rows.startingValues());
        }
        StableSolver solver = new StableSolver(rows, starts, StableSolver.Data.of(ends), limit);
        MomentVector moments = solver.forward(count);
        if (moments != null) {
            return new Attempt(moments, true);
        }
        sampled = slow ? null : sampled(weight, ends, basis, count);
        if (sampled != null) {
            return sampled;
        }
        // The end values say nothing of a wave between two singular points, or of a delta function at a pole.
        if (starts == null && (ode.singularPoints() > 1 || principalValue)) {
            return null;
        }
        int spare;
        if (ode.rate() <= Math.max(LOW_RATE, count)) {
            spare = solver.spareBeyondRate(count);
        } else if (!SpecialPoints.anyIsNear(weight.specialPoints(), panel)) {
            spare = FEWEST_SPARE + (int) SpecialPoints.degreeFor(weight.specialPoints(), panel);
        } else if (starts != null) {
            spare = count;
        } else {
            // A free solution grows too slowly there to be told from the moments.
            return null;
        }

        // This allows one more try, with three times as many.
        moments = solver.leastSquares(count, spare, 3 * (spare + rows.width()) + 64);
        return new Attempt(moments, solver.wasStable());
    }

    /** Tries {@link SampledMoments}, unless a provider has rows of its own. */
    private static @Nullable Attempt sampled(WeightFunction weight, EndTerms ends, PolynomialBasis basis, int count) {
        boolean plain = basis == PolynomialBasis.CHEBYSHEV
                && weight.ownRows(ends.equation().panel(), Basis.CHEBYSHEV).isEmpty();
        MomentVector moments = plain ? SampledMoments.moments(weight, ends, count) : null;
        return moments == null ? null : new Attempt(moments, true);
    }
}
