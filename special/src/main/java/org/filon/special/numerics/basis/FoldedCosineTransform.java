package org.filon.special.numerics.basis;

import org.filon.special.numerics.Fma;

/**
 * The first coefficients of a small cosine transform, cₙ = Σⱼ wⱼ fⱼ cos nθⱼ, as a product with a cached matrix. The
 * angles are symmetric about π/2. So the even coefficients need only the sums of mirrored samples, and the odd ones their
 * differences.
 */
final class FoldedCosineTransform {
    /** This many sums are kept going at once, which is what the processor needs to hide their latency. */
    static final int BLOCK = 8;

    private final int degree;
    private final int first;
    private final int step;
    private final int count;

    /** For each block of coefficients, and each pair of samples in turn, the block's entries. */
    private final double[] matrix;

    private FoldedCosineTransform(double[] nodes, int first, int step) {
        degree = nodes.length - 1;
        this.first = first;
        this.step = step;
        count = degree / step;
        matrix = new double[count * ((degree / 2 - first) / step + 1)];
        for (int block = 0, at = 0; block < count; block += BLOCK) {
            for (int j = first; 2 * j <= degree; j += step) {
                for (int n = block; n < block + BLOCK; n++) {
                    int angle = n * j % (2 * degree);
                    double weight = (j == 0 || 2 * j == degree ? 0.5 : 1) * (n == 0 ? 1 : 2) / count;
                    matrix[at++] = weight * nodes[Math.min(angle, 2 * degree - angle)];
                }
            }
        }
    }

    /** The DCT-I on Clenshaw–Curtis points, but for its last coefficient. */
    static FoldedCosineTransform onAll(double[] nodes) {
        return new FoldedCosineTransform(nodes, 0, 1);
    }

    /** The DCT-II on those of odd index, which are the zeros of a Chebyshev polynomial. */
    static FoldedCosineTransform onOdd(double[] nodes) {
        return new FoldedCosineTransform(nodes, 1, 2);
    }

    /** Takes samples at all the points, and returns an array as long that starts with the coefficients. */
    double[] apply(double[] f) {
        double[] c = new double[degree + 1];
        double[] entries = matrix;
        for (int n = 0, at = 0; n < count; n += BLOCK) {
            double c0 = 0;
            double c1 = 0;
            double c2 = 0;
            double c3 = 0;
            double c4 = 0;
            double c5 = 0;
            double c6 = 0;
            double c7 = 0;
            for (int low = first, high = degree - first; low <= high; low += step, high -= step, at += BLOCK) {
                double sum = f[low] + f[high];
                double difference = f[low] - f[high];
                c7 = Fma.plain(entries[at + 7], difference, c7);
                c0 = Fma.plain(entries[at], sum, c0);
                c1 = Fma.plain(entries[at + 1], difference, c1);
                c2 = Fma.plain(entries[at + 2], sum, c2);
                c3 = Fma.plain(entries[at + 3], difference, c3);
                c4 = Fma.plain(entries[at + 4], sum, c4);
                c5 = Fma.plain(entries[at + 5], difference, c5);
                c6 = Fma.plain(entries[at + 6], sum, c6);
            }
            c[n + 7] = c7;
            c[n] = c0;
            c[n + 1] = c1;
            c[n + 2] = c2;
            c[n + 3] = c3;
            c[n + 4] = c4;
            c[n + 5] = c5;
            c[n + 6] = c6;
        }
        return c;
    }
}
