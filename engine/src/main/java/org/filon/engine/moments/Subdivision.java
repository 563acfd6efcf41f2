package org.filon.engine.moments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.composed.ComposedWave;
import org.filon.engine.moments.chebyshev.Assembly;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.LocalMoments;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.engine.moments.wkb.ModeExpansion;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.LocalExponent;

/**
 * The Chebyshev moments of one panel, by the {@link MomentRules} and adaptive splitting. The part with the largest remainder is split first, until what is left
 * is below the rounding of the rest. So a factor that decays, or a weak singularity, costs no more than it contributes.
 */
final class Subdivision {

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

    private final WeightFunction weight;
    private final GrowthLimit limit;
    private final WorkBudget budget;
    private final Assembly assembly;
    private final Queue<LocalMoments> open = new PriorityQueue<>(
            Comparator.comparingDouble(LocalMoments::remainder).reversed());
    private final List<Interval> narrow = new ArrayList<>(0);

    private Subdivision(WeightFunction weight, Interval panel, int count, GrowthLimit limit, WorkBudget budget) {
        this.weight = weight;
        this.limit = limit;
        this.budget = budget;
        assembly = new Assembly(panel, count);
    }

    /** Returns the moments. Their errors cover whatever was not resolved, or could not be afforded. */
    static MomentVector of(WeightFunction weight, Interval panel, int count, GrowthLimit limit, WorkBudget budget) {
        Harmonic sinusoid = weight.sinusoid();
        return sinusoid != null
                ? SinusoidMoments.of(sinusoid, panel, count)
                : new Subdivision(weight, panel, count, limit, budget).moments();
    }

    /** Returns other moments that a rule needs, out of the same budget. */
    MomentVector nested(WeightFunction other, Interval part, int count, GrowthLimit itsLimit) {
        return of(other, part, count, itsLimit, budget);
    }

    WeightFunction weight() {
        return weight;
    }

    GrowthLimit limit() {
        return limit;
    }

    WorkBudget budget() {
        return budget;
    }

    Assembly assembly() {
        return assembly;
    }

    private MomentVector moments() {
        LocalMoments whole = MomentRules.on(assembly.panel(), this);
        if (Double.isNaN(whole.remainder())) {
            return MomentVector.notFinite(assembly.count());
        }
        offer(whole);
        for (LocalMoments worst = open.poll(); worst != null; worst = open.poll()) {
            ModeExpansion modes = weight.modes();
            if (worst.remainder() <= Math.max(0.25 * Doubles.EPSILON * assembly.scale(), UNSEEN * assembly.error())
                    || !canSplit(worst.part())
                    || !budget.spend(2 * (modes == null ? 1 : modes.cost()))) {
                accept(worst);
            } else if (!split(worst)) {
                return MomentVector.notFinite(assembly.count());
            }
        }
        double unresolved = narrow.isEmpty() ? 0 : massAtPoints();
        assembly.addError(unresolved);
        return unresolved == Double.POSITIVE_INFINITY ? MomentVector.notFinite(assembly.count()) : assembly.result();
    }

    /** Modes need distinct nodes. A recurrence needs none, only a middle for each half. */
    private boolean canSplit(Interval part) {
        return part.halfWidth() >= NARROWEST
                && (weight.modes() != null ? Doubles.canSplit(part) : Doubles.ulpsAcross(part) >= 4);
    }

    /** Returns false if h is not finite. */
    private boolean split(LocalMoments parent) {
        Route.SUBDIVISION.count();
        Interval part = parent.part();
        List<SpecialPoint> points =
                weight.wave().wave() instanceof ComposedWave composed ? composed.ofFactors() : weight.specialPoints();
        double cut = Splitting.cut(points, part, parent.cut());
        LocalMoments left = MomentRules.on(new Interval(part.from(), cut), this);
        LocalMoments right = MomentRules.on(new Interval(cut, part.to()), this);
        if (Double.isNaN(left.remainder() + right.remainder())) {
            accept(parent);
            return parent.remainder() <= MINOR * assembly.scale();
        }
        offer(left);
        offer(right);
        return true;
    }

    private void offer(LocalMoments moments) {
        if (moments.remainder() == 0) {
            accept(moments);
        } else {
            open.add(moments);
        }
    }

    private void accept(LocalMoments moments) {
        Interval part = moments.part();
        if (FURTHER * FURTHER * part.halfWidth() < assembly.panel().halfWidth()
                && !(moments.relativeError() <= MINOR)
                && (Doubles.ulpsAcross(part) < NARROW_ULPS || part.halfWidth() < NARROWEST)) {
            narrow.add(part);
        }
        moments.sum().accept(assembly);
        if (Double.isInfinite(moments.remainder())) {
            ModeExpansion modes = weight.modes();
            assembly.addError(modes != null ? modes.mass(part) : weight.mass(part));
        }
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

        double near = massWithin(part.middle(), FURTHER * width);
        double beta =
                LocalExponent.of(d -> massWithin(part.middle(), d), 0, FURTHER * width, FURTHER * FURTHER * width);
        if (!(beta < 1 && Double.isFinite(beta))) {
            return 0;
        }
        return beta > LEAST_EXPONENT ? (1 / beta - 1) * near * Math.pow(FURTHER, -beta) : Double.POSITIVE_INFINITY;
    }

    /** Returns d|h| at a distance d from x, summed over the sides that are in the range. */
    private double massWithin(double x, double distance) {
        double sum = 0;
        for (double beside : new double[] {x - distance, x + distance}) {
            sum += weight.wave().range().contains(beside) ? weight.modulus(beside) : 0;
        }
        return distance * sum;
    }
}
