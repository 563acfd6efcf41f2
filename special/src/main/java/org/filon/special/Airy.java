package org.filon.special;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.special.Bessel.Values;
import org.filon.special.ModifiedBessel.Scaling;
import org.filon.special.numerics.Doubles;

/**
 * The Airy functions Ai and Bi, which solve y″ = zy, with their derivatives. A real argument gives real values.
 *
 * <p>They behave like exp(±ζ), for ζ = ⅔ z^(3/2) on the principal branch. ζ is formed in twice the precision of a double,
 * so errors stay within 20 + 10⁻¹⁵|ζ| ulps: of the envelope where the functions oscillate, and of the value elsewhere.
 * Values beyond the range of doubles become zero or infinite, and NaN gives NaN.
 */
public final class Airy {
    private static final double ROOT_THREE = Math.sqrt(3);
    private static final double AI_AT_ZERO = 0.3550280538878172;
    private static final double AI_SLOPE_AT_ZERO = -0.2588194037928068;

    /** Up to this modulus, the power series of Ai cancels by less than a factor of six. */
    private static final double SERIES_REACH = 1;

    /** There, term k of the series is below 1/(9ᵏ k!²), and the tenth is below rounding. */
    private static final int TERMS = 10;

    /** Beyond 2 to this power, z is divided by a power of 16 so that ζ stays finite. Only z^(±¼) notices. */
    private static final int LARGEST_EXPONENT = 400;

    private static final ModifiedBessel THIRD = new ModifiedBessel(1.0 / 3);
    private static final ModifiedBessel TWO_THIRDS = new ModifiedBessel(2.0 / 3);

    private Airy() {}

    /** {@return Ai(z) and Ai′(z)} */
    public static Values ai(Complex z) {
        return evaluate(true, z, Scaling.NONE);
    }

    /** {@return Bi(z) and Bi′(z)} */
    public static Values bi(Complex z) {
        return evaluate(false, z, Scaling.NONE);
    }

    /** {@return exp(ζ) Ai(z) and exp(ζ) Ai′(z), which are complex for z below 0} */
    public static Values scaledAi(Complex z) {
        return evaluate(true, z, Scaling.GROWING);
    }

    /** {@return exp(−|Re ζ|) Bi(z) and exp(−|Re ζ|) Bi′(z)} */
    public static Values scaledBi(Complex z) {
        return evaluate(false, z, Scaling.MODULUS);
    }

    private static Values evaluate(boolean first, Complex z, Scaling scaling) {
        if (!z.isFinite()) {
            boolean limit = z.im() == 0 && z.re() == Double.POSITIVE_INFINITY && scaling.re() == 0;
            Complex value = limit ? Complex.real(first ? 0 : z.re()) : Doubles.NOT_A_NUMBER;
            return new Values(value, value);
        }
        Values values = z.abs() <= SERIES_REACH ? series(first, z, scaling) : fromBessel(first, z, scaling);
        return z.im() == 0 && (z.re() >= 0 || scaling.im() == 0)
                ? new Values(
                        Complex.real(values.value().re()),
                        Complex.real(values.derivative().re()))
                : values;
    }

    /** Sums the Maclaurin series, whose coefficients follow from the equation (DLMF 9.4.1–4). */
    private static Values series(boolean first, Complex z, Scaling scaling) {
        Complex square = z.times(z);
        Complex cube = square.times(z);
        // The terms in z³ᵏ and z³ᵏ⁺¹, of which only the later ones are summed, and without their factor z³.
        Complex even = Complex.real(first ? AI_AT_ZERO : ROOT_THREE * AI_AT_ZERO);
        Complex slopeAtZero = Complex.real(first ? AI_SLOPE_AT_ZERO : -ROOT_THREE * AI_SLOPE_AT_ZERO);
        Complex odd = slopeAtZero.times(z);
        Complex leading = even.plus(odd);
        Complex sum = Complex.ZERO;
        Complex slopeSum = Complex.ZERO;
        for (int n = 3; n <= 3 * TERMS; n += 3) {
            even = even.times(1.0 / (n * (n - 1)));
            odd = odd.times(1.0 / (n * (n + 1)));
            sum = sum.plus(even.plus(odd));
            slopeSum = slopeSum.plus(even.times(n).plus(odd.times(n + 1)));
            even = even.times(cube);
            odd = odd.times(cube);
        }
        Complex zeta = z.times(z.sqrt()).times(2.0 / 3);
        Complex factor = scaling.im() != 0 ? zeta.exp() : Complex.real(Math.exp(scaling.re() * Math.abs(zeta.re())));
        return new Values(
                leading.plus(sum.times(cube)).times(factor),
                slopeAtZero.plus(slopeSum.times(square)).times(factor));
    }

    /**
     * With I and K of ζ, Ai = √(z/3) K/π and Bi = √z (2I/√3 + K/π) at the order ⅓. The derivatives have z in place of √z and
     * the order ⅔, and Ai′ has a minus sign (DLMF 9.6.2–5).
     */
    private static Values fromBessel(boolean first, Complex argument, Scaling scaling) {
        int exponent = Math.getExponent(Math.max(Math.abs(argument.re()), Math.abs(argument.im())));
        double quarterPower = Math.scalb(1.0, Math.max(0, exponent - LARGEST_EXPONENT) / 4);
        Complex z = argument.times(Math.pow(quarterPower, -4));
        Complex root = z.sqrt();
        Complex[] zeta = zeta(z, root);
        double ofI = first ? 0 : 2 / ROOT_THREE;
        double ofK = first ? 1 / (ROOT_THREE * Math.PI) : 1 / Math.PI;
        Complex ofValue = root.times(1 / quarterPower);
        Complex ofSlope = z.times(first ? -quarterPower : quarterPower);
        return new Values(
                combination(THIRD, ofValue.times(ofI), ofValue.times(ofK), z, zeta, scaling),
                combination(TWO_THIRDS, ofSlope.times(ofI), ofSlope.times(ofK), z, zeta, scaling));
    }

    /** The argument of ζ runs to ±3π/2, and beyond ±π/2 the functions are continued from −ζ. */
    private static Complex combination(
            ModifiedBessel bessel, Complex a, Complex b, Complex z, Complex[] zeta, Scaling scaling) {
        if (z.re() > 0 && zeta[0].re() >= 0) {
            return bessel.combination(a, b, zeta[0], zeta[1], scaling);
        }
        return bessel.continued(a, b, Math.copySign(1, z.im()), zeta[0].negate(), zeta[1].negate(), scaling.mirrored());
    }

    /** Returns ζ and what rounding took from it. One Newton step gives the root its second part. */
    private static Complex[] zeta(Complex z, Complex root) {
        Complex residual = new Complex(
                DD.ofSquare(root.im())
                        .subtract(DD.ofSquare(root.re()))
                        .add(z.re())
                        .doubleValue(),
                DD.ofProduct(-2 * root.re(), root.im()).add(z.im()).doubleValue());
        Complex correction = residual.times(root).times(0.5);
        DD re = DD.ofProduct(z.re(), root.re()).subtract(DD.ofProduct(z.im(), root.im()));
        DD im = DD.ofProduct(z.re(), root.im()).add(DD.ofProduct(z.im(), root.re()));
        re = re.add(correction.re()).divide(1.5);
        im = im.add(correction.im()).divide(1.5);
        return new Complex[] {new Complex(re.hi(), im.hi()), new Complex(re.lo(), im.lo())};
    }
}
