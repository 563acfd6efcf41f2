package org.filon.engine.amplitude;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.support.Doubles;

/** Chooses the witnesses of a panel that has no parent to inherit samples from. */
final class Probes {

    /** Amplitudes tend to have features about 1 wide, which a grid on a longer panel than this can step over. */
    private static final double LONG = 256;

    private static final double FINEST_ON_LONG = 1e-3;
    private static final double FINEST_WHEN_BLANK = 1e-40;
    private static final double NEAR_ORIGIN = 0.0137;

    /** This many samples find a Gaussian that is 2·10⁻⁵ of the panel wide, before it underflows. */
    private static final int COMB = 1024;

    private Probes() {}

    static Witness inside(Sampler sampler, Interval panel) {
        return witness(sampler, Doubles.global(panel, UsualWitnesses.INSIDE), 0);
    }

    /**
     * Adds samples towards one end.
     *
     * @param hole whether f is 0/0 there, and so may lose digits like the inverse square of the distance
     * @param blank whether every sample so far is zero, which is worth a longer search
     */
    static void addTowardsEnd(
            List<Witness> into, Sampler sampler, Interval panel, int side, boolean hole, boolean blank) {
        double width = panel.halfWidth();
        double end = side < 0 ? panel.from() : panel.to();
        addAt(into, sampler, panel, end, -side * width * UsualWitnesses.NEAR_END, hole);
        if (!blank && !hole && width <= LONG) {
            return;
        }
        double finest = blank ? FINEST_WHEN_BLANK * Math.min(width, 1e30) : hole ? 1e-4 * width : width;
        finest = width > LONG ? Math.min(finest, FINEST_ON_LONG) : finest;
        // At most 40 rungs, 16 apart unless the panel is astronomically long.
        double step = finest < 1e-48 * width ? Math.pow(width / finest, 1.0 / 40) : 16;
        for (double offset = width / 256; offset >= finest && offset > 0; offset /= step) {
            addAt(into, sampler, panel, end, -side * offset, hole);
        }
    }

    /** Combs a panel on which every sample so far is zero, and adds the first sample that is not. */
    static void addAnyNonZero(List<Witness> into, Sampler sampler, Interval panel) {
        int teeth = Math.min(COMB, sampler.remaining() / 16);
        for (int k = 0; k < teeth; k++) {
            double x = Doubles.global(panel, 2 * (k + UsualWitnesses.INSIDE) / teeth - 1);
            Complex value = sampler.at(x);
            if (value.abs() > 0 && value.isFinite()) {
                into.add(new Witness(x, value.re(), value.im(), 0));
                return;
            }
        }
    }

    /** Adds a sample beside x = 0 if that lies inside a long panel. */
    static void addNearOrigin(List<Witness> into, Sampler sampler, Interval panel) {
        if (panel.halfWidth() > 1 && panel.from() < 0 && NEAR_ORIGIN < panel.to()) {
            into.add(witness(sampler, NEAR_ORIGIN, 0));
        }
    }

    private static void addAt(
            List<Witness> into, Sampler sampler, Interval panel, double end, double offset, boolean hole) {
        double x = end + offset;
        double loss = hole ? Math.max(1, Math.abs(end)) / offset : 0;
        double slack = 16 * Doubles.EPSILON * loss * loss;
        if (panel.from() < x && x < panel.to() && slack < 100) {
            into.add(witness(sampler, x, slack));
        }
    }

    private static Witness witness(Sampler sampler, double x, double slack) {
        Complex value = sampler.at(x);
        if (!value.isFinite()) {
            throw Halt.notFinite(value, x);
        }
        return new Witness(x, value.re(), value.im(), slack);
    }
}
