package org.filon.engine.compose;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.filon.api.Interval;
import org.filon.engine.moments.Assembly;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;

/**
 * The moments of one panel, by adaptive splitting. The part with the largest remainder is split first, until what is left
 * is below the rounding of the rest. So a factor that decays, or a weak singularity, costs no more than it contributes.
 */
final class Subdivision {
    /** A part with fewer doubles than this has no distinct nodes. */
    private static final double NARROWEST_ULPS = 32;

    /** Below this, offsets within a part underflow. */
    private static final double NARROWEST = 1e-280;

    /** A remainder below this fraction of the errors so far would not show beside them. */
    private static final double UNSEEN = 0.02;

    /** If h overflows inside a part whose remainder is below this fraction of the panel, the part stays as it is. */
    private static final double MINOR = 1e-3;

    private final ComposedWave wave;
    private final Assembly assembly;
    private final Queue<Expansion> open =
            new PriorityQueue<>(Comparator.comparingDouble(Expansion::remainder).reversed());
    private double scale;
    private double error;
    private boolean complete = true;

    Subdivision(ComposedWave wave, Interval panel, int count) {
        this.wave = wave;
        assembly = new Assembly(panel, count);
    }

    /**
     * Returns the moments. Their errors cover whatever was not resolved.
     *
     * @param mayGoOn is asked before each splitting
     */
    MomentVector moments(BooleanSupplier mayGoOn) {
        Expansion whole = wave.expand(assembly.panel());
        if (Double.isNaN(whole.remainder())) {
            return MomentVector.notFinite(assembly.count());
        }
        offer(whole);
        for (Expansion worst = open.poll(); worst != null; worst = open.poll()) {
            Interval part = worst.part();
            boolean done = worst.remainder() <= Math.max(0.25 * Doubles.EPSILON * scale, UNSEEN * error)
                    || Doubles.ulpsAcross(part) < NARROWEST_ULPS
                    || part.halfWidth() < NARROWEST;
            complete = complete && (done || mayGoOn.getAsBoolean());
            if (done || !complete) {
                accept(worst);
            } else if (!split(worst)) {
                return MomentVector.notFinite(assembly.count());
            }
        }
        return assembly.result();
    }

    /** Whether every part was split as far as it needed to be. */
    boolean isComplete() {
        return complete;
    }

    /** Returns false if h is not finite. */
    private boolean split(Expansion parent) {
        Interval part = parent.part();
        double cut = wave.splitting().of(part, parent.cut());
        Expansion left = wave.expand(new Interval(part.from(), cut));
        Expansion right = wave.expand(new Interval(cut, part.to()));
        if (Double.isNaN(left.remainder() + right.remainder())) {
            accept(parent);
            return parent.remainder() <= MINOR * scale;
        }
        offer(left);
        offer(right);
        return true;
    }

    private void offer(Expansion expansion) {
        if (expansion.remainder() == 0) {
            accept(expansion);
        } else {
            open.add(expansion);
        }
    }

    private void accept(Expansion expansion) {
        double remainder = Double.isFinite(expansion.remainder())
                ? expansion.remainder()
                : wave.operands().mass(expansion.part());
        if (!expansion.terms().isEmpty()) {
            expansion.addTo(assembly);
        }
        assembly.addError(remainder);
        scale = Math.max(scale, expansion.scale());
        error += expansion.error() + remainder;
    }
}
