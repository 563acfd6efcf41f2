package org.filon.kernels.polynomial;

/**
 * The inverse t(y) of yʳ = tʳ Q(t) / Q(1) on [0, 1], for a polynomial Q that bends the map only mildly. Newton's method
 * finds v = t/y from vʳ Q(vy) = Q(1), which stays well conditioned at y = 0. Immutable.
 */
final class InverseMap {
    /** After a step this small, the next would be below rounding. */
    private static final double LAST_STEP = 1e-9;

    /** A mild map needs three or four. */
    private static final int MOST_STEPS = 20;

    /**
     * A point of the map.
     *
     * @param t the value t(y)
     * @param slope dt/dy
     */
    record Point(double t, double slope) {}

    private final double[] coefficients;
    private final int power;

    /** The first guess is the parabola v = 1 + (y − 1)(slopeAtOne + (y − 1) curvature), which is right at y = 0 too. */
    private final double slopeAtOne;

    private final double curvature;

    /** Takes the coefficients of Q in powers of t − 1/2, and Q(1). */
    InverseMap(double[] centred, double atOne, int power) {
        this.coefficients = new double[centred.length];
        this.power = power;
        double atZero = 0;
        double derivative = 0;
        for (int k = centred.length - 1; k >= 0; k--) {
            coefficients[k] = centred[k] / atOne;
            atZero = coefficients[k] - 0.5 * atZero;
            derivative = k == 0 ? derivative : k * coefficients[k] + 0.5 * derivative;
        }
        this.slopeAtOne = power / (power + derivative) - 1;
        this.curvature = Math.pow(atZero, -1.0 / power) - 1 + slopeAtOne;
    }

    Point at(double y) {
        double v = 1 + (y - 1) * (slopeAtOne + (y - 1) * curvature);
        double step = 1;
        for (int count = 0; count < MOST_STEPS; count++) {
            double t = v * y;
            double value = 0;
            double derivative = 0;
            for (int k = coefficients.length - 1; k >= 0; k--) {
                derivative = Math.fma(derivative, t - 0.5, value);
                value = Math.fma(value, t - 0.5, coefficients[k]);
            }
            double lowerPower = 1;
            for (int k = 1; k < power; k++) {
                lowerPower *= v;
            }
            double inverse = 1 / (lowerPower * (power * value + t * derivative));
            if (Math.abs(step) < LAST_STEP) {
                return new Point(t, power * inverse);
            }
            step = Math.fma(lowerPower * v, value, -1) * inverse;
            v -= step;
        }
        return new Point(Double.NaN, Double.NaN);
    }
}
