package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Amplitudes;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Spectrum;
import org.filon.engine.Sweeps;
import org.junit.jupiter.api.Test;

/** Many amplitudes at once, and the columns of their spectra. */
class AmplitudesTest {
    private static final Filon FILON = Problem.FILON;
    private static final Kernel COS = FILON.kernel("cos");
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final SplittableRandom random = new SplittableRandom(3);

    /** The Hankel transform of x exp(−cx) is c/(c² + ω²)^(3/2). */
    @Test
    void componentsShareTheirSamplesAndKeepTheirOwnEstimates() {
        double[] values = new double[20];
        Amplitudes f = Amplitudes.real(values.length, x -> {
            Arrays.setAll(values, k -> Math.scalb(x, -10 * k) * Math.exp(-(1 + k / 16.0) * x));
            return values;
        });
        Sweeps sweeps = FILON.sweep(f, FILON.kernel("bessel-j"), 0, INFINITY);
        for (double[] omegas : List.of(Grid.LOGARITHMIC.of(1e-3, 10, 600, random), new double[] {0, 3})) {
            List<Spectrum> spectra = sweeps.at(omegas);
            for (int k = 0; k < values.length; k++) {
                double c = 1 + k / 16.0;
                for (int row = 0; row < omegas.length; row++) {
                    Integral result = spectra.get(k).get(row);
                    double exact = Math.scalb(c, -10 * k) / Math.pow(Math.hypot(c, omegas[row]), 3);
                    assertEquals(Status.OK, result.status());
                    assertEquals(exact, result.value().re(), result.error());
                    assertTrue(result.evaluations() < 1000);
                }
            }
        }
    }

    @Test
    void componentThatFailsDoesNotStopTheOthers() {
        Amplitudes f = Amplitudes.complex(
                4, x -> new Complex[] {Complex.real(Double.NaN), new Complex(0, 1), Complex.real(1 / x), Complex.ZERO});
        double[] omegas = Grid.LOGARITHMIC.of(0.1, 1e3, 500, random);
        List<Spectrum> spectra = FILON.sweep(f, COS, 0, 1).at(omegas);
        for (int row = 0; row < omegas.length; row++) {
            assertEquals(Status.NOT_FINITE, spectra.get(0).get(row).status());
            Complex exact = new Complex(0, Math.sin(omegas[row]) / omegas[row]);
            Problem.assertAgree(spectra.get(1).get(row), exact, 0, omegas[row]);
            assertEquals(Status.DIVERGES, spectra.get(2).get(row).status());
            assertEquals(Complex.ZERO, spectra.get(3).get(row).value());
            assertTrue(spectra.get(3).get(row).message().contains("zero"));
        }
    }

    @Test
    void functionsAndTablesMixInTheirOrder() {
        double[] x = Grid.EVEN.of(0, 2, 41, random);
        List<Amplitude> members = List.of(
                Amplitude.samples(x, Arrays.stream(x).map(Math::exp).toArray()),
                Amplitude.real(t -> Math.abs(t - 0.7)),
                Amplitude.samples(x, x, x),
                Amplitude.complex(t -> Complex.polar(1, t)));
        Kernel kernel = FILON.kernel("quadratic");
        List<Integral> together = FILON.integrate(Amplitudes.of(members), kernel, 30, 2, 0);
        for (int k = 0; k < members.size(); k++) {
            Integral alone = FILON.integrate(members.get(k), kernel, 30, 2, 0);
            Problem.assertAgree(together.get(k), alone.value(), alone.error(), k);
            assertEquals(alone.status(), together.get(k).status());
        }
    }

    @Test
    void emptyRangeAndNoFrequencies() {
        Amplitudes f = Amplitudes.real(2, x -> new double[] {1, x});
        assertEquals(Complex.ZERO, FILON.integrate(f, COS, 1, 3, 3).get(1).value());
        assertEquals(0, FILON.sweep(f, COS, 0, 1).at().get(1).size());
    }

    @Test
    void mistakesAreNamed() {
        Amplitudes tooShort = Amplitudes.real(3, x -> new double[2]);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> FILON.integrate(tooShort, COS, 1, 0, 1))
                .getMessage()
                .contains("gave 2 values"));
        assertThrows(IllegalArgumentException.class, () -> Amplitudes.of(List.of()));
        Amplitudes one = Amplitudes.real(1, x -> new double[] {1});
        assertThrows(IllegalArgumentException.class, () -> FILON.integrate(one, FILON.kernel("hankel"), -1, 0, 1));
    }

    @Test
    void columnsAndIterationAgreeWithTheRows() {
        double[] omegas = Grid.EVEN.of(-1, 50, 5000, random);
        Spectrum spectrum = FILON.sweep(Math::exp, FILON.kernel("hankel"), 1, 0).at(omegas);
        List<Integral> rows = new ArrayList<>();
        spectrum.forEach(rows::add);
        assertEquals(spectrum.get(4999), rows.get(4999));
        assertArrayEquals(omegas, spectrum.omegas());
        assertArrayEquals(rows.stream().mapToDouble(row -> row.value().re()).toArray(), spectrum.real());
        assertArrayEquals(rows.stream().mapToDouble(row -> row.value().im()).toArray(), spectrum.imaginary());
        assertArrayEquals(rows.stream().mapToDouble(Integral::error).toArray(), spectrum.errors());
        assertArrayEquals(rows.stream().map(Integral::status).toArray(), spectrum.statuses());
        assertTrue(spectrum.standardDeviation(0).isEmpty());
    }
}
