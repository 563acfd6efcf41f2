package org.filon.engine.spline;

import java.util.List;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/** A user's samples, checked and put in increasing order, with a spline for each of their parts. Immutable. */
public final class SampledData {
    /** Each takes about 64 bytes, or 120 if it is complex. */
    private static final int MOST_SAMPLES = 50_000_000;

    private final Knots knots;

    /** The real part, and the imaginary part if there is one. */
    private final List<Spline> parts;

    /** Throws {@link IllegalArgumentException}, which names the index at fault. */
    public SampledData(double[] x, double[] re, double @Nullable [] im) {
        if (x.length < 2 || x.length > MOST_SAMPLES) {
            throw new IllegalArgumentException("there must be from 2 to " + MOST_SAMPLES + " samples, not " + x.length);
        }
        boolean decreasing = x[1] < x[0];
        knots = new Knots(ordered("x", x, x.length, decreasing));
        requireMonotonic(x, decreasing);
        parts = im == null
                ? List.of(new Spline(knots, ordered("y", re, x.length, decreasing)))
                : List.of(
                        new Spline(knots, ordered("re", re, x.length, decreasing)),
                        new Spline(knots, ordered("im", im, x.length, decreasing)));
    }

    private static double[] ordered(String name, double[] values, int count, boolean decreasing) {
        if (values.length != count) {
            throw new IllegalArgumentException("x has " + count + " samples, but " + name + " has " + values.length);
        }
        double[] copy = new double[count];
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException(name + "[" + i + "] must be finite, not " + values[i]);
            }
            // Adding zero leaves no negative zeros.
            copy[decreasing ? count - 1 - i : i] = values[i] + 0.0;
        }
        return copy;
    }

    private static void requireMonotonic(double[] x, boolean decreasing) {
        for (int i = 1; i < x.length; i++) {
            if (x[i] == x[i - 1] || x[i] < x[i - 1] != decreasing) {
                String fault = x[i] == x[i - 1] ? " repeats x[" : " is out of order after x[";
                throw new IllegalArgumentException("x[" + i + "] = " + x[i] + fault + (i - 1) + "] = " + x[i - 1]
                        + "; x must be strictly increasing or strictly decreasing");
            }
        }
        if (Double.isInfinite(x[x.length - 1] - x[0])) {
            throw new IllegalArgumentException("the distance from the first x to the last overflows");
        }
    }

    /** Refuses a point beyond the samples, since a spline does not extrapolate. */
    public void requireCovered(double x) {
        double first = knots.at(0);
        double last = knots.at(knots.count() - 1);
        if (!(first <= x && x <= last)) {
            throw new IllegalArgumentException(
                    "x = " + x + " lies outside the samples, which run from " + first + " to " + last);
        }
    }

    /** Evaluates the spline. */
    public Complex at(double x) {
        requireCovered(x);
        int i = knots.intervalAbove(x);
        return new Complex(
                parts.get(0).at(i, x), parts.size() > 1 ? parts.get(1).at(i, x) : 0);
    }

    Knots knots() {
        return knots;
    }

    List<Spline> parts() {
        return parts;
    }
}
