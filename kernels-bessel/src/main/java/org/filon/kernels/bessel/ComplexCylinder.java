package org.filon.kernels.bessel;

import org.filon.api.Complex;
import org.filon.special.ComplexBessel;

/** J, Y or H⁽¹⁾ of one order ν and a complex argument, with what its kernel needs to know of it. Immutable. */
final class ComplexCylinder {
    enum Kind {
        FIRST,
        SECOND,
        HANKEL
    }

    /** The coefficients in C = first · H⁽¹⁾ + second · H⁽²⁾. */
    record Split(Complex first, Complex second) {}

    private final Kind kind;
    private final double order;
    private final double power;
    private final ComplexBessel bessel;

    /** The derivative comes from the order ν + step, where a step of ±1 leads away from the limit on the order. */
    private final double step;

    private final ComplexBessel neighbour;

    ComplexCylinder(Kind kind, double order) {
        this.kind = kind;
        this.order = order;
        power = switch (kind) {
            case FIRST -> order;
            case SECOND -> Cylinder.secondKind(order).power();
            case HANKEL -> -Math.abs(order);
        };
        bessel = ComplexBessel.ofOrder(order);
        step = order > 0.5 ? -1 : 1;
        neighbour = ComplexBessel.ofOrder(order + step);
    }

    double order() {
        return order;
    }

    /** The p for which C behaves like zᵖ at 0; it is 0 for the logarithm of the order 0 too. */
    double power() {
        return power;
    }

    /** Whether C is finite at 0. */
    boolean isBounded() {
        return power > 0 || (power == 0 && kind == Kind.FIRST);
    }

    Complex value(Complex z) {
        return value(bessel, z);
    }

    /** Returns C′, given C. */
    Complex slope(Complex z, Complex value) {
        return slope(z, value, value(neighbour, z));
    }

    /** Returns exp(∓iz) times H⁽¹⁾ or H⁽²⁾, for the direction ±1. */
    Complex envelope(int direction, Complex z) {
        return envelope(bessel, direction, z);
    }

    /** Returns the same multiple of that Hankel function's derivative, given the envelope. */
    Complex slopeEnvelope(int direction, Complex z, Complex envelope) {
        return slope(z, envelope, envelope(neighbour, direction, z));
    }

    /** Splits C(z exp(iπ·side)) into Hankel functions of z, for a side of −1, 0 or 1 (DLMF 10.11.3–5). */
    Split split(int side) {
        Split own = switch (kind) {
            case FIRST -> new Split(Complex.real(0.5), Complex.real(0.5));
            case SECOND -> new Split(Complex.imaginary(-0.5), Complex.imaginary(0.5));
            case HANKEL -> new Split(Complex.ONE, Complex.ZERO);
        };
        if (side == 0) {
            return own;
        }
        Complex turn = Complex.polar(1, Math.PI * Math.IEEEremainder(order, 2));
        Complex first = own.second.times(turn).times(side);
        Complex second = own.first.times(turn.conjugate()).times(-side);
        return side > 0
                ? new Split(first, second.plus(own.second.times(2 * turn.re())))
                : new Split(first.plus(own.first.times(2 * turn.re())), second);
    }

    /** Returns ∫ C dz and ∫ z C dz from 0 to infinity in Abel's sense, for a power above −1. */
    Complex[] completeIntegrals() {
        double[] none = {0, 0};
        double[] j = kind == Kind.SECOND ? none : Cylinder.firstKind(order).completeIntegrals();
        double[] y = kind == Kind.FIRST ? none : Cylinder.secondKind(order).completeIntegrals();
        return kind == Kind.SECOND
                ? new Complex[] {Complex.real(y[0]), Complex.real(y[1])}
                : new Complex[] {new Complex(j[0], y[0]), new Complex(j[1], y[1])};
    }

    /** Bounds the relative error at an argument of this modulus, which has itself been rounded. */
    double accuracy(double modulus) {
        double size = Math.abs(order);
        double sensitivity = 2 + size * (modulus > size ? size / modulus : 1);
        // The neighbouring order may have been rounded, and |∂ log C / ∂ν| is about |log z| near 0.
        double rounding = Math.abs(order + step - step - order);
        double ofOrder = rounding == 0 ? 0 : rounding * (2 + Math.max(0, -Math.log(modulus + Double.MIN_VALUE)));
        return bessel.accuracy() + Math.ulp(1.0) * sensitivity + ofOrder;
    }

    /** Uses C′(ν) = ±((ν/z) C(ν) − C(ν ± 1)) (DLMF 10.6.2). */
    private Complex slope(Complex z, Complex own, Complex ofNeighbour) {
        return own.times(order).dividedBy(z).minus(ofNeighbour).times(step);
    }

    private Complex value(ComplexBessel functions, Complex z) {
        return switch (kind) {
            case FIRST -> functions.j(z);
            case SECOND -> functions.y(z);
            case HANKEL -> functions.h1(z);
        };
    }

    private static Complex envelope(ComplexBessel functions, int direction, Complex z) {
        return direction > 0 ? functions.scaledH1(z) : functions.scaledH2(z);
    }
}
