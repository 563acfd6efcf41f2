package org.filon.integration;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.filon.engine.Amplitude;

/** Grids and samples for the tests of tables. */
final class Tables {
    private Tables() {}

    static double[] even(double from, double to, int count) {
        double[] x = new double[count];
        Arrays.setAll(x, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
        return x;
    }

    static double[] logarithmic(double from, double to, int count) {
        double[] x = new double[count];
        Arrays.setAll(x, i -> i == count - 1 ? to : from * Math.pow(to / from, i / (count - 1.0)));
        return x;
    }

    static double[] jittered(double from, double to, int count) {
        Random random = new Random(count);
        double[] x = even(from, to, count);
        for (int i = 1; i < count - 1; i++) {
            x[i] += random.nextDouble(-0.45, 0.45) * (to - from) / (count - 1);
        }
        return x;
    }

    static double[] evaluate(DoubleUnaryOperator f, double[] x) {
        return Arrays.stream(x).map(f).toArray();
    }

    static Amplitude sample(DoubleUnaryOperator f, double[] x) {
        return Amplitude.samples(x, evaluate(f, x));
    }
}
