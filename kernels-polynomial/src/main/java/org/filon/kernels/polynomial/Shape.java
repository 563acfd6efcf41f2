package org.filon.kernels.polynomial;

import org.filon.special.numerics.ExactPolynomial;
import org.filon.special.numerics.Fma;

/**
 * Measures, in plain doubles, how well a polynomial Σ cₖ uᵏ on an interval that holds u = 0 would suit each kind of
 * piece. Every measure is 1 at its limit, and NaN or larger beyond it.
 */
final class Shape {
    /**
     * A factor exp(iφ) with |φ| ≤ 20 on the disc of 1.33 half-widths has Chebyshev coefficients below e²⁰ 2.2⁻ⁿ, so that
     * about 65 samples resolve it.
     */
    private static final double CHORD_RADIANS = 20;

    private static final double CHORD_RADIUS = 1.33;

    /** The terms of y″/y′ are summed at this many half-widths, so that a zero of y′ just beyond an end shows. */
    private static final double BEND_RADIUS = 1.25;

    /**
     * With this limit on that sum, y′ may vary by a factor of 3 if it is linear and 13 if it is exponential. The Chebyshev
     * coefficients of the inverse map then fall like 2⁻ⁿ and 1.75⁻ⁿ.
     */
    private static final double MOST_BEND = 1.3;

    /** Enough terms of a logarithmic derivative to see a zero inside that radius, when the degree is lower. */
    private static final int FEWEST_TERMS = 8;

    private Shape() {}

    /** The terms from uʳ up, divided by a multiple of uʳ, in powers of s, which runs from −1 to 1 across the interval. */
    private static double[] centred(ExactPolynomial polynomial, double from, double to, int r) {
        double[] result = new double[polynomial.degree() + 1 - r];
        for (int k = 0; k < result.length; k++) {
            result[k] = polynomial.coefficient(k + r);
        }
        // Multiplying step by step overflows only if the term itself does.
        for (int done = 1 - r; done < result.length; done++) {
            for (int k = Math.max(0, done); k < result.length; k++) {
                result[k] *= 0.5 * (to - from);
            }
        }
        double shift = (to + from) / (to - from);
        for (int done = 0; done < result.length - 1; done++) {
            for (int k = result.length - 2; k >= done; k--) {
                result[k] = Fma.plain(shift, result[k + 1], result[k]);
            }
        }
        return result;
    }

    /** How far ωg departs from a line. */
    static double departure(ExactPolynomial polynomial, double to, double omega) {
        double[] centred = centred(polynomial, 0, to, 0);
        double sum = 0;
        for (int k = centred.length - 1; k >= 2; k--) {
            sum = (sum + Math.abs(centred[k])) * CHORD_RADIUS;
        }
        return sum * CHORD_RADIUS * Math.abs(omega) / CHORD_RADIANS;
    }

    /**
     * How much the map y = u Q(u)^(1/r) bends, where uʳQ is the terms from uʳ up: the sum of the terms of y″/y′ in size.
     * As y′ is proportional to Q^(1/r − 1) D with D = rQ + uQ′, that quotient is D′/D − (1 − 1/r) Q′/Q.
     */
    static double bend(ExactPolynomial polynomial, double from, double to, int r) {
        double[] quotient = centred(polynomial, from, to, r);
        double shift = (to + from) / (to - from);
        double[] slope = new double[quotient.length];
        for (int k = 0; k < slope.length; k++) {
            slope[k] = (r + k) * quotient[k] + (k + 1 < slope.length ? shift * (k + 1) * quotient[k + 1] : 0);
        }
        int terms = Math.max(FEWEST_TERMS, quotient.length);
        double[] first = logarithmicDerivative(slope, terms);
        double[] second = r == 1 ? first : logarithmicDerivative(quotient, terms);
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
            sum = sum * BEND_RADIUS + Math.abs(first[k] - (1 - 1.0 / r) * second[k]);
        }
        return sum / MOST_BEND;
    }

    /** The power series of p′/p. */
    private static double[] logarithmicDerivative(double[] p, int terms) {
        double[] series = new double[terms];
        for (int n = 0; n < terms; n++) {
            double sum = n + 1 < p.length ? (n + 1) * p[n + 1] : 0;
            for (int k = Math.min(n, p.length - 1); k >= 1; k--) {
                sum -= p[k] * series[n - k];
            }
            series[n] = sum / p[0];
        }
        return series;
    }
}
