package org.filon.engine.spline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.piecewise.Knots;
import org.filon.engine.piecewise.PiecewisePolynomial;
import org.filon.engine.piecewise.Projections;
import org.jspecify.annotations.Nullable;

/**
 * Sampled data over a range, as stretches of piecewise polynomials and the {@link AdaptivePart}s between and beyond them. It
 * serves every frequency at which the kernel has the same singular points.
 */
final class TableParts {
    /** Parts meet this share of an interval away from a pole. The amplitude is misread over no more than that. */
    private static final double CLEARANCE = 0x1p-30;

    final SampledData data;

    /** What the polynomials are integrated against, which is the sinusoid alone if they have taken a weight. */
    final KernelOnRange kernel;

    final boolean isWeighted;

    /** The real part of the polynomials, and the imaginary part if there is one. */
    final List<Projections> polynomials = new ArrayList<>();

    final List<Interval> stretches = new ArrayList<>();
    final List<AdaptivePart> adaptiveParts = new ArrayList<>();

    /** Absent if there is no map, or the range misses the samples. */
    final @Nullable MappedTable composition;

    private final Interval range;
    private final List<SpecialPoint> points;

    /**
     * Divides the kernel's range.
     *
     * @param points where the kernel is singular
     * @param weighted null unless the polynomials are to take the kernel's weight
     */
    TableParts(
            SampledData data,
            AdaptivePart.Method method,
            List<SpecialPoint> points,
            @Nullable WeightedSinusoid weighted) {
        kernel = weighted == null ? method.kernel() : WeightedSinusoid.carrier(method.kernel());
        isWeighted = weighted != null;
        this.data = data;
        this.points = points;
        range = method.kernel().range();
        Knots knots = data.knots();
        double first = knots.at(0);
        double last = knots.at(knots.count() - 1);
        double from = Math.max(range.from(), first);
        double to = Math.min(range.to(), last);
        BitSet leftOut = new BitSet();
        for (SpecialPoint point : points) {
            if (from <= point.x() && point.x() <= to && (isWeighted || MomentSource.isNonIntegrable(point, range))) {
                leftOut.set(point.x() > from ? knots.intervalBelow(point.x()) : knots.intervalAbove(from));
                leftOut.set(point.x() < to ? knots.intervalAbove(point.x()) : knots.intervalBelow(to));
            }
        }
        SampledData amplitude = weighted == null ? data : weighted.times(data);
        composition = amplitude.isMapped() && from < to
                ? new MappedTable(amplitude, new Interval(from, to), method.goal(), leftOut)
                : null;
        List<? extends PiecewisePolynomial> parts = composition == null
                ? data.parts().stream()
                        .map(part -> new Spline.Over(part, range))
                        .toList()
                : composition.parts();
        parts.forEach(part -> polynomials.add(new Projections(part)));

        double start = range.from();
        if (start < first) {
            start = cut(Math.min(first, range.to()), 1);
            adaptiveParts.add(AdaptivePart.ofTail(data, false, new Interval(range.from(), start), method));
        }
        for (int i = leftOut.nextSetBit(0); i >= 0 && from < to; i = leftOut.nextSetBit(i + 1)) {
            start = addStretch(start, cut(Math.max(from, knots.at(i)), -1));
            double end = cut(Math.min(to, knots.at(i + 1)), 1);
            if (start < end) {
                adaptiveParts.add(AdaptivePart.ofInterval(data, i, new Interval(start, end), method));
                start = end;
            }
        }
        start = addStretch(start, cut(to, -1));
        if (start < range.to()) {
            adaptiveParts.add(AdaptivePart.ofTail(data, true, new Interval(start, range.to()), method));
        }
    }

    /** Adds a stretch unless it is empty, and returns where the next part starts. */
    private double addStretch(double from, double to) {
        if (from < to) {
            stretches.add(new Interval(from, to));
        }
        return Math.max(from, to);
    }

    /** Moves a point where two parts meet, in a direction, if the pole of a principal value is on it or next to it. */
    private double cut(double x, int direction) {
        Knots knots = data.knots();
        if (x == range.from() || x == range.to()) {
            return x;
        }
        double clearance = Math.max(CLEARANCE * knots.width(Math.max(0, knots.intervalAbove(x))), 16 * Math.ulp(x));
        boolean near = points.stream()
                .anyMatch(point -> point.kind() == SpecialPoint.Kind.POLE && Math.abs(point.x() - x) < clearance);
        return near ? Math.max(range.from(), Math.min(range.to(), x + 2 * direction * clearance)) : x;
    }

    /** The knots of the polynomials. */
    Knots knots() {
        return composition == null ? data.knots() : composition.knots();
    }

    long evaluations() {
        return (composition == null || !data.isMapped() ? 0 : composition.calls())
                + adaptiveParts.stream().mapToLong(AdaptivePart::evaluations).sum();
    }
}
