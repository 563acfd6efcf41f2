package org.filon.kernels.bessel;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.special.Phase;

/**
 * A complex wavenumber k. Its imaginary part is kept in two doubles, since rounding it would move exp(ikx) by as many
 * ulps as the exponent has units.
 */
record Wavenumber(double re, DD im) {
    /** Beyond this exponent the result is zero or infinite, and the double-double product may be NaN. */
    private static final double OUT_OF_RANGE = 1000;

    /** Returns ω (1 + i·loss) + i·damping. */
    static Wavenumber of(double omega, double loss, double damping) {
        DD im = DD.ofProduct(omega, loss).add(damping);
        if (!im.isFinite()) {
            throw new IllegalArgumentException("omega * loss + damping overflows at omega = " + omega);
        }
        return new Wavenumber(omega, im);
    }

    /** Returns k, rounded. A real k counts as lying above the negative axis. */
    Complex value() {
        return new Complex(re, im.hi() + 0.0);
    }

    Wavenumber negate() {
        return new Wavenumber(-re, im.negate());
    }

    /** Returns exp(ikx). */
    Complex wave(double x) {
        return Phase.ofProduct(re, x).times(modulus(DD.of(x)));
    }

    /** Returns |exp(ikx)| = exp(−x Im k). */
    double modulus(DD x) {
        double rough = -im.hi() * x.hi();
        if (!(Math.abs(rough) < OUT_OF_RANGE)) {
            return Math.exp(rough);
        }
        DD exponent = x.multiply(im);
        return Math.exp(-exponent.hi()) * (1 - exponent.lo());
    }
}
