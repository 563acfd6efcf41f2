package org.filon.special.numerics.basis;

/** The points of [−1, 1] at which a polynomial basis interpolates, and the transform that goes with them. */
public sealed interface Grid permits ChebyshevGrid, GaussGrid {
    /** The points, from right to left. The array is shared: do not write to it. */
    double[] nodes();

    /** Returns the coefficients of the polynomial that takes these values at the nodes. */
    double[] coefficients(double[] values);

    /** Does the same, given the coefficients on the grid of half the degree. That saves work where the grids nest. */
    default double[] coefficients(double[] values, double[] ofHalfDegree) {
        return coefficients(values);
    }

    /** The transpose of {@link #coefficients}: returns the weights of the rule that has these moments. */
    double[] weights(double[] moments);
}
