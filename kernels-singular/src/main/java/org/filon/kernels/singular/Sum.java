package org.filon.kernels.singular;

import org.filon.api.Complex;
import org.filon.special.IncompleteGamma.Estimate;

/** A running sum, with a bound on its error. */
final class Sum {
    private static final double EPSILON = Math.ulp(1.0);

    private double re;
    private double im;
    private double error;

    /** Adds factor · term, where the factor is good to that many ulps. */
    Sum add(Estimate term, double factor, double ulps) {
        add(term.value().times(factor), ulps);
        error += Math.abs(factor) * term.error();
        return this;
    }

    /** Adds a term that is good to that many ulps. */
    Sum add(Complex term, double ulps) {
        re += term.re();
        im += term.im();
        error += (ulps + 1) * EPSILON * term.abs();
        return this;
    }

    /** Whether a moment has neither overflowed, nor underflowed together with its error, as on a very short panel. */
    static boolean isInRange(Estimate moment) {
        return moment.error() >= Double.MIN_NORMAL && moment.error() < Double.POSITIVE_INFINITY;
    }

    Estimate total() {
        return new Estimate(new Complex(re, im), error);
    }
}
