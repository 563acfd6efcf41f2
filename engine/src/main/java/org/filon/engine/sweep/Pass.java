package org.filon.engine.sweep;

/** One way of settling frequencies with the samples in hand. It leaves those that it cannot settle to the next. */
interface Pass {
    /** Tries the frequencies at these places of the results, and replaces each place that it settles by −1. */
    void settle(SweepResults results, int[] indices);
}
