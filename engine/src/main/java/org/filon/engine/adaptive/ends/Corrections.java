package org.filon.engine.adaptive.ends;

import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;

/**
 * What is left of a curvature on logarithmic axes, from point to point of a {@link Progression}, once Richardson's method has
 * removed its terms in the first and second power of the distance. A shift of the origin, as in 1/(1 + x), makes such terms, and
 * they would hide the wing of a far line.
 */
final class Corrections {
    private static final int REMOVED = 2;

    /** The last value with 0, 1, … terms removed. */
    private final Complex[] last = {Complex.ZERO, Complex.ZERO};

    /** The sizes of the last two remainders. One alone may be small because it changes sign. */
    private final double[] sizes = new double[2];

    private int count;

    /** Takes the next curvature, and returns by how much its remainder has grown. */
    double add(Complex curvature) {
        Complex rest = curvature;
        double factor = 1;
        for (int k = 0; k < REMOVED; k++) {
            factor /= Progression.RATIO;
            Complex before = last[k];
            last[k] = rest;
            rest = rest.minus(before.times(factor));
        }
        double size = Doubles.size(rest);
        double growth = count++ > REMOVED ? size - Math.max(sizes[0] * factor, sizes[1]) : 0;
        sizes[0] = sizes[1];
        sizes[1] = count > REMOVED ? size : 0;
        return growth;
    }

    /** Whether enough curvatures have been taken for the last growth to mean anything. */
    boolean isKnown() {
        return count > REMOVED + 1;
    }

    /** Starts again, after a point where f is nothing like a power. */
    void clear() {
        count = 0;
    }
}
