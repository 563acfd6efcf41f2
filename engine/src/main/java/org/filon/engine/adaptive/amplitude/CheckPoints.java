package org.filon.engine.adaptive.amplitude;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.PolynomialBasis;

/** Chooses the {@link CheckPoint}s of a panel that has no parent to inherit samples from. */
final class CheckPoints {
    /** The t of the inner point: √5 − 2 is irrational, so that no grid and no simple period shares it. */
    static final double INSIDE = 0.2360679774997897;

    /** One sample this near an end, in t, sees most things that live in 10⁻⁹ to 10⁻³ of the panel. */
    static final double NEAR_END = 0x1p-24;

    /** Amplitudes tend to have features about 1 wide, which a grid on a panel of a greater half-width can step over. */
    private static final double LONG = 256;

    /** A ladder of samples towards an end starts at this share of the half-width, just inside the grid's last node. */
    private static final double FIRST_RUNG = 0x1p-8;

    /** The ratio between the rungs, unless there would be too many. */
    private static final double RUNG_RATIO = 16;

    private static final int MOST_RUNGS = 40;

    /** The ladder ends this far from an end of a long panel, and this share of the half-width from a 0/0. */
    private static final double LAST_RUNG = 1e-4;

    /** Where every sample is zero, it goes on to this distance, in case the amplitude is in very small units. */
    private static final double LAST_RUNG_IF_ZERO = 1e-40;

    /** Many amplitudes live around the origin. This is near it, but misses a singularity there. */
    private static final double NEAR_ORIGIN = 0.0137;

    /** This many even samples find a Gaussian that is 2·10⁻⁵ of the panel wide, before it underflows. */
    private static final int COMB = 1024;

    /** One search for a value other than zero may spend one part in this many of the budget, and all of them about two. */
    private static final int COMB_SHARE = 16;

    /** Tₙ at the inner point and at the point beside the right end. */
    private static final double[] AT_INSIDE = Chebyshev.polynomials(INSIDE, Interpolator.HIGHEST_DEGREE + 1);

    private static final double[] AT_RIGHT = Chebyshev.polynomials(1 - NEAR_END, Interpolator.HIGHEST_DEGREE + 1);

    private CheckPoints() {}

    /** Adds the points of a panel: one inside, and more towards each end that no earlier panel has looked at. */
    static void add(Samples samples, Sampler sampler, boolean towardsLeft, boolean towardsRight) {
        Interval panel = samples.panel();
        List<CheckPoint> points = samples.checks();
        points.add(take(sampler, Doubles.global(panel, INSIDE), 0));
        boolean zero = samples.hasZeroAmplitude(sampler.source().parts());
        if (towardsLeft) {
            addLadder(points, sampler, panel, -1, sampler.fault(samples.atLeft(), 0) != null, zero);
        }
        if (towardsRight) {
            addLadder(points, sampler, panel, 1, sampler.fault(samples.atRight(), 0) != null, zero);
        }
        if (panel.halfWidth() > 1 && panel.from() < 0 && NEAR_ORIGIN < panel.to()) {
            points.add(take(sampler, NEAR_ORIGIN, 0));
        }
        if (zero && towardsLeft && towardsRight) {
            addAnyNonZero(points, sampler, panel);
        }
    }

    /** Returns the points that lie strictly inside a part of a panel, its finite nodes included. */
    static List<CheckPoint> within(Samples samples, Interval part) {
        List<CheckPoint> inside = new ArrayList<>(samples.checks());
        for (int j = 0; j <= samples.degree(); j++) {
            inside.add(new CheckPoint(samples.x(j), samples.at(j), 0));
        }
        inside.removeIf(point -> !(part.from() < point.x() && point.x() < part.to())
                || !Double.isFinite(Doubles.largest(point.values(), 0, point.values().length)));
        return inside;
    }

