package org.filon.engine.adaptive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.adaptive.ends.OpenEnd;
import org.filon.engine.adaptive.panel.PanelCuts;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** Lays the first {@link Mesh}: one panel between each two notable points, and an open end at each singular one. */
final class MeshLayout {
    /** A singular point within this many doubles of an end or a break is at it. */
    private static final double SAME_POINT_ULPS = 64;

    /** Two points nearer than this many doubles leave no room for the layers of an open end. */
    private static final double NO_ROOM_ULPS = 0x1p16;

    /** The first layer of an infinite range starts at distance 1, or at this share of a far origin. */
    private static final double FAR_UNIT = 0x1p-20;

    /** For an Abel value it starts where h has turned this many radians, since all beyond must cancel. */
    private static final double ABEL_RADIANS = 8;

    private final Interval range;
    private final Goal goal;
    private final MomentSource kernel;
    private final PanelCuts cuts;
    private final Interpolator interpolator;
    private final Sampler sampler;
    private final List<Panel> panels = new ArrayList<>();
    private final List<OpenEnd> ends = new ArrayList<>();

    /** A point where segments meet, with the amplitudes' values on its two sides. */
    private record Joint(
            double x,
            double[] below,
            double[] above,
            @Nullable SamplingFailure fault,
            boolean singular) {
        boolean isOpen() {
            return singular || fault != null;
        }
    }

    MeshLayout(Interval range, Goal goal, MomentSource kernel, Interpolator interpolator) {
        this.range = range;
        this.goal = goal;
        this.kernel = kernel;
        this.interpolator = interpolator;
        cuts = new PanelCuts(kernel.specialPoints());
        sampler = interpolator.sampler();
    }

    /** Returns the end, break point or earlier singular point that a newly found one lies at, or else that one itself. */
    static double snapped(double x, Interval range, double[] breaks, Collection<Double> singular) {
        List<Double> known = new ArrayList<>(List.of(range.from(), range.to()));
        known.addAll(singular);
        for (double point : breaks) {
            known.add(point);
        }
        return known.stream()
                        .filter(point -> Math.abs(point - x) <= SAME_POINT_ULPS * Math.ulp(x))
                        .findFirst()
                        .orElse(x)
                + 0.0;
    }

    /** Lays the mesh, with an open end at each of the singular points. Break points are sampled just to either side. */
    Mesh lay(Set<Double> singular) {
        NavigableSet<Double> points = new TreeSet<>(singular);
        for (double x : new double[] {range.from(), range.to()}) {
            if (Double.isFinite(x)) {
                points.add(x + 0.0);
            }
        }
        Set<Double> named = new TreeSet<>();
        for (double x : goal.breaks()) {
            if (range.contains(x)
                    && !SpecialPoints.has(cuts.specialPoints(), SpecialPoint.Kind.POLE, x)
                    && !crowds(x, singular)) {
                named.add(x + 0.0);
            }
        }
        points.addAll(named);
        // On an infinite range, most amplitudes live around the origin.
        if (!range.isFinite() && range.from() < 0 && 0 < range.to()) {
            double centre = cuts.clearOfPoles(0, 1);
            points.add(range.contains(centre) ? centre : range.to());
        }
        List<Joint> joints = new ArrayList<>();
        if (Double.isInfinite(range.from())) {
            joints.add(addInfinity(points.first(), -1));
        }
        for (double x : points) {
            joints.add(joint(x, named.contains(x), singular.contains(x)));
        }
        if (Double.isInfinite(range.to())) {
            joints.add(addInfinity(points.last(), 1));
        }
        for (int k = 1; k < joints.size(); k++) {
            addSegment(joints.get(k - 1), joints.get(k));
        }
        return new Mesh(new Partition(panels), ends);
    }

    private static boolean crowds(double x, Set<Double> singular) {
        for (double point : singular) {
            if (point != x && Math.abs(point - x) < NO_ROOM_ULPS * Math.ulp(x)) {
                return true;
            }
        }
        return false;
    }

