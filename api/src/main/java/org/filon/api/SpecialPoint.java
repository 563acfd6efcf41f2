package org.filon.api;

/**
 * A point where a wave is singular or stops oscillating. The engine grades its panels towards it, and never cuts an
 * infinite range short of it.
 *
 * @param x where it is
 * @param kind what happens there
 */
public record SpecialPoint(double x, Kind kind) {
    /**
     * What happens at a special point. A singular one is a singular point of the ODE, or a jump. Later releases may add kinds.
     */
    public enum Kind {
        /** h is smooth but stops oscillating: a stationary or turning point, or the real part of a complex one. */
        STATIONARY,
        /** h is not smooth, but is integrable: a jump, a logarithm, a power above −1, or exp(i/x) at 0. */
        SINGULAR,
        /** h has a simple pole. Inside the range it means the principal value; at an end it is not integrable. */
        POLE,
        /**
         * h is not integrable, or oscillates without end. The point is approached as an infinite limit is, and the integral
         * diverges unless the amplitude vanishes fast enough or the oscillations cancel.
         */
        NON_INTEGRABLE
    }

    /** {@return a point of kind {@link Kind#STATIONARY}} */
    public static SpecialPoint stationary(double x) {
        return new SpecialPoint(x, Kind.STATIONARY);
    }

    /** {@return a point of kind {@link Kind#SINGULAR}} */
    public static SpecialPoint singular(double x) {
        return new SpecialPoint(x, Kind.SINGULAR);
    }

    /** {@return a point of kind {@link Kind#POLE}} */
    public static SpecialPoint pole(double x) {
        return new SpecialPoint(x, Kind.POLE);
    }

    /** {@return a point of kind {@link Kind#NON_INTEGRABLE}} */
    public static SpecialPoint nonIntegrable(double x) {
        return new SpecialPoint(x, Kind.NON_INTEGRABLE);
    }

    /** {@return whether h is not smooth here, which is every kind but {@link Kind#STATIONARY}} */
    public boolean isSingular() {
        return kind != Kind.STATIONARY;
    }
}
