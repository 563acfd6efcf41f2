package org.filon.engine.table.spline;

import org.filon.engine.table.segment.Knots;

/**
 * The linear map from samples to the slopes s of their not-a-knot cubic spline, and its transpose. With secants δ, and the
 * shares λ and μ of the intervals left and right of knot i, a continuous S″ there means
 *
 * <pre>μ sᵢ₋₁ + 2 sᵢ + λ sᵢ₊₁ = 3 (μ δᵢ₋₁ + λ δᵢ).</pre>
 *
 * At knot 1 a continuous S‴ adds μ s₀ + s₁ = (2 + λ) μ δ₀ + λ² δ₁. Subtracting that, and its mirror image at the other end,
 * leaves a diagonally dominant system for the interior slopes. Two samples give a line, and three a parabola. Immutable.
 */
public final class SlopeSystem {
    private final Knots knots;
    private final int last;
    private final double[] lambda;
    private final double[] mu;
    private final double[] inversePivot;

    public SlopeSystem(Knots knots) {
        this.knots = knots;
        last = knots.count() - 1;
        lambda = new double[last];
        mu = new double[last];
        inversePivot = new double[last];
        for (int i = 1; i < last; i++) {
            double both = knots.width(i - 1) + knots.width(i);
            lambda[i] = knots.width(i - 1) / both;
            mu[i] = knots.width(i) / both;
            double diagonal = i == 1 || i == last - 1 ? 1 : 2;
            inversePivot[i] = 1 / (diagonal - mu[i] * lambda[i - 1] * inversePivot[i - 1]);
        }
    }

    double[] slopes(double[] y) {
        double first = secant(y, 0);
        if (last == 1) {
            return new double[] {first, first};
        }
        double second = secant(y, 1);
        if (last == 2) {
            double bend = second - first;
            return new double[] {first - bend * lambda[1], first + bend * lambda[1], second + bend * mu[1]};
        }
        double left = outer(lambda[1], mu[1]) * first + lambda[1] * lambda[1] * second;
        double right = outer(mu[last - 1], lambda[last - 1]) * secant(y, last - 1)
                + mu[last - 1] * mu[last - 1] * secant(y, last - 2);
        double[] s = new double[last + 1];
        double before = first;
        for (int i = 1; i < last; i++) {
            double after = secant(y, i);
            double side = 3 * (mu[i] * before + lambda[i] * after) - (i == 1 ? left : i == last - 1 ? right : 0);
            s[i] = (side - mu[i] * s[i - 1]) * inversePivot[i];
            before = after;
        }
        for (int i = last - 2; i > 0; i--) {
            s[i] -= lambda[i] * inversePivot[i] * s[i + 1];
        }
        s[0] = (left - s[1]) / mu[1];
        s[last] = (right - s[last - 1]) / lambda[last - 1];
        return s;
    }

    /**
     * Rewrites a functional Σ aᵢ yᵢ + Σ bᵢ sᵢ in the samples alone, by running the steps of {@link #slopes} backwards.
     *
     * @param a gets the new coefficients
     * @param b is overwritten
     */
    public void eliminateSlopes(double[] a, double[] b) {
        if (last < 3) {
            for (int j = 0; j <= last; j++) {
                double[] unit = new double[last + 1];
                unit[j] = 1;
                double[] slopes = slopes(unit);
                for (int i = 0; i <= last; i++) {
                    a[j] += b[i] * slopes[i];
                }
            }
            return;
        }
        double left = b[0] / mu[1];
        double right = b[last] / lambda[last - 1];
        b[1] -= left;
        b[last - 1] -= right;
        for (int i = 1; i < last - 1; i++) {
            b[i + 1] -= lambda[i] * inversePivot[i] * b[i];
        }
        for (int i = last - 1; i > 0; i--) {
            double side = b[i] * inversePivot[i];
            b[i - 1] -= mu[i] * side;
            addSecant(a, i - 1, 3 * mu[i] * side);
            addSecant(a, i, 3 * lambda[i] * side);
            left -= i == 1 ? side : 0;
            right -= i == last - 1 ? side : 0;
        }
        addSecant(a, 0, outer(lambda[1], mu[1]) * left);
        addSecant(a, 1, lambda[1] * lambda[1] * left);
        addSecant(a, last - 1, outer(mu[last - 1], lambda[last - 1]) * right);
        addSecant(a, last - 2, mu[last - 1] * mu[last - 1] * right);
    }

    /** The weight of the outermost secant in an end's condition, from its interval's share and its neighbour's. */
    private static double outer(double own, double other) {
        return (2 + own) * other;
    }

    private double secant(double[] y, int i) {
        return (y[i + 1] - y[i]) / knots.width(i);
    }

    private void addSecant(double[] a, int i, double weight) {
        double share = weight / knots.width(i);
        a[i] -= share;
        a[i + 1] += share;
    }
}
