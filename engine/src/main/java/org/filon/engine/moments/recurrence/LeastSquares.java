package org.filon.engine.moments.recurrence;

import java.util.Arrays;
import org.filon.api.Recurrence;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.Interruption;

/**
 * Solves a recurrence as a boundary-value problem, which is stable whichever of its solutions grow. It generalises
 * Oliver's algorithm, and needs to know nothing about the kernel.
 *
 * <p>It takes more unknowns than are wanted, and stacks the starting values, the rows, and the equations σₙ = 0 for the
 * last band. Each is weighted by the inverse of its error: the last ones are wrong by a whole moment, so they count
 * 10⁻¹⁶ and decide only what the others leave open. Givens rotations reduce the stack to a banded triangle R in linear
 * time. Errors then reach the moments through R⁻¹. The rotations are in Gentleman's form, which needs no square roots: R
 * is kept as √D times a triangle with a unit diagonal, and each row beside the square of its weight.
 *
 * <p>With no starting values, this is the transpose of Levin's method: it works wherever all the free solutions grow.
 */
final class LeastSquares {
    private static final double TAIL_WEIGHT = 1e-16;

    /** An entry whose square is below this counts as zero. It is far beneath the tail's, and keeps quotients in range. */
    private static final double NEGLIGIBLE = 1e-80;

    /**
     * The triangle is held this many rows at a time. Each block is reduced once on the way down and again on the way back, from
     * a copy of its first band, so that a long solve needs little memory beyond its result.
     */
    private static final int BLOCK = 4096;

    private final Recurrence rows;
    private final Solution starts;
    private final double scale;
    private final int width;
    private final int unknowns;

    /** For each row of a block: Dₙ in place of the diagonal, the entries after it, and the right side, in 2·width + 2 places. */
    private final double[] triangle;

    private final double[] row;

    /** The first unknown of the block in hand. */
    private int first;

    private LeastSquares(Recurrence rows, Solution starts, double scale, int unknowns) {
        this.rows = rows;
        this.starts = starts;
        this.scale = scale;
        this.unknowns = unknowns;
        width = rows.width();
        row = new double[2 * width + 2];
        triangle = new double[Math.min(unknowns, BLOCK + width - 1) * row.length];
    }

    /**
     * Solves the rows.
     *
     * @param starts any number of the first moments
     * @param scale about the size of the moments
     * @param unknowns how many moments to solve for, of which the first count are kept
     */
    static Solution solve(Recurrence rows, Solution starts, double scale, int count, int unknowns) {
        return new LeastSquares(rows, starts, scale, unknowns).solve(count);
    }

    private Solution solve(int count) {
        Solution moments = new Solution(count);
        // The last block takes what is left, and so holds the whole of the last band.
        int blocks = Math.max(0, unknowns - width) / BLOCK + 1;
        double[][] bands = new double[blocks][];
        bands[0] = new double[0];
        for (int block = 0; block + 1 < blocks; block++) {
            reduce(block, bands[block]);
            bands[block + 1] = Arrays.copyOfRange(triangle, BLOCK * row.length, triangle.length);
        }
        // For each unknown: the moment, and two samples of its error. One alone misses a solution by chance too often.
        double[] solved = new double[6 * triangle.length / row.length];
        for (int block = blocks - 1; block >= 0; block--) {
            reduce(block, bands[block]);
            if (block + 1 < blocks) {
                System.arraycopy(solved, 0, solved, 6 * BLOCK, 6 * (width - 1));
            }
            substituteBack(block + 1 < blocks ? first + BLOCK : unknowns, solved, moments);
        }
        double growth = 1;
        for (int n = 0; n < count; n++) {
            growth = Math.max(growth, moments.growth()[n]);
            moments.growth()[n] = growth;
        }
        return moments;
    }

    /** Reduces one block, given what the block before it has made of its first rows. */
    private void reduce(int block, double[] band) {
        Interruption.check();
        int stride = row.length;
        first = block * BLOCK;
        int from = first + band.length / stride;
        int end = Math.min(unknowns, first + triangle.length / stride);
        System.arraycopy(band, 0, triangle, 0, band.length);
        Arrays.fill(triangle, band.length, triangle.length, 0);
        for (int n = from; n < starts.count() && n < end; n++) {
            int base = (n - first) * stride;
            triangle[base] = 1 / (starts.growth()[n] * starts.growth()[n]);
            triangle[base + stride - 2] = starts.re()[n];
            triangle[base + stride - 1] = starts.im()[n];
        }
        for (int last = Math.max(from, rows.startingValues()); last < end; last++) {
            int r = last - rows.startingValues();
            rows.row(r, row);
            normalise(last, rows.largestLeftTerm(r), rows.rightSideTerms(r) / scale);
            absorb(last);
        }
        for (int n = Math.max(0, unknowns - width); end == unknowns && n < unknowns; n++) {
            Arrays.fill(row, 0);
            row[2 * (n - unknowns + width)] = TAIL_WEIGHT;
            absorb(unknowns - 1);
        }
    }

