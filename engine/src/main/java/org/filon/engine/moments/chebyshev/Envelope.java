package org.filon.engine.moments.chebyshev;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;

/**
 * A complex function on a part, as a Chebyshev series.
 *
 * @param peak the largest sample
 * @param error the absolute error that the samples and their rounding leave
 * @param truncation zero if the series has converged, and otherwise a bound on its mean distance from the function
 * @param roughEnd 1 or −1 if the series converges slowly because of a singularity at or near that end, and otherwise 0
 */
public record Envelope(double[] re, double[] im, double peak, double error, double truncation, int roughEnd) {
    /** The highest degree of a grid on one part. Beyond it, two parts are cheaper than one. */
    public static final int HIGHEST_DEGREE = 128;

    /** That degree resolves a wave that turns through this many radians over half the part. */
    public static final double MOST_RADIANS = 78;

    /** A factor that turns through no more may be sampled, since another such factor still fits beside it. */
    public static final double SLOW_RADIANS = MOST_RADIANS / 2;

    public static final Envelope ONE = new Envelope(new double[] {1}, new double[1], 1, 0, 0, 0);

    private static final int LOWEST_DEGREE = 16;

    /** Errors of the samples add up to no more than this times their bound times the weight's moments. */
    private static final double SPREAD = 1.5;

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
    public static Envelope through(double[] valuesRe, double[] valuesIm, double noise, double error) {
        return of(
                Chebyshev.through(valuesRe),
                Chebyshev.through(valuesIm),
                Doubles.peak(valuesRe, valuesIm),
                noise,
                error);
    }

    /** Samples a function of t at twice the degree each time, until its series falls to a relative noise or may go no further. */
    public static Envelope sampling(DoubleFunction<Complex> function, double noise) {
        double[] valuesRe = {};
        double[] valuesIm = {};
        double[] re = {};
        double[] im = {};
        for (int degree = LOWEST_DEGREE; ; degree *= 2) {
            ChebyshevGrid grid = ChebyshevGrid.of(degree);
            int step = degree == LOWEST_DEGREE ? 1 : 2;
            valuesRe = Doubles.spread(valuesRe, new double[degree + 1]);
            valuesIm = Doubles.spread(valuesIm, new double[degree + 1]);
            for (int j = step - 1; j <= degree; j += step) {
                Complex value = function.apply(grid.nodes()[j]);
                valuesRe[j] = value.re();
                valuesIm[j] = value.im();
            }
            re = step == 1 ? grid.coefficients(valuesRe) : grid.coefficients(valuesRe, re);
            im = step == 1 ? grid.coefficients(valuesIm) : grid.coefficients(valuesIm, im);
            double peak = Doubles.peak(valuesRe, valuesIm);
            Envelope envelope = of(re, im, peak, noise * peak, 0);
            if (envelope.isResolved() || !envelope.isFinite() || degree == HIGHEST_DEGREE) {
                return envelope;
            }
        }
    }

    private static Envelope of(double[] re, double[] im, double peak, double noise, double error) {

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
        while (length > 1 && Doubles.size(re[length - 1], im[length - 1]) <= 0.5 * Doubles.EPSILON * peak) {
            length--;
        }
        return new Envelope(
                Arrays.copyOf(re, length), Arrays.copyOf(im, length), peak, total + Doubles.EPSILON * peak, 0, 0);
    }

    /** Interpolates samples that have an error each. */
    public static Envelope through(double[] valuesRe, double[] valuesIm, double[] errors) {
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

    /** Returns the first moments of this envelope times a weight, from {@link #length} − 1 more of the weight's own. */
    MomentVector times(MomentVector weight, int count) {
        int length = length();
        double[] reRe = Chebyshev.times(re, length, weight.re(), count);
        double[] reIm = Chebyshev.times(re, length, weight.im(), count);
        double[] imRe = Chebyshev.times(im, length, weight.re(), count);
        double[] imIm = Chebyshev.times(im, length, weight.im(), count);
        MomentVector moments = new MomentVector(count);
        double largest = weight.scale();
        for (int k = 0; k < length; k++) {
            addMultiple(moments.error(), Doubles.size(re[k], im[k]), weight.error(), k);
            largest = Math.max(largest, Doubles.modulus(weight.re()[k], weight.im()[k]));
        }
        for (int n = 0; n < count; n++) {
            moments.re()[n] = reRe[n] - imIm[n];
            moments.im()[n] = reIm[n] + imRe[n];
            double next = Doubles.modulus(weight.re()[n + length - 1], weight.im()[n + length - 1]);
            largest = next > largest ? next : largest;
            // An envelope that oscillates may resonate with the weight, and then the moment itself shows the most.
            double size = Doubles.modulus(moments.re()[n], moments.im()[n]);
            moments.error()[n] += SPREAD * error * (size > largest * peak ? size / peak : largest);
        }
        return moments;
    }

    private static void addMultiple(double[] sum, double factor, double[] terms, int first) {
        for (int n = 0; n < sum.length; n++) {
            sum[n] = Fma.plain(factor, terms[first + n], sum[n]);
        }
    }

    public int length() {
        return re.length;
    }

    public boolean isFinite() {
        return Double.isFinite(peak + error);
    }

    public boolean isResolved() {
        return truncation == 0;
    }
}
