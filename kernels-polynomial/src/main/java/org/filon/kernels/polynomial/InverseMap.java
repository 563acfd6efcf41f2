package org.filon.kernels.polynomial;

import org.filon.special.numerics.ExactPolynomial;
import org.filon.special.numerics.Fma;

/**
 * The inverse t(y) of yʳ = tʳ Q(t) / Q(1) on an interval that holds 0 and ends at 1, for a polynomial Q that bends the map only mildly. Newton's method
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
    private final double middle;
    private final int power;

    /** The first guess is the parabola v = 1 + (y − 1)(slope + (y − yMiddle) curvature), exact at the middle and ends. */
    private final double yMiddle;

    private final double slope;
    private final double curvature;

    /** Takes the coefficients of Q in powers of t − middle, and Q(1). */
    InverseMap(double[] centred, double middle, double atOne, int power) {
        this.coefficients = new double[centred.length];
        this.middle = middle;
        this.power = power;
        for (int k = 0; k < centred.length; k++) {
            coefficients[k] = centred[k] / atOne;
        }
        double first = 2 * middle - 1;
        double vFirst = ratio(first);
        double vMiddle = ratio(middle);
        double yFirst = first / vFirst;
        this.yMiddle = middle / vMiddle;
        this.slope = (vMiddle - 1) / (yMiddle - 1);
        this.curvature = ((vFirst - 1) / (yFirst - 1) - slope) / (yFirst - yMiddle);
    }

    /** y(t). */
    double forward(double t) {
        return t / ratio(t);
    }

    /** v at t. */
    private double ratio(double t) {
        return Math.pow(ExactPolynomial.horner(coefficients, t - middle), -1.0 / power);
    }

    Point at(double y) {
        double v = 1 + (y - 1) * (slope + (y - yMiddle) * curvature);
        double step = 1;
        for (int count = 0; count < MOST_STEPS; count++) {
            double t = v * y;
            double value = 0;
            double derivative = 0;
            for (int k = coefficients.length - 1; k >= 0; k--) {
                derivative = Fma.plain(derivative, t - middle, value);
                value = Fma.plain(value, t - middle, coefficients[k]);
            }
            double lowerPower = 1;
            for (int k = 1; k < power; k++) {
                lowerPower *= v;
            }
            double inverse = 1 / (lowerPower * (power * value + t * derivative));
            if (Math.abs(step) < LAST_STEP) {
                return new Point(t, power * inverse);
            }
            step = Fma.exact(lowerPower * v, value, -1) * inverse;
            v -= step;
        }
        return new Point(Double.NaN, Double.NaN);
    }
}
