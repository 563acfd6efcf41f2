package org.filon.engine.compose;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.filon.engine.basis.ChebyshevGrid;
import org.filon.special.arithmetic.Fma;

/** Calculus on real Chebyshev series Σ cₙ Tₙ(t), which are given by their coefficients. */
final class Series {
    /** The highest degree of a grid on one part. Beyond it, two parts are cheaper than one. */
    static final int HIGHEST_DEGREE = 128;

    private Series() {}

    /**
     * Returns the series that interpolates values at Clenshaw–Curtis points. The middle value is taken off first, so that the
     * transform's rounding does not spread a large constant over the other terms.
     */
    static double[] through(double[] values) {
        double middle = values[values.length / 2];
        double[] c = new double[values.length];
        boolean constant = true;
        for (int j = 0; j < c.length; j++) {
            c[j] = values[j] - middle;
            constant &= c[j] == 0;
        }
        c = constant ? c : ChebyshevGrid.of(values.length - 1).coefficients(c);
        c[0] += middle;
        return c;
    }

    /** Sums a series at many points, by Clenshaw's recurrence. */
    static double[] at(double[] c, double[] t) {
        double[] next = new double[t.length];
        double[] later = new double[t.length];
        for (int n = c.length - 1; n > 0; n--) {
            step(c[n], 2, t, next, later);
            double[] spare = next;
            next = later;
            later = spare;
        }
        step(c[0], 1, t, next, later);
        return later;
    }

    private static void step(double coefficient, double factor, double[] t, double[] next, double[] later) {
        for (int j = 0; j < t.length; j++) {
            later[j] = Fma.plain(factor * t[j], next[j], coefficient - later[j]);
        }
    }

    /** Sums a series in twice the precision of a double. */
    static DD at(double[] c, DD t) {
        DD next = DD.ZERO;
        DD later = DD.ZERO;
        for (int n = c.length - 1; n > 0; n--) {
            DD current = t.multiply(next).multiply(2.0).subtract(later).add(c[n]);
            later = next;
            next = current;
        }
        return t.multiply(next).subtract(later).add(c[0]);
    }

    /** Differentiates, by dₙ₋₁ = dₙ₊₁ + 2n cₙ. */
    static double[] derivative(double[] c) {
        double[] d = new double[c.length + 1];
        for (int n = c.length - 1; n > 0; n--) {
            d[n - 1] = d[n + 1] + 2 * n * c[n];
        }
        d[0] /= 2;
        return Arrays.copyOf(d, Math.max(1, c.length - 1));
    }

    /** Returns the antiderivative of a series times a factor, with no constant term. */
    static double[] antiderivative(double[] c, double factor) {
        double[] sum = new double[c.length + 1];
        for (int n = 1; n <= c.length; n++) {
            double below = n == 1 ? 2 * c[0] : c[n - 1];
            sum[n] = factor * (below - (n + 1 < c.length ? c[n + 1] : 0)) / (2 * n);
        }
        return sum;
    }

    /** Returns the largest of the last three coefficients. Three, since a symmetric function has every other one zero. */
    static double tail(double[] c) {
        int last = c.length - 1;
        return Math.max(Math.abs(c[last]), Math.max(Math.abs(c[last - 1]), Math.abs(c[last - 2])));
    }

    /** Drops the last coefficients, as far as they are no larger than the noise. */
    static double[] chop(double[] c, double noise) {
        int length = c.length;
        while (length > 1 && Math.abs(c[length - 1]) <= noise) {
            length--;
        }
        return Arrays.copyOf(c, length);
    }

    /** Returns by how much the degree must exceed κ for the series of exp(iκt) to fall to an ulp, as Jₙ(κ) does. */
    static double transition(double kappa) {
        return 11 * Math.cbrt(kappa) + 4;
    }

    /** Rounds a degree up to a multiple of 8, for which the transforms are fastest. */
    static int roundUp(double degree) {
        return 8 * (int) Math.ceil(degree / 8);
    }
}
