package org.filon.engine.table.transform;

import java.util.Arrays;
import java.util.Collections;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevZeros;
import org.filon.special.numerics.basis.LinearMap;

/**
 * The operator u ↦ a u″ + b u′ + c u at the Chebyshev points of [−1, 1], with complex b and c, factored by Gaussian elimination
 * with row exchanges. No boundary conditions are set. A complex vector is two arrays, its real and its imaginary part. Immutable.
 */
final class Collocation {
    static final ChebyshevZeros POINTS = ChebyshevZeros.atLeast(24);
    static final int SIZE = POINTS.nodes().length;

    private static final LinearMap FIRST = LinearMap.differentiation(POINTS.nodes(), POINTS::coefficients);
    private static final LinearMap SECOND = LinearMap.of(
            SIZE,
            u -> Chebyshev.at(Chebyshev.derivative(Chebyshev.derivative(POINTS.coefficients(u))), POINTS.nodes()));

    private final double[][] re = new double[SIZE][SIZE];
    private final double[][] im = new double[SIZE][SIZE];
    private final int[] order = new int[SIZE];

    Collocation(double a, double[][] b, double[][] c) {
        for (int i = 0; i < SIZE; i++) {
            order[i] = i;
            for (int j = 0; j < SIZE; j++) {
                re[i][j] = a * SECOND.entry(i, j) + b[0][i] * FIRST.entry(i, j);
                im[i][j] = b[1][i] * FIRST.entry(i, j);
            }
            re[i][i] += c[0][i];
            im[i][i] += c[1][i];
        }
        for (int k = 0; k < SIZE; k++) {
            int pivot = k;
            for (int i = k + 1; i < SIZE; i++) {
                pivot = Doubles.size(re[i][k], im[i][k]) > Doubles.size(re[pivot][k], im[pivot][k]) ? i : pivot;
            }
            exchange(k, pivot);
            Complex inverse = Complex.ONE.dividedBy(new Complex(re[k][k], im[k][k]));
            re[k][k] = inverse.re();
            im[k][k] = inverse.im();
            for (int i = k + 1; i < SIZE; i++) {
                eliminate(i, k, new Complex(re[i][k], im[i][k]).times(inverse));
            }
        }
    }

    private void exchange(int i, int j) {
        int number = order[i];
        order[i] = order[j];
        order[j] = number;
        Collections.swap(Arrays.asList(re), i, j);
        Collections.swap(Arrays.asList(im), i, j);
    }

    private void eliminate(int i, int k, Complex factor) {
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        double[] pivotRe = re[k];
        double[] pivotIm = im[k];
        rowRe[k] = factor.re();
        rowIm[k] = factor.im();
        for (int j = k + 1; j < SIZE; j++) {
            rowRe[j] -= Fma.plain(factor.re(), pivotRe[j], -factor.im() * pivotIm[j]);
            rowIm[j] -= Fma.plain(factor.re(), pivotIm[j], factor.im() * pivotRe[j]);
        }
    }

    double[][] solve(double[][] side) {
        double[][] u = new double[2][SIZE];
        for (int i = 0; i < SIZE; i++) {
            u[0][i] = side[0][order[i]];
            u[1][i] = side[1][order[i]];
            subtract(u, i, 0, i);
        }
        for (int i = SIZE - 1; i >= 0; i--) {
            subtract(u, i, i + 1, SIZE);
            double real = u[0][i];
            u[0][i] = real * re[i][i] - u[1][i] * im[i][i];
            u[1][i] = real * im[i][i] + u[1][i] * re[i][i];
        }
        return u;
    }

    private void subtract(double[][] u, int i, int from, int to) {
        double sumRe = 0;
        double sumIm = 0;
        for (int j = from; j < to; j++) {
            sumRe += Fma.plain(re[i][j], u[0][j], -im[i][j] * u[1][j]);
            sumIm += Fma.plain(re[i][j], u[1][j], im[i][j] * u[0][j]);
        }
        u[0][i] -= sumRe;
        u[1][i] -= sumIm;
    }

    /** Returns the derivative of a complex function at the points. */
    static double[][] derivative(double[][] u) {
        return new double[][] {FIRST.apply(u[0]), FIRST.apply(u[1])};
    }
}
