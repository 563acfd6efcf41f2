package org.filon.engine.piecewise;

import java.util.Arrays;
import org.filon.special.arithmetic.Fma;

/**
 * The zeros of T_N, from left to right, for N a multiple of 8 up to {@link Projection#TERMS}. Unlike the extreme points they
 * keep clear of a panel's ends, where a kernel may be singular. Immutable.
 */
final class ChebyshevPoints {
    private static final int STEP = 8;
    private static final ChebyshevPoints[] ALL = new ChebyshevPoints[Projection.TERMS / STEP];

    static {
        Arrays.setAll(ALL, k -> new ChebyshevPoints(STEP * (k + 1)));
    }

    private final double[] nodes;

    /** The matrix that takes values to coefficients, by rows and by columns. */
    private final double[][] rows;

    private final double[][] columns;

    private ChebyshevPoints(int count) {
        nodes = new double[count];
        rows = new double[count][count];
        columns = new double[count][count];
        for (int j = 0; j < count; j++) {
            int odd = 2 * (count - j) - 1;
            nodes[j] = cosine(odd, count);
            for (int n = 0; n < count; n++) {
                rows[n][j] = (n == 0 ? 1 : 2) * cosine(n * odd, count) / count;
                columns[j][n] = rows[n][j];
            }
        }
    }

    /** Returns cos(kπ/2N), with the angle reduced exactly. */
    private static double cosine(int k, int count) {
        int reduced = Math.abs((k + 2 * count) % (4 * count) - 2 * count);
        return Math.sin(Math.PI * (count - reduced) / (2 * count));
    }

    static ChebyshevPoints atLeast(int count) {
        return ALL[Math.max(0, count - 1) / STEP];
    }

    double[] nodes() {
        return nodes;
    }

    /** Returns the Chebyshev coefficients of the polynomial with these values. */
    double[] coefficients(double[] values) {
        return times(rows, values);
    }

    /** Returns the weights of the rule that has these first Chebyshev moments. */
    double[] weights(double[] moments) {
        return times(columns, moments);
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int row = 0; row < product.length; row++) {
            double[] entries = matrix[row];
            double even = 0;
            double odd = 0;
            for (int k = entries.length - 2; k >= 0; k -= 2) {
                even = Fma.plain(entries[k], vector[k], even);
                odd = Fma.plain(entries[k + 1], vector[k + 1], odd);
            }
            product[row] = even + odd;
        }
        return product;
    }
}
