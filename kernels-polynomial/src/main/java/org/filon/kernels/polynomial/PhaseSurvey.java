package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roots;
import org.filon.special.numerics.Roughness;
import org.jspecify.annotations.Nullable;

/**
 * What a user's phase g does on the whole range, at any frequency: its special points, and its noise. A core of the range
 * is fitted by polynomials, and the ways from there to infinity, or to a point where g is unbounded, are left to a {@link
 * SlopeSurvey}. Singular points are looked for at the ends and at 0. Immutable.
 */
final class PhaseSurvey {
    /** The core of an infinite range is 1 long, or this share of a far end's distance from 0. */
    private static final double FAR_UNIT = 0x1p-20;

    /** The share of the range that the core leaves free beside a point where g is unbounded. */
    private static final double MARGIN = 0.25;

    /** Towards an end the core is fitted down to this share of it. A branch point there is left to each frequency. */
    private static final double CORNER = 1e-4;

    /** An end is probed at distances in this ratio, of which the least is as many ulps. */
    private static final double PROBE_RATIO = 64;

    /** Where g is NaN the least is this share of the margin, since nearer in a formula that is 0/0 may be all noise. */
    private static final double PROBE_AT_UNDEFINED_END = 0x1p-18;

    /** A logarithm rises equally between each two probes. Less than this of the rise before means convergence. */
    private static final double STEADY = 0.9;

    private final DoubleUnaryOperator g;
    private final List<SpecialPoint> points = new ArrayList<>();
    private final List<PhaseTree> cores = new ArrayList<>();

    /** The resolved leaves of the cores, by their left ends. */
    private final NavigableMap<Double, PhaseTree> leaves = new TreeMap<>();

    /** Throws {@link IllegalArgumentException} if g is not real on a part of the range, or needs too many polynomials. */
    PhaseSurvey(DoubleUnaryOperator g, Interval range) {
        this.g = g;
        if (range.from() < 0 && 0 < range.to() && !Double.isFinite(g.applyAsDouble(0))) {
            survey(new Interval(range.from(), 0));
            survey(new Interval(0, range.to()));
        } else {
            survey(range);
        }
    }

