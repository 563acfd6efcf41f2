package org.filon.engine.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class BlocksTest {
    @Test
    void everyBlockRunsOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(1000);
        Blocks.run(runs.length(), 4, () -> runs::incrementAndGet);
        for (int block = 0; block < runs.length(); block++) {
            assertEquals(1, runs.get(block));
        }
    }

    @Test
    void whatABlockThrowsReachesTheCaller() {
        ArithmeticException fault = new ArithmeticException();
        assertSame(
                fault,
                assertThrows(
                        ArithmeticException.class,
                        () -> Blocks.run(100, 3, () -> block -> {
                            throw fault;
                        })));
    }
}
