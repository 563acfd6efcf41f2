package org.filon.engine.adaptive.amplitude;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/** Makes panels and improves them, by raising the degree or by splitting. Any step may throw a {@link SamplingFailure}. */
public final class Interpolator {
    public static final int LOWEST_DEGREE = 16;
    static final int HIGHEST_DEGREE = 64;

    /**
     * A ripple below this share of the amplitude, which six splits in a row do not calm, is taken for noise. Its height is
     * about √N times its coefficients.
     */
    private static final double FAINT = 3e-6;

    private static final int SPLITS_FOR_NOISE = 6;

    /** A series that falls more slowly than this gains under four digits from 32 more terms, and a split gains more. */
    private static final double SLOWEST_TO_RAISE = 0.75;

    /** By degree 32 the coefficients of a jump are below this share of its height. Those of a wave stay level. */
    private static final double ABOVE_A_JUMP = 0.03;

    /** A search for the point that keeps a panel rough starts after this many splits, and is repeated every so many. */
    private static final int FIRST_SEARCH = 3;

    private static final int SEARCH_PERIOD = 8;

    private final Sampler sampler;
    private final PolynomialBasis basis;
    private int panels;

    public Interpolator(Sampler sampler, PolynomialBasis basis) {
        this.sampler = sampler;
        this.basis = basis;
    }

    public Sampler sampler() {
        return sampler;
    }

    /** Interpolates on a new panel, and looks for something hidden in the corner at each end. */
    public Panel start(Interval panel, double[] atLeft, double[] atRight, int degree) {
        return start(panel, atLeft, atRight, degree, true, true, 0);
    }

    /**
     * Interpolates on a new panel beside others.
     *
     * @param searchLeft whether to look in the corner at the left end
     * @param noise the share of an amplitude that the neighbours suggest may be noise
     */
    public Panel start(
            Interval panel,
            double[] atLeft,
            double[] atRight,
            int degree,
            boolean searchLeft,
            boolean searchRight,
            double noise) {
        Samples samples = Samples.of(panel, basis, degree, atLeft, atRight, new ArrayList<>(3), noise)
                .taken(sampler);
        CheckPoints.add(samples, sampler, searchLeft, searchRight);
        return panel(samples, null);
    }

    /** Whether more samples could make the interpolant better. */
    public static boolean canImprove(Interpolant p) {
        SeriesTail tail = p.tail();
        boolean noisy =
                p.history().uniform() >= SPLITS_FOR_NOISE && tail.top() * Math.sqrt(p.degree()) <= FAINT * p.peak();
        return tail.kind() != SeriesTail.Kind.NOISE && !noisy && Doubles.canSplit(p.panel());
    }

    /**
     * Whether the samples may have caught only the foot of a peak, so that they bound nothing. The coefficients of one
     * outlying sample are level, and a few such samples stand far above the mean. A wave or noise can look the same,
     * but fills both halves of a split.
     *
     * @param highest the largest sample on any panel, below whose rounding nothing counts
     */
    public static boolean mayHidePeak(Interpolant p, double highest) {
        return p.tail().kind() == SeriesTail.Kind.ROUGH
                && p.tail().level() > SeriesTail.noiseFloor(Doubles.EPSILON * highest, 0)
                && p.history().uniform() == 0
                && (2 * p.tail().top() > SeriesTail.largestOfFour(p.sizes(), p.degree() / 2)
                        || p.peak() > SeriesTail.GROUP * p.sizes()[0]);
    }

    /** Whether a higher degree promises more than a split: the series is falling, or has not begun to. */
    public static boolean shouldRaise(Interpolant p) {
        SeriesTail tail = p.tail();
        if (p.degree() >= HIGHEST_DEGREE || tail.kind() == SeriesTail.Kind.NOISE) {
            return false;
        }
        // A ratio of 1 means that a check point has shown something narrow. Nodes crowd towards a 0/0 as the degree
        // rises, and are noisy there.
        return p.degree() == LOWEST_DEGREE
                ? tail.ratio() != 1
                : !p.hasUndefinedPoint()
                        && (tail.ratio() <= SLOWEST_TO_RAISE
                                || tail.top() > ABOVE_A_JUMP * p.peak()
                                || (tail.ratio() != 1 && p.mayEndInNoise()));
    }

    /** Doubles the degree. */
    public Panel raise(Panel panel) {
        return panel(panel.samples().doubled(sampler), panel);
    }

    /**
     * Splits a panel for the sake of one amplitude: on both sides of a jump if it finds one, and otherwise at the given
     * point. The parent's samples become the children's check points.
     */
    public List<Panel> split(Panel panel, int amplitude, double cut) {
        SplitHistory history = panel.of(amplitude).history();
        Interval jump = history.uniform() == 0 && history.localised() % SEARCH_PERIOD == FIRST_SEARCH
                ? new Singularities(sampler, amplitude).search(panel.interval())
                : null;
        if (jump == null) {
            return halves(panel, cut);
        }
        List<Panel> outer = halves(panel, jump.from());
        List<Panel> inner = halves(outer.get(1), jump.to());
        return List.of(outer.get(0), inner.get(0), inner.get(1));
    }

    private List<Panel> halves(Panel parent, double cut) {
        double[] atCut = sampler.at(cut);
        SamplingFailure fault = sampler.fault(atCut, cut);
        if (fault != null) {
            throw new SamplingFailure(SamplingFailure.Reason.SINGULAR_POINT, cut, fault.amplitude());
        }
        Samples samples = parent.samples();
        Panel left = child(samples, new Interval(samples.panel().from(), cut), samples.atLeft(), atCut);
        Panel right = child(samples, new Interval(cut, samples.panel().to()), atCut, samples.atRight());
        for (int k = 0; k < parent.amplitudes(); k++) {
            left.of(k).descendFrom(parent.of(k), right.of(k));
            right.of(k).descendFrom(parent.of(k), left.of(k));
        }
        return List.of(left, right);
    }

    private Panel child(Samples parent, Interval part, double[] atLeft, double[] atRight) {
        List<CheckPoint> checks = CheckPoints.within(parent, part);
        return panel(
                Samples.of(part, basis, LOWEST_DEGREE, atLeft, atRight, checks, parent.noise())
                        .taken(sampler),
                null);
    }

    private Panel panel(Samples samples, @Nullable Panel coarse) {
        return new Panel(panels++, samples, sampler.source(), coarse);
    }
}
