package org.filon.engine.recurrence;

import java.util.Arrays;
import org.filon.api.Recurrence;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;
import org.filon.special.arithmetic.Fma;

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
public final class LeastSquares {
    private static final double TAIL_WEIGHT = 1e-16;

    /** An entry whose square is below this counts as zero. It is far beneath the tail's, and keeps quotients in range. */
    private static final double NEGLIGIBLE = 1e-80;

    /** The most unknowns times width that an array can hold. */
    private static final long LARGEST = 1L << 29;

    private final int width;
    private final int unknowns;

    /** For row n: Dₙ in place of the diagonal, the entries after it, and the right side, in 2·width + 2 places. */
    private final double[] triangle;

    private final double[] row;

    private LeastSquares(int width, int unknowns) {
        if ((long) unknowns * (width + 1) > LARGEST) {
            throw new IllegalArgumentException("that many moments of this kernel do not fit in memory; ask for fewer");
        }
        this.width = width;
        this.unknowns = unknowns;
        triangle = new double[unknowns * (2 * width + 2)];
        row = new double[2 * width + 2];
    }

    /**
     * Solves the rows.
     *
     * @param starts any number of the first moments
     * @param scale about the size of the moments
     * @param unknowns how many moments to solve for, of which the first count are kept
     */
    public static Solution solve(Recurrence rows, Solution starts, double scale, int count, int unknowns) {
        LeastSquares system = new LeastSquares(rows.width(), unknowns);
        int stride = system.row.length;
        for (int n = 0; n < starts.count() && n < unknowns; n++) {
            system.triangle[n * stride] = 1 / (starts.growth()[n] * starts.growth()[n]);
            system.triangle[n * stride + stride - 2] = starts.re()[n];
            system.triangle[n * stride + stride - 1] = starts.im()[n];
        }
        for (int last = rows.startingValues(); last < unknowns; last++) {
            if (last % 4096 == 4095) {
                Interruption.check();
            }
            int r = last - rows.startingValues();
            rows.row(r, system.row);
            system.normalise(last, rows.largestLeftTerm(r), rows.rightSideTerms(r) / scale);
            system.absorb(last);
        }
        for (int n = Math.max(0, unknowns - system.width); n < unknowns; n++) {
            Arrays.fill(system.row, 0);
            system.row[2 * (n - unknowns + system.width)] = TAIL_WEIGHT;
            system.absorb(unknowns - 1);
        }
        return system.substituteBack(count);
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
            int base = (last - width + 1 + k) * stride;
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

    private Solution substituteBack(int count) {
        int stride = row.length;
        // For each unknown: the moment, and two samples of its error. One alone misses a solution by chance too often.
        double[] solved = new double[6 * unknowns];
        for (int n = unknowns - 1; n >= 0; n--) {
            int base = n * stride;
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
                int at = 6 * (n + k);
                re -= Fma.plain(a, solved[at], -b * solved[at + 1]);
                im -= Fma.plain(a, solved[at + 1], b * solved[at]);
                firstRe -= Fma.plain(a, solved[at + 2], -b * solved[at + 3]);
                firstIm -= Fma.plain(a, solved[at + 3], b * solved[at + 2]);
                secondRe -= Fma.plain(a, solved[at + 4], -b * solved[at + 5]);
                secondIm -= Fma.plain(a, solved[at + 5], b * solved[at + 4]);
            }
            solved[6 * n] = re;
            solved[6 * n + 1] = im;
            solved[6 * n + 2] = firstRe;
            solved[6 * n + 3] = firstIm;
            solved[6 * n + 4] = secondRe;
            solved[6 * n + 5] = secondIm;
        }
        Solution moments = new Solution(count);
        double growth = 1;
        for (int n = 0, at = 0; n < count; n++, at += 6) {
            double first = Doubles.size(solved[at + 2], solved[at + 3]);
            growth = Math.max(growth, Math.max(first, Doubles.size(solved[at + 4], solved[at + 5])));
            moments.re()[n] = solved[at];
            moments.im()[n] = solved[at + 1];
            moments.growth()[n] = growth;
        }
        return moments;
    }
}
