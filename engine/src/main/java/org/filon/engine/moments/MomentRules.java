package org.filon.engine.moments;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.composed.LinearImage;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.LocalMoments;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.wkb.ModeExpansion;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.jspecify.annotations.Nullable;

/** The rules for the moments of one part of a panel. The first that applies decides; if it leaves a remainder, the part is split. */
final class MomentRules {
    /** One way to the moments. It returns null where it does not apply. */
    private interface MomentRule {
        @Nullable
        LocalMoments on(Interval part, Subdivision task);
    }

    private static final List<MomentRule> IN_ORDER = List.of(
            MomentRules::ofOnlyFactor,
            MomentRules::inModes,
            MomentRules::handedOver,
            MomentRules::byRecurrence,
            PrincipalValue::on);

    /**
     * Moments this far below a factor's have cancelled, as Im w does where w is nearly real. But where the scale is this far
     * below ∫ |w|, the factor oscillates, and small moments are a chance of its phase.
     */
    private static final double CANCELLED = 1.0 / 16;

    /** Expanding this many pieces of a hand-over costs about as much as solving one recurrence. */
    private static final int PIECES_IN_A_PART = 4;

    private MomentRules() {}

    static LocalMoments on(Interval part, Subdivision task) {
        for (MomentRule rule : IN_ORDER) {
            LocalMoments moments = rule.on(part, task);
            if (moments != null) {
                return moments;
            }
        }
        return LocalMoments.omitted(part, Double.POSITIVE_INFINITY);
    }

    /** The wave αw + βw̄ has the moments of w, mapped in the same way, unless they then cancel. */
    private static @Nullable LocalMoments ofOnlyFactor(Interval part, Subdivision task) {
        if (!(task.weight().wave().wave() instanceof LinearImage image)) {
            return null;
        }
        WeightFunction factor = task.weight().ofFactor(image.factor());
        MomentVector moments = task.nested(factor, part, task.assembly().countFor(part), task.limit());
        double gain =
                image.coefficients().alpha().abs() + image.coefficients().beta().abs();
        double own = moments.largest();
        for (int n = 0; n < moments.count(); n++) {
            Complex moment = moments.get(n);
            double error = moments.error()[n] + Doubles.EPSILON * Doubles.size(moment);
            moments.set(n, image.coefficients().apply(moment), gain * error);
        }
        if (moments.largest() < CANCELLED * gain * own && moments.scale() > CANCELLED * factor.mass(part)) {
            return null;
        }
        Route.FACTOR_MOMENTS.count();
        moments.setScale(gain * moments.scale());
        return LocalMoments.of(part, moments, 0);
    }

    private static @Nullable LocalMoments inModes(Interval part, Subdivision task) {
        ModeExpansion modes = task.weight().modes();
        return modes == null ? null : modes.on(part);
    }

    /** A wave that offers pieces is split until they are smooth enough, since it may have no usable ODE there. */
    private static @Nullable LocalMoments handedOver(Interval part, Subdivision task) {
        List<Piece> pieces = task.weight().handOver(part);
        if (pieces.isEmpty()) {
            return null;
        }
        List<HandOver> expanded = new ArrayList<>(pieces.size());
        boolean affordable = task.budget().spend(1 + pieces.size() / PIECES_IN_A_PART);
        for (Piece piece : pieces) {
            HandOver handOver = affordable ? HandOver.expand(piece, part, task.assembly()) : null;
            if (handOver == null) {
                return LocalMoments.omitted(part, Double.POSITIVE_INFINITY);
            }
            expanded.add(handOver);
        }
        Route.HAND_OVER.count();
        return LocalMoments.complete(part, assembly -> {
            for (HandOver handOver : expanded) {
                Piece piece = handOver.piece();
                GrowthLimit limit = piece.position().isPresent() && task.limit() == GrowthLimit.SMOOTH_SERIES
                        ? GrowthLimit.COMPOSED_SERIES
                        : task.limit();
                handOver.add(
                        task.nested(task.weight().handedTo(piece), piece.interval(), handOver.simplerCount(), limit));
            }
        });
    }

    /** Where the recurrence is unstable, the error of its last moment is the remainder. */
    private static @Nullable LocalMoments byRecurrence(Interval part, Subdivision task) {
        WeightFunction weight = task.weight();
        int count = task.assembly().countFor(part);
        PanelRecurrence.Attempt attempt =
                PanelRecurrence.attempt(weight, part, PolynomialBasis.CHEBYSHEV, count, task.limit());
        if (attempt == null) {
            return null;
        } else if (attempt.stable()) {
            return LocalMoments.of(
                    part, attempt.moments(), Double.isNaN(attempt.moments().scale()) ? Double.NaN : 0);
        }
        double remainder = attempt.moments().error()[count - 1];
        return Double.isFinite(remainder) && Double.isNaN(SpecialPoints.poleInside(weight.specialPoints(), part))
                ? LocalMoments.of(part, attempt.moments(), remainder)
                : null;
    }
}
