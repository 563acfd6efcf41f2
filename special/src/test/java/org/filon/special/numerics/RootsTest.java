package org.filon.special.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootsTest {
    private static DoubleUnaryOperator counted(DoubleUnaryOperator f, int[] calls) {
        return x -> {
            calls[0]++;
            return f.applyAsDouble(x);
        };
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-9, 0.3, 7, 1e150})
    void aZeroIsFoundToTheLastBitInFewStepsAtAnyScale(double root) {
        int[] calls = {0};
        double found = Roots.zero(counted(x -> Math.signum(x - root), calls), -1e300, 1e300);
        assertEquals(root, found);
        assertTrue(calls[0] < 90, calls[0] + " calls");
    }

    @Test
    void theSecantMethodFindsASimpleZero() {
        int[] calls = {0};
        assertEquals(Math.PI / 2, Roots.zero(counted(Math::cos, calls), 1, 2));
        assertTrue(calls[0] < 16, calls[0] + " calls");
    }

    @Test
    void aKinkIsLocatedToRoundingAndASmoothMinimumToItsSquareRoot() {
        assertEquals(0.3, Roots.minimum(x -> Math.abs(x - 0.3), 0, 0.5, 1), 2 * Math.ulp(0.3));
        assertEquals(Math.PI, Roots.minimum(Math::cos, 2, 3, 4), 3e-8);
    }

    @Test
    void theRootsOfAProductAreItsFactors() {
        Random random = new Random(1);
        for (int degree = 1; degree <= 4; degree++) {
            Complex[] roots = new Complex[degree];
            Arrays.setAll(roots, k -> new Complex(random.nextGaussian(), k + 0.5 * random.nextDouble()));
            Polynomial product = Polynomial.real(1);
            for (Complex root : roots) {
                product = product.times(Polynomial.of(root.negate(), Complex.ONE));
            }
            Complex[] monic = new Complex[degree + 1];
            Arrays.setAll(monic, product::coefficient);
            Complex[] found = Roots.ofMonic(monic);
            for (int k = 0; k < degree; k++) {
                assertEquals(0, found[k].minus(roots[k]).abs(), 1e-13);
            }
        }
    }
}
