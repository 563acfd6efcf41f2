package org.filon.api;

/**
 * The complex number re + i·im. Arithmetic is the schoolbook kind, good to a few ulps of the modulus.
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
        return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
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
