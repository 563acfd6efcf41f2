package org.filon.engine.moments;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The Chebyshev moments of a panel by every means: handing over, the recurrence, and splitting towards the special
 * points until one of those works. The number of parts grows like log ω.
 */
final class CompositeMoments {
    /** From 1 to 10⁻³⁰⁰ by quarters, with room to spare, and well within a thread's stack. */
    private static final int DEEPEST = 600;

    /** A part this narrow has no doubles left to split at. */
    private static final double NARROWEST_ULPS = 4;

    /** Expanding this many pieces of a hand-over costs about as much as solving one recurrence. */
    private static final int PIECES_IN_A_PART = 4;

    private final WorkBudget budget;
    private int depth;

    CompositeMoments(WorkBudget budget) {
        this.budget = budget;
    }

    MomentVector of(WeightFunction weight, Interval panel, int count, GrowthLimit limit) {
        Harmonic sinusoid = weight.sinusoid();
        if (sinusoid != null) {
            return SinusoidMoments.of(sinusoid, panel, count);
        }
        MomentVector direct = direct(weight, panel, count, limit);
        if (direct != null) {
            return direct;
        }
        List<Piece> pieces = weight.handOver(panel);
        PanelRecurrence.Attempt attempt = attempt(weight, pieces, panel, count, limit);
        if (attempt != null && attempt.stable()) {
            return attempt.moments();
        }
        Assembly assembly = new Assembly(panel, count);
        add(weight, panel, pieces, attempt, assembly, limit);
        MomentVector assembled = assembly.result();
        // Towards a singularity that is barely integrable, h overflows before the parts become negligible.
        return attempt == null || Double.isFinite(assembled.scale()) ? assembled : attempt.moments();
    }

    private @Nullable MomentVector direct(WeightFunction weight, Interval part, int count, GrowthLimit limit) {
        return weight.wave().wave() instanceof DirectMoments wave && budget.spend(1)
                ? wave.moments(part, count, limit, budget)
                : null;
    }

    private static PanelRecurrence.@Nullable Attempt attempt(
            WeightFunction weight, List<Piece> pieces, Interval part, int count, GrowthLimit limit) {
        return pieces.isEmpty() ? PanelRecurrence.attempt(weight, part, PolynomialBasis.CHEBYSHEV, count, limit) : null;
    }

    private void add(WeightFunction weight, Interval part, Assembly assembly, GrowthLimit limit) {
        MomentVector direct = direct(weight, part, assembly.countFor(part), limit);
        if (direct != null) {
            assembly.add(part, direct);
            return;
        }
        List<Piece> pieces = weight.handOver(part);
        add(weight, part, pieces, attempt(weight, pieces, part, assembly.countFor(part), limit), assembly, limit);
    }

    private void add(
            WeightFunction weight,
            Interval part,
            List<Piece> pieces,
            PanelRecurrence.@Nullable Attempt attempt,
            Assembly assembly,
            GrowthLimit limit) {
        boolean spent = !budget.spend(1 + pieces.size() / PIECES_IN_A_PART) || depth > DEEPEST;
        boolean last = spent || Doubles.ulpsAcross(part) < NARROWEST_ULPS;
        if (attempt != null) {
            MomentVector moments = attempt.moments();
            if (attempt.stable() || last || moments.error()[moments.count() - 1] <= assembly.negligible()) {
                assembly.add(part, moments);
                return;
            }
        }
        if (spent) {
            budget.giveUp();
        }
        if (spent || (last && pieces.isEmpty())) {
            assembly.addError(weight.mass(part));
            return;
        }
        depth++;
        if (pieces.isEmpty() || !handOver(weight, part, pieces, assembly, limit)) {
            if (last) {
                assembly.addError(weight.mass(part));
            } else {
                split(weight, part, assembly, limit);
            }
        }
        depth--;
    }

    private boolean handOver(
            WeightFunction weight, Interval part, List<Piece> pieces, Assembly assembly, GrowthLimit limit) {
        List<HandOver> expanded = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            HandOver handOver = HandOver.expand(piece, part, assembly);
            if (handOver == null) {
                return false;
            }
            expanded.add(handOver);
        }
        for (HandOver handOver : expanded) {
            Piece piece = handOver.piece();
            GrowthLimit simpler = piece.position().isPresent() && limit == GrowthLimit.SMOOTH_SERIES
                    ? GrowthLimit.COMPOSED_SERIES
                    : limit;
            handOver.add(of(weight.handedTo(piece), piece.interval(), handOver.simplerCount(), simpler));
        }
        return true;
    }

    private void split(WeightFunction weight, Interval part, Assembly assembly, GrowthLimit limit) {
        SpecialPoint pole = SplitPoints.poleInside(weight.specialPoints(), part);
        if (pole == null) {
            for (Interval half : SplitPoints.split(weight.specialPoints(), part)) {
                add(weight, half, assembly, limit);
            }
            return;
        }
        Interval centred = PrincipalValue.around(weight, pole.x(), part);
        PrincipalValue.add(weight.wave(), pole.x(), centred, assembly);
        if (part.from() < centred.from()) {
            add(weight, new Interval(part.from(), centred.from()), assembly, limit);
        }
        if (centred.to() < part.to()) {
            add(weight, new Interval(centred.to(), part.to()), assembly, limit);
        }
    }
}
