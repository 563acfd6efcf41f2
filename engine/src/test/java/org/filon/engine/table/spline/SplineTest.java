package org.filon.engine.table.spline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplineTest {
    private static double[] points(int count, IntToDoubleFunction x) {
        return IntStream.range(0, count).mapToDouble(x).toArray();
    }

    private static Spline spline(double[] x, DoubleUnaryOperator f) {
        return new Spline(new Knots(x), Arrays.stream(x).map(f).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 30})
    void theSlopesOfACubicAreExact(int count) {
        double[] x = new Random(count).doubles(count).sorted().toArray();
        double[] slopes = new SlopeSystem(new Knots(x))
                .slopes(Arrays.stream(x).map(t -> t * t * t - t).toArray());
        assertArrayEquals(Arrays.stream(x).map(t -> 3 * t * t - 1).toArray(), slopes, 1e-11);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 30})
    void eliminatingTheSlopesIsTheTranspose(int count) {
        Random random = new Random(count);
        SlopeSystem system = new SlopeSystem(new Knots(points(count, i -> i + random.nextDouble(0.8))));
        double[] y = random.doubles(count).toArray();
        double[] b = random.doubles(count).toArray();
        double[] slopes = system.slopes(y);
        double expected =
                IntStream.range(0, count).mapToDouble(i -> b[i] * slopes[i]).sum();
        double[] a = new double[count];
        system.eliminateSlopes(a, b);
        assertEquals(
                expected,
                IntStream.range(0, count).mapToDouble(i -> a[i] * y[i]).sum(),
                1e-13);
    }

    /** On even, geometric and clustered grids, and on one whose step grows fortyfold. */
    @Test
    void theDefectIsTheErrorToWithinTheRemainder() {
        List<double[]> grids = List.of(
                points(300, i -> 1 + i / 50.0),
                points(25, i -> Math.pow(1.4, i)),
                points(200, i -> 1 + (i >> 2) / 8.0 + (i & 3) / 500.0),
                points(60, i -> 1 + (i < 55 ? i / 200.0 : 0.27 + (i - 54) / 5.0)));
        DoubleUnaryOperator f = t -> 1 / (t * t * (1 + t));
        Segment segment = new Segment();
        for (double[] x : grids) {
            Spline spline = spline(x, f);
            double errors = 0;
            double remainders = 0;
            for (int i = 0; i + 1 < x.length; i++) {
                spline.read(i, true, segment);
                double middle = 0.5 * (x[i] + x[i + 1]);
                double error = f.applyAsDouble(middle) - spline.at(i, middle);
                assertEquals(error, segment.defect[0], segment.remainder, x.length + " points, interval " + i);
                errors += Math.abs(error);
                remainders += segment.remainder;
            }
            assertTrue(remainders < 5 * errors, x.length + " points: " + remainders + " for " + errors);
        }
    }

    @Test
    void aJumpIsNeitherSmoothNorNoise() {
        Random random = new Random(1);
        Spline spline = spline(points(200, i -> i), t -> (t < 100.5 ? 1 : 1.0001) + 1e-7 * random.nextGaussian());
        assertFalse(spline.error().isSmooth(100) || spline.error().isNoise(100));
        assertTrue(spline.error().isNoise(50));
    }

    @Test
    void noiseLengthensTheBaselineOfATail() {
        Random random = new Random(2);
        Spline noisy =
                spline(points(2000, i -> Math.exp(i / 200.0)), t -> (1 + 0.01 * random.nextGaussian()) / (t * t));
        PowerTail tail = PowerTail.fit(noisy, true);
        assertTrue(tail.baseline() > 0.5, tail.toString());
        assertEquals(-2, tail.power(), Math.abs(tail.curvature()) * tail.baseline());
    }

    @Test
    void aBendAtTheVeryEndIsNotAveragedAway() {
        Spline cutOff = spline(points(2000, i -> Math.exp(i / 200.0)), t -> Math.exp(-Math.pow(t / 23000, 40)) / t);
        assertThrows(IllegalArgumentException.class, () -> PowerTail.fit(cutOff, true));
        assertEquals(1, PowerTail.fit(cutOff, false).power(), 1e-12);
    }
}
