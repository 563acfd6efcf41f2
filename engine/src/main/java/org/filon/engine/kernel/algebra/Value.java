package org.filon.engine.kernel.algebra;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.special.numerics.Doubles;

/**
 * A value as an exact constant plus the rest. Near its origin a sinusoid is split so, and 1 − cos kx then keeps its digits.
 *
 * @param size what the rest would be if no sum cancelled, to which its error is relative
 */
public record Value(Complex constant, Complex rest, double size) {
    /** Up to this phase a sinusoid is split. Beyond it, 1 − cos loses two digits at most; within it, cos⁶⁴ loses none. */
    public static final double NEAR_ORIGIN = 0.125;

    public static final Algebra<Value> ALGEBRA = new Algebra<>(
            c -> new Value(c, Complex.ZERO, 0),
            Value::plus,
            Value::times,
            v -> new Value(v.constant.conjugate(), v.rest.conjugate(), v.size),
            v -> new Value(Complex.real(v.constant.re()), Complex.real(v.rest.re()), v.size));

    public static Value of(Complex value) {
        return new Value(Complex.ZERO, value, value.abs());
    }

    /** Returns A cos ky + B sin ky. */
    public static Value of(Harmonic form, DD y) {
        if (!(Math.abs(form.rate() * y.hi()) <= NEAR_ORIGIN)) {
            return of(HarmonicWave.value(form, y));
        }
        Complex rest = HarmonicWave.fromOrigin(form, y);
        return new Value(form.cosinePart(), rest, rest.abs());
    }

    private Value plus(Value other) {
        return new Value(constant.plus(other.constant), rest.plus(other.rest), size + other.size);
    }

    private Value times(Value other) {
        Complex product = rest.times(other.total());
        double mixed = other.size == 0 || Doubles.size(constant) == 0 ? 0 : constant.abs() * other.size;
        return new Value(
                constant.times(other.constant),
                mixed == 0 ? product : product.plus(constant.times(other.rest)),
                size * (other.constant.abs() + other.size) + mixed);
    }

    public Complex total() {
        return constant.plus(rest);
    }

    /** Returns by how much sums have magnified the relative error. */
    public double cancellation() {
        double total = total().abs();
        return size > total ? size / total : 1;
    }
}
