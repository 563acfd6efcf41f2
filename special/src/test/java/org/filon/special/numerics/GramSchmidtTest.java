package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GramSchmidtTest {
    /** The columns are (1, i, 0), i times that, and (1, 0, 0). */
    private static GramSchmidt factors() {
        return new GramSchmidt(
                new double[][] {{1, 0, 0}, {0, -1, 0}, {1, 0, 0}}, new double[][] {{0, 1, 0}, {1, 0, 0}, {0, 0, 0}});
    }

    @Test
    void dependentColumnIsLeftOutAndTheResidualIsWhatNoColumnReaches() {
        GramSchmidt factors = factors();
        GramSchmidt.Minimum solution = factors.solve(new double[] {5, 2, 3}, new double[] {0, 0, 4});
        assertEquals(2, factors.rank());
        assertArrayEquals(new double[] {0, 0, 5}, solution.re(), 1e-14);
        assertArrayEquals(new double[] {-2, 0, 2}, solution.im(), 1e-14);
        assertEquals(5, solution.residual(), 1e-14);
    }

    /** The third unknown is b₀ + i b₁, which changes by up to √2 times the norm of b. */
    @Test
    void amplificationIsTheNormOfARowOfThePseudoinverse() {
        assertEquals(Math.sqrt(2), factors().amplification(new double[][] {{0}, {0}, {1}}, new double[3][1]), 1e-14);
    }
}
