package org.filon.engine.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.junit.jupiter.api.Test;

class SplittingTest {
    private static final Interval UNIT = new Interval(0, 1);

    @Test
    void aSingularPointInsideIsCutAtBeforeAStationaryOne() {
        assertEquals(0.9, Splitting.cut(List.of(SpecialPoint.stationary(0.5), SpecialPoint.singular(0.9)), UNIT, 0));
    }

    @Test
    void partsGrowGeometricallyFromAPointAtAnEnd() {
        assertEquals(0.25, Splitting.cut(List.of(SpecialPoint.singular(0)), UNIT, Double.NaN));
        assertEquals(0.75, Splitting.cut(List.of(SpecialPoint.singular(1)), UNIT, Double.NaN));
    }

    @Test
    void withNoPointNearARuleHasItsWay() {
        assertEquals(0.75, Splitting.cut(List.of(SpecialPoint.singular(9)), UNIT, 0.5));
        assertEquals(0.5, Splitting.cut(List.of(), UNIT, Double.NaN));
    }
}
