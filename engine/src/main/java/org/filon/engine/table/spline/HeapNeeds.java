package org.filon.engine.table.spline;

/** The heap that sampled data need, so that a request which cannot fit is refused before any work is done. */
public final class HeapNeeds {
    /** For each sample: x, here and in the caller's array. */
    private static final int GRID = 16;

    /** For each sample and part: the caller's value, a copy, the slope and the error's numbers. */
    private static final int SPLINE = 65;

    /** For each frequency and amplitude: the results and the totals, and the caller's frequency. */
    private static final int FREQUENCY = 57;

    private HeapNeeds() {}

    static long ofSamples(long count, int parts) {
        return count * (GRID + SPLINE * parts);
    }

    /** The segments of a mapped table, each with its knot. */
    static long ofSegments(long count) {
        return count * Double.BYTES * (1 + StoredSegments.STRIDE);
    }

    public static long ofFrequencies(long count) {
        return count * FREQUENCY;
    }
}
