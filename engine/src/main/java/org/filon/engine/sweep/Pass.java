package org.filon.engine.sweep;

/** One way of settling frequencies with the samples in hand. It leaves those that it cannot settle to the next. */
interface Pass {
    /** Tries the frequencies indices[from] to indices[to − 1], and sets the place of each one that it settles to −1. */
    void settle(SweepResults results, int[] indices, int from, int to);
}
