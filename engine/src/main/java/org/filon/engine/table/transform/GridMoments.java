package org.filon.engine.table.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Status;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Route;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Projection;
import org.filon.engine.table.segment.Projections;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;
import org.filon.special.numerics.basis.GaussGrid;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/**
 * The moments of any kernel at one frequency, as a grid needs them. Where the kernel is smooth over a block of intervals,
 * the block is one panel, and takes a {@link Projection}. Elsewhere each interval is a panel, whose moments come from the {@link
 * LevinAntiderivatives} of a block if the kernel is fast there and has an equation. They serve every amplitude on
 * the grid. Immutable.
 */
public final class GridMoments {
    /** A pole is kept this part of an interval from the ends of panels. Moving an end so far changes a spline by its cube. */
    private static final double CLEARANCE = 0x1p-20;

    /** A kernel is resolved if its last Legendre moments are this small. They multiply only the rough part of the data. */
    private static final double RESOLVED = 1e-10;

    /** Blocks shorter than this are not tried where a longer one has shown the kernel to be far too fast for them. */
    private static final int ALWAYS_TRIED = 256;

    /** The ratio of ∫ |h| to the moments' scale, about the number of radians, above which a block is hopeless. */
    private static final double HOPELESS = 64;

    /** A smooth bump that vanishes at both ends loses a further factor: this over the radians in it. */
    private static final double SMOOTH_RADIANS = 8;

    /** That factor is about this times the moments' scale over the kernel's mass. */
    private static final double SMOOTH_DECAY = 6;

    /** A failed collocation costs as much as a short block, so only this many are tried beyond those that have paid. */
    private static final int SPARE_ATTEMPTS = 8;

    /** Takes ∫ tᵏ h dx for k up to 5, over interval i or the part of it between two points. */
    public interface Consumer {
        void accept(int i, double from, double to, double[] re, double[] im);
    }

    /** A block of intervals, with the kernel's Legendre moments and a bound on |h|. */
    private record Block(int first, int length, MomentVector moments, double height) {}

    /**
     * One interval, with the moments of the powers of t.
     *
     * @param ofBump bounds the integral of a bump of height 1
     * @param ofSmoothBump does the same if the bump is smooth
     */
    private record Single(int i, Interval panel, MomentVector powers, double ofBump, double ofSmoothBump) {}

    private final Knots knots;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Single> singles = new ArrayList<>();
    private final @Nullable Outcome failure;

    /** The radians in a unit of x, by the last block that failed. */
    private double rate;

    private int attempts = SPARE_ATTEMPTS;

    public GridMoments(Knots knots, Interval range, MomentSource kernel) {
        this.knots = knots;
        OptionalDouble point = kernel.nonIntegrablePoint(range);
        if (point.isPresent()) {
            failure = Outcome.failed(Status.DIVERGES, "the kernel is not integrable at x = " + point.getAsDouble());
            return;
        }
        double from = range.from();
        for (int i = knots.intervalAbove(from); from < range.to(); ) {
            Interruption.check();
            int length = from == knots.at(i) ? addLongestBlock(i, range, kernel) : 0;
            if (length > 0) {
                i += length;
                from = knots.at(i);
                continue;
            }
            double to = knots.at(i + 1) < range.to() ? Math.min(range.to(), cutAt(i + 1, kernel)) : range.to();
            if (to > from) {
                singles.add(single(i, new Interval(from, to), kernel));
                from = to;
            }
            i++;
        }
        failure = kernel.exhausted() ? new Outcome(0, 0, 0, Status.BUDGET, Outcome.KERNEL_TOO_COSTLY) : null;
    }

    /** Returns an inner knot, or a point just beyond it if the pole of a principal value is on it or next to it. */
    private double cutAt(int i, MomentSource kernel) {
        double x = knots.at(i);
        for (SpecialPoint point : kernel.specialPoints()) {
            if (point.kind() == SpecialPoint.Kind.POLE) {
                double clearance = Math.max(CLEARANCE * Math.min(knots.width(i - 1), knots.width(i)), 8 * Math.ulp(x));
                x = Math.abs(point.x() - x) < clearance ? x + 2 * clearance : x;
            }
        }
        return x;
    }

    /** Adds the longest block from a knot on which the kernel is resolved or is fast, and returns its length, or else 0. */
    private int addLongestBlock(int first, Interval range, MomentSource kernel) {
        int longest = Integer.lowestOneBit(first | Integer.highestOneBit(knots.count()));
        for (int length = longest; length >= Projections.SHORTEST; length /= 2) {
            if (first + length >= knots.count() || knots.at(first + length) > range.to()) {
                continue;
            }
            Interval panel = new Interval(knots.at(first), knots.at(first + length));
            double width = 2 * panel.halfWidth();
            if (addByParts(first, length, panel, kernel)) {
                return length;
            }
            Harmonic sinusoid = kernel.sinusoid();
            if ((sinusoid != null && Math.abs(sinusoid.rate()) * width > Projection.TERMS)
                    || (length < ALWAYS_TRIED && rate * width > HOPELESS)
                    || SpecialPoints.anyIsNear(SpecialPoints.singular(kernel.specialPoints()), panel)) {
                continue;
            }
            MomentVector moments =
                    kernel.moments(panel, PolynomialBasis.LEGENDRE, Projection.TERMS, GrowthLimit.SMOOTH_SERIES);
            double tail = SeriesTail.GROUP * SeriesTail.top(moments.re(), moments.im(), Projection.TERMS);
            if (tail <= RESOLVED * moments.largest()) {
                Route.PROJECTION.count();
                blocks.add(block(first, length, panel, moments, tail));
                return length;
            }
            rate = kernel.mass(panel) / moments.scale() / width;
        }
        return 0;
    }

