package org.filon.engine.table.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussMassesTest {
    /** By parts, ∫ t³ sin κt dt from −1 to 1 is 2 (3/κ² − 6/κ⁴) sin κ − 2 (1/κ − 6/κ³) cos κ. */
    @ParameterizedTest
    @CsvSource({"1.5, 10", "6, 16", "14, 23"})
    void fewMassesIntegrateACubicAgainstASine(double kappa, int most) {
        Segment segment = new Segment();
        segment.value[3] = 1;
        segment.defect[3] = -2;
        GaussMasses masses = new GaussMasses();
        int count = masses.of(segment, true, kappa, 1);
        double value = 0;
        double defect = 0;
        for (int j = 0; j < count; j++) {
            value += masses.value[j] * Math.sin(kappa * masses.t[j]);
            defect += masses.defect[j] * Math.sin(kappa * masses.t[j]);
        }
        double square = kappa * kappa;
        double expected =
                2 * (3 - 6 / square) / square * Math.sin(kappa) - 2 * (1 - 6 / square) / kappa * Math.cos(kappa);
        assertEquals(expected, value, 3e-15);
        assertEquals(-2 * expected, defect, 6e-15);
        assertTrue(count <= most, count + " masses");
    }
}