    /**
     * Returns the most that one component's series misses a point by, if the panel has just the three points of most
     * integrals or the inner one, and infinity otherwise. Their t is always the same, so one pass over tables of Tₙ(t) sums all three.
     */
    static double standardMiss(Samples samples, int component, double[] series) {
        List<CheckPoint> points = samples.checks();
        Interval panel = samples.panel();
        if (samples.basis() != PolynomialBasis.CHEBYSHEV
                || series.length > AT_INSIDE.length
                || (points.size() != 1 && points.size() != 3)
                || points.get(0).x() != Doubles.global(panel, INSIDE)
                || (points.size() == 3
                        && (points.get(1).x() != panel.from() + panel.halfWidth() * NEAR_END
                                || points.get(2).x() != panel.to() - panel.halfWidth() * NEAR_END))) {
            return Double.POSITIVE_INFINITY;
        }
        double evenInside = series[0] - points.get(0).values()[component];
        double evenAtEnds = series[0];
        double oddInside = 0;
        double oddAtEnds = 0;
        for (int n = 2; n < series.length; n += 2) {
            evenInside = Fma.plain(series[n], AT_INSIDE[n], evenInside);
            evenAtEnds = Fma.plain(series[n], AT_RIGHT[n], evenAtEnds);
            oddInside = Fma.plain(series[n - 1], AT_INSIDE[n - 1], oddInside);
            oddAtEnds = Fma.plain(series[n - 1], AT_RIGHT[n - 1], oddAtEnds);
        }
        if (points.size() == 1) {
            return Math.abs(evenInside + oddInside);
        }
        double left = Math.abs(evenAtEnds - oddAtEnds - points.get(1).values()[component]);
        double right = Math.abs(evenAtEnds + oddAtEnds - points.get(2).values()[component]);
        return Math.max(Math.abs(evenInside + oddInside), Math.max(left, right));
    }

    private static void addLadder(
            List<CheckPoint> into, Sampler sampler, Interval panel, int side, boolean undefined, boolean zero) {
        double width = panel.halfWidth();
        addRung(into, sampler, panel, side, width * NEAR_END, undefined);
        if (!zero && !undefined && width <= LONG) {
            return;
        }
        double last = zero ? LAST_RUNG_IF_ZERO * Math.min(1, width) : LAST_RUNG * (width > LONG ? 1 : width);
        double ratio = Math.max(RUNG_RATIO, Math.pow(width, 1.0 / MOST_RUNGS) / Math.pow(last, 1.0 / MOST_RUNGS));
        for (double offset = FIRST_RUNG * width; offset >= last && offset > 0; offset /= ratio) {
            addRung(into, sampler, panel, side, offset, undefined);
        }
    }

    /** Beside a 0/0, as that of (1 − cos x)/x², a formula may lose digits like the inverse square of the distance. */
    private static void addRung(
            List<CheckPoint> into, Sampler sampler, Interval panel, int side, double offset, boolean undefined) {
        double end = side < 0 ? panel.from() : panel.to();
        double x = end - side * offset;
        double loss = undefined ? Math.max(1, Math.abs(end)) / offset : 0;
        double slack = RUNG_RATIO * Doubles.EPSILON * loss * loss;
        // A sample that may be far larger than the amplitude itself tells nothing.
        if (panel.from() < x && x < panel.to() && slack < RUNG_RATIO * RUNG_RATIO) {
            into.add(take(sampler, x, slack));
        }
    }

    private static void addAnyNonZero(List<CheckPoint> into, Sampler sampler, Interval panel) {
        int teeth = Math.min(COMB, sampler.remaining() / COMB_SHARE - sampler.evaluations() / 2);
        for (int k = 0; k < teeth; k++) {
            double x = Doubles.global(panel, 2 * (k + INSIDE) / teeth - 1);
            double[] values = sampler.at(x);
            double size = Doubles.largest(values, 0, values.length);
            if (size > 0 && Double.isFinite(size)) {
                into.add(new CheckPoint(x, values, 0));
                return;
            }
        }
    }

    private static CheckPoint take(Sampler sampler, double x, double slack) {
        return new CheckPoint(x, sampler.finiteAt(x), slack);
    }
}
