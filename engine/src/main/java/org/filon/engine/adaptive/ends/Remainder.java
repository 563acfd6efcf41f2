package org.filon.engine.adaptive.ends;

import org.filon.api.Complex;

/**
 * What lies beyond some of the rings of an {@link OpenEnd}.
 *
 * @param value to be added to the sum of the rings that are used
 * @param error infinite if nothing is known, as where the integral diverges
 * @param rings how many are used; the deepest can be too noisy to be worth it
 * @param gain how many times the error of the last of those enters the value again
 * @param provisional whether the error comes from something further on that more rings will reach
 */
public record Remainder(Complex value, double error, int rings, double gain, boolean provisional) {
    /** Rings of equal size can dip by chance. A remainder counts as known only to within this share of the largest. */
    static final double KNOWN = 1e-3;

    static final Complex NO_VALUE = new Complex(Double.NaN, Double.NaN);

    static Remainder unknown(int rings) {
        return new Remainder(Complex.ZERO, Double.POSITIVE_INFINITY, rings, 0, true);
    }

    public boolean isKnown() {
        return Double.isFinite(error);
    }

    /** Adds the error that a look further on has shown. */
    Remainder plusUnseen(double unseen) {
        return unseen == 0 ? this : new Remainder(value, error + unseen, rings, gain, !(unseen <= error));
    }
}
