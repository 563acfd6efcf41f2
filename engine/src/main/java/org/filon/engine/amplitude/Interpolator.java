package org.filon.engine.amplitude;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.support.Doubles;

/** Makes interpolants and improves them, by raising the degree or by splitting the panel. Any step may {@link Halt}. */
public final class Interpolator {
    public static final int LOWEST_DEGREE = 16;
    private static final int HIGHEST_DEGREE = 64;

    /** A panel of fewer doubles than this is not split. */
    private static final double NARROWEST_ULPS = 32;

    /** A ripple below this share of the amplitude, which six splits in a row do not calm, is taken for noise. */
    private static final double FAINT = 1e-6;

    private static final int SPLITS_FOR_NOISE = 6;

    /** How many doubles a spike is followed through, beyond the panel that showed it. */
    private static final int LONGEST_CLIMB = 256;

    private final Sampler sampler;
    private final PolynomialBasis basis;

    public Interpolator(Sampler sampler, PolynomialBasis basis) {
        this.sampler = sampler;
        this.basis = basis;
    }

    public Sampler sampler() {
        return sampler;
    }

    /**
     * Interpolates on a new panel.
     *
     * @param searchLeft whether to look for something hidden in the corner at the left end
     */
    public Interpolant start(
            Interval panel, Complex atLeft, Complex atRight, int degree, boolean searchLeft, boolean searchRight) {
        Samples samples =
                Samples.take(sampler, Samples.bare(panel, basis, atLeft, atRight, new ArrayList<>(4)), degree);
        List<Witness> witnesses = samples.witnesses();
        witnesses.add(Probes.inside(sampler, panel));
        boolean blank = samples.isBlank();
        if (searchLeft) {
            Probes.addTowardsEnd(witnesses, sampler, panel, -1, !atLeft.isFinite(), blank);
        }
        if (searchRight) {
            Probes.addTowardsEnd(witnesses, sampler, panel, 1, !atRight.isFinite(), blank);
        }
        Probes.addNearOrigin(witnesses, sampler, panel);
        if (blank && searchLeft && searchRight) {
            Probes.addAnyNonZero(witnesses, sampler, panel);
        }
        return new Interpolant(samples, 0, null);
    }

    /** Whether more samples could make the interpolant better. */
    public static boolean canImprove(Interpolant p) {
        return p.tail().kind() != Tail.Kind.NOISE && p.noisyAncestors() < SPLITS_FOR_NOISE && canSplit(p);
    }

    public static boolean canSplit(Interpolant p) {
        return Doubles.ulpsAcross(p.panel()) >= NARROWEST_ULPS;
    }

    /** Whether a higher degree promises more than a split: the series is falling, or has not begun to. */
    public static boolean shouldRaise(Interpolant p) {
        Tail tail = p.tail();
        if (p.degree() >= HIGHEST_DEGREE || tail.kind() == Tail.Kind.NOISE) {
            return false;
        }
        // The coefficients of a jump are below 0.03 of its height by degree 32. Those of a wave stay level.
        return p.degree() == LOWEST_DEGREE ? tail.ratio() != 1 : tail.ratio() <= 0.75 || tail.top() > 0.03 * p.peak();
    }

    /** Doubles the degree. */
    public Interpolant raise(Interpolant p) {
        return new Interpolant(Samples.take(sampler, p.samples(), 2 * p.degree()), p.noisyAncestors(), p);
    }

    /** Splits the panel at a point inside it. The parent's samples become the children's witnesses. */
    public List<Interpolant> split(Interpolant p, double cut) {
        Samples parent = p.samples();
        Complex atCut = sampler.at(cut);
        if (!atCut.isFinite()) {
            throw new Halt(Halt.Reason.SINGULAR_POINT, cut);
        }
        Interpolant left = child(p, new Interval(p.panel().from(), cut), parent.atLeft(), atCut);
        Interpolant right = child(p, new Interval(cut, p.panel().to()), atCut, parent.atRight());
        if (isAsNoisy(left, p) && isAsNoisy(right, p)) {
            int count = p.noisyAncestors() + 1;
            return List.of(left.withNoisyAncestors(count), right.withNoisyAncestors(count));
        }
        return List.of(left, right);
    }

    /**
     * Looks for a singular point in a panel that is too narrow to split: a double at which |f| is far above its values a
     * million panels away.
     */
    public OptionalDouble spike(Interpolant p, Interval range) {
        double far = 0x1p20 * p.panel().halfWidth();
        double around = 0;
        for (double x : new double[] {p.panel().from() - far, p.panel().to() + far}) {
            around = range.contains(x) ? Math.max(around, sampler.at(x).abs()) : around;
        }
        if (!(p.peak() > 8 * around) || around == 0) {
            return OptionalDouble.empty();
        }
        double highest = 0;
        double where = Double.NaN;
        double step = Math.max(Math.ulp(Doubles.reach(p.panel())) / 2, Double.MIN_NORMAL);
        for (int k = 0; p.panel().from() + k * step <= p.panel().to() && Double.isFinite(highest); k++) {
            double x = p.panel().from() + k * step;
            double height = sampler.at(x).abs();
            if (!(height <= highest)) {
                highest = height;
                where = x;
            }
        }
        // The panel may hold only the foot of the spike.
        double direction =
                where == p.panel().from() ? -step : where == p.panel().to() ? step : 0;
        for (int k = 1; direction != 0 && Double.isFinite(highest) && range.contains(where + 2 * direction); k++) {
            double height = sampler.at(where + 2 * direction).abs();
            if (height < highest) {
                break;
            } else if (k > LONGEST_CLIMB) {
                return OptionalDouble.empty();
            }
            highest = height;
            where += 2 * direction;
        }
        return Double.isNaN(where) ? OptionalDouble.empty() : OptionalDouble.of(where);
    }

    private Interpolant child(Interpolant parent, Interval part, Complex atLeft, Complex atRight) {
        Samples bare =
                Samples.bare(part, basis, atLeft, atRight, parent.samples().within(part));
        return new Interpolant(Samples.take(sampler, bare, LOWEST_DEGREE), 0, null);
    }

    private static boolean isAsNoisy(Interpolant child, Interpolant parent) {
        double top = child.tail().top();
        return child.tail().kind() == Tail.Kind.ROUGH
                && top <= FAINT * child.peak()
                && top >= parent.tail().top() / 4
                && top <= 16 * parent.tail().top();
    }
}