    /** The singular points, and the zeros and deep minima of |g′|, increasing. */
    List<SpecialPoint> specialPoints() {
        return points.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(SpecialPoint::x))
                .toList();
    }

    /** The tree on this interval, if it is a core. */
    @Nullable
    PhaseTree core(Interval interval) {
        return cores.stream()
                .filter(core -> core.interval().equals(interval))
                .findFirst()
                .orElse(null);
    }

    /** The bound on the error of g at x that a core's fit gives, or zero. */
    double noise(double x) {
        Map.Entry<Double, PhaseTree> leaf = leaves.floorEntry(x + 0.0);
        return leaf != null && leaf.getValue().interval().contains(x)
                ? leaf.getValue().series().noise()
                : 0;
    }

    private void survey(Interval range) {
        boolean hasLeft = Double.isFinite(range.from());
        boolean hasRight = Double.isFinite(range.to());
        double origin = hasLeft ? range.from() : hasRight ? range.to() : 0;
        double unit = Math.max(1, FAR_UNIT * Math.abs(origin));
        Interval finite = new Interval(hasLeft ? range.from() : origin - unit, hasRight ? range.to() : origin + unit);
        double margin = 2 * MARGIN * finite.halfWidth();
        double from = hasLeft ? surveyEnd(finite.from(), margin) : surveyInfinity(origin, -unit);
        double to = hasRight ? surveyEnd(finite.to(), -margin) : surveyInfinity(origin, unit);
        surveyCore(new Interval(from, to));
    }

    /** Returns where the core ends. */
    private double surveyInfinity(double origin, double step) {
        requireNoBranchPoint(origin, step);
        SlopeSurvey.slowPoints(g, origin, step, true).forEach(x -> points.add(SpecialPoint.stationary(x)));
        Roughness.lastSuddenChange(g, origin, step < 0 ? -1 : 1).ifPresent(x -> points.add(SpecialPoint.stationary(x)));
        return origin + step;
    }

    /**
     * Refuses a g that leaves the real line on the way to infinity, as √(4 − x²) does. One that is smooth or huge just
     * before it turns NaN has merely overflowed, which is no matter if the amplitude has died away by then.
     */
    private void requireNoBranchPoint(double origin, double step) {
        double inside = origin + step;
        double outside = inside;
        for (double offset = step; !Double.isNaN(g.applyAsDouble(outside)); offset *= 2) {
            if (Math.abs(offset) > SlopeSurvey.FARTHEST) {
                return;
            }
            inside = outside;
            outside = origin + 2 * offset;
        }
        Interval bracket = Doubles.hull(inside, outside);
        // Of two neighbouring doubles, the one with the smaller size is taken.
        inside = Roots.zero(x -> Double.isFinite(g.applyAsDouble(x)) ? -1 : 2, bracket.from(), bracket.to());

        double before = inside - CORNER * (inside - origin);
        PhaseTree edge = new PhaseTree(g, Doubles.hull(before, inside), x -> 0);
        if (!edge.isResolved() && !edge.isLost()) {
            throw notReal(outside);
        }
    }

    /** Returns where the core ends. The margin points into the range. */
    private double surveyEnd(double end, double margin) {
        double value = g.applyAsDouble(end);
        double least = Math.max(
                PROBE_RATIO * Math.ulp(end), Double.isNaN(value) ? PROBE_AT_UNDEFINED_END * Math.abs(margin) : 0);
        boolean isExact = end == 0 && Double.isFinite(value);
        if (Double.isInfinite(value) || (!isExact && grows(end, Math.copySign(least, margin), margin))) {
            points.add(SpecialPoint.nonIntegrable(end));
            SlopeSurvey.slowPoints(g, end, margin, false).forEach(x -> points.add(SpecialPoint.stationary(x)));
            return end + margin;
        }
        if (Double.isNaN(value)) {
            points.add(SpecialPoint.singular(end));
        }
        return end;
    }

    /** Whether g keeps rising towards an end. Its value there says nothing: tan x is finite at the double nearest π/2. */
    private boolean grows(double end, double least, double margin) {
        double most = least * PROBE_RATIO * PROBE_RATIO;
        if (Math.abs(most) > Math.abs(margin)) {
            return false;
        }
        double far = g.applyAsDouble(end + most);
        double between = g.applyAsDouble(end + least * PROBE_RATIO);
        double near = g.applyAsDouble(end + least);
        double rise = Math.abs(near - between);
        // Noise can pass the first test, but is small beside the change of g across the range, and beside 1.
        return Double.isInfinite(near)
                || (rise >= STEADY * Math.abs(between - far)
                        && rise > PhaseTree.LOUDEST_NOISE
                        && rise * PROBE_RATIO > Math.abs(far - g.applyAsDouble(end + margin)));
    }

    private void surveyCore(Interval core) {
        PhaseTree root = new PhaseTree(g, core, x -> 0);
        cores.add(root);
        double last = Double.NEGATIVE_INFINITY;
        for (PhaseTree leaf : root.leaves(node -> isCorner(node.interval(), core))) {
            if (leaf.isLost()
                    && leaf.fit().faults() > 0
                    && Double.isNaN(g.applyAsDouble(leaf.fit().fault()))) {
                throw notReal(leaf.fit().fault());
            }
            if (!leaf.isResolved()) {
                continue;
            }
            leaves.put(leaf.interval().from() + 0.0, leaf);
            for (double x : leaf.segments().get(0).phase().slowPoints()) {
                // Two neighbouring fits may both find a point at their common end.
                if (x > last + 1e-8 * leaf.interval().halfWidth()) {
                    points.add(SpecialPoint.stationary(x));
                    last = x;
                }
            }
        }
    }

    private static IllegalArgumentException notReal(double x) {
        return new IllegalArgumentException("the phase g must be a real number, but is NaN at x = " + x);
    }

    private static boolean isCorner(Interval part, Interval core) {
        return (part.from() == core.from() || part.to() == core.to()) && part.halfWidth() < CORNER * core.halfWidth();
    }
}
