package org.filon.engine.support;

import java.util.Arrays;

/** Sorts the rows of a sweep into buckets by counting, so that frequencies in any order fill vector lanes. */
public final class Buckets {
    private static final int[] EMPTY = {};

    private Buckets() {}

    /** Returns the rows of each bucket in their order, given the bucket of each row. Runs are copied whole. */
    public static int[][] sort(int[] rows, int[] bucketOfRow, int buckets) {
        int[] counts = new int[buckets];
        for (int from = 0, to; from < rows.length; from = to) {
            to = endOfRun(bucketOfRow, from);
            counts[bucketOfRow[from]] += to - from;
        }
        int[][] sorted = new int[buckets][];
        Arrays.setAll(sorted, bucket -> counts[bucket] == 0 ? EMPTY : new int[counts[bucket]]);
        for (int from = 0, to; from < rows.length; from = to) {
            to = endOfRun(bucketOfRow, from);
            int bucket = bucketOfRow[from];
            System.arraycopy(rows, from, sorted[bucket], sorted[bucket].length - counts[bucket], to - from);
            counts[bucket] -= to - from;
        }
        return sorted;
    }

    private static int endOfRun(int[] keys, int from) {
        int to = from + 1;
        while (to < keys.length && keys[to] == keys[from]) {
            to++;
        }
        return to;
    }
}
