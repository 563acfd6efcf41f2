package org.filon.special;

import org.filon.api.Complex;
import org.filon.special.numerics.Fma;

/**
 * Computes exp(iθ) for large θ. Rounding θ = ωx to a double would cost ω·10⁻¹⁶, so θ is kept as an unevaluated sum of
 * doubles and reduced exactly. Each part of a result is within 4·10⁻¹⁶ of its true value, or twice that from θ = 10¹⁴
 * on. A θ that is not finite gives NaN.
 */
public final class Phase {
    private static final double PI_LOW = 1.2246467991473532e-16;

    /** Below this, π in two doubles reduces θ with an error under 10⁻¹⁷. Above it the JDK's reduction takes over. */
    private static final double SHORT_REDUCTION = 1e14;

    private Phase() {}

    /** {@return exp(i·a·b), with the product taken exactly} */
    public static Complex ofProduct(double a, double b) {
        double high = a * b;
        return ofSum(high, Fma.productError(a, b));
    }

    /** {@return exp(i(a + aLow)(b + bLow)), for factors in double-double form} */
    public static Complex ofProduct(double a, double aLow, double b, double bLow) {
        double high = a * b;
        double low = Fma.productError(a, b);
        if (Math.abs(high) < SHORT_REDUCTION) {
            return ofSum(high, low + (a * bLow + aLow * b));
        }
        return ofSum(high, low)
                .times(ofProduct(a, bLow))
                .times(ofProduct(aLow, b))
                .times(ofProduct(aLow, bLow));
    }

    /** {@return exp(i(high + low)), with the sum taken exactly} */
    public static Complex ofSum(double high, double low) {
        double re;
        double im;
        if (Math.abs(high) < SHORT_REDUCTION && Math.abs(low) < 0.05) {
            double turns = Math.rint(high * (1 / Math.PI));
            // The inner difference is exact: it is a small multiple of an ulp of π.
            double rest = Fma.exact(-turns, Math.PI, high) + Fma.plain(-turns, PI_LOW, low);
            double sign = 1 - 2 * Math.abs(turns - 2 * Math.rint(0.5 * turns));
            re = sign * cosine(rest * rest);
            im = sign * Fma.plain(rest * rest * rest, sineTail(rest * rest), rest);
        } else {
            Complex product = Complex.polar(1, high).times(Complex.polar(1, low));
            re = product.re();
            im = product.im();
        }
        return new Complex(re, im);
    }

    /** Taylor's series of cos r in s = r², to 10⁻¹⁸ for |r| ≤ 1.65. */
    private static double cosine(double s) {
        double s2 = s * s;
        double high = Fma.plain(s, -1 / 1124000727777607680000.0, 1 / 2432902008176640000.0);
        high = Fma.plain(high, s2, Fma.plain(s, -1 / 6402373705728000.0, 1 / 20922789888000.0));
        high = Fma.plain(high, s2, Fma.plain(s, -1 / 87178291200.0, 1 / 479001600.0));
        high = Fma.plain(high, s2, Fma.plain(s, -1 / 3628800.0, 1 / 40320.0));
        high = Fma.plain(high, s2, Fma.plain(s, -1 / 720.0, 1 / 24.0));
        return Fma.plain(high, s2, Fma.plain(s, -0.5, 1));
    }

    /** Taylor's series of (sin r − r) / r³ in s = r². */
    private static double sineTail(double s) {
        double s2 = s * s;
        double high = Fma.plain(s, 1 / 51090942171709440000.0, -1 / 121645100408832000.0);
        high = Fma.plain(high, s2, Fma.plain(s, 1 / 355687428096000.0, -1 / 1307674368000.0));
        high = Fma.plain(high, s2, Fma.plain(s, 1 / 6227020800.0, -1 / 39916800.0));
        high = Fma.plain(high, s2, Fma.plain(s, 1 / 362880.0, -1 / 5040.0));
        return Fma.plain(high, s2, Fma.plain(s, 1 / 120.0, -1 / 6.0));
    }
}
