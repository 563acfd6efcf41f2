package org.filon.engine.adaptive.panel;

import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * The integral of one interpolant against the kernel, Σ cₙ σₙ, with its error.
 *
 * @param reducible the error that more samples would remove
 * @param fixed the error that they would not
 * @param size max |f| times the moments' scale: what the integral would be if nothing cancelled
 */
public record PanelIntegral(double re, double im, double reducible, double fixed, double size) {
    static final PanelIntegral ZERO = new PanelIntegral(0, 0, 0, 0, 0);

    /** Enough to show the moments' scale. */
    private static final int FEWEST_MOMENTS = 5;

    /** Where h vanishes at an end, moments grow like a power of n: by at most this factor a step, beyond the first few. */
    private static final double MOMENT_GROWTH = 1.25;

    /** A split is worth its samples if the errors of the high moments exceed the panel's other rounding by this factor. */
    private static final double DOMINANT = 16;

    /** Returns how many moments an interpolant needs. Coefficients that are noise need none. */
    public static int momentCount(Interpolant p) {
        return switch (p.tail().kind()) {
            case NOISE -> SeriesTail.significant(p.sizes(), coefficientNoise(p), FEWEST_MOMENTS);
            case GEOMETRIC -> p.degree() + 1 + PanelError.LOOK_AHEAD;
            case ROUGH -> p.degree() + 1;
        };
    }

    private static double coefficientNoise(Interpolant p) {
        return 0.5 * Doubles.EPSILON * p.peak();
    }

    /** Sums the series as far as the moments go. If they stop short, the tail must have fallen to the noise. */
    public static PanelIntegral of(Interpolant p, MomentVector moments, MomentSource kernel) {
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
        SeriesTail tail = p.tail();
        // Leaving out a node magnifies noise by about N.
        double ofSamples =
                PanelError.ofNoise(tail, moments.scale(), sumOfMoments) * (p.hasUndefinedPoint() ? p.degree() : 1);
        double truncation = truncation(p, moments, kernel);
        boolean improvable = Interpolator.canImprove(p);
        if (improvable && tail.kind() == SeriesTail.Kind.GEOMETRIC) {
            // Noise above rounding may hide under a series that is still falling. More samples would show if it does.
            double possible = ofSamples * (1 - Doubles.EPSILON * p.peak() / tail.noise());
            truncation += possible;
            ofSamples -= possible;
        }
        double reducible = improvable ? truncation : 0;
        double fixed = ofSamples + withoutMoments(p, moments) + (improvable ? 0 : truncation);
        // The errors of high moments count for less on a shorter panel, where the series falls faster.
        if (ofMoments > DOMINANT * Math.max(0.5 * ofSamples, errors[0] * sumOfSizes) && Doubles.canSplit(p.panel())) {
            reducible += ofMoments;
        } else {
            fixed += ofMoments;
        }
        double size = p.peak() * moments.scale();
        if (size < Doubles.NEAR_UNDERFLOW && p.peak() > 0 && moments.scale() + errors[0] > 0) {
            fixed += Doubles.UNDERFLOW;
        }
        return new PanelIntegral(re, im, reducible, fixed, size);
    }

    /** Bounds the terms above the noise that have no moment. */
    private static double withoutMoments(Interpolant p, MomentVector moments) {
        double sum = 0;
        double growth = 2;
        double[] sizes = p.sizes();
        double noise = coefficientNoise(p);
        int count = SeriesTail.significant(sizes, noise, moments.count());
        for (int n = moments.count(); n < count; n++, growth *= MOMENT_GROWTH) {
            sum += sizes[n] > noise ? growth * sizes[n] : 0;
        }
        return sum == 0 ? 0 : sum * Math.max(moments.scale(), moments.largest());
    }

    private static double truncation(Interpolant p, MomentVector moments, MomentSource kernel) {
        SeriesTail tail = p.tail();
        int degree = p.degree();
        if (tail.kind() == SeriesTail.Kind.NOISE) {
            return 0;
        }
        if (tail.kind() == SeriesTail.Kind.ROUGH) {
            // What is not resolved may be in resonance with the kernel, so no credit is taken for oscillation.
            return p.hasUndefinedPoint() || (Doubles.canSplit(p.panel()) && p.showsFootOfLine())
                    ? Double.POSITIVE_INFINITY
                    : tail.deviation() * (kernel.mass(p.panel()) + moments.scale());
        }
        if (p.hasUndefinedPoint()) {
            return degree * tail.deviation() * moments.scale();
        }
        double scale = Math.max(moments.scale(), Doubles.size(moments.re()[degree], moments.im()[degree]));
        return PanelError.ofTruncation(
                tail,
                degree,
                k -> aliasing(p.basis(), moments, degree, k),
                slowMass(moments, degree + 1 + PanelError.LOOK_AHEAD),
                tail.steady() ? scale : Math.max(scale, kernel.scaleOfCut(p.panel())));
    }

    /** On Clenshaw–Curtis points T_{N+k} looks like T_{N−k}. On Gauss points P_{N+k} looks like a part of P_{N+2−k}. */
    public static double aliasing(PolynomialBasis basis, MomentVector moments, int degree, int k) {
        double[] re = moments.re();
        double[] im = moments.im();
        int n = degree + k;
        return moments.error()[n]
                + (basis == PolynomialBasis.CHEBYSHEV
                        ? Doubles.size(re[n] - re[degree - k], im[n] - im[degree - k])
                        : Doubles.size(re[n], im[n]) + Doubles.size(re[degree + 2 - k], im[degree + 2 - k]));
    }

    /**
     * Returns the norm of the moments, less what they would have if all were twice the last few. By Parseval's identity
     * that is about ∫ |h| over the places where h turns more slowly than T_N.
     */
    public static double slowMass(MomentVector moments, int count) {
        int few = 2 * SeriesTail.GROUP;
        double unit = 1 / moments.scale();
        double doubled = 4 * sumOfSquares(moments, count - few, count, unit) / few;
        // No moment is much above the scale, so at a high frequency the last few settle it.
        double excess = doubled > 2 ? 0 : sumOfSquares(moments, 0, count, unit) - count * doubled;
        return excess > 0 ? moments.scale() * Math.sqrt(excess) : 0;
    }

    private static double sumOfSquares(MomentVector moments, int from, int to, double unit) {
        double sum = 0;
        for (int n = from; n < to; n++) {
            double re = unit * moments.re()[n];
            double im = unit * moments.im()[n];
            sum += re * re + im * im;
        }
        return sum;
    }

    public boolean isFinite() {
        return Double.isFinite(re + im + size) && !Double.isNaN(reducible + fixed);
    }
}
