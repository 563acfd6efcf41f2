package org.filon.engine.quadrature;

import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.Tail;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;

/**
 * The integral of one interpolant against the kernel, Σ cₙ σₙ, with its error.
 *
 * @param reducible the error that more samples would remove
 * @param fixed the error that they would not
 * @param size max |f| times the moments' scale: what the integral would be if nothing cancelled
 */
public record Estimate(double re, double im, double reducible, double fixed, double size) {
    /** Enough to show the moments' scale. */
    private static final int FEWEST_MOMENTS = 5;

    /** A kink that hides under c_N leaves an error N c_N high on 1/N of the panel. It may be this many times c_N itself. */
    private static final double HIDDEN_KINK = 3;

    public static Estimate of(Interpolant p, MomentSource kernel) {
        // Where f has underflowed to zero, h may well overflow.
        boolean blank = p.peak() == 0
                && p.tail().kind() == Tail.Kind.NOISE
                && kernel.nonIntegrablePoint(p.panel()).isEmpty();
        return blank ? new Estimate(0, 0, 0, 0, 0) : of(p, momentsFor(p, kernel), kernel);
    }

    /** Computes as many moments as an interpolant needs. */
    static MomentVector momentsFor(Interpolant p, MomentSource kernel) {
        int count = p.degree() + 1 + (p.tail().kind() == Tail.Kind.GEOMETRIC ? Tail.LOOK_AHEAD : 0);
        if (p.tail().kind() == Tail.Kind.NOISE) {
            count = significantCount(p, FEWEST_MOMENTS);
        }
        return kernel.moments(p.panel(), p.basis(), count, GrowthLimit.SMOOTH_SERIES);
    }

    /** Returns how many coefficients are left once those at the end that are noise are dropped, but at least some. */
    private static int significantCount(Interpolant p, int least) {
        double[] sizes = p.sizes();
        double noise = noiseOfCoefficients(p);
        int count = sizes.length;
        while (count > least && sizes[count - 1] <= noise) {
            count--;
        }
        return count;
    }

    private static double noiseOfCoefficients(Interpolant p) {
        return 0.5 * Doubles.EPSILON * p.peak();
    }

    /** Sums the series as far as the moments go. If they stop short, the tail must have fallen to the noise. */
    static Estimate of(Interpolant p, MomentVector moments, MomentSource kernel) {
        double[] c = p.re();
        double[] sizes = p.sizes();
        double[] momentsRe = moments.re();
        double[] momentsIm = moments.im();
        double[] errors = moments.error();
        double re = 0;
        double im = 0;
        double ofMoments = 0;
        double sumOfSizes = 0;
        double sumOfMoments = 0;
        int count = Math.min(c.length, moments.count());
        for (int n = count - 1; n >= 0; n--) {
            re += c[n] * momentsRe[n];
            im += c[n] * momentsIm[n];
            ofMoments += sizes[n] * errors[n];
            sumOfSizes += sizes[n];
            sumOfMoments += Doubles.size(momentsRe[n], momentsIm[n]);
        }
        double[] imaginary = p.im();
        for (int n = 0; imaginary != null && n < count; n++) {
            re -= imaginary[n] * momentsIm[n];
            im += imaginary[n] * momentsRe[n];
        }
        // The noise of a sample, times about the sum of the rule's weights.
        double ofSamples =
                p.tail().noise() * (2 * moments.scale() + 0.25 * sumOfMoments) * (p.hasHole() ? p.degree() : 1);
        double truncation = truncation(p, moments, kernel);
        boolean improvable = Interpolator.canImprove(p);
        if (improvable && p.tail().kind() == Tail.Kind.GEOMETRIC) {
            // Noise beyond rounding is only feared so far. More samples would show whether it is there.
            double feared =
                    ofSamples * (1 - Doubles.EPSILON * p.peak() / p.tail().noise());
            truncation += feared;
            ofSamples -= feared;
        }
        double reducible = improvable ? truncation : 0;
        double fixed = ofSamples + dropped(p, moments) + (improvable ? 0 : truncation);
        // The errors of high moments count for less on a shorter panel, where the series falls faster.
        if (ofMoments > 8 * ofSamples && ofMoments > 16 * errors[0] * sumOfSizes && Interpolator.canSplit(p)) {
            reducible += ofMoments;
        } else {
            fixed += ofMoments;
        }
        return new Estimate(re, im, reducible, fixed, p.peak() * moments.scale());
    }

