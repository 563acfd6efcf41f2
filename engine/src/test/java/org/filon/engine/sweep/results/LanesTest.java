package org.filon.engine.sweep.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.filon.api.Status;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanesTest {
    private static final Goal GOAL = new Goal(1e-6, 0, new double[0], null);

    /** Rows in a run are copied together, and others one by one. Both must judge alike. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onlyRowsWithAVerdictAreSettled(int stride) {
        Chunk chunk = new Chunk(new double[8], 0, 1);
        Lanes lanes = new Lanes(4);
        double[] values = {1, 1, 1, Double.NaN};
        for (int k = 0; k < 4; k++) {
            lanes.rows()[k] = stride * k;
            lanes.re()[k] = values[k];
            lanes.scale()[k] = -3;
            lanes.parts()[k] = k % 3;
        }
        assertEquals(2, lanes.settle(chunk, 0, 4, new double[] {1e-9, 1e-3, 0}, new double[] {0, 0, 1e-3}, GOAL));
        assertEquals(
                new Outcome(-3, -0.0, 3 * 1e-9, Status.OK, ""), chunk.results(0).get(0));
        assertEquals(Status.ROUNDOFF, chunk.results(0).status(stride));
        chunk.dropSettled();
        assertEquals(6, chunk.pending().length);
        assertTrue(Arrays.binarySearch(chunk.pending(), 2 * stride) >= 0
                && Arrays.binarySearch(chunk.pending(), 3 * stride) >= 0);
    }
}
