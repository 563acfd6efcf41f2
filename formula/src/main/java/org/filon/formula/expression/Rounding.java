package org.filon.formula.expression;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;

/**
 * Finds what working a constant out in doubles has lost, by doing the same in double-double arithmetic. A large angle needs
 * that: in cos(x³/3 − 10⁴x), rounding ⅓ would move the stationary phase by 2·10⁻¹¹.
 */
final class Rounding {
    private record Exact(DD re, DD im) {
        static Exact of(Node number) {
            Complex value = number.value();
            return new Exact(
                    DD.ofSum(value.re(), number.low().re()),
                    DD.ofSum(value.im(), number.low().im()));
        }

        Exact plus(Exact other, int sign) {
            return new Exact(re.add(other.re.multiply(sign)), im.add(other.im.multiply(sign)));
        }

        Exact times(Exact other) {
            return new Exact(
                    re.multiply(other.re).subtract(im.multiply(other.im)),
                    re.multiply(other.im).add(im.multiply(other.re)));
        }

        Exact over(Exact other) {
            if (other.im.isZero()) {
                return new Exact(re.divide(other.re), im.divide(other.re));
            }
            Exact conjugate = new Exact(other.re, other.im.negate());
            return times(conjugate).over(new Exact(other.times(conjugate).re, DD.ZERO));
        }
    }

    /** A number as a double, and what that lacks. */
    record Worked(Complex value, Complex low) {}

    /** A result that is further off than this many doubles has suffered a cancellation, or is a function of a large angle. */
    private static final double FEW_ULPS = 4;

    private Rounding() {}

    /**
     * Completes an operation on two numbers, given its value in doubles. That value is kept if it is good to a few doubles, or
     * if arithmetic has made it zero: whoever writes sqrt(1 − 0.1·10) means a real root.
     */
    static Worked of(Operation operation, Node first, Node last, Complex value) {
        boolean periodic = operation == Operation.SIN || operation == Operation.COS || operation == Operation.EXP;
        Complex found = periodic ? ofAngle(operation, first, value) : ofArithmetic(operation, first, last, value);
        // Near overflow, double-doubles give NaN.
        Complex lost = found.isFinite() ? new Complex(found.re() + 0.0, found.im() + 0.0) : Complex.ZERO;
        if (lost.abs() <= FEW_ULPS * Math.ulp(value.abs()) || (value.abs() == 0 && !periodic)) {
            return new Worked(value, lost);
        }
        Complex better = value.plus(lost);
        return new Worked(better, lost.minus(better.minus(value)));
    }

    /** Returns what the low part of its argument adds to a sine, a cosine or an exponential, by the addition theorems. */
    private static Complex ofAngle(Operation operation, Node angle, Complex value) {
        Complex low = angle.low();
        if (low.abs() == 0) {
            return Complex.ZERO;
        } else if (operation == Operation.EXP) {
            return value.times(apply(Operation.EXPM1, low));
        }
        Complex derivative = operation == Operation.SIN
                ? apply(Operation.COS, angle.value())
                : apply(Operation.SIN, angle.value()).negate();
        Complex half = apply(Operation.SIN, low.times(0.5));
        return derivative
                .times(apply(Operation.SIN, low))
                .minus(value.times(half).times(half).times(2));
    }

    private static Complex apply(Operation function, Complex z) {
        return ComplexFunctions.apply(function, z, z);
    }

    /**
     * Returns the exact result less its value in doubles. That is known for arithmetic, whole powers and square roots. The value
     * of any other function is taken to be exact, as a literal or π is.
     */
    private static Complex ofArithmetic(Operation operation, Node first, Node last, Complex value) {

        Exact u = Exact.of(first);
        Exact v = Exact.of(last);
        Exact exact = switch (operation) {
            case ADD -> u.plus(v, 1);
            case SUBTRACT -> u.plus(v, -1);
            case MULTIPLY -> u.times(v);
            case DIVIDE -> u.over(v);
            case NEGATE -> new Exact(u.re.negate(), u.im.negate());
            case CONJ -> new Exact(u.re, u.im.negate());
            case RE -> new Exact(u.re, DD.ZERO);
            case IM -> new Exact(u.im, DD.ZERO);
            case ABS -> u.im.isZero() ? new Exact(u.re.abs(), DD.ZERO) : null;
            case SQRT -> first.real() > 0 ? new Exact(u.re.sqrt(), DD.ZERO) : null;
            case POWER -> u.im.isZero() && last.isWhole() ? new Exact(u.re.pow((int) last.real()), DD.ZERO) : null;
            default -> null;
        };
        return exact == null
                ? Complex.ZERO
                : new Complex(
                        exact.re.subtract(value.re()).hi(),
                        exact.im.subtract(value.im()).hi());
    }
}
