package org.filon.engine.table.segment;

import java.util.Arrays;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.Interruption;
import org.filon.special.numerics.basis.ChebyshevZeros;

/**
 * The first Chebyshev moments ∫ p Tₙ dx of a piecewise polynomial p over a panel of many intervals. They give its integral
 * against any kernel that so many terms resolve, and so serve every frequency that is low enough. It is written only by the
 * code that makes it.
 */
public final class Projection {
    /** Enough for a kernel that turns through about 40 radians. */
    public static final int TERMS = ChebyshevZeros.MOST;

    /** With t = cos θ, such a kernel turns at most this fast in θ. The moments are only as exact as it needs. */
    private static final double FASTEST = 24;

    /** The recurrence runs for this many points at once, which hides its latency. */
    private static final int GROUP = 4;

    /** Sums over more intervals would gather rounding errors, and are split. */
    private static final int MOST_INTERVALS = 128;

    public final double[] value = new double[TERMS];
    public final double[] defect = new double[TERMS];

    private final Interval panel;
    private double remainder;
    private double mass;

    /** The points that wait for their group to fill: each one's t, value and defect. */
    private final double[] waiting = new double[3 * GROUP];

    private int count;

    private Projection(Interval panel) {
        this.panel = panel;
    }

    /** Projects the part of p between two points of a panel. */
    public static Projection of(PiecewisePolynomial polynomial, Interval panel, double from, double to) {
        Interruption.check();
        Knots knots = polynomial.knots();
        int first = knots.intervalAbove(from);
        int last = knots.intervalBelow(to);
        if (last - first >= MOST_INTERVALS) {
            double cut = knots.at((first + last + 1) >>> 1);
            Projection sum = of(polynomial, panel, from, cut);
            Projection rest = of(polynomial, panel, cut, to);
            Arrays.setAll(sum.value, n -> sum.value[n] + rest.value[n]);
            Arrays.setAll(sum.defect, n -> sum.defect[n] + rest.defect[n]);
            sum.remainder += rest.remainder;
            sum.mass += rest.mass;
            return sum;
        }
        Projection projection = new Projection(panel);
        Segment segment = new Segment();
        GaussMasses masses = new GaussMasses();
        for (int i = first; i <= last; i++) {
            polynomial.read(i, Math.max(from, knots.at(i)), Math.min(to, knots.at(i + 1)), segment);
            projection.add(segment, polynomial, masses);
        }
        projection.flush();
        return projection;
    }

    /** Joins the projections on parts of a panel. */
    public static Projection joining(Interval panel, Iterable<Projection> parts) {
        Projection projection = new Projection(panel);
        ChebyshevZeros points = ChebyshevZeros.atLeast(TERMS);
        for (Projection part : parts) {
            double[] values = points.weights(part.value);
            double[] defects = points.weights(part.defect);
            double scale = part.panel.halfWidth() / panel.halfWidth();
            double shift = Doubles.local(panel, part.panel.from()) + scale;
            for (int j = 0; j < TERMS; j++) {
                projection.add(Fma.plain(scale, points.nodes()[j], shift), values[j], defects[j]);
            }
            projection.remainder += part.remainder;
            projection.mass += part.mass;
        }
        return projection;
    }

    /** The integral of the segments' remainders. */
    public double remainder() {
        return remainder;
    }

    /** A bound on ∫ |p|. */
    public double mass() {
        return mass;
    }

    private void add(Segment segment, PiecewisePolynomial polynomial, GaussMasses masses) {
        double halfWidth = 0.5 * segment.width();
        double scale = halfWidth / panel.halfWidth();
        double shift = Doubles.local(panel, segment.from) + scale;
        double outer = Math.abs(shift) + scale;
        double halfAngle = scale / Math.sqrt(Math.max(0, 1 - outer * outer) + scale);
        int points = masses.of(segment, polynomial.isCubicSpline(), FASTEST * halfAngle, halfWidth);
        for (int j = 0; j < points; j++) {
            add(Fma.plain(scale, masses.t[j], shift), masses.value[j], masses.defect[j]);
        }

        remainder += segment.width() * segment.remainder;
        mass += segment.width() * Segment.size(segment.value);
    }

    private void add(double t, double ofValue, double ofDefect) {
        waiting[count] = t;
        waiting[GROUP + count] = ofValue;
        waiting[2 * GROUP + count] = ofDefect;
        if (++count == GROUP) {
            addGroup();
        }
    }

    private void flush() {
        while (count > 0) {
            add(0, 0, 0);
        }
    }

    /** Runs Tₙ₊₁ = 2t Tₙ − Tₙ₋₁ from T₋₁ = t and T₀ = 1. */
    private void addGroup() {
        double[] w = waiting;
        double a0 = w[0];
        double a1 = w[1];
        double a2 = w[2];
        double a3 = w[3];
        double t0 = 2 * a0;
        double t1 = 2 * a1;
        double t2 = 2 * a2;
        double t3 = 2 * a3;
        double b0 = 1;
        double b1 = 1;
        double b2 = 1;
        double b3 = 1;
        for (int n = 0; n < TERMS; n += 2) {
            value[n] += Fma.plain(w[4], b0, w[5] * b1) + Fma.plain(w[6], b2, w[7] * b3);
            defect[n] += Fma.plain(w[8], b0, w[9] * b1) + Fma.plain(w[10], b2, w[11] * b3);
            a0 = Fma.plain(t0, b0, -a0);
            a1 = Fma.plain(t1, b1, -a1);
            a2 = Fma.plain(t2, b2, -a2);
            a3 = Fma.plain(t3, b3, -a3);
            value[n + 1] += Fma.plain(w[4], a0, w[5] * a1) + Fma.plain(w[6], a2, w[7] * a3);
            defect[n + 1] += Fma.plain(w[8], a0, w[9] * a1) + Fma.plain(w[10], a2, w[11] * a3);
            b0 = Fma.plain(t0, a0, -b0);
            b1 = Fma.plain(t1, a1, -b1);
            b2 = Fma.plain(t2, a2, -b2);
            b3 = Fma.plain(t3, a3, -b3);
        }
        count = 0;
    }
}
