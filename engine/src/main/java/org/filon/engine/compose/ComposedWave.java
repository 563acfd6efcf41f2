package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.moments.DirectMoments;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.moments.WorkBudget;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;

/**
 * A composed kernel at one frequency. On each part of a panel its leaves are written as sums of modes, which are multiplied
 * out and integrated one by one. Threads may share it.
 */
final class ComposedWave implements DirectMoments {
    /** The expansions of this many parts are kept for other panels, at a few kilobytes each. */
    private static final int MOST_KEPT = 512;

    /** An expansion costs one unit of the budget for this many terms or leaves, and one that costs more is not kept. */
    private static final int UNIT = 16;

    /** A grid takes this many turns beside the transition that they need. */
    private static final double MOST_TURNS = 78;

    /** The logarithm of 1/ε, and two for the slower fall that a pole of higher order gives a series. */
    private static final double DIGITS = 38;

    /** A scale is only a guide, so it is given up after the splittings that a few stationary points need. */
    private static final int SPLITS_FOR_SCALE = 200;

    /** The scale is read from this many moments. */
    static final int SCALE_COUNT = 4;

    private final Operands operands;
    private final List<SpecialPoint> ofFactors;
    private final List<SpecialPoint> specialPoints;
    private final Splitting splitting;
    private final Map<Interval, Expansion> kept = new ConcurrentHashMap<>();

    /** The terms of the largest expansion so far, or the largest int once one could not be formed. A race does no harm. */
    private volatile int mostTerms;

    ComposedWave(Operands operands) {
        this.operands = operands;
        ofFactors = SpecialPoints.ofFactors(operands);
        splitting = new Splitting(ofFactors);
        List<SpecialPoint> all = new ArrayList<>(ofFactors);
        all.addAll(StationaryPoints.towardsOpenEnds(operands));
        specialPoints = List.copyOf(all);
    }

    Operands operands() {
        return operands;
    }

    Splitting splitting() {
        return splitting;
    }

    @Override
    public Complex[] values(double x) {
        return new Complex[] {operands.value(x)};
    }

    @Override
    public Optional<Ode> ode() {
        return Optional.empty();
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return specialPoints;
    }

    @Override
    public double accuracy(double x) {
        return operands.accuracy(x);
    }

    @Override
    public MomentVector moments(Interval part, int count, GrowthLimit limit, WorkBudget budget) {
        return new Subdivision(this, part, count).moments(() -> budget.spend(2 * cost()));
    }

    @Override
    public boolean isExhausted() {
        return operands.isExhausted();
    }

    @Override
    public boolean isZero() {
        return operands.isZero();
    }

    @Override
    public double scale(Interval panel) {
        int[] left = {SPLITS_FOR_SCALE};
        Subdivision subdivision = new Subdivision(this, panel, SCALE_COUNT);
        double scale = subdivision
                .moments(() -> {
                    Interruption.check();
                    left[0] -= cost();
                    return left[0] >= 0;
                })
                .scale();
        return subdivision.isComplete() ? scale : Double.NaN;
    }

    /** Returns the units of work that one part takes. */
    private int cost() {
        return 1 + Math.max(mostTerms, operands.list().size()) / UNIT;
    }

    /** Returns the expansion of a part, which may have a remainder. */
    Expansion expand(Interval part) {
        Expansion expansion = kept.get(part);
        if (expansion == null) {
            expansion = attempt(part);
            mostTerms = Math.max(mostTerms, expansion.terms().size());
            if (kept.size() < MOST_KEPT && expansion.terms().size() <= UNIT) {
                kept.put(part, expansion);
            }
        }
        return expansion;
    }

    private Expansion attempt(Interval part) {
        List<SpecialPoint> singular = new ArrayList<>(2);
        boolean special = false;
        boolean pole = false;
        for (SpecialPoint point : ofFactors) {
            boolean inside = part.from() < point.x() && point.x() < part.to();
            if (inside && point.isSingular() && point.kind() != SpecialPoint.Kind.POLE) {
                return Expansion.omitted(part, Double.POSITIVE_INFINITY);
            }
            special |= part.contains(point.x());
            pole |= inside && point.isSingular();
            if (part.contains(point.x()) && point.isSingular()) {
                singular.add(point);
            }
        }
        Expansion best = pole ? Expansion.omitted(part, Double.POSITIVE_INFINITY) : inModes(part, special);
        if (best.remainder() == 0 || singular.isEmpty()) {
            return best;
        }
        Expansion other = SingularPart.of(operands, part, singular);
        return other != null && !(best.remainder() <= other.remainder()) ? other : best;
    }

    /** Expands in modes. A part that has none is bounded, unless a special point on it makes that unreliable. */
    private Expansion inModes(Interval part, boolean special) {
        List<LocalForm> forms = new ArrayList<>(operands.list().size());
        int least = LocalForm.CONSTANT;
        for (Operand operand : operands.list()) {
            LocalForm form = operand.best(part);
            if (form == null) {
                break;
            }
            forms.add(form);
            least = Math.max(least, form.leastDegree());
        }
        double turns = forms.size() < operands.list().size()
                ? Double.POSITIVE_INFINITY
                : operands.tree().evaluate(Algebra.DEGREES, k -> forms.get(k).turns());
        if (!(turns <= MOST_TURNS)) {
            return Expansion.omitted(part, special ? Double.POSITIVE_INFINITY : operands.mass(part));
        }
        Nodes nodes = Nodes.of(part, degree(part, turns, least));
        Modes modes = operands.tree()
                .evaluate(Modes.ALGEBRA, k -> forms.get(k).modes().apply(nodes));
        if (!modes.complete()) {
            mostTerms = Integer.MAX_VALUE;
            return Expansion.omitted(part, Double.POSITIVE_INFINITY);
        }
        return Terms.expand(modes.essential(nodes.count()), modes.real(), nodes);
    }

    /** Predicts the degree of the envelopes from their turns, and from the Bernstein ellipse of the nearest singular point. */
    private int degree(Interval part, double turns, int least) {
        double beyond = turns == 0 ? 0 : Series.transition(turns);
        for (SpecialPoint point : ofFactors) {
            double t = Math.abs(Doubles.local(part, point.x()));
            if (point.isSingular() && t > 1) {
                beyond = Math.max(beyond, Math.min(Trace.DEGREE, 2 + DIGITS / Math.log(t + Math.sqrt(t * t - 1))));
            }
        }
        return Math.min(Series.HIGHEST_DEGREE, Series.roundUp(Math.max(least, turns + beyond)));
    }
}
