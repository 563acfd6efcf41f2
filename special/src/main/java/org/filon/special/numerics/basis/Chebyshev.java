package org.filon.special.numerics.basis;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/** Calculus on real Chebyshev series Σ cₙ Tₙ(t), which are given by their coefficients. */
public final class Chebyshev {

    private Chebyshev() {}

    /**
     * Returns the series that interpolates values at Clenshaw–Curtis points. The middle value is taken off first, so that the
     * transform's rounding does not spread a large constant over the other terms.
     */
    public static double[] through(double[] values) {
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

    /** Sums a series by Clenshaw's recurrence. */
    public static double at(double[] c, double t) {
        double next = 0;
        double afterNext = 0;
        for (int n = c.length - 1; n > 0; n--) {
            double current = Fma.plain(2 * t, next, c[n] - afterNext);
            afterNext = next;
            next = current;
        }
        return Fma.plain(t, next, c[0] - afterNext);
    }

    /** Sums it at many points. */
    public static double[] at(double[] c, double[] t) {
        double[] sums = new double[t.length];
        at(c, t, t.length, sums, new double[t.length]);
        return sums;
    }

    /** Writes the sums at the first count points, in vector lanes and two terms at a time. */
    public static void at(double[] c, double[] t, int count, double[] sums, double[] scratch) {
        int top = c.length - 1;
        boolean even = top % 2 == 0;
        Arrays.fill(scratch, 0, count, even ? 0 : c[top]);
        Arrays.fill(sums, 0, count, 0);
        for (int n = even ? top : top - 1; n > 0; n -= 2) {
            twoSteps(t, scratch, sums, c[n], c[n - 1], count);
        }
        lastStep(t, scratch, sums, c[0], count);
    }

    private static void twoSteps(
            double[] t, double[] next, double[] afterNext, double first, double second, int count) {
        for (int k = 0; k < count; k++) {
            double twice = t[k] + t[k];
            double between = Fma.plain(twice, next[k], first - afterNext[k]);
            afterNext[k] = between;
            next[k] = Fma.plain(twice, between, second - next[k]);
        }
    }

    private static void lastStep(double[] t, double[] next, double[] afterNext, double coefficient, int count) {
        for (int k = 0; k < count; k++) {
            afterNext[k] = Fma.plain(t[k], next[k], coefficient - afterNext[k]);
        }
    }

    /** Sums it in twice the precision of a double. */
    public static DD at(double[] c, DD t) {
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
    public static double[] derivative(double[] c) {
        double[] d = new double[c.length + 1];
        for (int n = c.length - 1; n > 0; n--) {
            d[n - 1] = d[n + 1] + 2 * n * c[n];
        }
        d[0] /= 2;
        return Arrays.copyOf(d, Math.max(1, c.length - 1));
    }

    /** Returns the antiderivative of a series times a factor, with no constant term. */
    public static double[] antiderivative(double[] c, double factor) {
        double[] sum = new double[c.length + 1];
        for (int n = 1; n <= c.length; n++) {
            double below = n == 1 ? 2 * c[0] : c[n - 1];
            sum[n] = factor * (below - (n + 1 < c.length ? c[n + 1] : 0)) / (2 * n);
        }
        return sum;
    }

    /** Returns the largest of the last three coefficients. Three, since a symmetric function has every other one zero. */
    public static double tail(double[] c) {
        int last = c.length - 1;
        return Math.max(Math.abs(c[last]), Math.max(Math.abs(c[last - 1]), Math.abs(c[last - 2])));
    }

    /** Drops the last coefficients, as far as they are no larger than the noise. */
    public static double[] chop(double[] c, double noise) {
        int length = c.length;
        while (length > 1 && Math.abs(c[length - 1]) <= noise) {
            length--;
        }
        return Arrays.copyOf(c, length);
    }

    /** Returns by how much the degree must exceed κ for the series of exp(iκt) to fall to an ulp, as Jₙ(κ) does. */
    public static double transition(double kappa) {
        return 11 * Math.cbrt(kappa) + 4;
    }

    /** Rounds a degree up to a multiple of 8, for which the transforms are fastest. */
    public static int roundUp(double degree) {
        return 8 * (int) Math.ceil(degree / 8);
    }

    /** Returns T₀(t), T₁(t), …, as many as are asked for. */
    public static double[] polynomials(double t, int count) {
        double[] values = new double[count];
        for (int n = 0; n < count; n++) {
            values[n] = n == 0 ? 1 : n == 1 ? t : Fma.plain(2 * t, values[n - 1], -values[n - 2]);
        }
        return values;
    }

    /** Returns Tₙ(t) in log n steps, from T₂ₖ = 2Tₖ² − 1 and T₂ₖ₊₁ = 2TₖTₖ₊₁ − t. */
    public static double polynomial(int n, double t) {
        double lower = 1;
        double upper = t;
        for (int bit = Integer.highestOneBit(n); bit > 0; bit >>= 1) {
            double between = Fma.exact(2 * lower, upper, -t);
            if ((n & bit) == 0) {
                lower = Fma.exact(2 * lower, lower, -1);
                upper = between;
            } else {
                upper = Fma.exact(2 * upper, upper, -1);
                lower = between;
            }
        }
        return lower;
    }

    /** Returns Tₙ(2v − 1) in powers of v, from its differential equation. */
    public static double[] shifted(int n) {
        double[] c = new double[n + 1];
        c[0] = n % 2 == 0 ? 1 : -1;
        for (int k = 0; k < n; k++) {
            c[k + 1] = -c[k] * 2 * (n - k) * (n + k) / ((k + 1) * (2 * k + 1));
        }
        return c;
    }

    /**
     * Multiplies a weight by a series, by 2 TₖTₙ = Tₙ₊ₖ + T|ₙ₋ₖ|. It returns the first moments ½ Σₖ cₖ (σₙ₊ₖ + σ|ₙ₋ₖ|), their
     * count rounded up to a multiple of four, since so many sums at once hide their latency.
     *
     * @param terms how many of the cₖ count
     * @param sigma the weight's moments, at least count + terms − 1
     */
    public static double[] times(double[] c, int terms, double[] sigma, int count) {
        double[] product = new double[(count + 3) / 4 * 4];
        if (isZero(c) || isZero(sigma)) {
            return product;
        }
        double[] mirrored = new double[2 * terms + product.length];
        System.arraycopy(sigma, 0, mirrored, terms, count + terms - 1);
        for (int k = 1; k < terms; k++) {
            mirrored[terms - k] = sigma[k];
        }
        for (int n = 0; n < count; n += 4) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            int at = terms + n;
            for (int k = terms - 1; k >= 0; k--) {
                first = Fma.plain(c[k], mirrored[at + k] + mirrored[at - k], first);
                second = Fma.plain(c[k], mirrored[at + k + 1] + mirrored[at - k + 1], second);
                third = Fma.plain(c[k], mirrored[at + k + 2] + mirrored[at - k + 2], third);
                fourth = Fma.plain(c[k], mirrored[at + k + 3] + mirrored[at - k + 3], fourth);
            }
            product[n] = 0.5 * first;
            product[n + 1] = 0.5 * second;
            product[n + 2] = 0.5 * third;
            product[n + 3] = 0.5 * fourth;
        }
        return product;
    }

    /** The imaginary parts of a real function are. */
    private static boolean isZero(double[] values) {
        return values[0] == 0 && Doubles.largest(values, 0, values.length) == 0;
    }
}
