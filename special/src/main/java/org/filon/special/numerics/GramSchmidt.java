package org.filon.special.numerics;

import java.util.Arrays;
import org.filon.api.Complex;

/**
 * Complex linear least squares by the modified Gram–Schmidt factorisation A = QR, which is backward stable when the
 * right-hand side is treated as one more column (Björck, BIT 7, 1967). A column that depends on the earlier ones to
 * within rounding is left out, and its unknown is zero. Immutable.
 */
public final class GramSchmidt {
    /** What orthogonalising leaves of a dependent column, relative to its norm: a few roundings for each earlier one. */
    private static final double DEPENDENT = 256 * Doubles.EPSILON;

    private final double[][] qRe;
    private final double[][] qIm;

    /** The columns of R, each down to its diagonal. That is real, and zero for a column that is left out. */
    private final double[][] rRe;

    private final double[][] rIm;
    private final int rank;

    /** The x that makes ‖Ax − b‖ least, and that norm. */
    public record Minimum(double[] re, double[] im, double residual) {}

    /** Factorises the matrix with these columns, and overwrites them. */
    public GramSchmidt(double[][] re, double[][] im) {
        qRe = re;
        qIm = im;
        rRe = new double[re.length][];
        rIm = new double[re.length][];
        int kept = 0;
        for (int j = 0; j < re.length; j++) {
            rRe[j] = new double[j + 1];
            rIm[j] = new double[j + 1];
            double before = norm(re[j], im[j]);
            project(re[j], im[j], j, rRe[j], rIm[j]);
            double after = norm(re[j], im[j]);
            if (after > DEPENDENT * before) {
                rRe[j][j] = after;
                divide(re[j], after);
                divide(im[j], after);
                kept++;
            }
        }
        rank = kept;
    }

    private static void divide(double[] vector, double divisor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= divisor;
        }
    }

    public int rank() {
        return rank;
    }

    /** Solves for a right-hand side, which it overwrites with the residual. */
    public Minimum solve(double[] bRe, double[] bIm) {
        int count = rRe.length;
        double[] re = new double[count];
        double[] im = new double[count];
        project(bRe, bIm, count, re, im);
        substituteBack(re, im);
        return new Minimum(re, im, norm(bRe, bIm));
    }

    /** Returns the real parts of the change in x when the right-hand side moves by a step along column k of Q. */
    public double[] response(int k, double step) {
        double[] re = new double[rRe.length];
        re[k] = step;
        substituteBack(re, new double[re.length]);
        return re;
    }

    private void substituteBack(double[] re, double[] im) {
        for (int j = re.length - 1; j >= 0; j--) {
            if (rRe[j][j] > 0) {
                re[j] /= rRe[j][j];
                im[j] /= rRe[j][j];
                subtract(re, im, re[j], im[j], rRe[j], rIm[j], j);
            }
        }
    }

    /**
     * Returns the largest ‖aᵀR⁻¹‖ of some further rows a, which is the most that aᵀx can change for a change of norm 1 in
     * the right-hand side. The rows are given by columns, and are overwritten.
     */
    public double amplification(double[][] re, double[][] im) {
        double[] squares = new double[re[0].length];
        for (int j = 0; j < re.length; j++) {
            double inverse = rRe[j][j] > 0 ? 1 / rRe[j][j] : 0;
            for (int k = 0; k < j; k++) {
                subtract(re[j], im[j], rRe[j][k], rIm[j][k], re[k], im[k], squares.length);
            }
            for (int i = 0; i < squares.length; i++) {
                re[j][i] *= inverse;
                im[j][i] *= inverse;
                squares[i] += re[j][i] * re[j][i] + im[j][i] * im[j][i];
            }
        }
        return Math.sqrt(Arrays.stream(squares).max().orElse(0));
    }

    /**
     * Takes the first count columns of Q out of a vector, one after another, and records how much of each it held. One loop
     * takes a column out and measures the next, since the JIT cannot vectorise the sums and would wait for each in turn.
     */
    private void project(double[] re, double[] im, int count, double[] partsRe, double[] partsIm) {
        double[] lastRe = re;
        double[] lastIm = im;
        double partRe = 0;
        double partIm = 0;
        for (int k = 0; k < count; k++) {
            if (rRe[k][k] > 0) {
                double[] a = qRe[k];
                double[] b = qIm[k];
                double first = 0;
                double second = 0;
                double third = 0;
                double fourth = 0;
                for (int i = 0; i < re.length; i++) {
                    double x = Fma.plain(lastIm[i], partIm, Fma.plain(lastRe[i], -partRe, re[i]));
                    double y = Fma.plain(lastRe[i], -partIm, Fma.plain(lastIm[i], -partRe, im[i]));
                    re[i] = x;
                    im[i] = y;
                    first = Fma.plain(a[i], x, first);
                    second = Fma.plain(b[i], y, second);
                    third = Fma.plain(a[i], y, third);
                    fourth = Fma.plain(b[i], x, fourth);
                }
                partRe = first + second;
                partIm = third - fourth;
                partsRe[k] = partRe;
                partsIm[k] = partIm;
                lastRe = a;
                lastIm = b;
            }
        }
        subtract(re, im, partRe, partIm, lastRe, lastIm, re.length);
    }

    /** Subtracts a multiple of the vector a + ib. */
    private static void subtract(
            double[] re, double[] im, double factorRe, double factorIm, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            re[i] = Fma.plain(b[i], factorIm, Fma.plain(a[i], -factorRe, re[i]));
            im[i] = Fma.plain(a[i], -factorIm, Fma.plain(b[i], -factorRe, im[i]));
        }
    }

    private static double norm(double[] re, double[] im) {
        return Doubles.largest(im, 0, im.length) == 0 ? norm(re) : new Complex(norm(re), norm(im)).abs();
    }

    /** The Euclidean norm. It is scaled if the squares would overflow or underflow. */
    public static double norm(double[] vector) {
        double sum = sumOfSquares(vector, 1);
        if (sum > Doubles.NEAR_UNDERFLOW && sum <= Double.MAX_VALUE) {
            return Math.sqrt(sum);
        }
        double peak = Doubles.largest(vector, 0, vector.length);
        return peak >= Double.MIN_NORMAL ? peak * Math.sqrt(sumOfSquares(vector, 1 / peak)) : peak;
    }

    private static double sumOfSquares(double[] vector, double unit) {
        double sum = 0;
        for (double entry : vector) {
            sum = Fma.plain(unit * entry, unit * entry, sum);
        }
        return sum;
    }
}
