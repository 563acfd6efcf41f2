package org.filon.special;

import org.filon.api.Complex;
import org.filon.special.ModifiedBessel.Scaling;
import org.filon.special.numerics.Doubles;

/**
 * The Bessel functions J, Y, H⁽¹⁾, H⁽²⁾, I and K of one real order ν and a complex argument, each also with its
 * exponential behaviour taken out. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * ComplexBessel bessel = ComplexBessel.ofOrder(2.5);
 * Complex h = bessel.h1(new Complex(40, 3));
 * double k = bessel.scaledK(Complex.real(1e4)).re();
 * }</pre>
 *
 * <p>The functions are cut along the negative reals, where the sign of the zero imaginary part picks the side. Off the
 * real axis, an order beyond {@link #MAX_ORDER_OFF_AXIS} throws {@link IllegalArgumentException}. Values beyond the range
 * of doubles become zero or infinite, and NaN gives NaN. The time is at most proportional to |ν|.
 */
public final class ComplexBessel {
    /** The largest |ν| for an argument that is not real. */
    public static final double MAX_ORDER_OFF_AXIS = 100;

    private final double order;
    private final Bessel real;
    private final ModifiedBessel modified;

    /** exp(iπ|ν|) and exp(iπ|ν|/2). */
    private final Complex turn;

    private final Complex halfTurn;

    private ComplexBessel(double order) {
        this.order = order;
        real = Bessel.ofOrder(Math.abs(order));
        modified = new ModifiedBessel(real.order());
        turn = HankelExpansion.halfTurns(real.order());
        halfTurn = HankelExpansion.halfTurns(0.5 * real.order());
    }

    /**
     * Sets an order up, in some microseconds.
     *
     * @param nu the order, of either sign
     * @return the functions of that order
     * @throws IllegalArgumentException if |ν| exceeds {@link Bessel#MAX_ORDER} or is NaN
     */
    public static ComplexBessel ofOrder(double nu) {
        return new ComplexBessel(nu);
    }

    /** {@return J(z)} */
    public Complex j(Complex z) {
        return cylinder(Complex.ONE, Complex.ZERO, z, Scaling.NONE);
    }

    /** {@return Y(z)} */
    public Complex y(Complex z) {
        return cylinder(Complex.ZERO, Complex.ONE, z, Scaling.NONE);
    }

    /** {@return H⁽¹⁾(z) = J + iY} */
    public Complex h1(Complex z) {
        return cylinder(Complex.ONE, Complex.I, z, Scaling.NONE);
    }

    /** {@return H⁽²⁾(z) = J − iY} */
    public Complex h2(Complex z) {
        return cylinder(Complex.ONE, Complex.I.negate(), z, Scaling.NONE);
    }

    /** {@return I(z)} */
    public Complex i(Complex z) {
        return firstModified(z, Scaling.NONE);
    }

    /** {@return K(z)} */
    public Complex k(Complex z) {
        return secondModified(z, Scaling.NONE);
    }

    /** {@return exp(−|Im z|) J(z)} */
    public Complex scaledJ(Complex z) {
        return cylinder(Complex.ONE, Complex.ZERO, z, Scaling.MODULUS);
    }

    /** {@return exp(−|Im z|) Y(z)} */
    public Complex scaledY(Complex z) {
        return cylinder(Complex.ZERO, Complex.ONE, z, Scaling.MODULUS);
    }

    /** {@return exp(−iz) H⁽¹⁾(z)} */
    public Complex scaledH1(Complex z) {
        return cylinder(Complex.ONE, Complex.I, z, Scaling.GROWING);
    }

    /** {@return exp(iz) H⁽²⁾(z)} */
    public Complex scaledH2(Complex z) {
        return cylinder(Complex.ONE, Complex.I.negate(), z, Scaling.DECAYING);
    }

    /** {@return exp(−|Re z|) I(z)} */
    public Complex scaledI(Complex z) {
        return firstModified(z, Scaling.MODULUS);
    }

    /** {@return exp(z) K(z)} */
    public Complex scaledK(Complex z) {
        return secondModified(z, Scaling.GROWING);
    }

    /**
     * Bounds the error of every function. Where a function is the sum of two waves, as J is near the real axis, the error
     * is relative to the larger wave; elsewhere it is relative to the value.
     *
     * @return the bound, which is measured, with a margin, and not proved
     */
    public double accuracy() {
        return Math.ulp(1.0) * (20 + 3 * Math.sqrt(real.order()));
    }

