package org.filon.formula.expression;

import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;

/**
 * The operations for complex operands, on principal branches. A zero imaginary part counts as +0 whatever its sign, so
 * a point on a cut along the real axis takes the value from above. Real operands with a real result are left to real
 * arithmetic. The functions min, max and step go by real parts.
 */
public final class ComplexFunctions {

    private ComplexFunctions() {}

    /** Applies an operation to its first and last operands, which are the same if it has only one. */
    public static Complex apply(Operation operation, Complex first, Complex last) {
        Complex z = new Complex(last.re() + 0.0, last.im() + 0.0);
        if (operation.hasOrder()) {
            return first.im() == 0 ? BesselFunctions.of(operation, first.re(), z) : Doubles.NOT_A_NUMBER;
        } else if (first.im() == 0 && last.im() == 0) {
            double value = RealFunctions.apply(operation, first.re(), last.re());
            if (!Double.isNaN(value)) {
                return Complex.real(value);
            }
        }
        return switch (operation) {
            case ADD -> first.plus(z);
            case SUBTRACT -> first.minus(z);
            case MULTIPLY -> first.times(z);
            case DIVIDE -> quotient(first, z);
            case POWER -> power(new Complex(first.re(), first.im() + 0.0), z);
            case MIN -> first.re() <= z.re() ? first : first.re() > z.re() ? z : Doubles.NOT_A_NUMBER;
            case MAX -> first.re() >= z.re() ? first : first.re() < z.re() ? z : Doubles.NOT_A_NUMBER;
            default -> apply(operation, z);
        };
    }

    private static Complex apply(Operation operation, Complex z) {
        double x = z.re();
        double y = z.im();
        return switch (operation) {
            case NEGATE -> z.negate();
            case EXP -> x == Double.NEGATIVE_INFINITY ? Complex.ZERO : z.exp();
            case EXPM1 -> {
                double sine = Math.sin(0.5 * y);
                yield new Complex(Math.expm1(x) * Math.cos(y) - 2 * sine * sine, Math.exp(x) * Math.sin(y));
            }
            case LOG -> z.log();
            // Near zero, |1 + z|² − 1 is formed without the 1.
            case LOG1P ->
                z.abs() < 0.5
                        ? new Complex(0.5 * Math.log1p(x * (2 + x) + y * y), Math.atan2(y, 1 + x))
                        : new Complex(1 + x, y).log();
            case SQRT -> z.sqrt();
            case ABS -> Complex.real(z.abs());
            case SIGN -> new Complex(x / z.abs(), y / z.abs());
            case STEP -> Complex.real(RealFunctions.apply(operation, x, x));
            case RE -> Complex.real(x);
            case IM -> Complex.real(y);
            case CONJ -> z.conjugate();
            case ARG -> Complex.real(z.arg());
            case SIN -> z.sin();
            case COS -> z.cos();
            case TAN -> z.tan();
            case SINC -> z.sin().dividedBy(z);
            case SINH -> z.sinh();
            case COSH -> z.cosh();
            case TANH -> z.tanh();
            case COTH -> quotient(Complex.ONE, z.tanh());
            case SECH -> quotient(Complex.ONE, z.cosh());
            case CSCH -> quotient(Complex.ONE, z.sinh());
            case ASIN -> z.asin();
            case ACOS -> z.acos();
            case ATAN -> z.atan();
            case ASINH -> z.asinh();
            case ACOSH -> z.acosh();
            case ATANH -> z.atanh();
            case GAMMA ->
                y == 0 ? Doubles.NOT_A_NUMBER : GammaAndError.logGamma(z).exp();
            case LOGGAMMA -> GammaAndError.logGamma(z);
            case ERF -> GammaAndError.erf(z);
            case ERFC -> GammaAndError.erfc(z);
            case AIRYAI, AIRYBI -> BesselFunctions.airy(operation, z);
            default -> throw operation.hasNoValue();
        };
    }

    private static Complex quotient(Complex u, Complex v) {
        if (v.re() == 0 && v.im() == 0) {
            // An infinity, unlike NaN, tells the engine that the singularity is not removable.
            return Complex.real(u.abs() / 0.0);
        }
        return u.isFinite() && (Double.isInfinite(v.re()) || Double.isInfinite(v.im())) ? Complex.ZERO : u.dividedBy(v);
    }

    private static Complex power(Complex base, Complex exponent) {
        if (base.re() == 0 && base.im() == 0 && exponent.re() > 0) {
            return Complex.ZERO;
        }
        return exponent.im() == 0 ? base.pow(exponent.re()) : base.pow(exponent);
    }
}
