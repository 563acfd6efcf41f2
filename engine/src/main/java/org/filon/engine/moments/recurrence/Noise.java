package org.filon.engine.moments.recurrence;

/**
 * A fixed sequence of numbers of size about 1 that stands in for rounding errors. A solver that puts one into each
 * equation, and solves for them beside the moments, sees how much that recurrence amplifies errors.
 */
final class Noise {
    private static final int LENGTH = 1024;
    private static final double[] PARTS = parts();

    private Noise() {}

    private static double[] parts() {
        double[] parts = new double[2 * LENGTH];
        for (int n = 0; n < LENGTH; n++) {
            // A quadratic phase with an irrational rate has a flat spectrum, so it misses no solution of a recurrence.
            double angle = 2.399963229728653 * n * (n + 0.5);
            // Errors in the ODE's coefficients are the same in every row, and add up in the solutions like (±1)ⁿ.
            parts[2 * n] = Math.cos(angle) + (n % 2 == 0 ? 0.7 : -0.7);
            parts[2 * n + 1] = Math.sin(angle) + 0.7;
        }
        return parts;
    }

    static double re(int n) {
        return PARTS[2 * (n & (LENGTH - 1))];
    }

    static double im(int n) {
        return PARTS[2 * (n & (LENGTH - 1)) + 1];
    }
}
