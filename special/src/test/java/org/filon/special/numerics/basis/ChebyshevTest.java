package org.filon.special.numerics.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

class ChebyshevTest {
    private static final double[] POINTS = {-1, -0.73, 0, 0.2, 0.999, 1};
    private static final double[] EXP = Chebyshev.through(
            Arrays.stream(ChebyshevGrid.of(24).nodes()).map(Math::exp).toArray());

    /** The coefficients of eᵗ are I₀(1) and 2Iₙ(1). */
    @Test
    void theSeriesOfTheExponential() {
        assertEquals(1.2660658777520084, EXP[0], 5e-16);
        assertEquals(2 * 0.5651591039924851, EXP[1], 5e-16);
        assertEquals(14, Chebyshev.chop(EXP, 1e-14).length);
        assertTrue(Chebyshev.tail(EXP) < 5e-16);
    }

    @Test
    void everyWayOfSummingGivesTheFunction() {
        for (int length : new int[] {24, 25}) {
            double[] series = Arrays.copyOf(EXP, length);
            double[] inLanes = Chebyshev.at(series, POINTS);
            for (int j = 0; j < POINTS.length; j++) {
                assertEquals(Math.exp(POINTS[j]), inLanes[j], 2e-15);
                assertEquals(Math.exp(POINTS[j]), Chebyshev.at(series, POINTS[j]), 2e-15);
                assertEquals(
                        Math.exp(POINTS[j]),
                        Chebyshev.at(series, DD.of(POINTS[j])).hi(),
                        2e-15);
            }
        }
    }

    @Test
    void theExponentialIsItsOwnDerivative() {
        double[] integral = Chebyshev.antiderivative(EXP, 3);
        for (double t : POINTS) {
            assertEquals(Math.exp(t), Chebyshev.at(Chebyshev.derivative(EXP), t), 3e-13);
            assertEquals(3 * Math.expm1(t), Chebyshev.at(integral, t) - Chebyshev.at(integral, 0.0), 5e-15);
        }
    }

    @Test
    void thePolynomialsAreCosines() {
        for (double t : POINTS) {
            assertEquals(Math.cos(37 * Math.acos(t)), Chebyshev.polynomial(37, t), 1e-13);
            assertEquals(Math.cos(37 * Math.acos(t)), Chebyshev.polynomials(t, 38)[37], 1e-13);
        }
        assertArrayEquals(new double[] {-1, 18, -48, 32}, Chebyshev.shifted(3));
    }

    /** The moments of a point mass at t are Tₙ(t), and a factor multiplies them by its value there. */
    @Test
    void aSeriesTimesAPointMass() {
        double[] moments = Chebyshev.times(EXP, EXP.length, Chebyshev.polynomials(0.3, 40), 7);
        for (int n = 0; n < 7; n++) {
            assertEquals(Math.exp(0.3) * Math.cos(n * Math.acos(0.3)), moments[n], 3e-15);
        }
    }

    @Test
    void theMatricesOnTheZerosDifferentiateAndIntegrate() {
        ChebyshevZeros zeros = ChebyshevZeros.atLeast(20);
        double[] values = Arrays.stream(zeros.nodes()).map(Math::exp).toArray();
        assertArrayEquals(
                values,
                LinearMap.differentiation(zeros.nodes(), zeros::coefficients).apply(values),
                2e-12);
        double[] weights = zeros.weights(Chebyshev.polynomials(0.3, values.length));
        assertEquals(
                Math.exp(0.3),
                IntStream.range(0, values.length)
                        .mapToDouble(j -> weights[j] * values[j])
                        .sum(),
                3e-15);
    }
}
