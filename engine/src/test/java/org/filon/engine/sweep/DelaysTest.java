package org.filon.engine.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.special.Phase;
import org.junit.jupiter.api.Test;

class DelaysTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void rateOfARealWaveIsReadAtAnyPhaseAndScale() {
        for (int trial = 0; trial < 200; trial++) {
            double at = Math.pow(10, random.nextDouble(-6, 6));
            double rate = Math.pow(10, random.nextDouble(0, 11)) / at;
            assertEquals(
                    rate, Delays.rate(y -> Complex.real(Phase.ofProduct(rate, y).re()), at, at / 2), 0.02 * rate);
        }
        assertEquals(0, Delays.rate(y -> Complex.ZERO, 1, 0.5));
    }

    @Test
    void delaysOfAProductHoldUpToTheHighestFrequency() {
        for (double highest : new double[] {1e3, -1e6, 1e11}) {
            double a = random.nextDouble(1, 2);
            double b = random.nextDouble(0.2, 0.9);
            DoubleFunction<Complex> product = omega -> Complex.real(
                    Phase.ofProduct(omega, a).re() * Phase.ofProduct(omega, b).im() / Math.abs(omega) + 1 / omega);
            double[] delays = Delays.constant(product, highest, a).orElseThrow();
            Arrays.sort(delays);
            assertArrayEquals(new double[] {-a - b, b - a, a - b, a + b}, delays, 1e-3 / Math.abs(highest));
        }
    }

    @Test
    void powerHasNoDelayAndAChirpNoConstantOne() {
        assertEquals(
                0,
                Delays.constant(omega -> Complex.real(omega * omega), 1e3, 1e-3).orElseThrow().length);
        assertTrue(Delays.constant(omega -> Phase.ofProduct(omega, Math.sqrt(omega)), 1e4, 150)
                .isEmpty());
    }
}
