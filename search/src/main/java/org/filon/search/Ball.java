package org.filon.search;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * A complex number that lies within a radius of a centre, so that a closed form carries its own error bound. Arithmetic
 * is in double-double, which keeps a phase of 10¹⁵ radians exact; a transcendental function adds a few ulps of a double.
 */
record Ball(DD re, DD im, double radius) {
    static final Ball ONE = of(1);
    static final Ball I = new Ball(DD.ZERO, DD.ONE, 0);
    static final Ball PI = new Ball(DD.ofSum(Math.PI, 1.2246467991473532e-16), DD.ZERO, 1e-32);

    private static final double ULP = Math.ulp(1.0);

    /** A real double-double operation is good to 4 · 2⁻¹⁰⁶, and a complex one takes a few of them. */
    private static final double ROUNDING = 0x1p-102;

    Ball {
        if (!re.isFinite() || !im.isFinite() || !Double.isFinite(radius)) {
            throw new ArithmeticException("a closed form has left the range of doubles");
        }
    }

    static Ball of(double exact) {
        return new Ball(DD.of(exact), DD.ZERO, 0);
    }

    /** {@return the modulus of the centre} */
    double abs() {
        return Math.hypot(re.hi(), im.hi());
    }

    Ball widened(double error) {
        return new Ball(re, im, radius + error);
    }

    Ball realPart() {
        return new Ball(re, DD.ZERO, radius);
    }

    Ball imaginaryPart() {
        return new Ball(im, DD.ZERO, radius);
    }

    Ball plus(Ball z) {
        return new Ball(re.add(z.re), im.add(z.im), radius + z.radius + ROUNDING * (abs() + z.abs()));
    }

    Ball plus(double x) {
        return plus(of(x));
    }

    Ball minus(Ball z) {
        return plus(new Ball(z.re.negate(), z.im.negate(), z.radius));
    }

    Ball times(Ball z) {
        return new Ball(
                re.multiply(z.re).subtract(im.multiply(z.im)),
                re.multiply(z.im).add(im.multiply(z.re)),
                radius * (z.abs() + z.radius) + abs() * (z.radius + ROUNDING * z.abs()) + Double.MIN_NORMAL);
    }

    Ball times(double x) {
        return times(of(x));
    }

    Ball over(Ball z) {
        DD norm = z.re.square().add(z.im.square());
        double error = (z.radius / Math.max(0, z.abs() - z.radius) + ROUNDING) / z.abs();
        return times(new Ball(z.re.divide(norm), z.im.negate().divide(norm), error));
    }

    Ball over(double x) {
        return over(of(x));
    }

    Ball exp() {
        Ball modulus = of(Math.exp(re.hi())).times(ONE.plus(Math.expm1(re.hi() < -746 ? 0 : re.lo())));
        Ball value = modulus.times(direction(im.hi())).times(direction(im.lo()));
        return value.widened(value.abs() * (3 * ULP + Math.expm1(radius)));
    }

    private static Ball direction(double angle) {
        return new Ball(DD.of(Math.cos(angle)), DD.of(Math.sin(angle)), 0);
    }

    /** {@return exp(iz)} */
    Ball cis() {
        return times(I).exp();
    }

    /** {@return the principal logarithm} A Newton step makes its error absolute, as a power needs. */
    Ball log() {
        Ball guess = new Ball(DD.of(Math.log(abs())), DD.of(Math.atan2(im.hi(), re.hi())), 0);
        Ball step = times(guess.times(-1).exp()).plus(-1);
        return guess.plus(step).widened(Math.pow(step.abs() + step.radius, 2));
    }

    Ball pow(double exponent) {
        return pow(of(exponent));
    }

    Ball pow(Ball exponent) {
        return log().times(exponent).exp();
    }

    /** {@return the square root of a positive number, in double-double} */
    Ball sqrt() {
        DD root = re.sqrt();
        return new Ball(root, DD.ZERO, radius / root.hi() + ROUNDING * root.hi());
    }

    /** {@return Γ of a positive number} The argument's error is carried by |ψ(x)| ≤ |log x| + 1/x. */
    Ball gamma() {
        double x = re.hi();
        double value = Gamma.value(x);
        double drift = (Math.abs(Math.log(x)) + 1 / x) * (Math.abs(re.lo()) + radius);
        return of(value).widened(value * (8 * ULP + drift));
    }

    @Override
    public String toString() {
        return "(" + re.hi() + ", " + im.hi() + ") +- " + (float) radius;
    }
}
