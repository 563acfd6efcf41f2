package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.ExactPolynomial;
import org.jspecify.annotations.Nullable;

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
    /** Below this, a monomial's moments cannot be run forward as far as a piece needs, and a few chords are faster. */
    private static final double FEWEST_RADIANS = 150;

    /** The radians that the terms below yʳ may hold together. */
    private static final double LOWER_RADIANS = 6;

    /** Beyond this, rounding the near end of a piece would leave too many radians to its factor. */
    private static final double MOST_TWO_SIDED_RADIANS = 1e15;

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

    /** The pieces for a part of the panel. Where the phase overflows, the wave is not finite. */
    static List<Piece> of(PolynomialPhase phase, double omega, Interval part, Interval panel) {
        double error = Math.max(phase.error(part.from()), phase.error(part.to()));
        if (!(error * Math.max(1, Math.abs(omega)) < LARGEST_ERROR)) {
            return notFinite(part);
        }
        Cover cover = new Cover(phase, omega, panel.from());
        cover.gaps.add(part);
        ExactPolynomial local = phase.about(part.from());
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

    /** Returns one piece whose values are NaN. */
    static List<Piece> notFinite(Interval part) {
        return List.of(Piece.of(Sinusoid.exponential(0, 0), part).withFactor(offset -> Complex.real(Double.NaN)));
    }

    private void claim(double point, int power) {
        for (int index = 0; index < gaps.size(); index++) {
            Interval gap = gaps.get(index);
            if (gap.contains(point)) {
                Interval claimed = claimWithin(gap, point, power);
                if (claimed != null) {
                    gaps.remove(index);
                    addGap(gap.from(), claimed.from());
                    addGap(claimed.to(), gap.to());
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

    /**
     * Adds the longest piece around a point, if it outdoes chords, and returns where it lies. One piece takes both sides,
     * since the recurrence of the monomial is far more stable with its stationary point inside than at an end.
     */
    private @Nullable Interval claimWithin(Interval gap, double point, int power) {
        ExactPolynomial local = phase.about(point);
        double unit = phase.unit();
        double reach = Math.max(point - gap.from(), gap.to() - point);
        while (reach > Math.ulp(point) && radians(local, power, reach) > FEWEST_RADIANS) {
            double from = reach >= point - gap.from() ? gap.from() : Math.max(gap.from(), point - reach);
            double to = reach >= gap.to() - point ? gap.to() : Math.min(gap.to(), point + reach);
            double excess = 0;
            for (int k = 1; k < power; k++) {
                excess += radians(local, k, reach) / LOWER_RADIANS;
            }
            if (excess <= 1) {
                excess = Shape.bend(local, (from - point) / unit, (to - point) / unit, power);
            }
            if (excess <= 1) {
                double far = to - point >= point - from ? to : from;
                double near = far == to ? from : to;
                if (radians(local, power, reach) > MOST_TWO_SIDED_RADIANS && near != point) {
                    pieces.add(new Stretch(phase, local, point, near, omega).asPower(power, point, panelFrom));
                    near = point;
                }
                pieces.add(new Stretch(phase, local, point, far, omega).asPower(power, near, panelFrom));
                return new Interval(from, to);
            }
            reach *= shortening(excess);
        }
        return null;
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
        ExactPolynomial local = phase.about(start);
        double end = limit;
        while (end > start) {
            double departure = departure(local, end - start);
            if (departure <= 1) {
                pieces.add(new Stretch(phase, local, start, end, omega).alongChord());
                return end;
            }
            double bend = Shape.bend(local, 0, (end - start) / phase.unit(), 1);
            if (bend <= 1) {
                pieces.add(new Stretch(phase, local, start, end, omega).asPower(1, start, panelFrom));
                return end;
            }
            end = Math.min(Math.nextDown(end), start + (end - start) * shortening(bend < departure ? bend : departure));
        }
        // The phase is lost between two neighbouring doubles, and all that is known is |h| = 1.
        end = Math.nextUp(start);
        pieces.add(
                Piece.of(Sinusoid.exponential(0, 0), new Interval(start, end)).withAccuracy(2));
        return end;
    }

    /** The factor on the length for the next trial, after one whose measure was this many times its limit. */
    private static double shortening(double excess) {
        return excess < 1.5 ? 0.85 : excess < 10 ? 0.7 : 0.5;
    }

    private double departure(ExactPolynomial local, double width) {
        return Shape.departure(local, width / phase.unit(), omega);
    }

    /** The size of one term of ωg at this distance. */
    private double radians(ExactPolynomial local, int power, double distance) {
        double term = omega * local.coefficient(power);
        for (int k = 0; k < power; k++) {
            term *= distance / phase.unit();
        }
        return Math.abs(term);
    }
}
