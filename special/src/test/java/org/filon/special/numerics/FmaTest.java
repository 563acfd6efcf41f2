package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The JDK's correctly rounded multiply-add is the reference. */
class FmaTest {
    private final Random random = new Random(1971);

    private double draw(int exponents) {
        return Math.scalb(random.nextGaussian(), random.nextInt(-exponents, exponents));
    }

    /** Rounded twice, 0.1 · 10 − 1 is zero. The emulation would give 2⁻⁵⁴. */
    @Test
    @EnabledIfSystemProperty(named = "without.fma", matches = "true")
    void theEmulationIsRecognisedAndAvoided() {
        assertEquals(0, Fma.plain(0.1, 10, -1));
        assertEquals(0x1p-54, Fma.exact(0.1, 10, -1));
    }

    @Test
    void splittingGivesTheErrorOfAProductExactly() {
        for (int trial = 0; trial < 5000; trial++) {
            double a = draw(400);
            double b = draw(400);
            assertEquals(Math.fma(a, b, -(a * b)), Fma.splitProductError(a, b), 0);
        }
    }

    @Test
    void splittingRoundsOnceHoweverMuchCancels() {
        for (int trial = 0; trial < 5000; trial++) {
            double a = draw(100);
            double b = draw(100);
            double c = -a * b * (1 + draw(60));
            assertEquals(Math.fma(a, b, c), Fma.splitExact(a, b, c), 0);
        }
    }

    @Test
    void splittingSurvivesOverflow() {
        double[] values = {0, 0.1, -1e-20, 1.1e305, -Double.MAX_VALUE, 1.3e154, Double.POSITIVE_INFINITY, Double.NaN};
        for (double a : values) {
            for (double b : values) {
                assertEquals(Math.fma(a, b, -(a * b)), Fma.splitProductError(a, b), 0);
                for (double c : values) {
                    assertEquals(Math.fma(a, b, c), Fma.splitExact(a, b, c), 0);
                }
            }
        }
    }
}
