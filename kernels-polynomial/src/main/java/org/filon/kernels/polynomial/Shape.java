package org.filon.kernels.polynomial;

/**
 * Measures, in plain doubles, how well a polynomial Σ cₖ uᵏ on the way from u = 0 to u = width would suit each kind of
 * piece. Every measure is 1 at its limit, and NaN or larger beyond it.
 */
final class Shape {
    /**
     * A factor exp(iφ) with |φ| ≤ 20 on the disc of 1.33 half-widths has Chebyshev coefficients below e²⁰ 2.2⁻ⁿ, so that
     * about 65 samples resolve it.
     */
    static final double CHORD_RADIANS = 20;

    private static final double CHORD_RADIUS = 1.33;

    /**
     * With this radius the slope of a change of variable may vary by a factor of 2.6 if it is linear and 7.4 if it is
     * exponential. The Chebyshev coefficients of the inverse then fall at least like 2⁻ⁿ.
     */
    private static final double BEND_RADIUS = 1.25;

    /** Enough terms of a logarithmic derivative to see a zero inside that radius, when the degree is lower. */
    private static final int FEWEST_TERMS = 8;

    private Shape() {}

    /** The terms from uʳ up, divided by tʳ with t = u / width, in powers of s = 2t − 1. */
    static double[] centred(Taylor polynomial, double width, int r) {
        double[] result = new double[polynomial.degree() + 1 - r];
        for (int k = 0; k < result.length; k++) {
            result[k] = polynomial.coefficient(k + r);
        }
        // Multiplying step by step overflows only if the term itself does.
        for (int done = 1 - r; done < result.length; done++) {
            double factor = done < 1 ? width : 0.5 * width;
            for (int k = Math.max(0, done); k < result.length; k++) {
                result[k] *= factor;
            }
        }
        for (int done = 0; done < result.length - 1; done++) {
            for (int k = result.length - 2; k >= done; k--) {
                result[k] += result[k + 1];
            }
        }
        return result;
    }

    /** How far ωg departs from a line, given g {@link #centred} with r = 0. */
    static double departure(double[] centred, double omega) {
        double sum = 0;
        for (int k = centred.length - 1; k >= 2; k--) {
            sum = (sum + Math.abs(centred[k])) * CHORD_RADIUS;
        }
        return sum * CHORD_RADIUS * Math.abs(omega) / CHORD_RADIANS;
    }

    /**
     * How much the map y = t Q(t)^(1/r) bends, given Q {@link #centred}: the sum of the terms of y″/y′ in size. As y′ is
     * proportional to Q^(1/r − 1) D with D = rQ + tQ′, that quotient is D′/D − (1 − 1/r) Q′/Q.
     */
    static double bend(double[] quotient, int r) {
        double[] slope = new double[quotient.length];
        for (int k = 0; k < slope.length; k++) {
            slope[k] = (r + k) * quotient[k] + (k + 1 < slope.length ? (k + 1) * quotient[k + 1] : 0);
        }
        int terms = Math.max(FEWEST_TERMS, quotient.length);
        double[] first = logarithmicDerivative(slope, terms);
        double[] second = r == 1 ? first : logarithmicDerivative(quotient, terms);
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
            sum = sum * BEND_RADIUS + Math.abs(first[k] - (1 - 1.0 / r) * second[k]);
        }
        return sum;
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
