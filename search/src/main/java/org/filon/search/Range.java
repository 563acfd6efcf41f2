package org.filon.search;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A range of integration, with from &lt; to.
 *
 * @param peaks where the amplitude has a narrow peak without wings. The manual lists that as a blind spot for a Java
 *     function, so those roads get break points there, as it advises. A formula gets none.
 */
record Range(double from, double to, List<Double> peaks) {
    static final Range UNIT = of(0, 1);
    static final Range HALF_LINE = of(0, Double.POSITIVE_INFINITY);
    static final Range LINE = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Range of(double from, double to) {
        return new Range(from, to, List.of());
    }

    boolean isFinite() {
        return Double.isFinite(to - from);
    }

    boolean hasEndsOf(Range other) {
        return from == other.from && to == other.to;
    }

    Range withPeak(double x) {
        return new Range(from, to, Stream.concat(peaks.stream(), Stream.of(x)).toList());
    }

    /** {@return the image under a monotone function} */
    Range map(DoubleUnaryOperator function) {
        // Adding 0 turns −0 into 0.
        double a = function.applyAsDouble(from) + 0.0;
        double b = function.applyAsDouble(to) + 0.0;
        return new Range(
                Math.min(a, b),
                Math.max(a, b),
                peaks.stream().map(function::applyAsDouble).toList());
    }
}
