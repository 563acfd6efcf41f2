package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoughnessTest {
    @Test
    void powersAndLogarithmsHaveNoSuddenChange() {
        List<DoubleUnaryOperator> smooth =
                List.of(x -> 1, x -> x * x + 3 * x, x -> 1 / Math.sqrt(1 + x), x -> x * Math.log(2 + x), Math::cosh);
        for (DoubleUnaryOperator f : smooth) {
            assertEquals(OptionalDouble.empty(), Roughness.lastSuddenChange(f, 0, 1));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {700, 3000, -5e4, 2e7})
    void aFarStepIsFoundJustBeyondItsPlace(double place) {
        double found = Roughness.lastSuddenChange(x -> 2 + Math.tanh(x - place), 0, (int) Math.signum(place))
                .orElseThrow();
        assertTrue(found / place >= 1 && found / place < 3, () -> "found at " + found);
    }

    @Test
    void roundingIsNoiseAndARippleIsNot() {
        assertTrue(Roughness.isNoise(x -> (float) x, 1, 1.7, 1e-7));
        assertFalse(Roughness.isNoise(x -> x + 1e-7 * Math.sin(1e6 * x), 1, 1.7, 1e-7));
    }
}
