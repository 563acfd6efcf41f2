package org.filon.special.numerics.basis;

/**
 * Lagrange interpolation in barycentric form, for distinct points close to those of a {@link Grid}. On a panel that is
 * narrow for its distance from zero, rounding moves the nodes visibly. This puts their values back on the grid.
 */
public final class Barycentric {
    private final double[] points;
    private final double[] weights;

    public Barycentric(double[] points) {
        this.points = points;
        weights = new double[points.length];
        for (int j = 0; j < points.length; j++) {
            double product = 1;
            for (int k = 0; k < points.length; k++) {
                product *= k == j ? 1 : 2 * (points[j] - points[k]);
            }
            weights[j] = 1 / product;
        }
    }

    /** Returns, at each target, the polynomial that takes these values at the points. */
    public double[] resample(double[] values, double[] targets) {
        double[] resampled = new double[targets.length];
        for (int k = 0; k < targets.length; k++) {
            resampled[k] = at(values, targets[k]);
        }
        return resampled;
    }

    private double at(double[] values, double t) {
        double numerator = 0;
        double denominator = 0;
        for (int j = 0; j < points.length; j++) {
            if (t == points[j]) {
                return values[j];
            }
            double term = weights[j] / (t - points[j]);
            numerator += term * values[j];
            denominator += term;
        }
        return numerator / denominator;
    }

    /** Returns the coefficients, in a grid's basis, of the polynomial that takes these values at the points. */
    public double[] coefficients(double[] values, Grid grid) {
        return grid.coefficients(resample(values, grid.nodes()));
    }
}
