package org.filon.testkit;

import java.util.function.DoubleFunction;
import org.filon.api.Complex;

/**
 * The Gauss–Legendre rule on origin + from ≤ x ≤ origin + to. The offsets keep their digits close to a singular origin.
 * It shares no code with the engine, so that the two cannot have a fault in common.
 */
record GaussPanel(double origin, double from, double to) {
    static final int POINTS = 32;

    private static final double[] NODES = new double[POINTS];
    private static final double[] WEIGHTS = new double[POINTS];

    /** P′ of degree POINTS at the nodes. */
    private static final double[] SLOPES = new double[POINTS];

    /** The weights that give the coefficients of the two highest Legendre polynomials. */
    private static final double[][] TAIL = new double[2][POINTS];

    static {
        for (int i = 0; i < POINTS; i++) {
            // Newton's method from Tricomi's estimate, which is good to three digits.
            double t = -Math.cos(Math.PI * (i + 0.75) / (POINTS + 0.5));
            for (int step = 0; step < 6; step++) {
                SLOPES[i] = POINTS * (legendre(POINTS - 1, t) - t * legendre(POINTS, t)) / ((1 - t) * (1 + t));
                t -= legendre(POINTS, t) / SLOPES[i];
            }
            NODES[i] = t;
            WEIGHTS[i] = 2 / ((1 - t) * (1 + t) * SLOPES[i] * SLOPES[i]);
            for (int k = 0; k < 2; k++) {
                TAIL[k][i] = (POINTS - k - 0.5) * WEIGHTS[i] * legendre(POINTS - 1 - k, t);
            }
        }
    }

    /** Pₙ(t), by Bonnet's recurrence. */
    static double legendre(int n, double t) {
        double previous = 0;
        double current = 1;
        for (int k = 0; k < n; k++) {
            double next = ((2 * k + 1) * t * current - k * previous) / (k + 1);
            previous = current;
            current = next;
        }
        return current;
    }

    double node(int i) {
        return origin + offset(i);
    }

    double weight(int i) {
        return WEIGHTS[i] * (to - from) / 2;
    }

    GaussPanel leftHalf() {
        return new GaussPanel(origin, from, (from + to) / 2);
    }

    GaussPanel rightHalf() {
        return new GaussPanel(origin, (from + to) / 2, to);
    }

    /**
     * Samples a function. Rounding a node to a double changes the value by ω·ulp(x), or more beside a singular point,
     * so each value is moved back to its true node along the slope of the interpolant.
     */
    Complex[] sample(DoubleFunction<Complex> function) {
        Complex[] rounded = new Complex[POINTS];
        for (int i = 0; i < POINTS; i++) {
            rounded[i] = function.apply(node(i));
        }
        Complex[] values = new Complex[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < POINTS; j++) {
                if (j != i) {
                    double entry = SLOPES[i] / (SLOPES[j] * (NODES[i] - NODES[j]));
                    re += entry * (rounded[j].re() - rounded[i].re());
                    im += entry * (rounded[j].im() - rounded[i].im());
                }
            }
            double shift = (offset(i) - (node(i) - origin)) * 2 / (to - from);
            values[i] = rounded[i].plus(new Complex(re, im).times(shift));
        }
        return values;
    }

    Complex integral(Complex[] values) {
        return dot(WEIGHTS, values).times((to - from) / 2);
    }

    /** The size of the interpolant's last two coefficients. */
    static double tail(Complex[] values) {
        return dot(TAIL[0], values).abs() + dot(TAIL[1], values).abs();
    }

    private double offset(int i) {
        return from + (to - from) * (1 + NODES[i]) / 2;
    }

    private static Complex dot(double[] weights, Complex[] values) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < POINTS; i++) {
            sum = sum.plus(values[i].times(weights[i]));
        }
        return sum;
    }
}
