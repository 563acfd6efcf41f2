package org.filon.engine.table.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.support.Heap;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;

/**
 * Reduces G(x, S(x)) to piecewise polynomials, once for all frequencies. Each interval of the table is cut at the break points,
 * and halved until every {@link MappedSegment} is accurate. An interval where that fails, because G is singular or varies too
 * much, is left out for the adaptive integrator.
 */
public final class MappedTable {
    /** A segment's relative error is this part of the tolerance, since the integral may be much smaller than ∫ |G|. */
    private static final double MARGIN = 1e-4;

    /** The least relative error that is asked for. The rounding of G alone gives an eighth of it. */
    private static final double LEAST_ERROR = 16 * Doubles.EPSILON;

    /** A segment that is less than this share of its interval may have more error in proportion. So kinks are passed. */
    private static final double SMALL_SHARE = 0x1p-10;

    /** Where G is this small beside an earlier interval's, as in a Gaussian's tail, it is not resolved on its own scale. */
    private static final double NEGLIGIBLE = Doubles.EPSILON;

    /** Halving divides a smooth segment's error by 64. If neither half gains this much, the error is noise in G. */
    private static final double LEAST_GAIN = 8;

    /** Above this part of G, an error that halving does not reduce is more likely an oscillation than noise. */
    private static final double MOST_NOISE = 1e-6;

    /** Once a long table has about this many segments, an error far below the spline's own is accepted. */
    private static final double MANY_SEGMENTS = 1 << 18;

    private static final double FAR_BELOW = 1e-3;

    /** An interval may have its share of that many segments, or this many, before the adaptive integrator is cheaper. */
    private static final int MOST_IN_AN_INTERVAL = 256;

    /** A segment that is too narrow to split holds a jump if G there is within this factor of its size, and otherwise a singularity. */
    private static final double BOUNDED = 4;

    private final SampledData data;
    private final DoubleUnaryOperator accuracy;
    private final Interval range;
    private final double[] breaks;
    private final double target;
    private final double segmentsInAnInterval;
    private final List<MappedSegment> pending = new ArrayList<>();
    private final StoredSegments.Rows[] rows = {
        new StoredSegments.Rows(StoredSegments.STRIDE), new StoredSegments.Rows(StoredSegments.STRIDE)
    };
    private final StoredSegments.Rows slopes;
    private final Knots knots;

    private double[] ends;
    private int count;
    private boolean complex;
    private long calls;

    /** The largest size of G times width, over the intervals so far. */
    private double largestArea;

    /** The interval in hand: its number, its width within the range, and the size of G on it. */
    private int interval;

    private double width;
    private double scale;

    /** The part of the range between break points that holds the segment in hand. */
    private Interval unbroken;

    /**
     * Reduces the amplitude over a range within the samples.
     *
     * @param accuracy the relative error of G at x, beyond its rounding
     * @param leftOut the table's intervals that are to be left out; it gets those that fail
     */
    public MappedTable(SampledData data, DoubleUnaryOperator accuracy, Interval range, Goal goal, BitSet leftOut) {
        this.data = data;
        this.accuracy = accuracy;
        this.range = range;
        unbroken = range;
        breaks = goal.breaks();
        target = Math.max(LEAST_ERROR, MARGIN * Math.min(goal.relativeTolerance(), MOST_NOISE));
        Knots table = data.knots();
        int first = table.intervalAbove(range.from());
        int last = table.intervalBelow(range.to());
        long bytes = HeapNeeds.ofSamples(table.count(), data.parts().size()) + HeapNeeds.ofSegments(last - first);
        Heap.require(bytes, table.count() + " samples and a function of them");
        segmentsInAnInterval = MANY_SEGMENTS / (last - first + 1);
        slopes = new StoredSegments.Rows(6 * data.parts().size());
        ends = new double[last - first + 2];
        ends[0] = range.from() + 0.0;
        for (interval = first; interval <= last; interval++) {
            double to = Math.min(range.to(), table.at(interval + 1));
            pending.clear();
            if (!leftOut.get(interval) && reduce(ends[count], to)) {
                pending.forEach(this::store);
            } else {
                leftOut.set(interval);
                addKnot(to);
            }
        }
        knots = new Knots(Arrays.copyOf(ends, count + 1));
    }

