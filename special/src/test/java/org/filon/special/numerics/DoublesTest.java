package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.filon.api.Interval;
import org.junit.jupiter.api.Test;

class DoublesTest {
    @Test
    void mapsOfAPanelAreExactAtItsEndsAndNeverLeaveIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 1000; trial++) {
            double from = random.nextDouble(-1e9, 1e9);
            Interval panel = new Interval(from, from + Math.pow(10, random.nextDouble(-6, 9)));
            assertEquals(panel.from(), Doubles.global(panel, -1));
            assertEquals(panel.to(), Doubles.global(panel, 1));
            assertEquals(-1, Doubles.local(panel, panel.from()));
            assertEquals(1, Doubles.local(panel, panel.to()));
            assertTrue(panel.contains(Doubles.global(panel, Math.nextDown(1.0))));
        }
    }

    @Test
    void peakDoesNotPassOverANaN() {
        assertEquals(7, Doubles.peak(new double[] {1, -3}, new double[] {0, 4}));
        assertEquals(Double.NaN, Doubles.peak(new double[] {Double.NaN, Double.POSITIVE_INFINITY}, null));
    }

    @Test
    void interruptionThrowsAndStaysSet() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, Interruption::check);
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
