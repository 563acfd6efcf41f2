package org.filon.api;

/**
 * The complex number re + i·im. Arithmetic is the schoolbook kind, good to a few ulps of the modulus.
 *
 * <p>The elementary functions have the branch cuts of ISO C: on a cut, the sign of the zero part picks the side, so
 * that the root of −1 + 0i is i, and that of −1 − 0i is −i. {@link #negate} and {@link #conjugate} flip a zero's sign.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
    /** Zero. */
    public static final Complex ZERO = new Complex(0, 0);

    /** One. */
    public static final Complex ONE = new Complex(1, 0);

    /** The imaginary unit. */
    public static final Complex I = new Complex(0, 1);

    /** {@return re + 0i} */
    public static Complex real(double re) {
        return new Complex(re, 0);
    }

    /** {@return 0 + i·im} */
    public static Complex imaginary(double im) {
        return new Complex(0, im);
    }

    /** {@return modulus · exp(i·angle)} */
    public static Complex polar(double modulus, double angle) {
        return new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    /** {@return this + other} */
    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    /** {@return this − other} */
    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    /** {@return this · other} */
    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    /** {@return this · factor} */
    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** {@return this / other, by Smith's method, which does not overflow on the way} */
    public Complex dividedBy(Complex other) {
        if (Math.abs(other.re) >= Math.abs(other.im)) {
            double ratio = other.im / other.re;
            double divisor = other.re + other.im * ratio;
            return new Complex((re + im * ratio) / divisor, (im - re * ratio) / divisor);
        }
        double ratio = other.re / other.im;
        double divisor = other.re * ratio + other.im;
        return new Complex((re * ratio + im) / divisor, (im * ratio - re) / divisor);
    }

    /** {@return −this} */
    public Complex negate() {
        return new Complex(-re, -im);
    }

    /** {@return re − i·im} */
    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** {@return the modulus} */
    public double abs() {
        double square = re * re + im * im;
        // Math.hypot is slow, and needed only where the square leaves the range of doubles.
        return im == 0 ? Math.abs(re) : square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
    }

    /** {@return the argument, from −π to π} */
    public double arg() {
        return Math.atan2(im, re);
    }

    /** {@return exp(this)} */
    public Complex exp() {
        return Elementary.scaledByExp(re, Math.cos(im), Math.sin(im));
    }

    /** {@return the logarithm, cut along the negative reals} */
    public Complex log() {
        return Elementary.log(this);
    }

    /** {@return the square root with re ≥ 0, cut along the negative reals} */
    public Complex sqrt() {
        return Elementary.sqrt(re, im);
    }

    /** {@return this to a real power, on the branch of {@link #log}; a small whole power is taken by squaring} */
    public Complex pow(double exponent) {
        return Elementary.pow(this, exponent);
    }

    /** {@return exp(exponent · log(this))} */
    public Complex pow(Complex exponent) {
        return Elementary.pow(this, exponent);
    }

    /** {@return sin(this)} */
    public Complex sin() {
        return swapped().sinh().swapped();
    }

    /** {@return cos(this)} */
    public Complex cos() {
        return Elementary.cosh(-im, re);
    }

    /** {@return tan(this)} */
    public Complex tan() {
        return swapped().tanh().swapped();
    }

    /** {@return sinh(this)} */
    public Complex sinh() {
        return Elementary.sinh(re, im);
    }

    /** {@return cosh(this)} */
    public Complex cosh() {
        return Elementary.cosh(re, im);
    }

    /** {@return tanh(this)} */
    public Complex tanh() {
        return Elementary.tanh(re, im);
    }

    /** {@return the inverse sine, cut along the reals outside [−1, 1]} */
    public Complex asin() {
        return Elementary.asin(re, im);
    }

    /** {@return the inverse cosine, cut along the reals outside [−1, 1]} */
    public Complex acos() {
        return Elementary.acos(re, im);
    }

    /** {@return the inverse tangent, cut along the imaginary axis outside [−i, i]} */
    public Complex atan() {
        return swapped().atanh().swapped();
    }

    /** {@return the inverse hyperbolic sine, cut along the imaginary axis outside [−i, i]} */
    public Complex asinh() {
        return swapped().asin().swapped();
    }

    /** {@return the inverse hyperbolic cosine with re ≥ 0, cut along the reals below 1} */
    public Complex acosh() {
        Complex angle = acos();
        return new Complex(Math.abs(angle.im), Math.copySign(angle.re, im));
    }

    /** {@return the inverse hyperbolic tangent, cut along the reals outside [−1, 1]} */
    public Complex atanh() {
        return Elementary.atanh(re, im);
    }

    /** This is i·conj(z), which turns an odd hyperbolic function into its circular twin, and back. */
    private Complex swapped() {
        return new Complex(im, re);
    }

    /** {@return whether neither part is infinite or NaN} */
    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    @Override
    public String toString() {
        return re + (im < 0 ? " - " : " + ") + Math.abs(im) + "i";
    }
}
