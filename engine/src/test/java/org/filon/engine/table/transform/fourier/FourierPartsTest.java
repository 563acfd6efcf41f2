package org.filon.engine.table.transform.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.filon.api.Complex;
import org.filon.engine.table.segment.Octaves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierPartsTest {
    @Test
    void theWindowReproducesEverySinusoidOfItsBand() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double theta = trial % 5 == 0 ? FftWindow.BAND : random.nextDouble(FftWindow.BAND);
            double u = random.nextDouble();
            PointMasses masses = new PointMasses(1);
            masses.add(0, u, 1, 0);
            double[] grid = masses.flush();
            Complex sum = Complex.ZERO;
            for (int l = 0; l < FftWindow.WIDTH; l++) {
                sum = sum.plus(Complex.polar(grid[2 * l], theta * (l + 1 - 0.5 * FftWindow.WIDTH - u)));
            }
            assertEquals(0, sum.minus(Complex.real(FftWindow.transform(theta))).abs(), 4e-15, theta + " at " + u);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 128, 1 << 15})
    void theLongFftIsTheFourierSum(int length) {
        LongFft fft = new LongFft(length);
        double[][] data = fft.newData();
        List<Integer> places = List.of(-length / 2, -5, 0, 1, 17, length / 3);
        places.forEach(j -> fft.add(data, j, 1, j % 7));
        int reach = length / 4 + 3;
        double[] result = fft.transform(data, reach, 2);
        for (int k = -reach; k <= reach; k += 1 + length / 300) {
            Complex expected = Complex.ZERO;
            for (int j : places) {
                double turns = (double) ((long) j * k % length) / length;
                expected = expected.plus(new Complex(1, j % 7).times(Complex.polar(1, -2 * Math.PI * turns)));
            }
            assertEquals(expected.re(), result[2 * (k + reach)], 2e-14);
            assertEquals(expected.im(), result[2 * (k + reach) + 1], 2e-14);
        }
    }

    @Test
    void octavesKeepTheOrderOfTheirFrequencies() {
        double[] rates = {3, 0, 2, 1e-300, 4, 3.9};
        List<Octaves.Octave> octaves = Octaves.of(place -> rates[place], new int[] {0, 1, 2, 3, 4, 5}, -4);
        assertArrayEquals(new int[] {1, 3, 0, 2, 5, 4}, Octaves.places(octaves));
        assertEquals(
                List.of(0.0625, 2.0, 4.0),
                octaves.stream().map(Octaves.Octave::base).toList());
        assertEquals(3.9, octaves.get(1).fastest());
    }
}
