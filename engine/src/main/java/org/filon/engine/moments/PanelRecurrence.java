package org.filon.engine.moments;

import java.util.function.IntFunction;
import org.filon.api.Basis;
import org.filon.api.Interval;
import org.filon.api.Recurrence;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.recurrence.DerivedRecurrence;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.recurrence.PanelOde;
import org.jspecify.annotations.Nullable;

/** The attempt to get a panel's moments from its recurrence alone, without splitting it. */
final class PanelRecurrence {
    /** Up to this rate it is cheaper to solve past the turning point n = rate than to split. */
    private static final double LOW_RATE = 128;

    /** A special point inside this Bernstein ellipse gives a free solution that grows too slowly to be told apart. */
    private static final double NEAR = 2;

    /** The logarithm of 10¹⁶, by which a free solution must grow across the spare unknowns for their error to be lost. */
    private static final double LOG_OF_GAIN = 37;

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
        if (!Double.isFinite(ode.endScale())) {
            return new Attempt(MomentVector.notFinite(count), true);
        }
        // A forward run gets no further than n = rate.
        boolean slow = ode.rate() < count;
        Attempt sampled = slow ? sampled(weight, ode, panel, basis, count) : null;
        if (sampled != null) {
            return sampled;
        }
        Recurrence rows = weight.ownRows(panel, basis.basis()).orElseGet(() -> new DerivedRecurrence(ode, basis));
        MomentVector starts = weight.starts(panel, basis.basis(), rows.startingValues());
        boolean principalValue = SplitPoints.poleInside(weight.specialPoints(), panel) != null;
        if (starts == null && !principalValue) {
            starts = StartingValues.fromSeries(ode, panel, basis, rows.startingValues());
        }
        StableSolver solver = new StableSolver(rows, starts, StableSolver.Data.of(ode), limit);
        MomentVector moments = solver.forward(count);
        if (moments != null) {
            return new Attempt(moments, true);
        }
        sampled = slow ? null : sampled(weight, ode, panel, basis, count);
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
        } else {
            double ellipse = SplitPoints.nearestEllipse(weight.specialPoints(), panel);
            if (ellipse < NEAR && starts == null) {
                return null;
            }
            // A free solution grows like ρⁿ.
            spare = ellipse < NEAR ? count : (int) (FEWEST_SPARE + LOG_OF_GAIN / Math.log(ellipse));
        }
        // This allows one more try, with three times as many.
        moments = solver.leastSquares(count, spare, 3 * (spare + rows.width()) + 64);
        return new Attempt(moments, solver.wasStable());
    }

    /**
     * Solves for any number of moments over the whole panel, in linear time. Returns null if the wave has no ODE with
     * polynomial coefficients.
     *
     * @param known how many of the first moments to impose, beyond the starting values
     * @param first gives any few of the first moments
     */
    static @Nullable Attempt toHighDegree(
            WeightFunction weight,
            Interval panel,
            PolynomialBasis basis,
            int count,
            int known,
            IntFunction<MomentVector> first) {
        PanelOde ode = PanelOde.of(weight.wave(), panel, weight.specialPoints());
        if (ode == null) {
            return null;
        }
        Recurrence rows = weight.ownRows(panel, basis.basis()).orElseGet(() -> new DerivedRecurrence(ode, basis));
        MomentVector starts = known > 0 ? null : weight.starts(panel, basis.basis(), rows.startingValues());
        if (starts == null) {
            starts = first.apply(Math.max(known, rows.startingValues()));
        }
        StableSolver solver = new StableSolver(rows, starts, StableSolver.Data.of(ode), GrowthLimit.EVERY_MOMENT);
        MomentVector moments = known > 0 ? null : solver.forward(count);
        if (moments == null) {
            // The free solutions of an end grow like a power of n, so they are damped by a share of the count.
            moments = solver.leastSquaresToHighDegree(count, 64 + count / 16, 0);
        }
        return new Attempt(moments, solver.wasStable());
    }

    /** Tries {@link SampledMoments}, unless a provider has rows of its own. */
    private static @Nullable Attempt sampled(
            WeightFunction weight, PanelOde ode, Interval panel, PolynomialBasis basis, int count) {
        boolean plain = basis == PolynomialBasis.CHEBYSHEV
                && weight.ownRows(panel, Basis.CHEBYSHEV).isEmpty();
        MomentVector moments = plain ? SampledMoments.moments(weight, ode, panel, count) : null;
        return moments == null ? null : new Attempt(moments, true);
    }
}
