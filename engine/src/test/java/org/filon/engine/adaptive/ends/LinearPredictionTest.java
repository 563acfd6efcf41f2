package org.filon.engine.adaptive.ends;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.filon.api.Complex;
import org.junit.jupiter.api.Test;

class LinearPredictionTest {
    /** The terms (k + n) 2^−k, newest first, whose weights are those of (z − ½)². */
    private static double[][] doubleRoot(int count) {
        double[][] terms = new double[count][6];
        for (int i = 0; i < count; i++) {
            for (int n = 0; n < 6; n++) {
                terms[i][n] = (n - i) * Math.scalb(1.0, i);
            }
        }
        return terms;
    }

    @Test
    void powerTimesLogarithmNeedsOrderTwo() {
        assertFalse(LinearPrediction.fit(doubleRoot(2), 1, 1e-15).exact());
        LinearPrediction fit = LinearPrediction.fit(doubleRoot(3), 2, 1e-15);
        assertTrue(fit.exact());
        assertArrayEquals(new double[] {1, -0.25}, fit.weights(), 1e-14);
    }

    @Test
    void sumIsThatOfTheSeries() {
        // Σ k qᵏ = q/(1 − q)², after the terms k = 0 and −1.
        Complex[] recent = {Complex.ZERO, Complex.real(-2)};
        assertEquals(2, LinearPrediction.sum(new double[] {1, -0.25}, 1, recent).re(), 1e-15);
        assertEquals(
                4.0 / 9,
                LinearPrediction.sum(new double[] {1, -0.25}, 0.5, recent).re(),
                1e-15);
    }

    @Test
    void convergenceIsDecidedByTheLargestRoot() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 1000; trial++) {
            double real = random.nextDouble(-1.3, 1.3);
            double modulus = random.nextDouble(0, 1.3);
            double twice = 2 * modulus * Math.cos(random.nextDouble(Math.PI));
            double[] weights = {real + twice, -(modulus * modulus + real * twice), real * modulus * modulus};
            assertEquals(Math.max(Math.abs(real), modulus) < 1, LinearPrediction.converges(weights, 1));
            assertTrue(LinearPrediction.converges(weights, 0.25));
        }
        assertFalse(LinearPrediction.converges(new double[] {1}, 1));
    }
}
