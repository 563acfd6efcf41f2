package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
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

    private final SplittableRandom random = new SplittableRandom(7);

    private static double[] grid(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> from + (to - from) * k / (count - 1))
                .toArray();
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
        random.ints(40, 0, omegas.length).forEach(index -> {
            Integral single = FILON.integrate(f, problem.kernel(), omegas[index], problem.a(), problem.b());
            Problem.assertAgree(alone.get(index), single.value(), single.error(), problem + " at " + omegas[index]);
        });
    }

    @ParameterizedTest
    @MethodSource("org.filon.integration.Problem#kernelNames")
    void denseAndSparseSweepsMatchSingleCallsOnAnyNumberOfThreads(String name) {
        Amplitude f = Amplitude.complex(x -> new Complex(1 / (2 + Math.sin(x)), Math.cos(x)));
        Problem problem = Problem.random(name, random);
        assertMatchesSingleCalls(f, problem, grid(0.01, 30, 5000));
        assertMatchesSingleCalls(f, problem, grid(1e6, 1e6 + 20, 5000));
        assertMatchesSingleCalls(
                f,
                problem,
                random.doubles(600, -1, 9).map(power -> Math.pow(10, power)).toArray());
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
