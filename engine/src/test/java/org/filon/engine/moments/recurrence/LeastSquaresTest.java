package org.filon.engine.moments.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.special.BesselJ;
import org.filon.api.Recurrence;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
    /** Jₙ₋₁ − (2n/x) Jₙ + Jₙ₊₁ = 0, whose other solution Yₙ grows faster than geometrically. */
    private record BesselRows(double x) implements Recurrence {
        @Override
        public int startingValues() {
            return 2;
        }

        @Override
        public int width() {
            return 3;
        }

        @Override
        public void row(int r, double[] into) {
            Arrays.fill(into, 0);
            into[0] = 1;
            into[2] = -2 * (r + 1) / x;
            into[4] = 1;
        }
    }

    private static Solution starts(double x) {
        double[] values = {BesselJ.value(0, x), BesselJ.value(1, x)};
        return new Solution(values, new double[2], new double[] {1, 1});
    }

    /** Both solvers work in blocks of 4096. Up to n = x the forward run is stable too. */
    @ParameterizedTest
    @ValueSource(ints = {4095, 4096, 4097, 4098, 4099, 4100, 9000})
    void blocksJoinWithoutASeam(int count) {
        double x = 9900;
        Solution forward = ForwardRun.solve(new BesselRows(x), starts(x), 0.01, count, n -> 1e6);
        Solution banded = LeastSquares.solve(new BesselRows(x), starts(x), 0.01, count, count);
        for (int n : new int[] {2, 4093, 4094, count - 3, count - 2, count - 1}) {
            assertEquals(BesselJ.value(n, x), forward.re()[n], 1e-13, "n = " + n);
            assertEquals(BesselJ.value(n, x), banded.re()[n], 1e-13, "n = " + n);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1e-5, 1, 30})
    void solveIsStableWhereTheForwardRunGivesUp(double x) {
        Solution solved = LeastSquares.solve(new BesselRows(x), starts(x), 1, 60, 90);
        for (int n = 0; n < 60; n++) {
            assertEquals(BesselJ.value(n, x), solved.re()[n], 2e-15, "n = " + n);
            assertTrue(solved.growth()[n] < 100);
        }
        assertEquals(null, ForwardRun.solve(new BesselRows(x), starts(x), 1, 60, n -> 1e4));
    }
}
