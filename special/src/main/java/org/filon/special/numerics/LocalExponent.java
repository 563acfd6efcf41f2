package org.filon.special.numerics;

import java.util.function.DoubleUnaryOperator;

/** Measures from its values the power that a function behaves like at a point. */
public final class LocalExponent {
    private LocalExponent() {}

    /**
     * Returns the α for which a positive function is like |x − c|^α between two distances from c, on the side of their sign.
     * Where doubles are too sparse for the nearer, both move out, and keep a ratio that gives α to rounding. It is
     * infinite if the function underflows at the nearer.
     */
    public static double of(DoubleUnaryOperator size, double c, double nearer, double farther) {
        double inner = c + Math.copySign(Math.max(Math.ulp(c), Math.abs(nearer)), nearer);
        double outer = c + Math.copySign(Math.max(64 * Math.ulp(c), Math.abs(farther)), farther);
        double atInner = size.applyAsDouble(inner);
        return atInner < Double.MIN_NORMAL
                ? Double.POSITIVE_INFINITY
                : Math.log(size.applyAsDouble(outer) / atInner) / Math.log((outer - c) / (inner - c));
    }
}
