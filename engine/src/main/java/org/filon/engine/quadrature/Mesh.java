package org.filon.engine.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.amplitude.Halt;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** The interpolants that cover a range. It depends on the amplitude, and serves any frequency. */
record Mesh(List<Interpolant> panels, List<OpenEnd> ends) {
    static Mesh of(Interpolant only) {
        List<Interpolant> panels = new ArrayList<>(1);
        panels.add(only);
        return new Mesh(panels, List.of());
    }

    /**
     * Lays the first panels.
     *
     * @param breaks the user's points, where f is sampled just to either side
     * @param singular points inside the range or at its ends that must be open ends
     */
    static Mesh lay(Interval range, double[] breaks, Set<Double> singular, Cuts cuts, Interpolator interpolator) {
        NavigableSet<Double> points = new TreeSet<>(singular);
        Set<Double> named = new TreeSet<>();
        for (double x : breaks) {
            if (range.contains(x) && !cuts.isPole(x)) {
                named.add(x + 0.0);
            }
        }
        points.addAll(named);
        for (double x : new double[] {range.from(), range.to()}) {
            if (Double.isFinite(x)) {
                points.add(x + 0.0);
            }
        }
        // On an infinite range, most amplitudes live around the origin.
        if (!range.isFinite() && range.from() < 0 && 0 < range.to()) {
            double centre = cuts.clearOfPoles(0, 1);
            points.add(range.contains(centre) ? centre : range.to());
        }
        Mesh mesh = new Mesh(new ArrayList<>(), new ArrayList<>());
        double first = points.first();
        double last = points.last();
        if (Double.isInfinite(range.from())) {
            points.add(mesh.addInfinity(first, -1, cuts, interpolator.sampler()));
        }
        if (Double.isInfinite(range.to())) {
            points.add(mesh.addInfinity(last, 1, cuts, interpolator.sampler()));
        }
        Joint left = null;
        for (double x : points) {
            Joint right = Joint.at(x, named.contains(x), singular.contains(x), range, cuts, interpolator.sampler());
            if (left != null) {
                mesh.addSegment(left, right, cuts, interpolator);
            }
            left = right;
        }
        return mesh;
    }

    /** Returns the least interval that holds every panel on which the amplitude is not negligible, if there is one. */
    @Nullable
    Interval span() {
        List<Interpolant> all = new ArrayList<>(panels);
        ends.forEach(end -> end.rings().forEach(all::addAll));
        double most = all.stream().mapToDouble(Mesh::weight).max().orElse(0);
        all.removeIf(p -> weight(p) <= Doubles.EPSILON * most);
        return all.stream()
                .map(Interpolant::panel)
                .reduce((a, b) -> new Interval(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
                .orElse(null);
    }

    private static double weight(Interpolant p) {
        return p.peak() * p.panel().halfWidth();
    }

    private double addInfinity(double origin, int side, Cuts cuts, Sampler sampler) {
        double unit = side * Math.max(1, 0x1p-20 * Math.abs(origin));
        double edge = cuts.clearOfPoles(origin + unit, unit);
        Complex atEdge = sampler.at(edge);
        if (!atEdge.isFinite()) {
            edge += 0.37 * unit;
            atEdge = sampler.at(edge);
        }
        if (!atEdge.isFinite()) {
            throw new Halt(Sampler.isInfinite(atEdge) ? Halt.Reason.OVERFLOW : Halt.Reason.NOT_A_NUMBER, edge);
        }
        ends.add(OpenEnd.atInfinity(origin, edge, atEdge));
        return edge;
    }

    private void addSegment(Joint left, Joint right, Cuts cuts, Interpolator interpolator) {
        Interval segment = new Interval(left.x, right.x);
        if (left.open && right.open) {
            double cut = cuts.clearOfPoles(segment.middle(), 2 * segment.halfWidth());
            Joint middle = Joint.at(cut, false, false, segment, cuts, interpolator.sampler());
            if (middle.open) {
                cut = Doubles.global(segment, 0.2360679774997897);
                middle = Joint.at(cut, false, false, segment, cuts, interpolator.sampler());
            }
            if (middle.open) {
                throw new Halt(middle.removable ? Halt.Reason.NOT_A_NUMBER : Halt.Reason.OVERFLOW, cut);
            }
            addSegment(left, middle, cuts, interpolator);
            addSegment(middle, right, cuts, interpolator);
        } else if (left.open) {
            ends.add(OpenEnd.atPoint(left.x, right.x, right.below, left.removable, interpolator));
        } else if (right.open) {
            ends.add(OpenEnd.atPoint(right.x, left.x, left.above, right.removable, interpolator));
        } else {
            panels.add(interpolator.start(segment, left.above, right.below, Interpolator.LOWEST_DEGREE, true, true));
        }
    }

    /** A point where segments meet, with the amplitude's values on its two sides. */
    private record Joint(double x, Complex below, Complex above, boolean open, boolean removable) {
        static Joint at(double x, boolean named, boolean singular, Interval range, Cuts cuts, Sampler sampler) {
            Complex value = sampler.at(x);
            if (singular || !value.isFinite()) {
                boolean integrable = cuts.specialPoints().stream()
                        .noneMatch(point ->
                                point.x() == x && point.isSingular() && point.kind() != SpecialPoint.Kind.SINGULAR);
                return new Joint(x, value, value, true, integrable && !value.isFinite() && !Sampler.isInfinite(value));
            }
            if (!named) {
                return new Joint(x, value, value, false, false);
            }
            double step = Math.max(Math.ulp(x), Double.MIN_NORMAL);
            Complex below = x > range.from() ? sampler.at(x - step) : value;
            Complex above = x < range.to() ? sampler.at(x + step) : value;
            return new Joint(x, below, above, !below.isFinite() || !above.isFinite(), false);
        }
    }
}
