package org.filon.engine.table.transform;

import org.filon.special.numerics.GramSchmidt;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevZeros;
import org.filon.special.numerics.basis.LinearMap;

/**
 * The operator u ↦ a u″ + b u′ + c u at the Chebyshev points of [−1, 1], with complex b and c, factorised.
 * No boundary conditions are set. A complex vector is two arrays, its real and its imaginary part. Immutable.
 */
final class Collocation {
    static final ChebyshevZeros POINTS = ChebyshevZeros.atLeast(24);
    static final int SIZE = POINTS.nodes().length;

    private static final LinearMap FIRST = LinearMap.differentiation(POINTS.nodes(), POINTS::coefficients);
    private static final LinearMap SECOND = LinearMap.of(
            SIZE,
            u -> Chebyshev.at(Chebyshev.derivative(Chebyshev.derivative(POINTS.coefficients(u))), POINTS.nodes()));

    private final GramSchmidt factors;

    Collocation(double a, double[][] b, double[][] c) {
        double[][] re = new double[SIZE][SIZE];
        double[][] im = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                re[j][i] = a * SECOND.entry(i, j) + b[0][i] * FIRST.entry(i, j);
                im[j][i] = b[1][i] * FIRST.entry(i, j);
            }
            re[i][i] += c[0][i];
            im[i][i] += c[1][i];
        }
        factors = new GramSchmidt(re, im);
    }

    double[][] solve(double[][] side) {
        GramSchmidt.Minimum u = factors.solve(side[0].clone(), side[1].clone());
        return new double[][] {u.re(), u.im()};
    }

    /** Returns the derivative of a complex function at the points. */
    static double[][] derivative(double[][] u) {
        return new double[][] {FIRST.apply(u[0]), FIRST.apply(u[1])};
    }
}
