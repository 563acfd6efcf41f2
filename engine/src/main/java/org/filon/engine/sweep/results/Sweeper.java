package org.filon.engine.sweep.results;

import java.util.List;

/** Computes the integrals of one amplitude over one range, taken from left to right, at any frequencies. */
public interface Sweeper {
    /** Returns the results in order, on chunks that are all equally long but for the last. */
    List<SweepResults> sweep(double[] omegas);

    /** How many times the amplitude has been called so far. */
    int evaluations();
}
