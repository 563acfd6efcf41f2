package org.filon.engine.compose;

import java.util.Arrays;
import org.filon.engine.support.Doubles;

/**
 * A complex function on a part, as a Chebyshev series.
 *
 * @param peak the largest sample
 * @param error the absolute error that the samples and their rounding leave
 * @param truncation zero if the series has converged, and otherwise a bound on its mean distance from the function
 * @param roughEnd 1 or −1 if the series converges slowly because of a singularity at or near that end, and otherwise 0
 */
record Envelope(double[] re, double[] im, double peak, double error, double truncation, int roughEnd) {
    /** Last coefficients below this, relative to the peak, are rounding whatever the samples' declared accuracy. */
    private static final double ROUNDING = 8 * Doubles.EPSILON;

    /** A series that stalls below this, relative to the peak, has reached noise that its function did not declare. */
    private static final double HIGHEST_PLATEAU = 1e-12;

    /** Over a quarter of its length, a series that has stalled falls by less than this factor. */
    private static final double STALLED = 4;

    /** A singularity at an end gives the last coefficients one sign, or alternating signs, to this extent. */
    private static final double IN_STEP = 0.9;

    /**
     * Interpolates samples at Clenshaw–Curtis points.
     *
     * @param noise the largest error of a sample
     * @param error the error of the samples as it affects an integral, which may be less
     */
    static Envelope through(double[] valuesRe, double[] valuesIm, double noise, double error) {
        double peak = Doubles.peak(valuesRe, valuesIm);
        double[] re = Series.through(valuesRe);
        double[] im = Series.through(valuesIm);
        int degree = re.length - 1;
        double tail = largest(re, im, degree - 2, degree + 1);
        double total = error + 2 * tail;
        if (tail > Math.max(0.5 * noise, ROUNDING * peak)) {
            double earlier = largest(re, im, 3 * degree / 4 - 2, degree + 1);
            if (tail > HIGHEST_PLATEAU * peak || earlier > STALLED * tail) {
                return unresolved(re, im, peak, error);
            }
            total += 2 * Math.sqrt(degree) * earlier;
        }
        int length = degree + 1;
        while (length > 1 && Doubles.size(re[length - 1], im[length - 1]) <= 0.25 * Doubles.EPSILON * peak) {
            length--;
        }
        return new Envelope(
                Arrays.copyOf(re, length), Arrays.copyOf(im, length), peak, total + Doubles.EPSILON * peak, 0, 0);
    }

    /** Interpolates samples that have an error each. */
    static Envelope through(double[] valuesRe, double[] valuesIm, double[] errors) {
        double noise = Doubles.largest(errors, 0, errors.length);
        return through(valuesRe, valuesIm, noise, noise);
    }

    private static Envelope unresolved(double[] re, double[] im, double peak, double error) {
        double sum = 0;
        double[] byParity = new double[4];
        for (int n = 3 * re.length / 4; n < re.length; n++) {
            sum += Doubles.size(re[n], im[n]);
            byParity[n % 2] += re[n];
            byParity[2 + n % 2] += im[n];
        }
        double atRight = Doubles.size(byParity[0] + byParity[1], byParity[2] + byParity[3]);
        double atLeft = Doubles.size(byParity[0] - byParity[1], byParity[2] - byParity[3]);
        int end = (atRight > IN_STEP * sum ? 1 : 0) - (atLeft > IN_STEP * sum ? 1 : 0);
        // Coefficients that fall like 1/n or faster sum to less than four times their last quarter beyond it.
        return new Envelope(re, im, peak, error, 4 * sum, end);
    }

    private static double largest(double[] re, double[] im, int from, int to) {
        return Doubles.largest(re, from, to) + Doubles.largest(im, from, to);
    }

    int length() {
        return re.length;
    }

    boolean isFinite() {
        return Double.isFinite(peak + error);
    }

    boolean isResolved() {
        return truncation == 0;
    }
}
