package org.filon.engine.moments;

import org.filon.special.numerics.Interruption;

/**
 * Bounds the work on the moments of one kernel at one frequency. The unit is a part: an interval on which a recurrence is
 * solved, or a factor is expanded, at a cost of some tens of microseconds. One thread may use an instance.
 */
final class WorkBudget {
    /** The most for one panel: a hundred times what a dozen special points need at ω = 10¹². */
    private static final int FOR_ONE_PANEL = 20_000;

    /** The most for all panels together, beside their {@link #ALLOWANCE}. It takes a few seconds. */
    private static final int FOR_ALL_PANELS = 200_000;

    /** What each panel adds to the total, so that a table of a million ordinary panels does not use it up. */
    private static final int ALLOWANCE = 100;

    /** A scale is only a guide, so it is given up after the parts that a few stationary points need. */
    private static final int FOR_A_SCALE = 400;

    private long left = FOR_ALL_PANELS;
    private int leftForPanel = FOR_ONE_PANEL;
    private boolean exhausted;

    /** Returns a budget of its own for the scale of one panel. */
    static WorkBudget forScale() {
        WorkBudget budget = new WorkBudget();
        budget.leftForPanel = FOR_A_SCALE;
        return budget;
    }

    /** Begins the work on another panel of the amplitude. */
    void startPanel() {
        left += ALLOWANCE;
        leftForPanel = FOR_ONE_PANEL;
    }

    /**
     * Pays for some parts, and honours interruption.
     *
     * @return false if they cannot be afforded. The caller must then bound what is left by ∫ |h|, and count that as error.
     */
    boolean spend(int parts) {
        Interruption.check();
        if (parts > Math.min(left, leftForPanel)) {
            exhausted = true;
            return false;
        }
        left -= parts;
        leftForPanel -= parts;
        return true;
    }

    boolean exhausted() {
        return exhausted;
    }
}
