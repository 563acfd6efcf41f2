package org.filon.engine.table.segment;

import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/**
 * An amplitude f between two neighbouring knots, or on part of that, as f = value + defect + remainder. The first two are
 * polynomials in the t that runs from −1 to 1. The value is what is integrated. The defect is the known part of its error,
 * and is integrated too, so that it cancels and resonates as the true error does. Of the remainder only the size is known.
 * Scratch for one thread.
 */
public final class Segment {
    /** The number of coefficients of each polynomial. */
    public static final int TERMS = 6;

    /** The rounding of a polynomial's coefficients, relative to the sum of their sizes. */
    public static final double ROUNDING = 4 * Doubles.EPSILON;

    public final double[] value = new double[TERMS];
    public final double[] defect = new double[TERMS];

    /** An estimate of the remainder's largest modulus, with the rounding of the value. */
    public double remainder;

    /** The part of that which is a smooth bump with a zero at each end, so that its integral falls like ω⁻². */
    public double smoothRemainder;

    public double from;
    public double to;

    /** Cuts a segment that holds all of interval i down to the part between two points. */
    public void restrict(Knots knots, int i, double start, double end) {
        from = start;
        to = end;
        if (start == knots.at(i) && end == knots.at(i + 1)) {
            return;
        }
        double width = knots.width(i);
        double scale = (end - start) / width;
        double shift = knots.local(i, start) + scale;
        substitute(value, shift, scale);
        substitute(defect, shift, scale);
        // Within a share s of the interval from its end, the bump 1 − t² is below 4s.
        double bump = 4 * Math.min(end - knots.at(i), knots.at(i + 1) - start) / width;
        remainder = Math.max(0, remainder - smoothRemainder) + Math.min(1, bump) * smoothRemainder;
        smoothRemainder = 0;
    }

    public double width() {
        return to - from;
    }

    /** Replaces t by shift + scale · t in a polynomial. */
    static void substitute(double[] powers, double shift, double scale) {
        double factor = 1;
        for (int k = 0; k < TERMS; k++, factor *= scale) {
            for (int j = TERMS - 2; j >= k; j--) {
                powers[j] += shift * powers[j + 1];
            }
            powers[k] *= factor;
        }
    }

    /** Writes unitᵏ p⁽ᵏ⁾(x) for each k, at the end t = ±1, where p is the value or the defect. */
    public void derivatives(double[] p, double t, double unit, double[] into) {
        System.arraycopy(p, 0, into, 0, TERMS);
        substitute(into, t, 2 * unit / width());
        into[2] *= 2;
        into[3] *= 6;
        into[4] *= 24;
        into[5] *= 120;
    }

    public static double evaluate(double[] c, double t) {
        return Fma.plain(Fma.plain(Fma.plain(Fma.plain(Fma.plain(c[5], t, c[4]), t, c[3]), t, c[2]), t, c[1]), t, c[0]);
    }

    /** Returns the sum of the sizes of a polynomial's coefficients, which bounds it. */
    public static double size(double[] c) {
        return Doubles.size(c[0], c[1]) + Doubles.size(c[2], c[3]) + Doubles.size(c[4], c[5]);
    }
}
