package org.filon.cli.formula;

import org.filon.api.Complex;

/**
 * The operations for complex operands, on principal branches. A zero imaginary part counts as +0 whatever its sign, so
 * a point on a cut along the real axis takes the value from above. Real operands with a real result are left to real
 * arithmetic, in which an overflow such as that of 1/cosh(x) does no harm.
 */
final class ComplexArithmetic {
    /** Whole powers up to this are taken by squaring, which keeps i^2 exact. */
    private static final int LARGEST_SQUARED_POWER = 1024;

    private ComplexArithmetic() {}

    static Complex apply(Operation operation, Complex z) {
        double x = z.re();
        double y = z.im() + 0.0;
        if (y == 0) {
            double value = operation.apply(x);
            if (!Double.isNaN(value)) {
                return Complex.real(value);
            }
        }
        return switch (operation) {
            case NEGATE -> z.negate();
            case EXP -> exp(z);
            case LOG -> log(z);
            case SQRT -> sqrt(x, y);
            case ABS -> Complex.real(z.abs());
            case SIGN -> new Complex(x / z.abs(), y / z.abs());
            case SIN -> new Complex(Math.sin(x) * Math.cosh(y), Math.cos(x) * Math.sinh(y));
            case COS -> new Complex(Math.cos(x) * Math.cosh(y), -Math.sin(x) * Math.sinh(y));
            case TAN -> swap(tanh(y, x));
            case SINH -> new Complex(Math.sinh(x) * Math.cos(y), Math.cosh(x) * Math.sin(y));
            case COSH -> new Complex(Math.cosh(x) * Math.cos(y), Math.sinh(x) * Math.sin(y));
            case TANH -> tanh(x, y);
            case ASIN, ACOS -> inverseSine(operation, x, y);
            case ATAN -> atan(x + 0.0, y);
            default -> throw operation.wrongOperands();
        };
    }

    static Complex apply(Operation operation, Complex u, Complex v) {
        if (u.im() == 0 && v.im() == 0) {
            double value = operation.apply(u.re(), v.re());
            if (!Double.isNaN(value)) {
                return Complex.real(value);
            }
        }
        return switch (operation) {
            case ADD -> u.plus(v);
            case SUBTRACT -> u.minus(v);
            case MULTIPLY -> u.times(v);
            case DIVIDE -> u.isFinite() && overflowed(v) ? Complex.ZERO : u.dividedBy(v);
            case POWER -> power(u, v);
            default -> throw operation.wrongOperands();
        };
    }

    private static boolean overflowed(Complex z) {
        return Double.isInfinite(z.re()) || Double.isInfinite(z.im());
    }

    private static Complex exp(Complex z) {
        double modulus = Math.exp(z.re());
        return modulus == 0 ? Complex.ZERO : Complex.polar(modulus, z.im());
    }

    private static Complex log(Complex z) {
        double x = z.re();
        double y = z.im() + 0.0;
        double modulus = z.abs();
        // Near the unit circle, log(1 + iy) would lose its real part y²/2.
        double re = modulus > 0.5 && modulus < 2 ? 0.5 * Math.log1p((x - 1) * (x + 1) + y * y) : Math.log(modulus);
        return new Complex(re, Math.atan2(y, x));
    }

    private static Complex sqrt(double x, double y) {
        double larger = Math.sqrt(0.5 * Math.abs(x) + 0.5 * new Complex(x, y).abs());
        double smaller = larger == 0 ? 0 : 0.5 * Math.abs(y) / larger;
        return x >= 0 ? new Complex(larger, Math.copySign(smaller, y)) : new Complex(smaller, Math.copySign(larger, y));
    }

    private static Complex power(Complex base, Complex exponent) {
        double n = exponent.re();
        if (exponent.im() == 0 && n == Math.rint(n) && Math.abs(n) <= LARGEST_SQUARED_POWER) {
            Complex square = n < 0 ? apply(Operation.DIVIDE, Complex.ONE, base) : base;
            Complex product = Complex.ONE;
            for (int bits = (int) Math.abs(n); bits > 0; bits >>= 1) {
                product = (bits & 1) == 1 ? product.times(square) : product;
                square = square.times(square);
            }
            return product;
        }
        if (base.re() == 0 && base.im() == 0 && n > 0) {
            return Complex.ZERO;
        }
        return exp(exponent.times(log(base)));
    }

    /** (sinh x cosh x + i sin y cos y) / (sinh² x + cos² y), divided through by cosh² x against overflow. */
    private static Complex tanh(double x, double y) {
        double tanh = Math.tanh(x);
        double cosh = Math.cosh(x);
        double cos = Math.cos(y) / cosh;
        double divisor = tanh * tanh + cos * cos;
        return new Complex(tanh / divisor, Math.sin(y) / cosh * cos / divisor);
    }

    /** From √(1 − z) and √(1 + z), as in Kahan, "Branch cuts for complex elementary functions". */
    private static Complex inverseSine(Operation operation, double x, double y) {
        Complex minus = sqrt(1 - x, -y);
        Complex plus = sqrt(1 + x, y);
        double im = asinh(minus.re() * plus.im() - minus.im() * plus.re());
        return operation == Operation.ASIN
                ? new Complex(Math.atan2(x, minus.re() * plus.re() - minus.im() * plus.im()), im)
                : new Complex(2 * Math.atan2(minus.re(), plus.re()), -im);
    }

    private static double asinh(double value) {
        double size = Math.abs(value);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), value);
    }

    /** (i/2) log((i + z) / (i − z)), in parts that do not cancel. */
    private static Complex atan(double x, double y) {
        double size = Math.abs(y);
        double im = 0.25 * Math.log1p(4 * size / (x * x + (1 - size) * (1 - size)));
        return new Complex(0.5 * Math.atan2(2 * x, (1 - y) * (1 + y) - x * x), Math.copySign(im, y));
    }

    private static Complex swap(Complex z) {
        return new Complex(z.im(), z.re());
    }
}
