package org.filon.api;

/**
 * The elementary functions of z = x + iy, in forms that neither cancel nor overflow on the way. The root and the inverse
 * functions follow Kahan, "Branch cuts for complex elementary functions" (1987).
 */
final class Elementary {
    /** Whole powers up to this are taken by squaring, which keeps i² exact. */
    private static final int LARGEST_SQUARED_POWER = 1024;

    /** Up to here exp(x) is finite. Long before it, cosh x and |sinh x| equal exp(|x|)/2 to rounding. */
    private static final double LARGEST_EXPONENT = 709;

    /** Squares of numbers between the reciprocal of this and this neither overflow nor lose digits to underflow. */
    private static final double LARGE = 0x1p500;

    /** An even power of two that brings any modulus outside that range well inside the normal doubles. */
    private static final int RESCALING = 200;

    private static final double LOG_2 = Math.log(2);

    private Elementary() {}

    /** Returns exp(x)·(c + is), which is finite whenever it can be. An exact zero in c or s survives an overflow. */
    static Complex scaledByExp(double x, double c, double s) {
        if (x > LARGEST_EXPONENT) {
            double root = Math.exp(0.5 * x);
            return new Complex(c == 0 ? c : root * c * root, s == 0 ? s : root * s * root);
        }
        double modulus = Math.exp(x);
        return modulus == 0 ? Complex.ZERO : new Complex(modulus * c, modulus * s);
    }

    static Complex log(Complex z) {
        double larger = Math.max(Math.abs(z.re()), Math.abs(z.im()));
        double smaller = Math.min(Math.abs(z.re()), Math.abs(z.im()));
        if (larger > 0.5 && larger < 2) {
            // Near the unit circle, the modulus of 1 + iy would lose the real part y²/2.
            return new Complex(0.5 * Math.log1p((larger - 1) * (larger + 1) + smaller * smaller), z.arg());
        }
        int shift = shift(larger);
        return new Complex(Math.log(z.times(Math.scalb(1.0, shift)).abs()) - shift * LOG_2, z.arg());
    }

    static Complex sqrt(double x, double y) {
        if (Double.isInfinite(y)) {
            return new Complex(Double.POSITIVE_INFINITY, y);
        }
        int shift = shift(Math.max(Math.abs(x), Math.abs(y)));
        Complex scaled = new Complex(x, y).times(Math.scalb(1.0, shift));
        double larger = Math.scalb(Math.sqrt(0.5 * (Math.abs(scaled.re()) + scaled.abs())), -shift / 2);
        double smaller = larger == 0 ? 0 : Math.abs(y) / (2 * larger);
        return x >= 0 ? new Complex(larger, Math.copySign(smaller, y)) : new Complex(smaller, Math.copySign(larger, y));
    }

    private static int shift(double size) {
        return size > LARGE ? -RESCALING : size < 1 / LARGE ? RESCALING : 0;
    }

    static Complex pow(Complex base, double exponent) {
        if (base.im() == 0 && (base.re() >= 0 || exponent == Math.rint(exponent))) {
            return Complex.real(Math.pow(base.re(), exponent));
        }
        if (exponent == Math.rint(exponent) && Math.abs(exponent) <= LARGEST_SQUARED_POWER) {
            Complex square = exponent < 0 ? Complex.ONE.dividedBy(base) : base;
            Complex product = Complex.ONE;
            for (int bits = (int) Math.abs(exponent); bits > 0; bits >>= 1) {
                product = (bits & 1) == 1 ? product.times(square) : product;
                square = square.times(square);
            }
            return product;
        }
        return exponent == 0.5 ? base.sqrt() : Complex.polar(Math.pow(base.abs(), exponent), exponent * base.arg());
    }

    static Complex pow(Complex base, Complex exponent) {
        if (exponent.im() == 0) {
            return pow(base, exponent.re());
        }
        if (base.re() == 0 && base.im() == 0 && exponent.re() > 0) {
            return Complex.ZERO;
        }
        return exponent.times(log(base)).exp();
    }

    static Complex sinh(double x, double y) {
        return Math.abs(x) > LARGEST_EXPONENT
                ? scaledByExp(Math.abs(x), Math.copySign(0.5, x) * Math.cos(y), 0.5 * Math.sin(y))
                : new Complex(Math.sinh(x) * Math.cos(y), Math.cosh(x) * Math.sin(y));
    }

    static Complex cosh(double x, double y) {
        return Math.abs(x) > LARGEST_EXPONENT
                ? scaledByExp(Math.abs(x), 0.5 * Math.cos(y), Math.copySign(0.5, x) * Math.sin(y))
                : new Complex(Math.cosh(x) * Math.cos(y), Math.sinh(x) * Math.sin(y));
    }

    /** Returns (sinh x cosh x + i sin y cos y) / (sinh² x + cos² y), divided through by cosh² x against overflow. */
    static Complex tanh(double x, double y) {
        double tanh = Math.tanh(x);
        double cosh = Math.cosh(x);
        double cos = Math.cos(y) / cosh;
        double divisor = tanh * tanh + cos * cos;
        return new Complex(tanh / divisor, Math.sin(y) / cosh * cos / divisor);
    }

    static Complex asin(double x, double y) {
        Complex minus = sqrt(1 - x, -y);
        Complex plus = sqrt(1 + x, y);
        return new Complex(Math.atan2(x, minus.re() * plus.re() - minus.im() * plus.im()), arcHeight(minus, plus));
    }

    static Complex acos(double x, double y) {
        Complex minus = sqrt(1 - x, -y);
        Complex plus = sqrt(1 + x, y);
        return new Complex(2 * Math.atan2(minus.re(), plus.re()), -arcHeight(minus, plus));
    }

    /** Returns Im asin z = asinh Im(conj √(1 − z) · √(1 + z)), given the two roots. */
    private static double arcHeight(Complex minus, Complex plus) {
        double sinh = minus.re() * plus.im() - minus.im() * plus.re();
        double size = Math.abs(sinh);
        return Math.copySign(
                size > LARGE ? Math.log(size) + LOG_2 : Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))),
                sinh);
    }

    /** Returns ½ log((1 + z) / (1 − z)). */
    static Complex atanh(double x, double y) {
        double size = Math.abs(x);
        double distance = Math.hypot(1 - size, y);
        double re = distance < 1 / LARGE
                ? 0.5 * (LOG_2 - Math.log(distance))
                : 0.25 * Math.log1p(4 * (size / distance) / distance);
        double im = distance > LARGE ? 0.5 * Math.PI : 0.5 * Math.atan2(2 * y, (1 - x) * (1 + x) - y * y);
        return new Complex(Math.copySign(Double.isInfinite(size) ? 0 : re, x), Math.copySign(im, y));
    }
}
