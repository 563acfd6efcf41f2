package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.filon.api.Interval;
import org.filon.special.numerics.Roughness;
import org.jspecify.annotations.Nullable;

/**
 * A user's phase g on an interval, as a binary tree whose leaves are polynomials that match g to its own rounding. They
 * take g's own values at their ends, so that they join exactly, and at stationary points, from which most of the integral
 * comes. Towards a singular point the tree has no bottom, so a node's children are made when they are first asked for.
 * Threads may share it.
 */
final class PhaseTree {
    /** The limit on polynomials, which allows about two thousand stationary points. */
    private static final int MOST_LEAVES = 4096;

    /** Splitting towards a kink, a jump or a pole ends at this share of the interval. */
    private static final double NARROWEST = 1e-24;

    /**
     * Noise is told from a true ripple by sampling g again on an interval so short that g changes by only this many times
     * the supposed noise. A ripple is smooth there, and rounding errors are not.
     */
    private static final double PROBE_RISE = 1000;

    /** The largest share of an interval that such a probe may take. */
    private static final double WIDEST_PROBE = 1e-3;

    /** The share taken instead where g hardly rises above its noise, as beside a degenerate stationary point. */
    private static final double FINE_PROBE = 1e-7;

    /** There, a coefficient above this is roughness. It is the noise of a formula whose terms reach a million. */
    static final double LOUDEST_NOISE = 1e-10;

    /** Closer to an end of a segment than this share of it, matching g at a point would more than treble the noise. */
    private static final double INSIDE = 0.1;

    /** A missing end value gets twice the error of the sample beside it, which is up to three times a probe's bound. */
    private static final double GAIN_AT_UNDEFINED_END = 6;

    /** Above this rounding error, the terms of a polynomial for g are about to overflow. */
    static final double LARGEST_ROUNDING = 1e200;

    /**
     * A part of a leaf, with at most one stationary point.
     *
     * @param interval where it lies
     * @param phase the polynomial that stands for g there
     */
    record Segment(Interval interval, PolynomialPhase phase) {}

    private final DoubleUnaryOperator g;
    private final DoubleUnaryOperator knownNoise;
    private final Interval interval;
    private final ChebyshevFit fit;
    private final boolean resolved;
    private final ChebyshevFit.Approximant series;
    private volatile @Nullable List<Segment> segments;
    private volatile @Nullable List<PhaseTree> children;

    /**
     * Fits g.
     *
     * @param knownNoise the noise near x that a fit on a longer interval found, or zero
     */
    PhaseTree(DoubleUnaryOperator g, Interval interval, DoubleUnaryOperator knownNoise) {
        this.g = g;
        this.knownNoise = knownNoise;
        this.interval = interval;
        fit = new ChebyshevFit(g, interval);
        boolean finite = fit.rounding() < LARGEST_ROUNDING && !fit.isUnbounded();
        // A formula that is 0/0 at an end, like x/(exp(x) − 1), is far noisier beside it than elsewhere.
        double atUndefinedEnds =
                fit.besideUndefinedEnds().map(x -> probe(x, FINE_PROBE)).max().orElse(0);
        double level = finite ? Math.max(noiseLevel(), atUndefinedEnds) : Double.NaN;
        resolved = fit.tail() <= level;
        series = resolved
                ? fit.truncated(
                        Math.min(level, Math.max(2 * fit.tail(), 0.25 * fit.rounding())),
                        GAIN_AT_UNDEFINED_END * atUndefinedEnds)
                : fit.unresolved();
    }

    Interval interval() {
        return interval;
    }

    ChebyshevFit fit() {
        return fit;
    }

    /** Whether a polynomial matches g here, which makes this node a leaf. */
    boolean isResolved() {
        return resolved;
    }

    /** That polynomial, or else a constant. */
    ChebyshevFit.Approximant series() {
        return series;
    }

    /** Whether g overflows here, or has no value at more than an isolated point. */
    boolean isLost() {
        return fit.faults() > 1 || (fit.faults() == 0 && !(fit.rounding() < LARGEST_ROUNDING));
    }

