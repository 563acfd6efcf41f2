package org.filon.engine.sweep;

import java.util.Arrays;

/**
 * A run of a sweep's frequencies, and which of them are still to be settled. It is made by the thread that first works on
 * it, so that clearing its memory is shared out too.
 */
final class Page {
    static final int LENGTH = 4096;

    private final SweepResults results;

    /** Places in the results. A {@link Pass} sets those that it settles to −1. */
    private int[] pending;

    Page(double[] omegas, int number) {
        int from = number * LENGTH;
        results = new SweepResults(omegas, from, from + Math.min(LENGTH, omegas.length - from));
        pending = new int[results.omega().length];
        for (int index = 0; index < pending.length; index++) {
            pending[index] = index;
        }
    }

    SweepResults results() {
        return results;
    }

    int[] pending() {
        return pending;
    }

    /** Forgets the settled frequencies. */
    void tidy() {
        int count = 0;
        for (int index : pending) {
            if (index >= 0) {
                pending[count++] = index;
            }
        }
        pending = Arrays.copyOf(pending, count);
    }
}
