package org.filon.engine.spline;

/**
 * Estimates the error f − S of a spline from its samples. On each interval let P be the quintic through the six nearest
 * samples. Then f − S = (P − S) + (f − P). The defect P − S is nearly all of it for smooth data, and is a known
 * polynomial, so that it can be integrated against the kernel with its cancellations and resonances. The remainder f − P
 * is judged by the next two terms of Newton's series, and is not assumed to cancel. It takes over where the data are
 * noisy, rough or too sparse.
 */
final class Defects {
    /** The integral of the defect counts this many times in an error estimate. */
    static final double SAFETY = 2;

    private static final int STENCIL = 8;

    /** A jump next to a knot gives Newton terms that sum, over the intervals that see it, to a third of its error. */
    private static final double REMAINDER_SAFETY = 4;

    /** Next to an end the stencil is one-sided, and the terms for an amplitude like √x fall very slowly. */
    private static final double END_SAFETY = 16;

    /** Around a jump or a kink, and in noise, two Newton terms are more than this times the two before. */
    private static final double SMOOTH_RATIO = 0.05;

    /**
     * With under six samples the lower of the last two Newton terms is part of S, and is no error. It stands in for the
     * next term of its parity, which symmetry can hide: five even samples of an odd function always lie on a cubic. This
     * weight covers tanh x at the integers from −2 to 2, and half of it does not.
     */
    private static final double STAND_IN = 0.125;

    /** For each interval, the four coefficients of the cubic (P − S)/(t² − 1). */
    private final double[] factors;

    private final double[] remainders;
    private final boolean[] smooth;

    Defects(Knots knots, double[] y, double[] slopes) {
        int intervals = y.length - 1;
        factors = new double[4 * intervals];
        remainders = new double[intervals];
        smooth = new boolean[intervals];
        int size = Math.min(STENCIL, y.length);
        double[] t = new double[STENCIL];
        double[] newton = new double[STENCIL];
        for (int i = 0; i < intervals; i++) {
            gather(knots, y, i, t, newton);
            for (int level = 1; level < size; level++) {
                for (int k = size - 1; k >= level; k--) {
                    newton[k] = (newton[k] - newton[k - 1]) / (t[k] - t[k - level]);
                }
            }
            // P is a line plus (t² − 1) Σ newtonₖ (t − t₂) ⋯ (t − tₖ₋₁), for k from 2 to 5.
            for (int k = 5; k >= 2; k--) {
                for (int j = 3; j >= 0; j--) {
                    factors[4 * i + j] = (j > 0 ? factors[4 * i + j - 1] : newton[k]) - t[k] * factors[4 * i + j];
                }
            }
            double eighth = 0.125 * knots.width(i);
            factors[4 * i] -= eighth * (slopes[i + 1] - slopes[i]);
            factors[4 * i + 1] -= eighth * (slopes[i + 1] + slopes[i]) - 0.25 * (y[i + 1] - y[i]);
            double last = term(t, newton, size - 1) + (size < 6 ? STAND_IN : 1) * term(t, newton, size - 2);
            remainders[i] = (i == 0 || i == intervals - 1 ? END_SAFETY : REMAINDER_SAFETY) * last;
            smooth[i] =
                    size == STENCIL && last < SMOOTH_RATIO * (term(t, newton, size - 3) + term(t, newton, size - 4));
        }
    }

    /** Lists the ends of interval i, and then the samples beyond them, from the two sides in turn while both have any. */
    private static void gather(Knots knots, double[] y, int i, double[] t, double[] values) {
        int left = i;
        int right = i + 1;
        for (int k = 0; k < Math.min(STENCIL, y.length); k++) {
            int j = right == y.length || (k % 2 == 0 && left >= 0) ? left-- : right++;
            t[k] = knots.local(i, knots.at(j));
            values[k] = y[j] - y[i];
        }
    }

    /** The size in the interval of the Newton term of this degree. The constant does not count. */
    private static double term(double[] t, double[] newton, int degree) {
        double product = 1;
        for (int k = 0; k < degree; k++) {
            product *= t[k];
        }
        return degree == 0 || newton[degree] == 0 ? 0 : Math.abs(newton[degree] * product);
    }

    /** Writes the six coefficients of P − S on interval i, in powers of t. */
    void read(int i, double[] into) {
        for (int k = 0; k < Segment.TERMS; k++) {
            into[k] = (k >= 2 ? factors[4 * i + k - 2] : 0) - (k < 4 ? factors[4 * i + k] : 0);
        }
    }

    /** An estimate of the largest |f − P| on interval i. */
    double remainder(int i) {
        return remainders[i];
    }

    /** Whether Newton's series falls fast on interval i, so that f − P is smooth there. */
    boolean isSmooth(int i) {
        return smooth[i];
    }
}
