package org.filon.engine.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class BucketsTest {
    @Test
    void rowsKeepTheirOrderInEachBucket() {
        int[][] sorted = Buckets.sort(new int[] {3, 5, 6, 8, 9, 11}, new int[] {2, 2, 0, 2, 0, 0}, 4);
        assertArrayEquals(new int[][] {{6, 9, 11}, {}, {3, 5, 8}, {}}, sorted);
    }
}
