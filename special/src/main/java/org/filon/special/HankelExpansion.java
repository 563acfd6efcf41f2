package org.filon.special;

import org.filon.api.Complex;
import org.filon.special.Bessel.Values;

/**
 * Hankel's expansion for large x (DLMF 10.17.5):
 *
 * <pre>H(x) = √(2/πx) exp(i(x − νπ/2 − π/4)) w(x),   w ~ Σ iᵏ aₖ / xᵏ,   aₖ / aₖ₋₁ = (ν² − (k − ½)²) / 2k.</pre>
 */
final class HankelExpansion {
    /** From here on the terms fall below rounding long before they turn to grow, at k = 2x. */
    static final double START = 32;

    static final double ROOT_HALF_PI = 1.2533141373155003;

    private static final double NEGLIGIBLE = 2e-17;

    /** Where the expansion serves, term k is below 1/k! or has fallen below rounding sooner. */
    private static final int TERMS = 24;

    private final double[] ratios = new double[TERMS + 1];
    private final double start;
    private final Complex constant;

    HankelExpansion(double nu) {
        for (int k = 1; k <= TERMS; k++) {
            ratios[k] = (nu - (k - 0.5)) * (nu + (k - 0.5)) / (2 * k);
        }
        // Below ν²/2 the first terms grow, and then cancel.
        start = Math.max(START, 0.5 * nu * nu);
        // √(2/π) exp(−iπ/4) = (1 − i) / √π.
        constant = halfTurns(-0.5 * nu).times(new Complex(0.5641895835477563, -0.5641895835477563));
    }

    /** Returns exp(iπt), with exact zeros where t is a multiple of ½. */
    static Complex halfTurns(double t) {
        double quarters = Math.rint(2 * t);
        Complex rest = Complex.polar(1, Math.PI * (t - 0.5 * quarters));
        return switch ((int) quarters & 3) {
            case 0 -> rest;
            case 1 -> new Complex(-rest.im(), rest.re());
            case 2 -> rest.negate();
            default -> new Complex(rest.im(), -rest.re());
        };
    }

    boolean serves(double x) {
        return x >= start;
    }

    /** Returns exp(−ix) H and exp(−ix) H′. */
    Values stripped(double x) {
        return stripped(x, correction(x));
    }

    /** Returns exp(−ix) H and exp(−ix) H′, given w − 1 and w′ at any x. */
    Values stripped(double x, Values correction) {
        Complex scale = constant.times(1 / Math.sqrt(x));
        Complex small = correction.value();
        Complex slope = correction.derivative();
        double half = 0.5 / x;
        // (i − 1/2x) w + w′, less its leading i.
        Complex rest = new Complex(
                slope.re() - small.im() - half * (1 + small.re()), slope.im() + small.re() - half * small.im());
        return new Values(scale.plus(scale.times(small)), new Complex(-scale.im(), scale.re()).plus(scale.times(rest)));
    }

    /** Returns w − 1 and w′. */
    Values correction(double x) {
        double inverse = 1 / x;
        double re = 0;
        double im = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        double term = 1;
        for (int k = 1; k < TERMS && Math.abs(term) > NEGLIGIBLE; k += 2) {
            term *= ratios[k] * inverse;
            im += term;
            slopeIm -= k * term;
            term *= -ratios[k + 1] * inverse;
            re += term;
            slopeRe -= (k + 1) * term;
        }
        return new Values(new Complex(re, im), new Complex(slopeRe * inverse, slopeIm * inverse));
    }

    /** Returns exp(z) K(z) = √(π/2z) Σ aₖ / zᵏ, for |arg z| ≤ π where the expansion serves |z| (DLMF 10.40.2). */
    Complex modified(Complex z) {
        Complex inverse = Complex.ONE.dividedBy(z);
        Complex sum = Complex.ZERO;
        Complex term = Complex.ONE;
        for (int k = 1; k <= TERMS && Math.abs(term.re()) + Math.abs(term.im()) > NEGLIGIBLE; k++) {
            term = term.times(inverse).times(ratios[k]);
            sum = sum.plus(term);
        }
        return sum.plus(Complex.ONE).times(ROOT_HALF_PI).dividedBy(z.sqrt());
    }
}
