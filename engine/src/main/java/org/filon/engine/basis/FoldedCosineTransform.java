package org.filon.engine.basis;

/**
 * The DCT-I of a small degree N that 8 divides. The differences fⱼ − f_{N−j} give the odd coefficients through a cached
 * matrix. The sums are a DCT-I of half the degree, which gives the even ones.
 */
final class FoldedCosineTransform {
    private final int degree;

    /** For the odd coefficients, four at a time: place (block · N/2 + j) · 4 + k is for n = 8 · block + 2k + 1. */
    private final double[] odd;

    /** Likewise for n = 2, 6, 10, …, and for n = 0, 4, 8, …, a row each. */
    private final double[] twiceOdd;

    private final double[] fourfold;

    FoldedCosineTransform(double[] nodes) {
        degree = nodes.length - 1;
        int half = degree / 2;
        int quarter = degree / 4;
        odd = new double[half * half];
        twiceOdd = new double[quarter * quarter];
        fourfold = new double[(quarter + 1) * (quarter + 1)];
        for (int row = 0; row < half; row++) {
            for (int j = 0; j < half; j++) {
                odd[(row / 4 * half + j) * 4 + row % 4] = entry(nodes, 2 * row + 1, j);
            }
        }
        for (int row = 0; row <= quarter; row++) {
            for (int j = 0; j <= quarter; j++) {
                fourfold[row * (quarter + 1) + j] = entry(nodes, 4 * row, j);
                if (row < quarter && j < quarter) {
                    twiceOdd[row * quarter + j] = entry(nodes, 4 * row + 2, j);
                }
            }
        }
    }

    private static double entry(double[] nodes, int n, int j) {
        int degree = nodes.length - 1;
        int angle = n * j % (2 * degree);
        double cosine = nodes[Math.min(angle, 2 * degree - angle)];
        return cosine * (j == 0 ? 0.5 : 1) * (n == 0 || n == degree ? 1 : 2) / degree;
    }

    double[] apply(double[] f) {
        int half = degree / 2;
        int quarter = degree / 4;
        double[] c = new double[degree + 1];
        for (int n = 1, at = 0; n < degree; n += 8) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int j = 0; j < half; j++, at += 4) {
                double difference = f[j] - f[degree - j];
                first = Math.fma(odd[at], difference, first);
                second = Math.fma(odd[at + 1], difference, second);
                third = Math.fma(odd[at + 2], difference, third);
                fourth = Math.fma(odd[at + 3], difference, fourth);
            }
            c[n] = first;
            c[n + 2] = second;
            c[n + 4] = third;
            c[n + 6] = fourth;
        }
        double middle = f[quarter] + f[degree - quarter];
        for (int row = 0; row <= quarter; row++) {
            c[4 * row] = fourfold[row * (quarter + 1) + quarter] * middle;
        }
        for (int j = 0; j < quarter; j++) {
            double outer = f[j] + f[degree - j];
            double inner = f[half - j] + f[half + j];
            for (int row = 0; row < quarter; row++) {
                c[4 * row] = Math.fma(fourfold[row * (quarter + 1) + j], outer + inner, c[4 * row]);
                c[4 * row + 2] = Math.fma(twiceOdd[row * quarter + j], outer - inner, c[4 * row + 2]);
            }
            c[degree] = Math.fma(fourfold[quarter * (quarter + 1) + j], outer + inner, c[degree]);
        }
        return c;
    }
}
