package org.filon.engine.sweep;

/** Fills in the integrals of one amplitude over one range, taken from left to right, at any frequencies. */
public interface Sweeper {
    void fill(SweepResults results);

    /** How many times the amplitude has been called so far. */
    int evaluations();
}
