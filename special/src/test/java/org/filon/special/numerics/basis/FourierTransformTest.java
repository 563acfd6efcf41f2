package org.filon.special.numerics.basis;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTransformTest {
    /** The longer two are shared among the threads of a pool, whose wait would swallow the interrupt. */
    @ParameterizedTest
    @ValueSource(ints = {64, 50_021, 1 << 17})
    void anInterruptCancelsTheTransformAndStaysSet(int length) {
        FourierTransform transform = new FourierTransform(length);
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> transform.complex(new double[2 * length]));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
