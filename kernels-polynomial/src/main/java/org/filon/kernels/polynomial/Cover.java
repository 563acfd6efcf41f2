package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.special.Sinusoid;

/**
 * Cuts exp(iωg) on an interval into pieces, for a polynomial g.
 *
 * <p>First each stationary point of order r claims as much on either side as the substitution g − g(ξ) ∝ yʳ serves. The
 * candidates are the interval's ends and the roots of the derivative of order r − 1, from high r to low. The terms below
 * yʳ need only hold few radians, so a tight cluster counts as one point, and no root has to be exact.
 *
 * <p>The gaps are then crossed in steps, each either close to a chord of g or mild under the substitution g ∝ y. The
 * steps shrink geometrically towards whatever was not claimed, so their number grows at most like log ω.
 */
final class Cover {
    /** The radians that the terms below yʳ may hold together. */
    private static final double LOWER_RADIANS = 6;

    /** Where the error of g or of ωg passes this, their terms are about to overflow. */
    private static final double LARGEST_ERROR = 1e250;

    private final PolynomialPhase phase;
    private final double omega;
    private final double panelFrom;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Interval> gaps = new ArrayList<>();

    private Cover(PolynomialPhase phase, double omega, double panelFrom) {
        this.phase = phase;
        this.omega = omega;
        this.panelFrom = panelFrom;
    }

    /**
     * The pieces for a part of the panel.
     *
     * @throws IllegalArgumentException if the phase overflows
     */
    static List<Piece> of(PolynomialPhase phase, double omega, Interval part, Interval panel) {
        double error = Math.max(phase.error(part.from()), phase.error(part.to()));
        if (!(error * Math.max(1, Math.abs(omega)) < LARGEST_ERROR)) {
            throw new IllegalArgumentException("the phase is too large for double precision between x = " + part.from()
                    + " and " + part.to() + " at omega = " + omega);
        }
        Cover cover = new Cover(phase, omega, panel.from());
        cover.gaps.add(part);
        Taylor local = phase.about(part.from());
        if (cover.departure(local, part.to() - part.from()) > 1) {
            for (int power = Math.min(local.degree(), MonomialMoments.HIGHEST_POWER); power >= 2; power--) {
                cover.claim(part.from(), power);
                cover.claim(part.to(), power);
                for (double root : phase.roots(power - 1)) {
                    cover.claim(root, power);
                }
            }
        }
        cover.gaps.forEach(cover::cross);
        return cover.pieces;
    }

    private void claim(double point, int power) {
        for (int index = 0; index < gaps.size(); index++) {
            Interval gap = gaps.get(index);
            if (gap.contains(point)) {
                Taylor local = phase.about(point);
                double left = claimTowards(local, point, gap.from(), power);
                double right = claimTowards(local, point, gap.to(), power);
                if (left < right) {
                    gaps.remove(index);
                    addGap(gap.from(), left);
                    addGap(right, gap.to());
                }
                return;
            }
        }
    }

    private void addGap(double from, double to) {
        if (from < to) {
            gaps.add(new Interval(from, to));
        }
    }

    /** Adds the piece from a point towards a limit, if it outdoes a chord, and returns how far it reaches. */
    private double claimTowards(Taylor local, double point, double limit, int power) {
        double end = limit;
        while (end != point && radians(local, power, end - point) > Shape.CHORD_RADIANS) {
            double lower = 0;
            for (int k = 1; k < power; k++) {
                lower += radians(local, k, end - point);
            }
            double excess = lower / LOWER_RADIANS;
            if (excess <= 1) {
                excess = Shape.bend(Shape.centred(local, (end - point) / phase.unit(), power), power);
            }
            if (excess <= 1) {
                pieces.add(new Stretch(phase, local, point, end, omega).asPower(power, panelFrom));
                return end;
            }
            end = shortened(point, end, excess);
        }
        return point;
    }

    private void cross(Interval gap) {
        double start = gap.from();
        double end = gap.to();
        while (start < gap.to()) {
            double reached = step(start, end);
            // Away from a simple stationary point, each step is under three times the one before.
            end = Math.min(gap.to(), reached + 6 * (reached - start));
            start = reached;
        }
    }

    /** Adds the longest piece from the start towards the limit, and returns where it ends. */
    private double step(double start, double limit) {
        Taylor local = phase.about(start);
        double end = limit;
        while (end > start) {
            double departure = departure(local, end - start);
            if (departure <= 1) {
                pieces.add(new Stretch(phase, local, start, end, omega).alongChord());
                return end;
            }
            double bend = Shape.bend(Shape.centred(local, (end - start) / phase.unit(), 1), 1);
            if (bend <= 1) {
                pieces.add(new Stretch(phase, local, start, end, omega).asPower(1, panelFrom));
                return end;
            }
            end = shortened(start, end, bend < departure ? bend : departure);
        }
        // The phase is lost between two neighbouring doubles, and all that is known is |h| = 1.
        end = Math.nextUp(start);
        pieces.add(
                Piece.of(Sinusoid.exponential(0, 0), new Interval(start, end)).withAccuracy(2));
        return end;
    }

    /** The end for the next trial, after one whose measure was this many times its limit. */
    private static double shortened(double start, double end, double excess) {
        double next = start + (end - start) * (excess < 1.5 ? 0.85 : excess < 10 ? 0.7 : 0.5);
        return next == end ? Math.nextAfter(end, start) : next;
    }

    private double departure(Taylor local, double width) {
        return Shape.departure(Shape.centred(local, width / phase.unit(), 0), omega);
    }

    /** The size of one term of ωg at this distance. */
    private double radians(Taylor local, int power, double distance) {
        double term = omega * local.coefficient(power);
        for (int k = 0; k < power; k++) {
            term *= distance / phase.unit();
        }
        return Math.abs(term);
    }
}
