package org.filon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.WaveFamily;
import org.filon.engine.support.Heap;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;

class MomentsTest {
    private record Specimen(String name, String formula, WaveFamily family) implements OscillatoryKernel {
        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return family;
        }
    }

    private static Moments moments(WaveFamily family, double a, double b) {
        Filon filon = Filon.builder()
                .withoutDiscovery()
                .addKernel(new Specimen("specimen", "h(x)", family))
                .build();
        return filon.moments(filon.kernel("specimen"), 3, a, b, Basis.CHEBYSHEV, 8);
    }

    @Test
    void reversingTheRangeTurnsTheEvenMomentsAndLeavesNoNegativeZero() {
        Moments forwards = moments(Sinusoid.Family.COSINE, -1, 1);
        Moments backwards = moments(Sinusoid.Family.COSINE, 1, -1);
        assertEquals(2 * Math.sin(3) / 3, forwards.value(0).re(), 1e-16);
        for (int n = 0; n < 8; n += 2) {
            // A record's equals tells the two zeros apart.
            assertEquals(Complex.real(-forwards.value(n).re()), backwards.value(n));
            assertEquals(Complex.ZERO, forwards.value(n + 1));
            assertEquals(Complex.ZERO, backwards.value(n + 1));
        }
    }

    @Test
    void aKernelWithNoWavesIsNamed() {
        String message = assertThrows(IllegalStateException.class, () -> moments(null, 0, 1))
                .getMessage();
        assertEquals("the kernel specimen is faulty: OscillatoryKernel.waves returned null", message);
    }

    @Test
    void whatCannotFitIsRefusedWithTheRemedy() {
        long bytes = Runtime.getRuntime().maxMemory() + 1;
        String message = assertThrows(IllegalArgumentException.class, () -> Heap.require(bytes, "these"))
                .getMessage();
        assertTrue(message.contains("-Xmx"), message);
    }
}
