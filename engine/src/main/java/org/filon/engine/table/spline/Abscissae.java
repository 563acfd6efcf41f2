package org.filon.engine.table.spline;

import org.filon.engine.support.Refusal;
import org.filon.engine.table.segment.Knots;

/**
 * A user's x, checked and put in increasing order. Each method throws {@link Refusal}, which names the index
 * at fault.
 *
 * @param decreasing whether the user's order is the other way
 */
public record Abscissae(Knots knots, boolean decreasing) {
    private static final int MOST_SAMPLES = 50_000_000;

    public static Abscissae of(double[] x) {
        if (x.length < 2 || x.length > MOST_SAMPLES) {
            throw new Refusal("there must be from 2 to " + MOST_SAMPLES + " samples, not " + x.length);
        }
        boolean decreasing = x[1] < x[0];
        Knots knots = new Knots(ordered("x", x, decreasing));
        for (int i = 1; i < x.length; i++) {
            if (x[i] == x[i - 1] || x[i] < x[i - 1] != decreasing) {
                String fault = x[i] == x[i - 1] ? " repeats x[" : " is out of order after x[";
                throw new Refusal("x[" + i + "] = " + x[i] + fault + (i - 1) + "] = " + x[i - 1]
                        + "; x must be strictly increasing or strictly decreasing");
            }
        }
        if (Double.isInfinite(x[x.length - 1] - x[0])) {
            throw new Refusal("the distance from the first x to the last overflows");
        }
        return new Abscissae(knots, decreasing);
    }

    /** Copies a column of finite numbers into the knots' order. */
    double[] ordered(String name, double[] values) {
        if (values.length != knots.count()) {
            throw new Refusal("x has " + knots.count() + " samples, but " + name + " has " + values.length);
        }
        return ordered(name, values, decreasing);
    }

    private static double[] ordered(String name, double[] values, boolean decreasing) {
        double[] copy = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new Refusal(name + "[" + i + "] must be finite, not " + values[i]);
            }
            // Adding zero leaves no negative zeros.
            copy[decreasing ? values.length - 1 - i : i] = values[i] + 0.0;
        }
        return copy;
    }

    double first() {
        return knots.at(0);
    }

    double last() {
        return knots.at(knots.count() - 1);
    }
}
