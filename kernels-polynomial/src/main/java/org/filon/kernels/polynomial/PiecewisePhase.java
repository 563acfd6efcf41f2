package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;

/**
 * A user's phase g on an interval, replaced by polynomials that match it to its own rounding. They take g's own values
 * at their ends and stationary points, from which the integral mostly comes, and so they join exactly. Immutable.
 */
final class PiecewisePhase {
    /** The limit on polynomials, which allows about two thousand stationary points. */
    private static final int MOST_FITS = 4096;

    /** Bisection towards a kink or a jump ends here, at 10⁻²⁴ of the interval. */
    private static final int DEEPEST = 80;

    /** The share of an interval on which g is sampled again to see its noise. A true ripple is smooth at that scale. */
    private static final double PROBE = 0x1p-14;

    /**
     * A part of the interval.
     *
     * @param interval where it lies
     * @param phase the polynomial that stands for g there
     */
    record Segment(Interval interval, PolynomialPhase phase) {}

    private final DoubleUnaryOperator g;
    private final DoubleUnaryOperator knownNoise;
    private final Interval whole;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Double> slowPoints = new ArrayList<>();
    private int fits;

    /**
     * Fits g.
     *
     * @param knownNoise the noise near x that a fit on a longer interval found, or zero
     * @throws IllegalArgumentException if g is not finite, or needs too many polynomials
     */
    PiecewisePhase(DoubleUnaryOperator g, Interval whole, DoubleUnaryOperator knownNoise) {
        this.g = g;
        this.knownNoise = knownNoise;
        this.whole = whole;
        fit(whole, 0);
    }

    /** The segments, from left to right. */
    List<Segment> segments() {
        return Collections.unmodifiableList(segments);
    }

    /** The zeros and local minima of |g′|, increasing. */
    List<Double> slowPoints() {
        return Collections.unmodifiableList(slowPoints);
    }

    /** The bound on the error of g at x, or zero outside the interval. */
    double noise(double x) {
        if (!whole.contains(x)) {
            return 0;
        }
        int first = 0;
        int last = segments.size() - 1;
        while (first < last) {
            int middle = (first + last) >>> 1;
            if (x > segments.get(middle).interval().to()) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        return segments.get(first).phase().error(x);
    }

    private void fit(Interval interval, int depth) {
        ChebyshevFit fit = new ChebyshevFit(g, interval);
        double level = noiseLevel(fit, interval);
        double middle = interval.middle();
        if (fit.tail() <= level) {
            add(interval, fit.truncated(Math.min(level, Math.max(2 * fit.tail(), 0.25 * fit.rounding()))));
        } else if (depth == DEEPEST || middle <= interval.from() || middle >= interval.to()) {
            add(interval, fit.unresolved());
        } else {
            fit(new Interval(interval.from(), middle), depth + 1);
            fit(new Interval(middle, interval.to()), depth + 1);
        }
    }

    /** The size below which a coefficient is noise. A formula that cancels, like x − sin x, has more than rounding. */
    private double noiseLevel(ChebyshevFit fit, Interval interval) {
        double level = 0.5 * fit.rounding();
        if (fit.tail() <= level || !fit.hasPlateau()) {
            return level;
        }
        level = Math.max(level, knownNoise.applyAsDouble(interval.middle()));
        // Any place serves that is unlikely to be special for g.
        double from = interval.from() + 0.7390851332151607 * interval.halfWidth();
        double to = from + 2 * PROBE * interval.halfWidth();
        return from < to ? Math.max(level, 3 * new ChebyshevFit(g, new Interval(from, to)).tail()) : level;
    }

    private void add(Interval interval, PolynomialPhase phase) {
        if (++fits > MOST_FITS) {
            throw new IllegalArgumentException("the phase g is too rough, or turns too often, for " + MOST_FITS
                    + " polynomials to follow it from " + whole.from() + " to " + whole.to() + "; they reach x = "
                    + interval.from());
        }
        // A stationary point this close to an end has the end's value, to rounding.
        double margin = 1e-8 * interval.halfWidth();
        double from = interval.from();
        for (double root : phase.roots(1)) {
            if (root > from + margin && root < interval.to() - margin) {
                addSegment(new Interval(from, root), phase);
                from = root;
            }
        }
        addSegment(new Interval(from, interval.to()), phase);
        for (double point : phase.slowPoints()) {
            if (slowPoints.isEmpty() || point > slowPoints.get(slowPoints.size() - 1) + margin) {
                slowPoints.add(point);
            }
        }
    }

    private void addSegment(Interval interval, PolynomialPhase phase) {
        double atFrom = ChebyshevFit.sample(g, interval.from());
        double atTo = ChebyshevFit.sample(g, interval.to());
        segments.add(new Segment(interval, phase.through(interval, atFrom, atTo)));
    }
}
