package org.filon.engine.moments.recurrence;

import java.util.function.IntToDoubleFunction;
import org.filon.api.Recurrence;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.Interruption;
import org.jspecify.annotations.Nullable;

/** Solves each row for its last unknown. It is the fastest way, and safe until a solution of the rows starts to grow. */
final class ForwardRun {
    /** The moments are copied out this many at a time, so that a long run needs no memory beyond its result. */
    private static final int BLOCK = 4096;

    private ForwardRun() {}

    /**
     * Runs the recurrence.
     *
     * @param starts at least the starting values
     * @param scale about the size of the moments
     * @param limit the most that an error may have grown by at each n
     * @return null if the growth passed the limit
     */
    static @Nullable Solution solve(
            Recurrence rows, Solution starts, double scale, int count, IntToDoubleFunction limit) {
        int free = rows.startingValues();
        int last = rows.width() - 1;
        Solution moments = new Solution(count);
        // For each unknown of a block, after the band before it: the moment, and a sample of its error.
        int block = Math.min(count, Math.max(BLOCK, free));
        double[] solved = new double[4 * (last + block)];
        double[] row = new double[2 * last + 4];
        double growth = 1;
        double inverseScale = 1 / scale;
        for (int n = 0, at = 4 * last; n < free && n < count; n++, at += 4) {
            solved[at] = starts.re()[n];
            solved[at + 1] = starts.im()[n];
            solved[at + 2] = starts.growth()[n] * Noise.re(n);
            solved[at + 3] = starts.growth()[n] * Noise.im(n);
            growth = Math.max(growth, starts.growth()[n]);
            moments.growth()[n] = growth;
        }
        for (int first = 0; first < count; first += block) {
            int end = Math.min(count, first + block);
            if (first > 0) {
                Interruption.check();
                System.arraycopy(solved, 4 * block, solved, 0, 4 * last);
            }
            for (int n = Math.max(first, free); n < end; n++) {
                rows.row(n - free, row);
                // The coefficients of negative indices are to be ignored.
                for (int at = 2 * (last - n) - 1; at >= 0; at--) {
                    row[at] = 0;
                }
                double ofRightSide = rows.rightSideTerms(n - free) * inverseScale;
                double size = step(row, solved, n, 4 * (n - first), rows.largestLeftTerm(n - free), ofRightSide);
                if (!(size <= growth)) {
                    if (!(size <= limit.applyAsDouble(n))) {
                        return null;
                    }
                    growth = size;
                }
                moments.growth()[n] = growth;
            }
            for (int n = first; n < end; n++) {
                moments.re()[n] = solved[4 * (last + n - first)];
                moments.im()[n] = solved[4 * (last + n - first) + 1];
            }
        }
        return moments;
    }

    /** Solves one row for unknown n, whose band starts at a place of the array, and returns the size of its sample error. */
    private static double step(
            double[] row, double[] solved, int n, int start, double largestTerm, double ofRightSide) {
        int end = row.length - 4;
        double sumRe = row[end + 2];
        double sumIm = row[end + 3];
        double noiseRe = 0;
        double noiseIm = 0;
        double norm = 0;
        int place = start;
        for (int at = 0; at != end; at += 2, place += 4) {
            double b = row[at + 1];
            double a = row[at];
            double errorIm = solved[place + 3];
            double re = solved[place];
            double im = solved[place + 1];
            double errorRe = solved[place + 2];
            sumRe -= Fma.plain(a, re, -b * im);
            sumIm -= Fma.plain(a, im, b * re);
            noiseRe -= Fma.plain(a, errorRe, -b * errorIm);
            noiseIm -= Fma.plain(a, errorIm, b * errorRe);
            norm += Doubles.size(a, b);
        }
        double a = row[end];
        double b = row[end + 1];
        norm += Doubles.size(a, b);
        // Rounding errors are about a quarter of an ulp each, and do not line up.
        norm = 0.25 * ((norm < largestTerm ? largestTerm : norm) + ofRightSide);
        noiseRe += norm * Noise.re(n);
        noiseIm += norm * Noise.im(n);
        double inverse = 1 / (a * a + b * b);
        a *= inverse;
        b *= inverse;
        solved[place + 3] = Fma.plain(noiseIm, a, -noiseRe * b);
        solved[place] = Fma.plain(sumRe, a, sumIm * b);
        solved[place + 1] = Fma.plain(sumIm, a, -sumRe * b);
        solved[place + 2] = Fma.plain(noiseRe, a, noiseIm * b);
        return Doubles.size(solved[place + 2], solved[place + 3]);
    }
}