    /** Adds each interval of a block by the block's antiderivatives, and returns whether there are any. */
    private boolean addByParts(int first, int length, Interval panel, MomentSource kernel) {
        if (attempts <= 0
                || kernel.sinusoid() != null
                || SpecialPoints.degreeFor(kernel.specialPoints(), panel) > Collocation.SIZE) {
            return false;
        }
        Ode ode = kernel.wave().odeNear(panel.middle()).orElse(null);
        if (ode == null || !LevinAntiderivatives.suits(ode, panel, length)) {
            return false;
        }
        LevinAntiderivatives antiderivatives = LevinAntiderivatives.of(kernel.wave(), ode, panel);
        attempts += antiderivatives == null ? -1 : length / Projections.SHORTEST;
        if (antiderivatives == null) {
            return false;
        }
        Route.LEVIN.count();
        LevinAntiderivatives.Point right = antiderivatives.at(panel.from());
        for (int i = first; i < first + length; i++) {
            Interruption.check();
            LevinAntiderivatives.Point left = right;
            right = antiderivatives.at(knots.at(i + 1));
            Interval own = new Interval(left.x(), right.x());
            MomentVector powers = antiderivatives.powerMoments(left, right);
            double decay = Math.min(1, SMOOTH_RADIANS * left.reach() / knots.width(i));
            singles.add(
                    powers == null
                            ? single(i, own, kernel)
                            : new Single(i, own, powers, powers.scale(), decay * powers.scale()));
        }
        return true;
    }

    /** The size of the last moments stands for those beyond, and counts as an error of the upper half. */
    private static Block block(int first, int length, Interval panel, MomentVector moments, double tail) {
        MomentVector kept = new MomentVector(Projection.TERMS);
        double height = 0;
        for (int n = 0; n < Projection.TERMS; n++) {
            kept.set(n, moments.get(n), moments.error()[n] + (2 * n >= Projection.TERMS ? tail : 0));
            height += (n + 0.5) * moments.get(n).abs() / panel.halfWidth();
        }
        return new Block(first, length, kept, height);
    }

    private static Single single(int i, Interval panel, MomentSource kernel) {
        Route.INTERVAL_MOMENTS.count();
        MomentVector moments =
                kernel.moments(panel, PolynomialBasis.CHEBYSHEV, Segment.TERMS, GrowthLimit.SMOOTH_SERIES);
        MomentVector powers = new MomentVector(Segment.TERMS);
        for (int k = 0; k < Segment.TERMS; k++) {
            double[] power = PolynomialBasis.CHEBYSHEV.power(k);
            for (int n = k; n >= 0; n -= 2) {
                powers.re()[k] += power[n] * moments.re()[n];
                powers.im()[k] += power[n] * moments.im()[n];
                powers.error()[k] += power[n] * moments.error()[n];
            }
        }
        double ofBump = Math.max(moments.scale(), Doubles.size(moments.re()[0], moments.im()[0]));
        double decay = SpecialPoints.anyIsNear(kernel.specialPoints(), panel)
                ? 1
                : SMOOTH_DECAY * moments.scale() / kernel.mass(panel);
        return new Single(i, panel, powers, ofBump, decay < 1 ? decay * ofBump : ofBump);
    }

    /** Returns about how many bytes this takes. */
    long bytes() {
        return 320L * singles.size() + 8L * 4 * Projection.TERMS * blocks.size();
    }

    void addTo(Accumulator accumulator, int place) {
        if (failure != null) {
            accumulator.totals().fail(place, failure);
        }
        for (Block block : blocks) {
            Projections.Legendre series = accumulator.projections().of(block.first, block.length);
            Projection projection = series.projection();
            double bound = block.height * (projection.remainder() + Doubles.EPSILON * projection.mass());
            accumulator.add(place, series.value(), series.defect(), block.moments, bound);
        }
        Segment segment = new Segment();
        for (Single single : singles) {
            accumulator.polynomial().read(single.i, single.panel.from(), single.panel.to(), segment);
            double bound = single.ofBump * (segment.remainder - segment.smoothRemainder)
                    + single.ofSmoothBump * segment.smoothRemainder;
            accumulator.add(place, segment.value, segment.defect, single.powers, bound);
        }
    }

    /** Gives the moments of each interval, to six digits or more, for the kernel that this was made with. */
    public void forEachInterval(MomentSource kernel, Consumer consumer) {
        double[] re = new double[Segment.TERMS];
        double[] im = new double[Segment.TERMS];
        for (Block block : blocks) {
            Interruption.check();
            double width = knots.at(block.first + block.length) - knots.at(block.first);
            for (int i = block.first; i < block.first + block.length; i++) {
                // An interval needs its share of the block's terms, and four points more for the powers of t.
                GaussGrid gauss = GaussGrid.of(3 + (int) (Projection.TERMS * knots.width(i) / width));
                for (int j = 0; j < gauss.nodes().length; j++) {
                    double t = gauss.nodes()[j];
                    Complex h = kernel.value(Doubles.global(knots.at(i), knots.at(i + 1), t));
                    double weight = 0.5 * knots.width(i) * gauss.gaussWeight(j);
                    for (int k = 0; k < Segment.TERMS; k++, weight *= t) {
                        re[k] = (j == 0 ? 0 : re[k]) + weight * h.re();
                        im[k] = (j == 0 ? 0 : im[k]) + weight * h.im();
                    }
                }
                consumer.accept(i, knots.at(i), knots.at(i + 1), re, im);
            }
        }
        for (Single single : singles) {
            consumer.accept(single.i, single.panel.from(), single.panel.to(), single.powers.re(), single.powers.im());
        }
    }
}
