package org.filon.special.numerics.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    /** The degrees reach the folded, the nested and the Fourier transforms. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 8, 16, 24, 32, 56, 64, 96, 128})
    void chebyshevTransformRecoversEachPolynomial(int degree) {
        Grid grid = ChebyshevGrid.of(degree);
        for (int n = 0; n <= degree; n++) {
            double[] values = new double[degree + 1];
            for (int j = 0; j <= degree; j++) {
                values[j] = Math.cos(Math.PI * (n * j % (2 * degree)) / degree);
            }
            double[] unit = new double[degree + 1];
            unit[n] = 1;
            assertArrayEquals(unit, grid.coefficients(values), 2e-15);
        }
    }

    @ParameterizedTest
    @EnumSource(PolynomialBasis.class)
    void interpolantOfTheExponentialIsAccurateOffTheGrid(PolynomialBasis basis) {
        Grid grid = basis.grid(32);
        double[] series =
                grid.coefficients(Arrays.stream(grid.nodes()).map(Math::exp).toArray());
        double[] points = {-1, -0.3, 0.123, 0.9, 1};
        double[] expected = Arrays.stream(points).map(Math::exp).toArray();
        double[] found =
                Arrays.stream(points).map(t -> basis.evaluate(series, t)).toArray();
        assertArrayEquals(expected, found, 1e-13);
    }
}
