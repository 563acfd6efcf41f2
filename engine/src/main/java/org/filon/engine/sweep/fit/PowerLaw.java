package org.filon.engine.sweep.fit;

import java.util.Arrays;
import org.filon.engine.sweep.results.Lanes;
import org.filon.special.numerics.Doubles;

/**
 * The function (ω/centre)^(halves/2). Integrals and their errors follow such a trend over many decades, and are divided
 * by it before they are fitted. Half-integer powers need only a square root and products, which run in vector lanes.
 */
record PowerLaw(double centre, int halves) {
    /** The trend may change by e to this power on each side of the centre, which is far from overflowing. */
    private static final double MOST_GROWTH = 100;

    /** Across less than an octave, only a steep power is worth following. Its rounding grows with the exponent. */
    private static final int MOST_HALVES = 512;

    /** Returns the law that passes nearest to two sizes at the ends of a band. */
    static PowerLaw through(Band band, double atLow, double atHigh) {
        double growth = 0.5 * Math.log(atHigh / atLow);
        growth = Math.abs(growth) > 1 ? Math.max(-MOST_GROWTH, Math.min(MOST_GROWTH, growth)) : 0;
        double halves = Math.max(-MOST_HALVES, Math.min(MOST_HALVES, 2 * growth / band.halfLength()));
        return new PowerLaw(band.sign() * band.centre(), (int) Math.round(halves));
    }

    /** A bound on the relative error of {@link #values}. */
    double rounding() {
        return Math.abs(halves) * Doubles.EPSILON;
    }

    /** Writes its values at the first count frequencies, by repeated squaring. */
    void values(double[] omega, int count, double[] values, double[] scratch) {
        Arrays.fill(values, 0, count, 1);
        if (halves == 0) {
            return;
        }
        for (int k = 0; halves > 0 && k < count; k++) {
            scratch[k] = omega[k] / centre;
        }
        for (int k = 0; halves < 0 && k < count; k++) {
            scratch[k] = centre / omega[k];
        }
        if (halves % 2 != 0) {
            squareRoots(scratch, values, count);
        }
        for (int rest = Math.abs(halves / 2); rest > 0; rest /= 2) {
            if (rest % 2 != 0) {
                Lanes.multiply(values, scratch, count);
            }
            if (rest > 1) {
                Lanes.multiply(scratch, scratch, count);
            }
        }
    }

    private static void squareRoots(double[] values, double[] roots, int count) {
        for (int k = 0; k < count; k++) {
            roots[k] = Math.sqrt(values[k]);
        }
    }
}
