package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class DerivativeRootsTest {
    /** The slope of x³ − 3x is 3(x − 1)(x + 1). */
    @Test
    void theStationaryPointsOfACubic() {
        assertArrayEquals(
                new double[] {-1, 1}, new DerivativeRoots(ExactPolynomial.of(new double[] {0, -3, 0, 1})).of(1));
    }

    /** The slope of (x − 1)⁴ has a triple zero. */
    @Test
    void aMultipleZeroIsFoundOnce() {
        assertArrayEquals(
                new double[] {1}, new DerivativeRoots(ExactPolynomial.of(new double[] {1, -4, 6, -4, 1})).of(1));
    }
}
