package org.filon.engine.sweep.fit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.special.numerics.Doubles;

/**
 * Finds the points at which an amplitude, continued by zero beyond its range, is not smooth: its ends, jumps, kinks and
 * singular points. Each sends a carrier into the integral. One that is overlooked costs only time, since a fit that
 * lacks its carrier does not converge.
 */
public final class CriticalPoints {
    /** A series of degree N is continued to t = 1 + this/N², where its errors have grown eightfold. */
    private static final double OVERLAP = 4;

    /** Two series that differ there by this many times their errors are not one smooth function. */
    private static final double MISMATCH = 32;

    /** Bisection has closed in on a point where a panel is this many times shorter than others on both its sides. */
    private static final double NARROWING = 16;

    /** Panels count as equally long within this factor, which allows for rounding. */
    private static final double SAME_LENGTH = 1.01;

    private CriticalPoints() {}

    /** Returns those of all the amplitudes of an integrator. */
    public static Set<Double> of(Integrator integrator, Interval range) {
        Set<Double> points = new LinkedHashSet<>(integrator.singularPoints());
        for (int amplitude = 0; amplitude < integrator.amplitudes(); amplitude++) {
            List<Interpolant> panels = integrator.interpolants(amplitude);
            if (panels.isEmpty()) {
                continue;
            }
            double floor = 0;
            for (Interpolant p : panels) {
                floor = Math.max(floor, Doubles.EPSILON * p.peak());
            }
            addEnd(points, range.from(), panels.get(0), -1, floor);
            addEnd(points, range.to(), panels.get(panels.size() - 1), 1, floor);
            for (int k = 1; k < panels.size(); k++) {
                addJoint(points, panels.get(k - 1), panels.get(k), floor);
            }
            addNarrowest(points, panels, floor);
        }
        return points;
    }

    private static void addEnd(Set<Double> points, double end, Interpolant p, int side, double floor) {
        double size = p.at(side).abs() + p.at(side * (1 - overlap(p))).abs();
        if (Double.isFinite(end) && size > floor + Doubles.EPSILON * p.peak()) {
            points.add(end);
        }
    }

    private static void addJoint(Set<Double> points, Interpolant left, Interpolant right, double floor) {
        double joint = left.panel().to();
        double step = Math.min(
                overlap(left) * left.panel().halfWidth(),
                overlap(right) * right.panel().halfWidth());
        Complex continued = left.at(1 + step / left.panel().halfWidth());
        Complex actual = right.at(step / right.panel().halfWidth() - 1);
        if (joint == right.panel().from()
                && continued.minus(actual).abs() > floor + MISMATCH * (error(left) + error(right))) {
            points.add(joint);
        }
    }

    private static void addNarrowest(Set<Double> points, List<Interpolant> panels, double floor) {
        double[] widths =
                panels.stream().mapToDouble(p -> p.panel().halfWidth()).toArray();
        double[] widestAfter = new double[widths.length];
        for (int k = widths.length - 2; k >= 0; k--) {
            widestAfter[k] = Math.max(widestAfter[k + 1], widths[k + 1]);
        }
        double widestBefore = 0;
        for (int k = 1; k < widths.length - 1; k++) {
            widestBefore = Math.max(widestBefore, widths[k - 1]);
            if (SAME_LENGTH * widths[k] < widths[k - 1]
                    && widths[k] <= SAME_LENGTH * widths[k + 1]
                    && NARROWING * widths[k] <= Math.min(widestBefore, widestAfter[k])
                    && panels.get(k).peak() > floor) {
                points.add(panels.get(k).panel().middle());
            }
        }
    }

    private static double overlap(Interpolant p) {
        return OVERLAP / ((double) p.degree() * p.degree());
    }

    private static double error(Interpolant p) {
        return p.tail().noise() + p.tail().deviation();
    }
}
