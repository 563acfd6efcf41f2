package org.filon.engine.moments;

import org.filon.api.Interval;
import org.filon.api.Wave;
import org.filon.engine.recurrence.MomentVector;
import org.jspecify.annotations.Nullable;

/** A wave of the engine's own that has a method for its moments. That is tried before any other, on each part of a panel. */
public interface DirectMoments extends Wave {
    /**
     * Returns the first Chebyshev moments of an interval, with their errors and their scale. It returns null to have the
     * interval handed over, solved from the ODE or split, as for any wave.
     *
     * @param budget one part has been paid for this call; any more work must be paid for too
     */
    @Nullable
    MomentVector moments(Interval part, int count, GrowthLimit limit, WorkBudget budget);

    /** Returns the scale of a panel's moments with no charge to the budget, or NaN if it is too costly to find. */
    double scale(Interval panel);

    /** Whether moments that it took from its factors were cut short by a {@link WorkBudget} of theirs. */
    boolean isExhausted();

    /** Whether it is zero by construction, and not by underflow. */
    boolean isZero();
}