    private Joint joint(double x, boolean named, boolean singular) {
        double[] values = sampler.at(x);
        SamplingFailure fault = sampler.fault(values, x);
        if (!named || singular || fault != null) {
            return new Joint(x, values, values, fault, singular);
        }
        double step = Math.max(Math.ulp(x), Double.MIN_NORMAL);
        double[] below = x - 2 * step > range.from() ? oneSided(x, -step, values) : values;
        double[] above = x + 2 * step < range.to() ? oneSided(x, step, values) : values;
        return new Joint(x, below, above, null, sampler.fault(below, x) != null || sampler.fault(above, x) != null);
    }

    /**
     * Returns the limit of f at a break from one side. Where the first step changes f far more than the second, f jumps and
     * the neighbouring double stands in. Otherwise that would only add the slope times an ulp as noise.
     */
    private double[] oneSided(double x, double step, double[] values) {
        double[] next = sampler.at(x + step);
        double[] afterNext = sampler.at(x + 2 * step);
        for (int k = 0; k < next.length; k++) {
            boolean continuous = Math.abs(next[k] - values[k]) <= 2 * Math.abs(afterNext[k] - next[k]);
            next[k] = continuous && Double.isFinite(next[k]) ? values[k] : next[k];
        }
        return next;
    }

    /** Returns a joint some way from one point towards another, at which f is finite. */
    private Joint between(double from, double to, double share) {
        Joint joint = joint(cuts.clearOfPoles(from + share * (to - from), to - from), false, false);
        if (joint.fault != null) {
            joint = joint(from + Doubles.evenlySpread(1) * (to - from), false, false);
        }
        if (joint.fault != null) {
            throw joint.fault;
        }
        return joint;
    }

    private Joint addInfinity(double origin, int side) {
        double least = Math.scalb(FAR_UNIT, Math.getExponent(origin));
        double unit = Math.max(1, least);
        double length = unit;
        while (goal.abel()
                && length > least
                && radians(origin + side * length, origin + 2 * side * length) > ABEL_RADIANS) {
            length /= 4;
        }
        Joint edge = between(origin, origin + side * length, 1);
        ends.add(OpenEnd.atInfinity(origin, edge.x, edge.above, unit, sampler));
        return edge;
    }

    private double radians(double a, double b) {
        Interval interval = new Interval(Math.min(a, b), Math.max(a, b));
        return kernel.mass(interval) / kernel.scale(interval);
    }

    private void addSegment(Joint left, Joint right) {
        if (left.isOpen() && right.isOpen()) {
            Joint middle = between(left.x, right.x, 0.5);
            addSegment(left, middle);
            addSegment(middle, right);
        } else if (left.isOpen()) {
            ends.add(OpenEnd.atPoint(left.x, right.x, right.below, isRemovable(left), interpolator));
        } else if (right.isOpen()) {
            ends.add(OpenEnd.atPoint(right.x, left.x, left.above, isRemovable(right), interpolator));
        } else {
            Panel panel = interpolator.start(
                    new Interval(left.x, right.x), left.above, right.below, Interpolator.LOWEST_DEGREE);
            // Beside layers, which take many samples anyway, raising the degree at once saves a round.
            boolean raise = !range.isFinite() && Interpolator.shouldRaise(panel.of(0));
            panels.add(raise ? interpolator.raise(panel) : panel);
        }
    }

    /** Whether f is 0/0 at a joint where h can be integrated. */
    private boolean isRemovable(Joint joint) {
        return joint.fault != null
                && joint.fault.reason() == SamplingFailure.Reason.NOT_A_NUMBER
                && !SpecialPoints.has(cuts.specialPoints(), SpecialPoint.Kind.POLE, joint.x)
                && !SpecialPoints.has(cuts.specialPoints(), SpecialPoint.Kind.NON_INTEGRABLE, joint.x);
    }
}
