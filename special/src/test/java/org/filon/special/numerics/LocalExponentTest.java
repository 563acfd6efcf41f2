package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalExponentTest {
    @ParameterizedTest
    @CsvSource({"0, -0.75, 1", "0, 2.5, -1", "1e6, -0.3, 1", "-3, 0.5, -1"})
    void aPowerIsReadWhereverItLies(double c, double alpha, int side) {
        assertEquals(
                alpha,
                LocalExponent.of(x -> 7 * Math.pow(Math.abs(x - c), alpha), c, side * 1e-40, side * 1e-20),
                1e-14);
    }

    @Test
    void whatUnderflowsFallsFasterThanAnyPower() {
        assertEquals(Double.POSITIVE_INFINITY, LocalExponent.of(x -> Math.exp(-1 / x), 0, 1e-4, 1e-2));
    }
}
