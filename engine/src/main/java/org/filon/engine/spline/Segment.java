package org.filon.engine.spline;

import org.filon.special.arithmetic.Fma;

/** The spline between two neighbouring knots, or on part of that, in powers of t from −1 to 1. Scratch for one thread. */
final class Segment {
    /** The number of coefficients of each polynomial. */
    static final int TERMS = 6;

    /** The spline S. Its last two coefficients are zero. */
    final double[] cubic = new double[TERMS];

    /** The estimate P − S of its error; see {@link Defects}. */
    final double[] defect = new double[TERMS];

    /** An estimate of the largest |f − P|, with the rounding of S. */
    double doubt;

    /** The part of the doubt that is a smooth bump with a zero at each end, and so falls like ω⁻². */
    double smoothDoubt;

    double from;
    double to;

    /** Replaces t by shift + scale · t in both polynomials. */
    void substitute(double shift, double scale) {
        substitute(cubic, shift, scale);
        substitute(defect, shift, scale);
    }

    private static void substitute(double[] powers, double shift, double scale) {
        double factor = 1;
        for (int k = 0; k < TERMS; k++, factor *= scale) {
            for (int j = TERMS - 2; j >= k; j--) {
                powers[j] += shift * powers[j + 1];
            }
            powers[k] *= factor;
        }
    }

    static double evaluate(double[] c, double t) {
        return Fma.plain(Fma.plain(Fma.plain(Fma.plain(Fma.plain(c[5], t, c[4]), t, c[3]), t, c[2]), t, c[1]), t, c[0]);
    }
}
