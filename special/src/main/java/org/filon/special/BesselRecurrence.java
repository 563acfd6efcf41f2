package org.filon.special;

import org.filon.api.Complex;
import org.filon.special.Bessel.Values;
import org.filon.special.numerics.Fma;

/** The recurrence in the order, C(ν+1) = (2ν/x) C(ν) − C(ν−1), and C′(ν) = C(ν−1) − (ν/x) C(ν) (DLMF 10.6.1–2). */
final class BesselRecurrence {
    /** Cutting the continued fraction costs the inverse square of the dominant solution's growth. */
    private static final double GROWTH = 1e9;

    private static final Values OVERFLOW =
            new Values(Complex.imaginary(Double.NEGATIVE_INFINITY), Complex.imaginary(Double.POSITIVE_INFINITY));

    private BesselRecurrence() {}

    /** Raises the order of H, or of any multiple, by some steps. This is stable for H and Y, and for J up to ν = x. */
    static Values raise(Values start, double base, int steps, double x, double xLow) {
        if (steps == 0) {
            return start;
        }
        Complex upper = start.value().times(base / x).minus(start.derivative());
        return raise(start.value(), upper, base, steps, x, xLow);
    }

    /** Does the same from the functions of the orders base and base + 1, for at least one step. */
    static Values raise(Complex lower, Complex upper, double base, int steps, double x, double xLow) {
        // One rounding of 1/x would act in every step alike, and cost ν ulps; so it is kept in two parts.
        double inverse = 1 / x;
        double inverseLow = (Fma.exact(-inverse, x, 1) - inverse * xLow) * inverse;
        double beforeRe = lower.re();
        double beforeIm = lower.im();
        double re = upper.re();
        double im = upper.im();
        double order = base + 1;
        for (int step = 1; step < steps && Double.isFinite(im); step++) {
            double factor = 2 * Fma.exact(order, inverse, order * inverseLow);
            double nextRe = Fma.plain(factor, re, -beforeRe);
            double nextIm = Fma.plain(factor, im, -beforeIm);
            beforeRe = re;
            beforeIm = im;
            re = nextRe;
            im = nextIm;
            order++;
        }
        if (!Double.isFinite(im)) {
            return OVERFLOW;
        }
        double factor = order * inverse;
        return new Values(
                new Complex(re, im), new Complex(Fma.plain(-factor, re, beforeRe), Fma.plain(-factor, im, beforeIm)));
    }

    /**
     * Returns J and J′ as real parts, for 1 ≤ x &lt; ν. The continued fraction for J(ν+1)/J(ν) (DLMF 10.10.1) gives
     * J′/J, and the Wronskian J Y′ − J′ Y = 2/πx gives the scale.
     */
    static Values firstKind(Values hankel, double nu, double x) {
        double twice = 2 / x;
        int depth = 1;
        double before = 0;
        double dominant = 1;
        while (dominant < GROWTH) {
            double next = (nu + depth) * twice * dominant - before;
            before = dominant;
            dominant = next;
            depth++;
        }
        double above = 0;
        double minimal = 1;
        for (int k = depth; k >= 1; k--) {
            double next = Fma.plain(2 * (nu + k) / x, minimal, -above);
            above = minimal;
            minimal = next;
        }
        double slope = nu / x - above / minimal;
        double j = twice
                / Math.PI
                / (hankel.derivative().im() - slope * hankel.value().im());
        return new Values(Complex.real(j), Complex.real(slope * j));
    }
}