    public Knots knots() {
        return knots;
    }

    /** Returns the real part, and the imaginary part unless it is zero. */
    public List<PiecewisePolynomial> parts() {
        StoredSegments real = new StoredSegments(knots, rows[0]);
        return complex ? List.of(real, new StoredSegments(knots, rows[1])) : List.of(real);
    }

    /** Returns each segment's {@link MappedSegment#slopes}, which are kept only for data with standard deviations. */
    public StoredSegments.Rows slopes() {
        return slopes;
    }

    public long calls() {
        return calls;
    }

    private void store(MappedSegment segment) {
        segment.allowFor(accuracy.applyAsDouble(0.5 * segment.from + 0.5 * segment.to));
        rows[0].set(count, segment.rows[0]);
        if (segment.isComplex()) {
            complex = true;
            rows[1].set(count, segment.rows[1]);
        }
        if (data.deviations() != null) {
            slopes.set(count, segment.slopes);
        }
        addKnot(segment.to);
    }

    private void addKnot(double x) {
        ends = count + 1 < ends.length ? ends : Arrays.copyOf(ends, ends.length + ends.length / 2 + 1);
        ends[++count] = x + 0.0;
    }

    private boolean reduce(double from, double to) {
        width = to - from;
        int next = Arrays.binarySearch(breaks, from);
        next = next < 0 ? -next - 1 : next;
        for (double start = from; start < to; ) {
            while (next < breaks.length && breaks[next] <= start) {
                next++;
            }
            unbroken = new Interval(
                    next > 0 ? Math.max(range.from(), breaks[next - 1]) : range.from(),
                    next < breaks.length ? Math.min(range.to(), breaks[next]) : range.to());
            double end = Math.min(to, unbroken.to());
            MappedSegment segment = segment(start, end);
            scale = Math.max(segment.innerPeak, NEGLIGIBLE * largestArea / width);
            if (!refine(segment)) {
                return false;
            }
            largestArea = Math.max(largestArea, segment.innerPeak * (end - start));
            start = end;
        }
        return true;
    }

    private MappedSegment segment(double from, double to) {
        Interruption.check();
        double[] points = {
            from == unbroken.from() && isBreak(from) ? Math.nextUp(from) : from,
            to == unbroken.to() && isBreak(to) ? Math.nextDown(to) : to
        };
        MappedSegment segment = new MappedSegment(data, interval, from, to, points, unbroken);
        calls += segment.calls();
        return segment;
    }

    private boolean isBreak(double x) {
        return Arrays.stream(breaks).anyMatch(point -> point == x);
    }

    /** Adds a segment, or its halves, to those pending. Returns false if the interval must be left out. */
    private boolean refine(MappedSegment segment) {
        if (!segment.isFinite() || pending.size() > Math.max(MOST_IN_AN_INTERVAL, segmentsInAnInterval / 4)) {
            return false;
        }
        double share = (segment.to - segment.from) / width;
        boolean bounded = segment.peak <= BOUNDED * scale;
        if (segment.error * Math.min(1, share / SMALL_SHARE) <= target * scale
                || (segment.error <= segment.noise && (bounded || !segment.isRough()))
                || (segment.error <= FAR_BELOW * segment.inherited && share * segmentsInAnInterval <= 1)) {
            return pending.add(segment);
        }
        Interval extent = new Interval(segment.from, segment.to);
        if (!Doubles.canSplit(extent) || share < Doubles.EPSILON * Doubles.EPSILON) {
            return bounded && pending.add(segment);
        }
        MappedSegment left = segment(segment.from, extent.middle());
        MappedSegment right = segment(extent.middle(), segment.to);
        if (segment.error <= MOST_NOISE * scale
                && LEAST_GAIN * Math.min(left.error, right.error) > segment.error
                && left.isFinite()
                && right.isFinite()) {
            return pending.add(left) && pending.add(right);
        }
        return refine(left) && refine(right);
    }
}
