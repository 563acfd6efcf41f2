package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.engine.kernel.composed.ComposedWave;
import org.filon.engine.kernel.composed.Operand;
import org.filon.engine.kernel.composed.Operands;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.LocalMoments;
import org.filon.engine.support.Route;
import org.filon.special.numerics.basis.Chebyshev;
import org.jspecify.annotations.Nullable;

/**
 * Expands a composed wave on the parts of its panels. On each part its leaves are written as sums of modes, which are multiplied
 * out and integrated one by one. One thread may use an instance.
 */
public final class ModeExpansion {
    /** The expansions of this many parts are kept for other panels, at a few kilobytes each. */
    private static final int MOST_KEPT = 512;

    /** An expansion costs one unit of the budget for this many modes or leaves, and one that costs more is not kept. */
    private static final int UNIT = 16;

    private final Operands operands;
    private final SingularFactor.OwnMoments own;
    private final List<SpecialPoint> points;
    private final List<SpecialPoint> singular;
    private final Map<Interval, LocalMoments> kept = new HashMap<>();

    /** The modes of the largest expansion so far, or the largest int once one could not be formed. */
    private int mostModes;

    public ModeExpansion(ComposedWave wave, SingularFactor.OwnMoments own) {
        this.own = own;
        operands = wave.operands();
        points = wave.ofFactors();
        singular = SpecialPoints.singular(points);
    }

    /** Returns the units of work that one part takes. */
    public int cost() {
        return 1 + Math.max(mostModes, operands.list().size()) / UNIT;
    }

    /** Returns an upper estimate of ∫ |h| over a part. */
    public double mass(Interval part) {
        return 2
                * part.halfWidth()
                * operands.tree()
                        .evaluate(
                                Algebra.BOUNDS,
                                k -> LeafForms.bound(operands.list().get(k), part));
    }

    /** Returns the expansion of a part, or null if it has none because of a singular point inside. */
    public @Nullable LocalMoments on(Interval part) {
        LocalMoments expansion = kept.get(part);
        if (expansion == null) {
            expansion = expand(part);
            if (expansion != null && kept.size() < MOST_KEPT && mostModes <= UNIT) {
                kept.put(part, expansion);
            }
        }
        return expansion;
    }

    private @Nullable LocalMoments expand(Interval part) {
        List<SpecialPoint> onPart = singular.isEmpty()
                ? singular
                : singular.stream().filter(point -> part.contains(point.x())).toList();
        if (onPart.stream().anyMatch(point -> SpecialPoints.isInside(point.x(), part))) {
            boolean poles = onPart.stream()
                    .allMatch(point ->
                            point.kind() == SpecialPoint.Kind.POLE || !SpecialPoints.isInside(point.x(), part));
            LocalMoments principal = poles ? SingularFactor.of(operands, part, own) : null;
            return principal != null && principal.remainder() == 0 ? principal : null;
        }
        LocalMoments best = inModes(part);
        if (best.remainder() == 0 || onPart.isEmpty()) {
            return best;
        }
        LocalMoments other = SingularFactor.of(operands, part, own);
        other = other != null || onPart.size() > 1
                ? other
                : LeadingPower.of(operands, part, onPart.get(0).x());
        return other != null && !(best.remainder() <= other.remainder()) ? other : best;
    }

    /** A part that has no modes is bounded, unless a special point on it makes that unreliable. */
    private LocalMoments inModes(Interval part) {
        List<LocalForm> forms = new ArrayList<>(operands.list().size());
        int least = LocalForm.CONSTANT;
        for (Operand operand : operands.list()) {
            LocalForm form = LeafForms.best(operand, part);
            if (form == null) {
                break;
            }
            forms.add(form);
            least = Math.max(least, form.leastDegree());
        }
        double turns = forms.size() < operands.list().size()
                ? Double.POSITIVE_INFINITY
                : operands.tree().evaluate(Algebra.DEGREES, k -> forms.get(k).turns());
        if (!(turns <= Envelope.MOST_RADIANS)) {
            boolean special = points.stream().anyMatch(point -> part.contains(point.x()));
            return LocalMoments.omitted(part, special ? Double.POSITIVE_INFINITY : mass(part));
        }
        Nodes nodes = Nodes.of(part, degree(part, turns, least));
        Modes modes = operands.tree()
                .evaluate(Modes.ALGEBRA, k -> forms.get(k).modes().apply(nodes));
        if (!modes.complete()) {
            mostModes = Integer.MAX_VALUE;
            return LocalMoments.omitted(part, Double.POSITIVE_INFINITY);
        }
        Route.MODES.count();
        List<Mode> essential = modes.essential(nodes.count());
        mostModes = Math.max(mostModes, essential.size());
        return ModeMoments.expand(essential, modes.real(), nodes, List.of());
    }

    /** Predicts the degree of the envelopes from their turns, and from the nearest singular point. */
    private int degree(Interval part, double turns, int least) {
        double ofPoints =
                singular.isEmpty() ? 0 : Math.min(LocalArgument.DEGREE, 2 + SpecialPoints.degreeFor(singular, part));
        double beyond = Math.max(turns == 0 ? 0 : Chebyshev.transition(turns), ofPoints);
        return Math.min(Envelope.HIGHEST_DEGREE, Chebyshev.roundUp(Math.max(least, turns + beyond)));
    }
}
