package org.filon.formula.evaluation;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.formula.expression.BesselFunctions;
import org.filon.formula.expression.ComplexFunctions;
import org.filon.formula.expression.GammaAndError;
import org.filon.formula.expression.Operation;
import org.filon.special.Airy;
import org.filon.special.ComplexBessel;
import org.filon.special.numerics.Doubles;

/**
 * The number mantissa · exp(exponent), for a whole exponent of any size. With the base e, exp(u) is split without
 * rounding, so cosh(4.9x)/sinh(5x) is as accurate as its two arguments are. The exponent is a double-double, so that a huge one
 * does not swallow that of a power of x.
 */
record Scaled(Complex mantissa, DD exponent) {
    private static final Scaled ONE = new Scaled(Complex.ONE, DD.ZERO);

    private static final DD LOG_TWO = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);

    /** Whole powers up to this are taken by squaring, which keeps a negative base real. */
    private static final int LARGEST_SQUARED_POWER = 1 << 20;

    /** Beyond this, exp(−2|u|) is below rounding beside 1. */
    private static final double ONE_SIDED = 20;

    static Scaled of(Complex value) {
        return of(value, DD.ZERO);
    }

    /** Keeps the mantissa where a product or a quotient of two cannot leave the range of doubles. */
    private static Scaled of(Complex mantissa, DD exponent) {
        double size = mantissa.abs();
        if (size == 0 || !mantissa.isFinite()) {
            return new Scaled(mantissa, DD.ZERO);
        } else if (size < Program.LARGE && size > 1 / Program.LARGE) {
            return new Scaled(mantissa, exponent);
        }
        double shift = Math.rint(Math.log(size));
        return new Scaled(timesExp(mantissa, -shift), exponent.add(shift));
    }

    Complex toComplex() {
        return timesExp(mantissa, exponent.hi());
    }

    private static Complex timesExp(Complex z, double exponent) {
        if (exponent == 0) {
            return z;
        }
        // In two halves, since the product may be in range when the factor is not. A zero part stays zero.
        double half = Math.exp(0.5 * exponent);
        return new Complex(z.re() == 0 ? 0 : z.re() * half * half, z.im() == 0 ? 0 : z.im() * half * half);
    }

    /**
     * Applies an operation to its first and last operands.
     *
     * @param direct what doubles give for it, which stands where they can hold the operands and the value
     */
    static Scaled apply(Operation operation, Scaled u, Scaled v, Complex direct) {
        boolean inRange = isNormal(direct) && u.fits() && v.fits();
        if (inRange || !u.mantissa.isFinite() || !v.mantissa.isFinite()) {
            return of(direct);
        }
        return switch (operation) {
            case ADD -> u.plus(v);
            case SUBTRACT -> u.plus(v.times(-1));
            case MULTIPLY -> u.times(v);
            case DIVIDE -> u.over(v);
            case POWER -> u.isZero() ? of(direct) : u.power(v.toComplex());
            case MIN, MAX -> (u.plus(v.times(-1)).mantissa.re() <= 0) == (operation == Operation.MIN) ? u : v;
            case NEGATE, ABS, RE, IM, CONJ -> of(u.ofMantissa(operation), u.exponent);
            case SIGN, STEP, ARG -> of(u.ofMantissa(operation));
            case SQRT ->
                of(u.ofMantissa(operation))
                        .times(exp(Complex.real(0.5 * u.exponent.hi())))
                        .times(exp(Complex.real(0.5 * u.exponent.lo())));
            case LOG -> of(u.log());
            default -> function(operation, u, v, direct);
        };
    }

    private static Scaled function(Operation operation, Scaled order, Scaled u, Complex direct) {
        Complex z = u.toComplex();
        double nu = order.toComplex().re();
        if (operation.hasOrder() && SmallBessel.serves(nu, u)) {
            return SmallBessel.of(operation, nu, u);
        } else if (operation.hasOrder() && !u.fits() && !isNormal(direct)) {
            // The function's limit at 0 or infinity would drop whatever a later step makes of its value.
            return of(Doubles.NOT_A_NUMBER);
        } else if (!u.fits()) {
            return switch (operation) {
                case ERF -> u.isTiny() ? u.times(2 / Math.sqrt(Math.PI)) : of(direct);
                case GAMMA, COTH, CSCH -> u.isTiny() ? ONE.over(u) : of(direct);
                case LOGGAMMA -> u.isTiny() ? of(u.log().negate()) : of(direct);
                case LOG1P -> u.isTiny() ? u : of(u.log());
                case EXPM1, SIN, TAN, SINH, TANH, ASIN, ATAN, ATANH -> u.isTiny() ? u : of(direct);
                case ASINH -> u.isTiny() ? u : u.logOfTwice(Math.copySign(1, u.mantissa.re()));
                case ACOSH -> u.isTiny() ? of(direct) : u.logOfTwice(1);
                default -> of(direct);
            };
        }
        Complex turned = new Complex(-z.im(), z.re());
        boolean wide = Math.abs(z.re()) > ONE_SIDED;
        boolean tall = Math.abs(z.im()) > ONE_SIDED;
        return switch (operation) {
            case EXP -> exp(z);
            case EXPM1 -> z.re() > ONE_SIDED ? exp(z) : of(direct);
            case COSH, SINH -> wide ? hyperbolic(z, operation == Operation.SINH) : of(direct);
            case SECH, CSCH -> wide ? ONE.over(hyperbolic(z, operation == Operation.CSCH)) : of(direct);
            case COS -> tall ? hyperbolic(turned, false) : of(direct);
            case SIN -> tall ? hyperbolic(turned, true).over(of(Complex.I)) : of(direct);
            case SINC -> tall ? hyperbolic(turned, true).over(of(turned)) : of(direct);
            case GAMMA -> gamma(z, direct);
            case ERFC ->
                z.re() >= 1
                        ? of(GammaAndError.scaledErfc(z)).times(exp(z.times(z).negate()))
                        : of(direct);
            case AIRYAI, AIRYBI -> z.re() > 0 ? airy(operation, z) : of(direct);
            case BESSELI, BESSELK -> z.re() > 0 ? bessel(operation, nu, z) : of(direct);
            case BESSELJ, BESSELY, HANKEL1, HANKEL2 -> tall ? bessel(operation, nu, z) : of(direct);
            default -> of(direct);
        };
    }

    private static Scaled hyperbolic(Complex z, boolean odd) {
        return z.re() > 0 ? exp(z).times(0.5) : exp(z.negate()).times(odd ? -0.5 : 0.5);
    }

    private static Scaled gamma(Complex z, Complex direct) {
        double x = z.re();
        if (z.im() != 0 || x > Integer.MAX_VALUE) {
            return exp(ComplexFunctions.apply(Operation.LOGGAMMA, z, z));
        } else if (x < -ONE_SIDED) {
            // Γ(x) Γ(1 − x) = π/sin πx, with the whole turns taken out of the sine exactly.
            double whole = Math.rint(x);
            double sine = Math.sin(Math.PI * (x - whole)) * (whole % 2 == 0 ? 1 : -1);
            return of(Complex.real(Math.PI / sine))
                    .over(gamma(z.negate(), direct).times(-x));
        } else if (x < ONE_SIDED) {
            return of(direct);
        }
        // Stirling's formula, factor by factor, since the rounding of log Γ would cost digits.
        double correction = 0;
        for (int k = GammaAndError.STIRLING.size() - 1; k >= 0; k--) {
            correction = correction / (x * x) + GammaAndError.STIRLING.get(k);
        }
        return realPower(x, x).times(exp(z.negate())).times(Math.sqrt(2 * Math.PI / x) * Math.exp(correction / x));
    }

    /** Raises a positive double to a power within the range of an int, to a few ulps. */
    private static Scaled realPower(double base, double power) {
        long[] binary = new long[1];
        double fraction = DD.of(base).pow((int) power, binary).hi();
        DD logarithm = LOG_TWO.multiply((double) binary[0]);
        double rest = fraction * Math.pow(base, power - (int) power) * Math.exp(logarithm.lo());
        return exp(Complex.real(logarithm.hi())).times(of(Complex.real(rest)));
    }

    private static Scaled airy(Operation operation, Complex z) {
        Complex zeta = z.times(z.sqrt()).times(2.0 / 3);
        Scaled value = operation == Operation.AIRYAI
                ? of(Airy.scaledAi(z).value()).times(exp(zeta.negate()))
                : of(Airy.scaledBi(z).value()).times(exp(Complex.real(Math.abs(zeta.re()))));
        return value.realIf(z.im() == 0);
    }

    private static Scaled bessel(Operation operation, double nu, Complex z) {
        ComplexBessel bessel = BesselFunctions.ofOrder(nu);
        Complex turned = new Complex(-z.im(), z.re());
        Scaled value = switch (operation) {
            case BESSELI -> of(bessel.scaledI(z)).times(exp(Complex.real(z.re())));
            case BESSELK -> of(bessel.scaledK(z)).times(exp(z.negate()));
            case BESSELJ -> of(bessel.scaledJ(z)).times(exp(Complex.real(Math.abs(z.im()))));
            case BESSELY -> of(bessel.scaledY(z)).times(exp(Complex.real(Math.abs(z.im()))));
            case HANKEL1 -> of(bessel.scaledH1(z)).times(exp(turned));
            default -> of(bessel.scaledH2(z)).times(exp(turned.negate()));
        };
        return value.realIf(z.im() == 0);
    }

    private Scaled realIf(boolean real) {
        return real ? new Scaled(Complex.real(mantissa.re()), exponent) : this;
    }

    private static Scaled exp(Complex z) {
        if (!z.isFinite()) {
            return of(ComplexFunctions.apply(Operation.EXP, z, z));
        }
        double whole = Math.rint(z.re());
        return new Scaled(new Complex(z.re() - whole, z.im()).exp(), DD.of(whole));
    }

    Complex log() {
        return ofMantissa(Operation.LOG).plus(Complex.real(exponent.hi()));
    }

    /** Returns ± log(± 2u), which is asinh u, and with the plus sign acosh u, for a huge u. */
    private Scaled logOfTwice(double sign) {
        return of(times(2 * sign).log().times(sign));
    }

    private Complex ofMantissa(Operation operation) {
        return ComplexFunctions.apply(operation, mantissa, mantissa);
    }

    Scaled plus(Scaled other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        double lead = exponent.subtract(other.exponent).hi();
        return lead < 0 ? other.plus(this) : of(mantissa.plus(timesExp(other.mantissa, -lead)), exponent);
    }

    Scaled times(double factor) {
        return of(mantissa.times(factor), exponent);
    }

    Scaled times(Scaled other) {
        return of(ComplexFunctions.apply(Operation.MULTIPLY, mantissa, other.mantissa), exponent.add(other.exponent));
    }

    Scaled over(Scaled other) {
        return of(
                ComplexFunctions.apply(Operation.DIVIDE, mantissa, other.mantissa), exponent.subtract(other.exponent));
    }

    Scaled power(Complex n) {
        if (exponent.isZero()
                && mantissa.im() == 0
                && mantissa.re() > 0
                && n.im() == 0
                && Math.abs(n.re()) < Integer.MAX_VALUE) {
            return realPower(mantissa.re(), n.re());
        } else if (n.im() != 0 || n.re() != Math.rint(n.re()) || Math.abs(n.re()) > LARGEST_SQUARED_POWER) {
            return exp(ComplexFunctions.apply(Operation.MULTIPLY, n, log()));
        }
        Scaled product = ONE;
        Scaled square = n.re() < 0 ? ONE.over(this) : this;
        for (int bits = (int) Math.abs(n.re()); bits > 0; bits >>= 1) {
            product = (bits & 1) == 1 ? product.times(square) : product;
            square = square.times(square);
        }
        return product;
    }

    /** Whether one that does not fit is too small, rather than too large. */
    private boolean isTiny() {
        return exponent.hi() < 0;
    }

    private boolean isZero() {
        return mantissa.re() == 0 && mantissa.im() == 0;
    }

    /** Whether a double holds it with all its digits. */
    private boolean fits() {
        return exponent.isZero() || isNormal(toComplex());
    }

    static boolean isNormal(Complex z) {
        return z.isFinite() && z.abs() >= Double.MIN_NORMAL;
    }
}