    /** The two halves; none for a leaf, where g is lost, or if there is no double to split at. */
    List<PhaseTree> children() {
        List<PhaseTree> known = children;
        if (known == null) {
            double cut = fit.faults() > 0 ? fit.fault() : fit.cut();
            known = resolved || isLost() || !(interval.from() < cut && cut < interval.to())
                    ? List.of()
                    : List.of(
                            new PhaseTree(g, new Interval(interval.from(), cut), knownNoise),
                            new PhaseTree(g, new Interval(cut, interval.to()), knownNoise));
            children = known;
        }
        return known;
    }

    /** The segments of a leaf, from left to right. */
    List<Segment> segments() {
        List<Segment> known = segments;
        if (known == null) {
            known = new ArrayList<>();
            PolynomialPhase phase = series.toPhase();
            double[] roots =
                    Arrays.stream(phase.roots(1)).filter(interval::contains).toArray();
            double from = interval.from();
            for (int index = 0; from < interval.to(); index++) {
                double to = index + 1 < roots.length ? 0.5 * roots[index] + 0.5 * roots[index + 1] : interval.to();
                if (from < to) {
                    Interval part = new Interval(from, to);
                    boolean isWellInside = index < roots.length
                            && Math.min(roots[index] - from, to - roots[index]) > INSIDE * (to - from);
                    known.add(new Segment(
                            part, isWellInside ? phase.through(g, part, roots[index]) : phase.through(g, part)));
                }
                from = to;
            }
            segments = known;
        }
        return known;
    }

    /**
     * Lists the nodes at which a descent ends, from left to right: those without children, and those that are fine enough.
     *
     * @throws IllegalArgumentException if there are too many
     */
    List<PhaseTree> leaves(Predicate<PhaseTree> isFineEnough) {
        List<PhaseTree> leaves = new ArrayList<>();
        collect(this, isFineEnough, leaves);
        return leaves;
    }

    private void collect(PhaseTree node, Predicate<PhaseTree> isFineEnough, List<PhaseTree> leaves) {
        boolean last = node.interval.halfWidth() < NARROWEST * interval.halfWidth() || isFineEnough.test(node);
        if (!last && !node.children().isEmpty()) {
            node.children().forEach(child -> collect(child, isFineEnough, leaves));
        } else if (leaves.size() < MOST_LEAVES) {
            leaves.add(node);
        } else {
            throw new IllegalArgumentException("the phase g is too rough, or turns too often, for " + MOST_LEAVES
                    + " polynomials to follow it from " + interval.from() + " to " + interval.to() + "; they reach x = "
                    + node.interval.from());
        }
    }

    /** The size below which a coefficient is noise. A formula that cancels, like x − sin x, has more than rounding. */
    private double noiseLevel() {
        double level = 0.5 * fit.rounding();
        if (fit.tail() <= level || !fit.hasPlateau()) {
            return level;
        }
        level = Math.max(level, knownNoise.applyAsDouble(interval.middle()));
        double share = PROBE_RISE * fit.tail() / fit.variation();
        if (!(share <= WIDEST_PROBE)) {
            if (fit.tail() > LOUDEST_NOISE) {
                return level;
            }
            share = FINE_PROBE;
        }
        // Any place serves that is unlikely to be special for g.
        double from = interval.from() + 0.7390851332151607 * interval.halfWidth();
        double found = probe(from, share);
        return found > level
                        && (found <= LOUDEST_NOISE
                                || Roughness.isNoise(g, from, from + 2 * share * interval.halfWidth(), found))
                ? found
                : level;
    }

    /**
     * Bounds the noise of a coefficient by a fit on a short share of the interval, whose samples must be distinct doubles. It
     * compares like with like: {@link Roughness#noise} gives the noise of a sample, which is no fixed multiple of that.
     */
    private double probe(double from, double share) {
        double to = from + Math.max(2 * share * interval.halfWidth(), 1024 * Math.ulp(from));
        return to < interval.to() ? 3 * new ChebyshevFit(g, new Interval(from, to)).tail() : 0;
    }
}
