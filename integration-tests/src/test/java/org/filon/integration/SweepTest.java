package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.engine.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps against single calls, which take another route, and against closed forms. */
class SweepTest {
    private static final Filon FILON = Problem.FILON;

    private final SplittableRandom random = new SplittableRandom(Long.getLong("filon.seed", 7));

    private double[] grid(double from, double to, int count) {
        return Grid.EVEN.of(from, to, count, random);
    }

    private static Spectrum sweep(Amplitude f, Problem problem, int threads, double[] omegas) {
        return FILON.sweep(
                        f,
                        problem.kernel(),
                        problem.a(),
                        problem.b(),
                        Options.defaults().withThreads(threads))
                .at(omegas);
    }

    private void assertMatchesSingleCalls(Amplitude f, Problem problem, double[] omegas) {
        Spectrum alone = sweep(f, problem, 1, omegas);
        Spectrum shared = sweep(f, problem, 3, omegas);
        for (int index = 0; index < omegas.length; index++) {
            assertEquals(alone.get(index), shared.get(index));
        }
        random.ints(20, 0, omegas.length).forEach(index -> {
            Supplier<Integral> call =
                    () -> FILON.integrate(f, problem.kernel(), omegas[index], problem.a(), problem.b());
            if (alone.get(index).status() == Status.INVALID) {
                assertThrows(IllegalArgumentException.class, call::get);
            } else {
                Integral single = call.get();
                Problem.assertAgree(alone.get(index), single.value(), single.error(), problem + " at " + omegas[index]);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("org.filon.integration.Problem#kernelNames")
    void everyGridMatchesSingleCallsOnAnyNumberOfThreads(String name) {
        Amplitude f = Amplitude.complex(x -> new Complex(1 / (2 + Math.sin(x)), Math.cos(x)));
        Problem drawn = Problem.random(name, random);
        // Bi overflows to the right of its turning point, and so for a negative frequency to the left.
        boolean grows = name.equals("airy-bi");
        Problem problem = grows ? new Problem(drawn.kernel(), -1, 0) : drawn;
        for (Grid grid : Grid.values()) {
            double high =
                    grid == Grid.EVEN || (grows && grid == Grid.BOTH_SIGNS) ? 30 : grid == Grid.NARROW ? 1e6 : 1e5;
            assertMatchesSingleCalls(f, problem, grid.of(0.01, high, grid == Grid.NARROW ? 5000 : 2000, random));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"algebraic", "bessel-j", "bessel-y", "cos", "damped-hankel", "hankel", "log", "quadratic"})
    void halfLineMatchesSingleCalls(String name) {
        Problem drawn = Problem.random(name, random);
        Problem problem = new Problem(drawn.kernel(), drawn.a(), Double.POSITIVE_INFINITY);
        double[] omegas = Grid.RANDOM.of(0.1, 1e5, 2000, random);
        assertMatchesSingleCalls(Amplitude.real(x -> Math.exp(-x)), problem, omegas);
        assertMatchesSingleCalls(Amplitude.real(x -> 1 / (1 + x * x)), problem, omegas);
    }

    @Test
    void composedKernelsMatchSingleCalls() {
        Kernel bessel = FILON.kernel("bessel-j");
        for (Kernel kernel : List.of(
                bessel.with("nu", 1).times(bessel.with("nu", 2).of(1.25, 0)),
                bessel.scaleFrequency(1.7),
                FILON.kernel("cos")
                        .mapFrequency(Math::sqrt)
                        .times(FILON.kernel("sin").atFrequency(9)),
                FILON.kernel("damped-hankel").with("loss", 0.01))) {
            double[] omegas = Grid.LOGARITHMIC.of(0.1, 1e4, 3000, random);
            assertMatchesSingleCalls(Amplitude.real(Math::exp), new Problem(kernel, 0, 1), omegas);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "cos", "sin", "quadratic"})
    void roughAmplitudesMatchSingleCallsAtFrequenciesOfBothSigns(String name) {
        Problem problem = new Problem(FILON.kernel(name), 2, -1);
        assertMatchesSingleCalls(Amplitude.real(x -> Math.abs(x - 0.3)), problem, grid(-1e5, 1e5, 401));
        assertMatchesSingleCalls(Amplitude.real(x -> 1 / (0.01 + x * x)), problem, grid(-3e3, 3e3, 2001));
    }

    /** ∫ exp(x) exp(iωx) dx over [0, 1] is (exp(1 + iω) − 1)/(1 + iω). */
    @Test
    void everyLaneIsWithinItsEstimateOfTheClosedForm() {
        double[] omegas =
                random.doubles(20_000, -3, 15).map(power -> Math.pow(10, power)).toArray();
        Spectrum spectrum = sweep(Amplitude.real(Math::exp), new Problem(FILON.kernel("linear"), 0, 1), 2, omegas);
        for (int index = 0; index < omegas.length; index++) {
            Complex exact =
                    Complex.polar(Math.E, omegas[index]).minus(Complex.ONE).dividedBy(new Complex(1, omegas[index]));
            assertEquals(Status.OK, spectrum.get(index).status());
            Problem.assertAgree(spectrum.get(index), exact, 0, omegas[index]);
        }
        assertTrue(spectrum.evaluations() < 40);
    }

    /** The Hankel transform of exp(−x) is 1/√(1 + ω²). */
    @Test
    void sweepOverAHalfLineSharesItsSamples() {
        double[] omegas = grid(0, 40, 3000);
        Problem problem = new Problem(FILON.kernel("bessel-j"), 0, Double.POSITIVE_INFINITY);
        Spectrum spectrum = sweep(Amplitude.real(x -> Math.exp(-x)), problem, 2, omegas);
        for (int index = 0; index < omegas.length; index++) {
            Problem.assertAgree(spectrum.get(index), Complex.real(1 / Math.hypot(1, omegas[index])), 0, omegas[index]);
        }
        assertTrue(spectrum.evaluations() < 1000, () -> spectrum.evaluations() + " evaluations");
    }

    /** The cosine transform of (sin x / x)² is π(2 − ω)/4 up to ω = 2. At ω = 0 it converges too slowly for the budget. */
    @Test
    void hardFrequencyDoesNotStarveTheOthers() {
        Sweep sweep = FILON.sweep(x -> Math.pow(Math.sin(x) / x, 2), FILON.kernel("cos"), 0, Double.POSITIVE_INFINITY);
        for (Spectrum spectrum : List.of(sweep.at(grid(0, 1.5, 6)), sweep.at(0.7, 1.1))) {
            for (int index = 0; index < spectrum.size(); index++) {
                Integral result = spectrum.get(index);
                assertEquals(spectrum.omega(index) == 0 ? Status.BUDGET : Status.OK, result.status());
                assertEquals(
                        Math.PI * (2 - spectrum.omega(index)) / 4,
                        result.value().re(),
                        result.error());
            }
        }
    }

    @Test
    void refusedFrequencyDoesNotStopTheOthers() {
        double[] omegas = grid(-1, 3, 2001);
        omegas[1500] = Double.NaN;
        Spectrum spectrum = sweep(Amplitude.real(Math::exp), new Problem(FILON.kernel("hankel"), 0, 1), 2, omegas);
        for (int index = 0; index < omegas.length; index++) {
            assertEquals(
                    omegas[index] > 0 ? Status.OK : Status.INVALID,
                    spectrum.get(index).status());
        }
        assertTrue(spectrum.get(0).message().contains("omega"));
    }
}
