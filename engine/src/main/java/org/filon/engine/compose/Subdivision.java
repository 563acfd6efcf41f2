package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

    /** On a part with fewer doubles than this, the rounding of x can pass a singularity off as noise. */
    private static final double NARROW_ULPS = 0x1p20;

    /** The power of h at a point is read at this many times a narrowest part's width from it, and again so much further. */
    private static final double FURTHER = 64;

    /** A smaller β cannot be told from 0: 1/(d log d) shows 0.0016 where the doubles end. */
    private static final double LEAST_EXPONENT = 0.004;

    /** A remainder below this fraction of the errors so far would not show beside them. */
    private static final double UNSEEN = 0.02;

    /** If h overflows inside a part whose remainder is below this fraction of the panel, the part stays as it is. */
    private static final double MINOR = 1e-3;

    private final ComposedWave wave;
    private final Assembly assembly;
    private final Queue<Expansion> open =
            new PriorityQueue<>(Comparator.comparingDouble(Expansion::remainder).reversed());
    private final List<Interval> narrow = new ArrayList<>(0);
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

        double unresolved = massAtPoints();
        assembly.addError(unresolved);
        return unresolved == Double.POSITIVE_INFINITY ? MomentVector.notFinite(assembly.count()) : assembly.result();
    }

    /** Whether every part was split as far as it needed to be. */
    boolean isComplete() {
        return complete;
    }

    /** Splitting has closed in on a point wherever there is a run of narrow parts with few digits. The narrowest of each run holds it. */
    private double massAtPoints() {
        narrow.sort(Comparator.comparingDouble(Interval::from));
        double sum = 0;
        for (int first = 0, k = 1; k <= narrow.size(); k++) {
            if (k == narrow.size() || narrow.get(k).from() > narrow.get(k - 1).to()) {
                sum += massAt(
                        Collections.min(narrow.subList(first, k), Comparator.comparingDouble(Interval::halfWidth)));
                first = k;
            }
        }
        return sum;
    }

    /**
     * Returns what samples miss of ∫ |h| over such a part. If |h| is like d^(β − 1) at the distance d, the integral is d|h|/β. It
     * is infinite unless β is positive, and no more than the samples show if h is bounded.
     */
    private double massAt(Interval part) {
        double width = 2 * part.halfWidth();

        double near = weight(part.middle(), FURTHER * width);
        double beta = Math.log(weight(part.middle(), FURTHER * FURTHER * width) / near) / Math.log(FURTHER);
        if (!(beta < 1 && Double.isFinite(beta))) {
            return 0;
        }
        return beta > LEAST_EXPONENT ? (1 / beta - 1) * near * Math.pow(FURTHER, -beta) : Double.POSITIVE_INFINITY;
    }

    /** Returns d|h| at a distance d from x, summed over the sides that are in the range. */
    private double weight(double x, double distance) {
        double sum = 0;
        for (double beside : new double[] {x - distance, x + distance}) {
            sum += wave.operands().range().contains(beside) ? wave.operands().modulus(beside) : 0;
        }
        return distance * sum;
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
        Interval part = expansion.part();
        if (FURTHER * FURTHER * part.halfWidth() < assembly.panel().halfWidth()
                && !(expansion.remainder() + expansion.error() <= MINOR * expansion.scale())
                && (Doubles.ulpsAcross(part) < NARROW_ULPS || part.halfWidth() < NARROWEST)) {
            narrow.add(part);
        }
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
