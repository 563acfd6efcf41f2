package org.filon.engine.moments;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.InitialMomentProvider;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;
import org.filon.special.Sinusoid;
import org.jspecify.annotations.Nullable;

/**
 * The Chebyshev moments of a panel by every means: handing over, the recurrence, and splitting towards the special
 * points until one of those works. The number of parts grows like log ω. This is also what stands in for a missing
 * {@link InitialMomentProvider}.
 */
final class CompositeMoments {
    /** A hundred times what a dozen special points need at ω = 10¹². It ends the work on a wave that is declared wrongly. */
    private static final int MOST_PARTS = 20_000;

    /** From 1 to 10⁻³⁰⁰ by quarters, with room to spare, and well within a thread's stack. */
    private static final int DEEPEST = 600;

    private static final double NARROWEST_ULPS = 4;

    private int parts;
    private int depth;

    MomentVector of(BoundWave bound, Interval panel, int count, Demand demand) {
        Sinusoid sinusoid = bound.plainSinusoid();
        if (sinusoid != null) {
            return SinusoidMoments.of(sinusoid, panel, count);
        }
        List<Piece> pieces = bound.handOver(panel);
        PanelRecurrence.Attempt attempt = attempt(bound, pieces, panel, count, demand);
        if (attempt != null && attempt.stable()) {
            return attempt.moments();
        }
        Assembly assembly = new Assembly(panel, count);
        add(bound, panel, pieces, attempt, assembly, demand);
        MomentVector assembled = assembly.result();
        // Towards a singularity that is barely integrable, h overflows before the parts become negligible.
        return attempt == null || Double.isFinite(assembled.scale()) ? assembled : attempt.moments();
    }

    private static PanelRecurrence.@Nullable Attempt attempt(
            BoundWave bound, List<Piece> pieces, Interval part, int count, Demand demand) {
        return pieces.isEmpty() ? PanelRecurrence.attempt(bound, part, PolynomialBasis.CHEBYSHEV, count, demand) : null;
    }

    private void add(BoundWave bound, Interval part, Assembly assembly, Demand demand) {
        List<Piece> pieces = bound.handOver(part);
        add(bound, part, pieces, attempt(bound, pieces, part, assembly.countFor(part), demand), assembly, demand);
    }

    private void add(
            BoundWave bound,
            Interval part,
            List<Piece> pieces,
            PanelRecurrence.@Nullable Attempt attempt,
            Assembly assembly,
            Demand demand) {
        Interruption.check();
        boolean last = ++parts > MOST_PARTS || depth > DEEPEST || Doubles.ulpsAcross(part) < NARROWEST_ULPS;
        if (attempt != null) {
            MomentVector moments = attempt.moments();
            if (attempt.stable() || last || moments.error()[moments.count() - 1] <= assembly.negligible()) {
                assembly.add(part, moments);
                return;
            }
        }
        if (last && (pieces.isEmpty() || parts > MOST_PARTS || depth > DEEPEST)) {
            assembly.addError(Mass.of(bound, part));
            return;
        }
        depth++;
        if (pieces.isEmpty() || !handOver(bound, part, pieces, assembly, demand)) {
            if (last) {
                assembly.addError(Mass.of(bound, part));
            } else {
                split(bound, part, assembly, demand);
            }
        }
        depth--;
    }

    private boolean handOver(BoundWave bound, Interval part, List<Piece> pieces, Assembly assembly, Demand demand) {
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
            Demand simpler =
                    piece.position().isPresent() && demand == Demand.SMOOTH_SERIES ? Demand.COMPOSED_SERIES : demand;
            handOver.add(of(bound.handedTo(piece), piece.interval(), handOver.simplerCount(), simpler));
        }
        return true;
    }

    private void split(BoundWave bound, Interval part, Assembly assembly, Demand demand) {
        SpecialPoint pole = SplitPoints.poleInside(bound.specialPoints(), part);
        if (pole == null) {
            for (Interval half : SplitPoints.split(bound.specialPoints(), part)) {
                add(bound, half, assembly, demand);
            }
            return;
        }
        Interval centred = PrincipalValue.around(bound, pole.x(), part);
        PrincipalValue.add(bound.wave(), pole.x(), centred, assembly);
        if (part.from() < centred.from()) {
            add(bound, new Interval(part.from(), centred.from()), assembly, demand);
        }
        if (centred.to() < part.to()) {
            add(bound, new Interval(centred.to(), part.to()), assembly, demand);
        }
    }
}
