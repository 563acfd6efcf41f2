package org.filon.engine.recurrence;

import java.util.function.IntToDoubleFunction;
import org.filon.api.Recurrence;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** Solves each row for its last unknown. It is the fastest way, and safe until a solution of the rows starts to grow. */
public final class ForwardRun {
    private ForwardRun() {}

    /**
     * Runs the recurrence.
     *
     * @param starts at least the starting values, with their errors in units of one row's rounding
     * @param scale about the size of the moments
     * @param limit the most that an error may have grown by at each n
     * @return the moments, with that growth in place of their errors; null if it passed the limit
     */
    public static @Nullable MomentVector solve(
            Recurrence rows, MomentVector starts, double scale, int count, IntToDoubleFunction limit) {
        int free = rows.startingValues();
        int last = rows.width() - 1;
        MomentVector moments = new MomentVector(count);
        double[] re = moments.re();
        double[] im = moments.im();
        double[] noise = new double[2 * count];
        double growth = 1;
        double inverseScale = 1 / scale;
        for (int n = 0; n < free && n < count; n++) {
            re[n] = starts.re()[n];
            im[n] = starts.im()[n];
            noise[2 * n] = starts.error()[n] * Noise.re(n);
            noise[2 * n + 1] = starts.error()[n] * Noise.im(n);
            growth = Math.max(growth, starts.error()[n]);
            moments.error()[n] = growth;
        }
        double[] row = new double[2 * last + 4];
        for (int n = free; n < count; n++) {
            rows.row(n - free, row);
            double sumRe = row[2 * last + 2];
            double sumIm = row[2 * last + 3];
            double noiseRe = 0;
            double noiseIm = 0;
            double norm = 0;
            for (int k = Math.max(0, last - n), m = n - last + k; k < last; k++, m++) {
                double a = row[2 * k];
                double b = row[2 * k + 1];
                sumRe -= Math.fma(a, re[m], -b * im[m]);
                sumIm -= Math.fma(a, im[m], b * re[m]);
                noiseRe -= Math.fma(a, noise[2 * m], -b * noise[2 * m + 1]);
                noiseIm -= Math.fma(a, noise[2 * m + 1], b * noise[2 * m]);
                norm += Doubles.size(a, b);
            }
            double a = row[2 * last];
            double b = row[2 * last + 1];
            // Rounding errors are about a quarter of an ulp each, and do not line up.
            norm = 0.25 * (norm + Doubles.size(a, b) + rows.rightSideTerms(n - free) * inverseScale);
            noiseRe += norm * Noise.re(n);
            noiseIm += norm * Noise.im(n);
            double inverse = 1 / (a * a + b * b);
            a *= inverse;
            b *= inverse;
            re[n] = Math.fma(sumRe, a, sumIm * b);
            im[n] = Math.fma(sumIm, a, -sumRe * b);
            noise[2 * n] = Math.fma(noiseRe, a, noiseIm * b);
            noise[2 * n + 1] = Math.fma(noiseIm, a, -noiseRe * b);
            double size = Doubles.size(noise[2 * n], noise[2 * n + 1]);
            if (!(size <= growth)) {
                if (!(size <= limit.applyAsDouble(n))) {
                    return null;
                }
                growth = size;
            }
            moments.error()[n] = growth;
        }
        return moments;
    }
}
