package org.filon.engine.piecewise;

import org.filon.api.Complex;
import org.filon.engine.basis.FourierTransform;
import org.filon.engine.sweep.Blocks;

/**
 * A long complex FFT made of short ones, by the four-step method (Bailey, 1990). From 4,096 points on, JTransforms would use
 * threads of its own, whatever the caller has asked for. Short transforms also stay in the cache. Immutable.
 */
final class LongFft {
    /** The square of the longest transform that JTransforms runs on the calling thread. */
    static final int LONGEST = 2048 * 2048;

    /** This many columns fill two cache lines of each row. */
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

    /**
     * Returns Σⱼ fⱼ exp(−2πijk/length) for k from −reach to reach, real and imaginary parts in turn.
     *
     * @param data the fⱼ, in the same form; it is overwritten
     * @param reach below half the length
     */
    double[] transform(double[] data, int reach, int threads) {
        int sharing = length() < SHORTEST_SHARED ? 1 : threads;
        Blocks.run(columns / TILE, sharing, () -> {
            double[][] tile = new double[TILE][2 * rows];
            return number -> transformColumns(data, number * TILE, tile);
        });
        double[] result = new double[2 * (2 * reach + 1)];
        Blocks.run(rows / TILE, sharing, () -> {
            double[][] tile = new double[TILE][2 * columns];
            return number -> transformRows(data, number * TILE, tile, result, reach);
        });
        return result;
    }

    private void transformColumns(double[] data, int first, double[][] tile) {
        for (int row = 0; row < rows; row++) {
            int at = 2 * (row * columns + first);
            for (int c = 0; c < TILE; c++) {
                tile[c][2 * row] = data[at + 2 * c];
                tile[c][2 * row + 1] = data[at + 2 * c + 1];
            }
        }
        for (double[] column : tile) {
            downColumns.complex(column);
        }
        int shift = Integer.numberOfTrailingZeros(rows);
        for (int row = 0; row < rows; row++) {
            int at = 2 * (row * columns + first);
            for (int c = 0; c < TILE; c++) {
                int power = row * (first + c);
                int a = 2 * (power >> shift);
                int b = 2 * (power & (rows - 1));
                double cos = coarse[a] * fine[b] - coarse[a + 1] * fine[b + 1];
                double sin = coarse[a] * fine[b + 1] + coarse[a + 1] * fine[b];
                double re = tile[c][2 * row];
                double im = tile[c][2 * row + 1];
                data[at + 2 * c] = re * cos - im * sin;
                data[at + 2 * c + 1] = re * sin + im * cos;
            }
        }
    }

    private void transformRows(double[] data, int first, double[][] tile, double[] result, int reach) {
        for (int r = 0; r < TILE; r++) {
            System.arraycopy(data, 2 * (first + r) * columns, tile[r], 0, 2 * columns);
            alongRows.complex(tile[r]);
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
