package org.filon.engine.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void everyBlockRunsOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(1000);
        Parallel.run(runs.length(), 4, () -> runs::incrementAndGet);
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
                        () -> Parallel.run(100, 3, () -> block -> {
                            throw fault;
                        })));
    }
}
