package org.filon.engine.table.transform.fourier;

import org.filon.api.Complex;
import org.filon.engine.support.Parallel;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.FourierTransform;

/**
 * A long complex FFT made of short ones, by the four-step method. From 4,096 points on, JTransforms would use
 * threads of its own, whatever the caller has asked for. Short transforms also stay in the cache. Immutable.
 */
final class LongFft {
    /** The square of the longest transform that JTransforms runs on the calling thread. */
    static final int LONGEST = 2048 * 2048;

    /** This many rows fill two cache lines of each column. */
    private static final int TILE = 8;

    /** Below this length, waking another thread takes longer than its share of the work. */
    private static final int SHORTEST_SHARED = 1 << 15;

    private final int rows;
    private final int columns;
    private final FourierTransform downColumns;
    private final FourierTransform alongRows;

    /** With w = exp(−2πi/length), the powers w^(rows · a) and wᵇ, real and imaginary parts in turn. */
    private final double[] coarse;

    private final double[] fine;

    /** The length is a power of two, from 64 to {@link #LONGEST}. */
    LongFft(int length) {
        rows = 1 << (Integer.numberOfTrailingZeros(length) / 2);
        columns = length / rows;
        downColumns = new FourierTransform(rows);
        alongRows = rows == columns ? downColumns : new FourierTransform(columns);
        coarse = roots(columns, columns);
        fine = roots(rows, length);
    }

    private static double[] roots(int count, int order) {
        double[] roots = new double[2 * count];
        for (int k = 0; k < count; k++) {
            Complex root = Complex.polar(1, -2 * Math.PI * (2 * k > order ? k - order : k) / order);
            roots[2 * k] = root.re();
            roots[2 * k + 1] = root.im();
        }
        return roots;
    }

    int length() {
        return rows * columns;
    }

    /** Returns the data, all zero, as the columns of a matrix that is filled row by row. */
    double[][] newData() {
        return new double[columns][2 * rows];
    }

    /** Adds to fⱼ, with j taken modulo the length. */
    void add(double[][] data, int j, double re, double im) {
        double[] column = data[j & (columns - 1)];
        int row = (j >> Integer.numberOfTrailingZeros(columns)) & (rows - 1);
        column[2 * row] += re;
        column[2 * row + 1] += im;
    }

    /**
     * Returns Σⱼ fⱼ exp(−2πijk/length) for k from −reach to reach, real and imaginary parts in turn.
     *
     * @param data the fⱼ, which are overwritten
     * @param reach below half the length
     */
    double[] transform(double[][] data, int reach, int threads) {
        int sharing = length() < SHORTEST_SHARED ? 1 : threads;
        Parallel.run(columns / TILE, sharing, () -> number -> {
            for (int column = number * TILE; column < (number + 1) * TILE; column++) {
                downColumns.complex(data[column]);
                twiddle(data[column], column);
            }
        });
        double[] result = new double[2 * (2 * reach + 1)];
        Parallel.run(rows / TILE, sharing, () -> {
            double[][] tile = new double[TILE][2 * columns];
            return number -> transformRows(data, number * TILE, tile, result, reach);
        });
        return result;
    }

    /** Multiplies each entry of a column by w^(row · column). */
    private void twiddle(double[] entries, int column) {
        int shift = Integer.numberOfTrailingZeros(rows);
        for (int row = 0; row < rows; row++) {
            int power = row * column;
            int a = 2 * (power >> shift);
            int b = 2 * (power & (rows - 1));
            double cos = Fma.plain(coarse[a], fine[b], -coarse[a + 1] * fine[b + 1]);
            double sin = Fma.plain(coarse[a], fine[b + 1], coarse[a + 1] * fine[b]);
            double re = entries[2 * row];
            double im = entries[2 * row + 1];
            entries[2 * row] = Fma.plain(re, cos, -im * sin);
            entries[2 * row + 1] = Fma.plain(re, sin, im * cos);
        }
    }

    private void transformRows(double[][] data, int first, double[][] tile, double[] result, int reach) {
        for (int r = 0; r < TILE; r += 2) {
            double[] upper = tile[r];
            double[] lower = tile[r + 1];
            int at = 2 * (first + r);
            for (int column = 0; column < columns; column++) {
                double[] entries = data[column];
                upper[2 * column] = entries[at];
                upper[2 * column + 1] = entries[at + 1];
                lower[2 * column] = entries[at + 2];
                lower[2 * column + 1] = entries[at + 3];
            }
            alongRows.complex(upper);
            alongRows.complex(lower);
        }
        for (int column = 0; column < columns; column++) {
            int start = first + rows * (2 * column < columns ? column : column - columns);
            int end = Math.min(TILE, reach - start + 1);
            for (int r = Math.max(0, -reach - start); r < end; r++) {
                result[2 * (start + r + reach)] = tile[r][2 * column];
                result[2 * (start + r + reach) + 1] = tile[r][2 * column + 1];
            }
        }
    }
}
