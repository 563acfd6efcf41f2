package org.filon.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Complex;
import org.filon.special.IncompleteGamma.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class IncompleteGammaTest {
    @ParameterizedTest
    @CsvFileSource(resources = "incomplete-gamma.csv")
    void errorBoundsCoverTheTruthAndStaySmall(
            double p, double z, Double lowerRe, Double lowerIm, Double upperRe, Double upperIm) {
        IncompleteGamma gamma = IncompleteGamma.of(p);
        Complex turn = Phase.ofSum(z, 0);
        double ceiling = (40 + 4 * p) * Math.ulp(1.0);
        if (lowerRe != null) {
            check(new Complex(lowerRe, lowerIm), gamma.lower(z, turn), ceiling);
        }
        assertEquals(upperRe != null, gamma.isLarge(z));
        if (upperRe != null) {
            check(new Complex(upperRe, upperIm), gamma.upper(z, turn), ceiling);
        }
    }

    @Test
    void refusesWhatIsOutOfRange() {
        assertThrows(IllegalArgumentException.class, () -> IncompleteGamma.of(-0.5));
        assertThrows(IllegalArgumentException.class, () -> IncompleteGamma.of(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> IncompleteGamma.of(1).upper(2, Complex.ONE));
    }

    @Test
    void givesNoNumberForAnArgumentThatIsNone() {
        for (double z : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            assertFalse(
                    IncompleteGamma.of(0.5).lower(z, Phase.ofSum(z, 0)).value().isFinite());
        }
    }

    private static void check(Complex expected, Estimate actual, double ceiling) {
        double distance = actual.value().minus(expected).abs();
        assertTrue(distance <= actual.error(), distance + " exceeds the bound " + actual.error());
        assertTrue(actual.error() <= ceiling * expected.abs(), "the bound " + actual.error() + " is too cautious");
    }
}