    /** Bounds the terms that have no moment. Where h vanishes at an end, moments grow like a power of n. */
    private static double dropped(Interpolant p, MomentVector moments) {
        double sum = 0;
        double growth = 2;
        double[] sizes = p.sizes();
        double noise = noiseOfCoefficients(p);
        int count = significantCount(p, moments.count());
        for (int n = moments.count(); n < count; n++, growth *= 1.25) {
            sum += sizes[n] > noise ? growth * sizes[n] : 0;
        }
        return sum == 0 ? 0 : sum * Math.max(moments.scale(), moments.largest());
    }

    private static double truncation(Interpolant p, MomentVector moments, MomentSource kernel) {
        Tail tail = p.tail();
        if (tail.kind() == Tail.Kind.NOISE) {
            return 0;
        }
        if (tail.kind() == Tail.Kind.ROUGH) {
            // What is not resolved may be in resonance with the kernel, so no credit is taken for oscillation.
            return p.hasHole()
                    ? Double.POSITIVE_INFINITY
                    : tail.deviation() * (kernel.mass(p.panel()) + moments.scale());
        }
        if (p.hasHole()) {
            return p.degree() * tail.deviation() * moments.scale();
        }
        // On the grid, T_{N+k} looks like T_{N−k}. So c_{N+k} costs the difference of their moments.
        int degree = p.degree();
        double[] re = moments.re();
        double[] im = moments.im();
        double coefficient = tail.next(degree);
        double sum = 0;
        for (int k = 1; k <= Tail.LOOK_AHEAD; k++, coefficient *= tail.ratio()) {
            double difference = p.basis() == PolynomialBasis.CHEBYSHEV
                    ? Doubles.size(re[degree + k] - re[degree - k], im[degree + k] - im[degree - k])
                    : Doubles.size(re[degree + k], im[degree + k])
                            + Doubles.size(re[degree + 2 - k], im[degree + 2 - k]);
            sum += coefficient * (difference + moments.error()[degree + k]);
        }
        sum += HIDDEN_KINK * tail.level() * slowPart(moments);
        double scale = Math.max(moments.scale(), Doubles.size(re[degree], im[degree]));
        return sum + tail.beyond(degree) * (tail.steady() ? scale : Math.max(scale, kernel.scaleOfCut(p.panel())));
    }

    /**
     * Returns the norm of the moments, less what they would have if all were twice the last few. By Parseval's identity
     * that is about ∫ |h| over the places where h turns more slowly than T_N, and so does not average a kink's error away.
     */
    private static double slowPart(MomentVector moments) {
        double unit = 1 / moments.scale();
        double last = sumOfSquares(moments, moments.count() - 8, unit);
        // No moment is much above the scale, so at a high frequency the last few settle it.
        double sum = last > 4 ? 0 : sumOfSquares(moments, 0, unit);
        double excess = sum - 4 * moments.count() * (last / 8);
        return excess > 0 ? moments.scale() * Math.sqrt(excess) : 0;
    }

    private static double sumOfSquares(MomentVector moments, int from, double unit) {
        double sum = 0;
        for (int n = from; n < moments.count(); n++) {
            double re = unit * moments.re()[n];
            double im = unit * moments.im()[n];
            sum += re * re + im * im;
        }
        return sum;
    }

    boolean isFinite() {
        return Double.isFinite(re + im + size) && !Double.isNaN(reducible + fixed);
    }
}
