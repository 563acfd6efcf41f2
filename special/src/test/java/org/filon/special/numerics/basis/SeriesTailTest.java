package org.filon.special.numerics.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTailTest {
    private static double[] series(IntToDoubleFunction size) {
        return IntStream.rangeClosed(0, 32).mapToDouble(size).toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.36, 0.45, 0.59})
    void geometricSeriesGivesItsRatioAndCoversItsRest(double ratio) {
        SeriesTail tail = SeriesTail.of(series(n -> Math.pow(ratio, n)), 1, 0);
        assertEquals(SeriesTail.Kind.GEOMETRIC, tail.kind());
        assertEquals(ratio, tail.ratio(), 1e-12);
        assertTrue(tail.steady());
        assertTrue(tail.deviation() >= 2 * Math.pow(ratio, 33) / (1 - ratio));
    }

    @Test
    void zerosOfAnEvenFunctionDoNotPassForConvergence() {
        SeriesTail tail = SeriesTail.of(series(n -> n % 2 == 1 ? 0 : Math.pow(0.5, n)), 1, 0);
        assertEquals(0.5, tail.ratio(), 1e-12);
    }

    @Test
    void seriesOfAKinkIsRoughAndItsBoundCoversItsRest() {
        SeriesTail tail = SeriesTail.of(series(n -> 1 / (1.0 + n * n)), 1, 0);
        assertEquals(SeriesTail.Kind.ROUGH, tail.kind());
        assertTrue(tail.deviation() >= 2.0 / 32);
    }

    @Test
    void plateauIsNoiseOnlyIfTheSamplesMayHaveThatMuch() {
        SplittableRandom random = new SplittableRandom(1);
        double[] sizes = series(n -> Math.max(Math.pow(0.1, n), 1e-11 * random.nextDouble(0.5, 1)));
        assertEquals(SeriesTail.Kind.ROUGH, SeriesTail.of(sizes, 1, 0).kind());
        SeriesTail noisy = SeriesTail.of(sizes, 1, 1e-11);
        assertEquals(SeriesTail.Kind.NOISE, noisy.kind());
        assertTrue(noisy.noise() >= 1e-11);
    }

    @Test
    void contradictionMakesAnySeriesRough() {
        SeriesTail tail = SeriesTail.of(series(n -> Math.pow(0.1, n)), 1, 0).contradicted(1e-6, 1);
        assertEquals(SeriesTail.Kind.ROUGH, tail.kind());
        assertTrue(tail.deviation() >= 1e-6);
    }

    @Test
    void choppingDropsOnlyTheEnd() {
        assertEquals(4, SeriesTail.significant(new double[] {1, 0, 0, 1, 0, 0}, 0.5, 1));
        assertEquals(2, SeriesTail.significant(new double[4], 0.5, 2));
    }
}
