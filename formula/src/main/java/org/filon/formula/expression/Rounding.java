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

    private Rounding() {}

    /**
     * Returns the exact result of an operation on two numbers, less its value in doubles. That is known for arithmetic, whole
     * powers and square roots. The value of any other function is taken to be exact, as a literal or π is.
     */
    static Complex of(Operation operation, Node first, Node last, Complex value) {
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
        Complex lost = exact == null
                ? Complex.ZERO
                : new Complex(
                        exact.re.subtract(value.re()).hi() + 0.0,
                        exact.im.subtract(value.im()).hi() + 0.0);
        // Near overflow, double-doubles give NaN.
        return lost.isFinite() ? lost : Complex.ZERO;
    }
}
