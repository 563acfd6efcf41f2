package org.filon.scattering;

import org.filon.api.Complex;
import org.filon.engine.Integral;

/** The limits on what callers may ask, and the refusal of a failed integral. */
final class Checks {
    private static final double LEAST_WAVENUMBER = 1e-6;

    /** Beyond this, the rounding of the phases spoils the field close to the screen. */
    private static final double MOST_WAVENUMBER = 1e8;

    private static final double FURTHEST = 1e12;

    private Checks() {}

    static void wavenumber(double k) {
        if (!(k >= LEAST_WAVENUMBER && k <= MOST_WAVENUMBER)) {
            throw new IllegalArgumentException("the wavenumber k must be from 1e-6 to 1e8, not " + k);
        }
    }

    static void angle(String name, double angle) {
        if (!Double.isFinite(angle)) {
            throw new IllegalArgumentException("the angle " + name + " must be finite, not " + angle);
        }
    }

    static void coordinate(String name, double value) {
        if (!(Math.abs(value) <= FURTHEST)) {
            throw new IllegalArgumentException(name + " must be from -1e12 to 1e12, not " + value);
        }
    }

    static Complex valueOf(Integral integral) {
        if (integral.status().isFailure()) {
            throw new ArithmeticException("an integral over the screen ended with status "
                    + integral.status().label() + ": " + integral.message());
        }
        return integral.value();
    }
}
