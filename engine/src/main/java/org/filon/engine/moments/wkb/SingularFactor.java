package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.engine.kernel.composed.FactorOperand;
import org.filon.engine.kernel.composed.Operand;
import org.filon.engine.kernel.composed.Operands;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.LocalMoments;
import org.filon.engine.moments.chebyshev.ModulatedWeight;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Route;
import org.jspecify.annotations.Nullable;

/**
 * Writes a composed wave as envelopes on the moments of one factor, on a part where that factor alone is singular. Unlike a
 * {@link LeadingPower}, this samples nothing near the singular point, and so keeps its digits where doubles are sparse.
 */
public final class SingularFactor {
    /** Gives the Chebyshev moments of a factor on an interval of its own argument. */
    public interface OwnMoments {
        MomentVector of(FactorOperand factor, Interval span, int count);
    }

    private SingularFactor() {}

    /** Returns null unless one factor is rough on the part, and the rest is slow. */
    static @Nullable LocalMoments of(Operands operands, Interval part, OwnMoments own) {
        List<Operand> list = operands.list();
        List<LocalForm> forms =
                list.stream().map(operand -> LeafForms.sampled(operand, part)).toList();
        boolean[] rough = new boolean[list.size()];
        for (int k = 0; k < rough.length; k++) {
            rough[k] = isSingular(list.get(k), part) && !(forms.get(k).turns() <= Envelope.SLOW_RADIANS);
        }
        double turns = operands.tree()
                .evaluate(Algebra.DEGREES, k -> rough[k] ? 0 : forms.get(k).turns());
        if (!(turns <= Envelope.SLOW_RADIANS) || operands.degreeIn(k -> rough[k]) > 1) {
            return null;
        }
        Nodes nodes = Nodes.besideSingularity(part, turns);
        List<Modes> leaves = new ArrayList<>();
        for (int k = 0; k < rough.length; k++) {
            Modes samples = rough[k] ? null : forms.get(k).modes().apply(nodes);
            if (samples != null
                    && !(isSingular(list.get(k), part)
                            && !samples.essential(nodes.count()).get(0).series().isResolved())) {
                leaves.add(samples);
            } else if (hasOwnMoments(list.get(k), part)) {
                // The factor passes through the arithmetic as a symbol, in the place of a phase function.
                rough[k] = true;
                leaves.add(Modes.of(
                        Mode.constant(DD.ZERO, Complex.ONE, 0, nodes.count()).on(k)));
            } else {
                return null;
            }
        }
        return operands.degreeIn(k -> rough[k]) == 1
                ? of(operands.tree().evaluate(Modes.ALGEBRA, leaves::get), nodes, list, own)
                : null;
    }

    private static @Nullable LocalMoments of(Modes modes, Nodes nodes, List<Operand> list, OwnMoments own) {
        List<Mode> smooth = new ArrayList<>(1);
        List<ModulatedWeight> terms = new ArrayList<>();
        for (Mode mode : modes.essential(nodes.count())) {
            if (mode.direction() == 0) {
                smooth.add(mode);
                continue;
            }
            Envelope envelope = mode.series();
            if (!envelope.isResolved() || !envelope.isFinite()) {
                return null;
            }
            FactorOperand factor = (FactorOperand) list.get(mode.powers().length - 1);
            terms.add(ModulatedWeight.ofSingular(envelope, count -> {
                MomentVector moments = factor.argument().isIdentity()
                        ? own.of(factor, nodes.part(), count)
                        : new AffineMoments(factor.wave(), factor.argument())
                                .of(span -> own.of(factor, span, count), nodes.part());
                for (int n = 0; mode.direction() < 0 && n < count; n++) {
                    moments.im()[n] = -moments.im()[n];
                }
                return moments;
            }));
        }
        Route.SINGULAR_FACTOR.count();
        return ModeMoments.expand(smooth, modes.real(), nodes, terms);
    }

    private static boolean isSingular(Operand operand, Interval part) {
        return operand.specialPoints().stream().anyMatch(point -> point.isSingular() && part.contains(point.x()));
    }

    private static boolean hasOwnMoments(Operand operand, Interval part) {
        return operand instanceof FactorOperand factor
                && factor.argument().isAffine()
                && factor.specialPoints().stream().noneMatch(point -> SpecialPoints.isNonIntegrable(point, part));
    }
}
