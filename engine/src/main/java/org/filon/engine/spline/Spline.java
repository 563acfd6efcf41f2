package org.filon.engine.spline;

import org.filon.engine.support.Doubles;

/**
 * The not-a-knot cubic spline S of real samples: its third derivative is continuous at the second knot and the last
 * but one, so that cubics are exact. Two samples give a line, and three a parabola. Immutable.
 */
final class Spline {
    private final Knots knots;
    private final double[] y;
    private final double[] slopes;
    private final Defects defects;

    Spline(Knots knots, double[] y) {
        this.knots = knots;
        this.y = y;
        slopes = y.length < 4 ? slopesOfFew() : slopesOfMany();
        defects = new Defects(knots, y, slopes);
    }

    /** Returns S at a point of interval i. It expands about the nearer knot, and so is accurate where S vanishes there. */
    double at(int i, double x) {
        double width = knots.width(i);
        double u = (x - knots.at(i)) / width;
        double v = (knots.at(i + 1) - x) / width;
        double rise = y[i + 1] - y[i];
        double line = u < v ? y[i] + u * rise : y[i + 1] - v * rise;
        return line + u * v * (v * (width * slopes[i] - rise) - u * (width * slopes[i + 1] - rise));
    }

    /** Sets a segment to the part from one point to another of interval i. */
    void read(int i, double from, double to, Segment into) {
        double width = knots.width(i);
        double rise = y[i + 1] - y[i];
        double[] cubic = into.cubic;
        cubic[2] = 0.125 * width * (slopes[i + 1] - slopes[i]);
        cubic[3] = 0.125 * width * (slopes[i + 1] + slopes[i]) - 0.25 * rise;
        cubic[0] = y[i] + 0.5 * rise - cubic[2];
        cubic[1] = 0.5 * rise - cubic[3];
        defects.read(i, into.defect);
        double size = Doubles.size(cubic[0], cubic[1]) + Doubles.size(cubic[2], cubic[3]);
        into.doubt = defects.remainder(i) + 4 * Doubles.EPSILON * size;
        into.from = from;
        into.to = to;
        boolean whole = from == knots.at(i) && to == knots.at(i + 1);
        into.smoothDoubt = whole && defects.isSmooth(i) ? defects.remainder(i) : 0;
        if (!whole) {
            double scale = (to - from) / width;
            into.substitute(knots.local(i, from) + scale, scale);
        }
    }

    private double secant(int i) {
        return (y[i + 1] - y[i]) / knots.width(i);
    }

    private double[] slopesOfFew() {
        if (y.length == 2) {
            return new double[] {secant(0), secant(0)};
        }
        double bend = secant(1) - secant(0);
        double left = bend * share(0, 1);
        return new double[] {secant(0) - left, secant(0) + left, secant(1) + bend * share(1, 0)};
    }

    /** The part that interval i has of its own and its neighbour's widths together. */
    private double share(int i, int neighbour) {
        return knots.width(i) / (knots.width(i) + knots.width(neighbour));
    }

    /**
     * With secants δ, and the shares λ and μ of the intervals left and right of knot i, a continuous S″ there means
     *
     * <pre>μ sᵢ₋₁ + 2 sᵢ + λ sᵢ₊₁ = 3 (μ δᵢ₋₁ + λ δᵢ).</pre>
     *
     * At knot 1 a continuous S‴ adds μ s₀ + s₁ = (2 + λ) μ δ₀ + λ² δ₁. Subtracting that, and its mirror image at the
     * other end, leaves a diagonally dominant system for the interior slopes.
     */
    private double[] slopesOfMany() {
        int last = y.length - 1;
        double[] s = new double[y.length];
        double[] upper = new double[y.length];
        for (int i = 1; i < last; i++) {
            double lambda = share(i - 1, i);
            double mu = share(i, i - 1);
            double right = 3 * (mu * secant(i - 1) + lambda * secant(i));
            double diagonal = 2;
            if (i == 1 || i == last - 1) {
                right -= i == 1 ? endCondition(0, 1) : endCondition(last - 1, last - 2);
                diagonal = 1;
            }
            double pivot = diagonal - mu * upper[i - 1];
            upper[i] = i == last - 1 ? 0 : lambda / pivot;
            s[i] = (right - mu * s[i - 1]) / pivot;
        }
        for (int i = last - 2; i > 0; i--) {
            s[i] -= upper[i] * s[i + 1];
        }
        s[0] = (endCondition(0, 1) - s[1]) / share(1, 0);
        s[last] = (endCondition(last - 1, last - 2) - s[last - 1]) / share(last - 2, last - 1);
        return s;
    }

    private double endCondition(int outer, int inner) {
        double lambda = share(outer, inner);
        return (2 + lambda) * share(inner, outer) * secant(outer) + lambda * lambda * secant(inner);
    }
}
