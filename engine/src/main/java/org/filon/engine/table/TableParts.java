package org.filon.engine.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Substitution;
import org.filon.engine.kernel.composed.Sinusoids;
import org.filon.engine.support.Route;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Projections;
import org.filon.engine.table.spline.MappedTable;
import org.filon.engine.table.spline.SampledData;
import org.filon.engine.table.spline.Spline;
import org.jspecify.annotations.Nullable;

/**
 * Sampled data over a range, as stretches of piecewise polynomials and the {@link AdaptivePart}s between and beyond them. It
 * serves every frequency at which the kernel has the same singular points.
 */
final class TableParts {
    /** Parts meet this share of an interval away from a pole. The amplitude is misread over no more than that. */
    private static final double CLEARANCE = 0x1p-30;

    final SampledData data;

    /**
     * Polynomials and what they are integrated against: the whole kernel, or a sinusoid whose weight they have taken.
     *
     * @param polynomials their real part, and the imaginary part if there is one
     * @param mapped absent if there is neither a map nor a weight, or the range misses the samples
     */
    record Product(
            KernelOnRange kernel,
            Knots knots,
            List<Projections> polynomials,
            @Nullable MappedTable mapped) {}

    final boolean isWeighted;
    final List<Product> terms = new ArrayList<>();

    final List<Interval> stretches = new ArrayList<>();
    final List<AdaptivePart> adaptiveParts = new ArrayList<>();

    private final Interval range;
    private final List<SpecialPoint> points;

    /**
     * Divides the kernel's range.
     *
     * @param points where the kernel is singular
     * @param weighted the kernel's terms, if the polynomials are to take their weights
     */
    TableParts(
            SampledData data, AdaptivePart.Method method, List<SpecialPoint> points, List<WeightedSinusoid> weighted) {
        KernelOnRange kernel = method.kernel();
        isWeighted = !weighted.isEmpty();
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
            if (from <= point.x() && point.x() <= to && (isWeighted || SpecialPoints.isNonIntegrable(point, range))) {
                leftOut.set(point.x() > from ? knots.intervalBelow(point.x()) : knots.intervalAbove(from));
                leftOut.set(point.x() < to ? knots.intervalAbove(point.x()) : knots.intervalBelow(to));
            }
        }
        if (from < to && isWeighted) {
            Route.WEIGHTED_DATA.count(weighted.size());
            for (WeightedSinusoid term : weighted) {
                Wave weight = new CheckedWave(kernel.name(), term.weight(), range);
                WaveFamily sinusoids = new Sinusoids(term.sinusoid(), Substitution.IDENTITY);
                SampledData product = data.map((x, y) -> y.times(weight.values(x)[0]));
                addTerm(
                        new KernelOnRange(kernel.name(), sinusoids, range, Providers.none(range)),
                        new MappedTable(product, weight::accuracy, new Interval(from, to), method.goal(), leftOut));
            }
        } else if (from < to && data.isMapped()) {
            addTerm(kernel, new MappedTable(data, x -> 0, new Interval(from, to), method.goal(), leftOut));
        } else {
            List<Projections> parts = data.parts().stream()
                    .map(part -> new Projections(new Spline.Over(part, range)))
                    .toList();
            terms.add(new Product(kernel, knots, parts, null));
        }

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

    private void addTerm(KernelOnRange kernel, MappedTable mapped) {
        List<Projections> parts = mapped.parts().stream().map(Projections::new).toList();
        terms.add(new Product(kernel, mapped.knots(), parts, mapped));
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

    long evaluations() {
        long calls = adaptiveParts.stream().mapToLong(AdaptivePart::evaluations).sum();
        for (Product term : terms) {
            calls += term.mapped != null && data.isMapped() ? term.mapped.calls() : 0;
        }
        return calls;
    }
}
