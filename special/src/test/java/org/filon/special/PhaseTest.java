package org.filon.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.filon.api.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class PhaseTest {
    @ParameterizedTest
    @CsvFileSource(resources = "phase.csv")
    void productsAreReducedExactly(double a, double aLow, double b, double bLow, double cos, double sin) {
        Complex phase = aLow == 0 && bLow == 0 ? Phase.ofProduct(a, b) : Phase.ofProduct(a, aLow, b, bLow);
        // From 10¹⁴ on, double-double factors give a product of four phases, whose errors add like a random walk.
        double tolerance = aLow != 0 && Math.abs(a * b) >= 1e14 ? 8e-16 : 4e-16;
        assertEquals(cos, phase.re(), tolerance);
        assertEquals(sin, phase.im(), tolerance);
    }

    @Test
    void anAngleThatIsNotFiniteHasNoPhase() {
        assertFalse(Phase.ofProduct(1e200, 1e200).isFinite());
        assertFalse(Phase.ofSum(Double.NaN, 0).isFinite());
    }
}