    private void normalise(int last, double largestTerm, double ofRightSide) {
        double norm = 0;
        for (int at = 2 * Math.max(0, width - 1 - last); at < 2 * width; at++) {
            norm += Math.abs(row[at]);
        }
        norm = Math.max(norm, largestTerm) + ofRightSide;
        // As in the forward run, a row's rounding error is a quarter of an ulp of this norm.
        scaleRow(norm == 0 ? 0 : 4 / norm);
    }

    private void scaleRow(double factor) {
        for (int at = 0; at < row.length; at++) {
            row[at] *= factor;
        }
    }

    /** Rotates the row, whose last unknown is given, into the triangle. */
    private void absorb(int last) {
        int stride = row.length;
        double weight = 1;
        for (int k = Math.max(0, width - 1 - last); k < width; k++) {
            if (weight < NEGLIGIBLE) {
                scaleRow(Math.sqrt(weight));
                weight = 1;
            }
            double a = row[2 * k];
            double b = row[2 * k + 1];
            double square = weight * Fma.plain(a, a, b * b);
            if (square < NEGLIGIBLE) {
                continue;
            }
            int base = (last - first - width + 1 + k) * stride;
            double diagonal = triangle[base];
            double inverse = 1 / (diagonal + square);
            double cosine = diagonal * inverse;
            double sineRe = weight * inverse * a;
            double sineIm = weight * inverse * b;
            triangle[base] = diagonal + square;
            for (int at = 2 * k + 2, to = base + 2; at != stride; at += 2, to += 2) {
                // The right side is last in both rows.
                to = at == stride - 2 ? base + at : to;
                double upperIm = triangle[to + 1];
                double upperRe = triangle[to];
                double lowerIm = row[at + 1];
                double lowerRe = row[at];
                triangle[to] = Fma.plain(cosine, upperRe, Fma.plain(sineRe, lowerRe, sineIm * lowerIm));
                triangle[to + 1] = Fma.plain(cosine, upperIm, Fma.plain(sineRe, lowerIm, -sineIm * lowerRe));
                row[at] = Fma.plain(b, upperIm, Fma.plain(-a, upperRe, lowerRe));
                row[at + 1] = Fma.plain(-b, upperRe, Fma.plain(-a, upperIm, lowerIm));
            }
            if (diagonal == 0) {
                return;
            }
            weight *= cosine;
        }
    }

    private void substituteBack(int end, double[] solved, Solution moments) {
        int stride = row.length;
        for (int n = end - 1; n >= first; n--) {
            int base = (n - first) * stride;
            double re = triangle[base + stride - 2];
            double im = triangle[base + stride - 1];
            double inverse = 1 / Math.max(Math.sqrt(triangle[base]), 0.01 * TAIL_WEIGHT);
            double firstRe = inverse * Noise.re(n);
            double firstIm = inverse * Noise.im(n);
            double secondRe = -inverse * Noise.im(n + 501);
            double secondIm = -inverse * Noise.re(n + 501);
            for (int k = Math.min(width, unknowns - n) - 1; k > 0; k--) {
                double a = triangle[base + 2 * k];
                double b = triangle[base + 2 * k + 1];
                int at = 6 * (n - first + k);
                re -= Fma.plain(a, solved[at], -b * solved[at + 1]);
                im -= Fma.plain(a, solved[at + 1], b * solved[at]);
                firstRe -= Fma.plain(a, solved[at + 2], -b * solved[at + 3]);
                firstIm -= Fma.plain(a, solved[at + 3], b * solved[at + 2]);
                secondRe -= Fma.plain(a, solved[at + 4], -b * solved[at + 5]);
                secondIm -= Fma.plain(a, solved[at + 5], b * solved[at + 4]);
            }
            int at = 6 * (n - first);
            solved[at] = re;
            solved[at + 1] = im;
            solved[at + 2] = firstRe;
            solved[at + 3] = firstIm;
            solved[at + 4] = secondRe;
            solved[at + 5] = secondIm;
            if (n < moments.count()) {
                moments.re()[n] = re;
                moments.im()[n] = im;
                moments.growth()[n] = Math.max(Doubles.size(firstRe, firstIm), Doubles.size(secondRe, secondIm));
            }
        }
    }
}
