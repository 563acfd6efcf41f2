package org.filon.engine.adaptive.ends;

import org.filon.api.Complex;

/**
 * What lies beyond some of the layers of an {@link OpenEnd}.
 *
 * @param value to be added to the sum of the layers that are used
 * @param error infinite if nothing is known, as where the integral diverges
 * @param layers how many are used; the deepest can be too noisy to be worth it
 * @param gain how many times the error of the last of those enters the value again
 * @param provisional whether the error comes from something further on that more layers will reach
 */
public record Remainder(Complex value, double error, int layers, double gain, boolean provisional) {
    /** Layers of equal size can dip by chance. A remainder counts as known only to within this share of the largest. */
    static final double KNOWN = 1e-3;

    /** A sum that is foretold by a geometric series counts this many times. That covers terms which fall like 1/k², and sum to twice it. */
    public static final double SAFETY = 4;

    static Remainder unknown(int layers) {
        return new Remainder(Complex.ZERO, Double.POSITIVE_INFINITY, layers, 0, true);
    }

    public boolean isKnown() {
        return Double.isFinite(error);
    }

    /** Adds the error that a look further on has shown. */
    Remainder plusUnseen(double unseen) {
        return unseen == 0 ? this : new Remainder(value, error + unseen, layers, gain, !(unseen <= error));
    }
}
