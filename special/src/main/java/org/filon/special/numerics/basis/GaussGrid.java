package org.filon.special.numerics.basis;

import org.jspecify.annotations.Nullable;

/** The N + 1 Gauss–Legendre points. The transform is cₙ = (n + ½) Σ wⱼ fⱼ Pₙ(tⱼ), which costs N². */
public final class GaussGrid implements Grid {
    private static final int LARGEST_KEPT = 256;
    private static final @Nullable GaussGrid[] KEPT = new GaussGrid[LARGEST_KEPT + 1];

    private final double[] nodes;
    private final double[] gaussWeights;

    // Commons Math builds a rule from all the lower ones, which takes 30 ms at 64 points.
    private GaussGrid(int degree) {
        int count = degree + 1;
        nodes = new double[count];
        gaussWeights = new double[count];
        for (int j = 0; 2 * j < count; j++) {
            double t = Math.sin(Math.PI * (degree - 2 * j) / (2 * count + 1));
            double sumOfSquares = 0;
            // From this first guess, Newton's method doubles its digits from the second on.
            for (int step = 0; step < 6; step++) {
                double previous = 0;
                double current = 1;
                sumOfSquares = 0;
                for (int n = 0; n < count; n++) {
                    sumOfSquares += (n + 0.5) * current * current;
                    double next = ((2 * n + 1) * t * current - n * previous) / (n + 1);
                    previous = current;
                    current = next;
                }
                t -= current * (1 - t) * (1 + t) / (count * (previous - t * current));
            }
            nodes[degree - j] = -t;
            nodes[j] = t;
            // Christoffel's formula.
            gaussWeights[j] = 1 / sumOfSquares;
            gaussWeights[degree - j] = gaussWeights[j];
        }
    }

    public static GaussGrid of(int degree) {
        if (degree > LARGEST_KEPT) {
            return new GaussGrid(degree);
        }
        // A race only makes a grid twice: its fields are final.
        GaussGrid grid = KEPT[degree];
        if (grid == null) {
            grid = new GaussGrid(degree);
            KEPT[degree] = grid;
        }
        return grid;
    }

    @Override
    public double[] nodes() {
        return nodes;
    }

    /** The weight of node j in the plain Gauss rule. */
    public double gaussWeight(int j) {
        return gaussWeights[j];
    }

    @Override
    public double[] coefficients(double[] values) {
        // The nodes are rounded, so that the sum is off by about N ulps. One step of refinement takes that out.
        double[] coefficients = project(values);
        double[] residuals = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            residuals[j] = values[j] - PolynomialBasis.LEGENDRE.evaluate(coefficients, nodes[j]);
        }
        double[] correction = project(residuals);
        for (int n = 0; n < values.length; n++) {
            coefficients[n] += correction[n];
        }
        return coefficients;
    }

    private double[] project(double[] values) {
        double[] coefficients = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            double previous = 0;
            double current = gaussWeights[j] * values[j];
            for (int n = 0; n < nodes.length; n++) {
                coefficients[n] += (n + 0.5) * current;
                double next = ((2 * n + 1) * nodes[j] * current - n * previous) / (n + 1);
                previous = current;
                current = next;
            }
        }
        return coefficients;
    }

    @Override
    public double[] weights(double[] moments) {
        double[] series = new double[nodes.length];
        for (int n = 0; n < series.length; n++) {
            series[n] = (n + 0.5) * moments[n];
        }
        double[] weights = new double[nodes.length];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = gaussWeights[j] * PolynomialBasis.LEGENDRE.evaluate(series, nodes[j]);
        }
        return weights;
    }
}
