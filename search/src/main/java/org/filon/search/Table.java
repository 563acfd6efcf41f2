package org.filon.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.filon.engine.Amplitude;

/** An amplitude as sampled data. */
record Table(String description, Amplitude samples) {
    /** {@return a table for the amplitude of an integral, unless its range is infinite and its tails are no powers} */
    static Optional<Table> of(Known known, Dice dice) {
        Expression f = known.amplitude();
        Range range = known.range();
        if (known.is(Known.Trait.POWER)) {
            double[] x = Arrays.stream(even(Range.of(-2, 2), dice.integer(100, 300)))
                    .map(Math::exp)
                    .toArray();
            return Optional.of(new Table(
                    x.length + " samples with power tails", sample(f, x).withPowerTails()));
        }
        if (known.is(Known.Trait.SMOOTH)) {
            // A feature between samples is a blind spot, so a bump gets at least six samples to its width.
            double[] x = even(range, range.peaks().isEmpty() ? dice.integer(40, 400) : dice.integer(600, 1200));
            if (dice.chance(0.3)) {
                double step = x[1] - x[0];
                IntStream.range(1, x.length - 1).forEach(k -> x[k] += step * dice.between(-0.25, 0.25));
            }
            return Optional.of(new Table(x.length + " samples", sample(f, x)));
        }
        if (range.isFinite()) {
            double[] x = even(range, dice.integer(10, 100));
            Amplitude mapped = sample(Expression.ONE, x).map((t, y) -> y.times(f.at(t)));
            return Optional.of(new Table(x.length + " samples of 1, mapped to f", mapped));
        }
        return Optional.empty();
    }

    private static double[] even(Range range, int count) {
        double step = (range.to() - range.from()) / (count - 1);
        return IntStream.range(0, count)
                .mapToDouble(k -> k == count - 1 ? range.to() : range.from() + k * step)
                .toArray();
    }

    private static Amplitude sample(Expression f, double[] x) {
        return Amplitude.samples(x, Arrays.stream(x).map(f.function()).toArray());
    }
}
