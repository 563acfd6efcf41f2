package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.filon.api.Complex;
import org.filon.special.Phase;
import org.junit.jupiter.api.Test;

class LocalRateTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void rateOfARealWaveIsReadAtAnyPhaseAndScale() {
        for (int trial = 0; trial < 200; trial++) {
            double at = Math.pow(10, random.nextDouble(-6, 6));
            double rate = Math.pow(10, random.nextDouble(0, 11)) / at;
            assertEquals(
                    rate,
                    LocalRate.of(y -> Complex.real(Phase.ofProduct(rate, y).re()), at, at / 2),
                    0.02 * rate);
        }
        assertEquals(0, LocalRate.of(y -> Complex.ZERO, 1, 0.5));
    }
}
