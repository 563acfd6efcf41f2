package org.filon.special;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.special.numerics.Fma;

/**
 * The recurrence in the order at one complex w: K(ν+1) = (2ν/w) K(ν) + K(ν−1), and I(ν−1) = (2ν/w) I(ν) + I(ν+1) (DLMF
 * 10.29.1). For Re w ≥ 0 both are stable in the direction written.
 *
 * <p>A small w is written as 2⁻ˢ m, and every step takes a factor 2ˢ out of the function, so that 2ν/w cannot overflow.
 */
final class ModifiedRecurrence {
    /** Starting the backward run from zero costs the inverse square of the dominant solution's growth. */
    private static final double GROWTH = 1e10;

    /** A power of two that is moved into the exponent, well before a step or a product of two values could overflow. */
    private static final int RESCALING = 300;

    private static final double LARGE = Math.scalb(1.0, RESCALING);

    /** K(ν) = 2ᵉ lower and K(ν+1) = 2ᵉ⁺ˢ upper, for the exponent e. */
    record Pair(Complex lower, Complex upper, int exponent) {}

    private final int shift;
    private final double shrinking;

    /** 1/m in two parts. One rounding of it would act in every step alike, and cost ν ulps. */
    private final DD inverseRe;

    private final DD inverseIm;

    ModifiedRecurrence(Complex w) {
        shift = Math.max(0, -Math.getExponent(Math.max(Math.abs(w.re()), Math.abs(w.im()))));
        shrinking = Math.scalb(1.0, -2 * shift);
        double re = Math.scalb(w.re(), shift);
        double im = Math.scalb(w.im(), shift);
        DD norm = DD.ofSquare(re).add(DD.ofSquare(im));
        inverseRe = DD.of(re).divide(norm);
        inverseIm = DD.of(-im).divide(norm);
    }

    /** Raises the order of K by some steps, from K(base) and w K(base + 1) or any common multiple of them. */
    Pair raise(Complex start, Complex nextTimesW, double base, int steps) {
        Complex lower = start;
        Complex upper = nextTimesW.times(inverse());
        int exponent = shift * steps;
        for (int step = 1; step <= steps; step++) {
            if (size(upper) > LARGE) {
                lower = lower.times(1 / LARGE);
                upper = upper.times(1 / LARGE);
                exponent += RESCALING;
            }
            Complex next = step(base + step, upper, lower);
            lower = upper;
            upper = next;
        }
        return new Pair(lower, upper, exponent);
    }

    /**
     * Returns I(ν) and I(ν+1), times 2ᵉ and divided by whatever multiplies K in the pair. A backward run gives their
     * ratio, and the Wronskian I(ν) K(ν+1) + I(ν+1) K(ν) = 1/w their scale.
     */
    Complex[] firstKind(Pair k, double nu) {
        int depth = 0;
        Complex before = Complex.ZERO;
        Complex dominant = Complex.ONE;
        while (size(dominant) < GROWTH) {
            Complex next = step(nu + ++depth, dominant, before);
            before = dominant;
            dominant = next;
        }
        Complex above = Complex.ZERO;
        Complex minimal = Complex.ONE;
        for (int n = depth + 1; n >= 1; n--) {
            Complex next = step(nu + n, minimal, above);
            above = minimal;
            minimal = next;
        }
        Complex wronskian = minimal.times(k.upper).plus(above.times(k.lower).times(shrinking));
        Complex scale = inverse().dividedBy(wronskian);
        return new Complex[] {minimal.times(scale), above.times(scale).times(Math.scalb(1.0, -shift))};
    }

    private Complex step(double order, Complex current, Complex before) {
        double re = 2 * Fma.exact(order, inverseRe.hi(), order * inverseRe.lo());
        double im = 2 * Fma.exact(order, inverseIm.hi(), order * inverseIm.lo());
        return new Complex(
                Fma.plain(re, current.re(), Fma.plain(-im, current.im(), shrinking * before.re())),
                Fma.plain(re, current.im(), Fma.plain(im, current.re(), shrinking * before.im())));
    }

    private Complex inverse() {
        return new Complex(inverseRe.hi(), inverseIm.hi());
    }

    private static double size(Complex z) {
        return Math.abs(z.re()) + Math.abs(z.im());
    }
}