    /** Returns a J + b Y of the order ν. The scaling is in terms of w = −iz for Im z ≥ 0. */
    private Complex cylinder(Complex a, Complex b, Complex z, Scaling scaling) {
        requireOrder(z);
        if (Math.copySign(1, z.im()) < 0) {
            return cylinder(a.conjugate(), b.conjugate(), z.conjugate(), scaling.mirrored())
                    .conjugate();
        }
        // J(−ν) = cos πν J − sin πν Y, and Y(−ν) = sin πν J + cos πν Y (DLMF 10.4.7–8).
        Complex ofJ = order < 0 ? a.times(turn.re()).plus(b.times(turn.im())) : a;
        Complex ofY = order < 0 ? b.times(turn.re()).minus(a.times(turn.im())) : b;
        if (z.im() == 0) {
            Complex value = onAxis(ofJ, ofY, z.re());
            return scaling.im() == 0 || z.re() == 0 || Double.isInfinite(z.re())
                    ? value
                    : value.times(Complex.polar(1, -scaling.im() * z.re()));
        }
        if (!z.isFinite()) {
            return Doubles.NOT_A_NUMBER;
        }
        // Y = i(J − H⁽¹⁾), J(z) = exp(iπν/2) I(w), and H⁽¹⁾(z) = (2/πi) exp(−iπν/2) K(w) (DLMF 10.27.6, 10.27.8).
        Complex ofI = ofJ.plus(Complex.I.times(ofY)).times(halfTurn);
        Complex ofK = ofY.times(halfTurn.conjugate()).times(-2 / Math.PI);
        return modified.combination(ofI, ofK, new Complex(z.im(), -z.re()), Complex.ZERO, scaling);
    }

    /** Above the cut, J(−x) = exp(iπν) J(x), and Y(−x) = exp(−iπν) Y(x) + 2i cos πν J(x) (DLMF 10.11.1–2). */
    private Complex onAxis(Complex a, Complex b, double x) {
        Complex ofJ = x < 0 ? a.times(turn).plus(b.times(Complex.imaginary(2 * turn.re()))) : a;
        Complex ofY = x < 0 ? b.times(turn.conjugate()) : b;
        Complex hankel = real.at(Math.abs(x), 0).value();
        return ofJ.times(hankel.re()).plus(timesUnbounded(ofY, hankel.im()));
    }

    /** Uses I(−ν) = I(ν) + (2/π) sin πν K(ν) (DLMF 10.27.2). */
    private Complex firstModified(Complex z, Scaling scaling) {
        Complex value = modified(1, order < 0 ? 2 / Math.PI * turn.im() : 0, z, scaling);
        return z.im() == 0 && turn.im() == 0 ? Complex.real(value.re()) : value;
    }

    private Complex secondModified(Complex z, Scaling scaling) {
        return modified(0, 1, z, scaling);
    }

    /** Returns a I + b K of the order |ν|. The scaling is in terms of w = z for Re z ≥ 0. */
    private Complex modified(double a, double b, Complex z, Scaling scaling) {
        requireOrder(z);
        if (z.im() == 0 && z.re() == 0) {
            return Complex.real(b != 0 ? b * Double.POSITIVE_INFINITY : order == 0 ? a : 0);
        }
        if (z.im() == 0 && z.re() == Double.POSITIVE_INFINITY) {
            return Complex.real(a != 0 && scaling.re() == 0 ? z.re() : 0);
        }
        if (!z.isFinite()) {
            return Doubles.NOT_A_NUMBER;
        }
        if (z.re() < 0) {
            double side = Math.copySign(1, z.im());
            return modified.continued(
                    Complex.real(a), Complex.real(b), side, z.negate(), Complex.ZERO, scaling.mirrored());
        }
        Complex value = modified.combination(Complex.real(a), Complex.real(b), z, Complex.ZERO, scaling);
        return z.im() == 0 ? Complex.real(value.re()) : value;
    }

    private void requireOrder(Complex z) {
        if (real.order() > MAX_ORDER_OFF_AXIS && Math.abs(z.im()) > 0) {
            throw new IllegalArgumentException("off the real axis, the order of a Bessel function must be from -100 to"
                    + " 100, but it is " + order + " at " + z);
        }
    }

    /** Multiplies by a factor that may be infinite, keeping a zero part zero. */
    private static Complex timesUnbounded(Complex z, double factor) {
        return new Complex(z.re() == 0 ? 0 : z.re() * factor, z.im() == 0 ? 0 : z.im() * factor);
    }
}
