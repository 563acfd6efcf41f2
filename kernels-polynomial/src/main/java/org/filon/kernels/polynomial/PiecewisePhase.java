package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;

/**
 * A user's phase g on an interval, replaced by polynomials that match it to its own rounding. They take g's own values
 * at their ends, so that they join exactly, and at stationary points, from which most of the integral comes. Immutable.
 */
final class PiecewisePhase {
    /** The limit on polynomials, which allows about two thousand stationary points. */
    private static final int MOST_FITS = 4096;

    /** Splitting towards a kink or a jump ends at this share of the interval. */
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
    private static final double LOUDEST_NOISE = 1e-10;

    /** Closer to an end of a segment than this share of it, matching g at a point would more than treble the noise. */
    private static final double INSIDE = 0.1;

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
        fit(whole);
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

    private void fit(Interval interval) {
        ChebyshevFit fit = new ChebyshevFit(g, interval);
        double level = noiseLevel(fit, interval);
        double middle = fit.cut();
        if (fit.tail() <= level) {
            add(interval, fit.truncated(Math.min(level, Math.max(2 * fit.tail(), 0.25 * fit.rounding()))));
        } else if (interval.halfWidth() < NARROWEST * whole.halfWidth()
                || middle <= interval.from()
                || middle >= interval.to()) {
            add(interval, fit.unresolved());
        } else {
            fit(new Interval(interval.from(), middle));
            fit(new Interval(middle, interval.to()));
        }
    }

    /** The size below which a coefficient is noise. A formula that cancels, like x − sin x, has more than rounding. */
    private double noiseLevel(ChebyshevFit fit, Interval interval) {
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
        // Any place serves that is unlikely to be special for g. The samples must be distinct doubles.
        double from = interval.from() + 0.7390851332151607 * interval.halfWidth();
        double to = from + Math.max(2 * share * interval.halfWidth(), 1024 * Math.ulp(from));
        return to < interval.to() ? Math.max(level, 3 * new ChebyshevFit(g, new Interval(from, to)).tail()) : level;
    }

    private void add(Interval interval, PolynomialPhase phase) {
        if (++fits > MOST_FITS) {
            throw new IllegalArgumentException("the phase g is too rough, or turns too often, for " + MOST_FITS
                    + " polynomials to follow it from " + whole.from() + " to " + whole.to() + "; they reach x = "
                    + interval.from());
        }
        DoubleUnaryOperator checked = x -> ChebyshevFit.sample(g, x);
        double[] roots =
                Arrays.stream(phase.roots(1)).filter(interval::contains).toArray();
        double from = interval.from();
        for (int index = 0; from < interval.to(); index++) {
            double to = index + 1 < roots.length ? 0.5 * roots[index] + 0.5 * roots[index + 1] : interval.to();
            if (from < to) {
                Interval part = new Interval(from, to);
                boolean isWellInside =
                        index < roots.length && Math.min(roots[index] - from, to - roots[index]) > INSIDE * (to - from);
                segments.add(new Segment(
                        part,
                        isWellInside ? phase.through(checked, part, roots[index]) : phase.through(checked, part)));
            }
            from = to;
        }
        // Two neighbouring fits may both find a point at their common end.
        double margin = 1e-8 * interval.halfWidth();
        for (double point : phase.slowPoints()) {
            if (slowPoints.isEmpty() || point > slowPoints.get(slowPoints.size() - 1) + margin) {
                slowPoints.add(point);
            }
        }
    }
}
