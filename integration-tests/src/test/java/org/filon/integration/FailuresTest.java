package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Basis;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailuresTest {
    private static final Filon FILON = Problem.FILON;
    private static final Kernel COS = FILON.kernel("cos");
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void amplitudeThatIsNotANumberIsReportedWithItsPlace() {
        Integral result = FILON.integrate(x -> x > 0.4 && x < 0.6 ? Double.NaN : 1, COS, 10, 0, 1);
        assertEquals(Status.NOT_FINITE, result.status());
        assertEquals(0.5, Double.parseDouble(result.message().replaceAll(".*x = ", "")), 0.1);
    }

    @Test
    void exceptionOfTheAmplitudeReachesTheCallerUnchanged() {
        IllegalArgumentException thrown = new IllegalArgumentException("mine");
        Amplitude f = Amplitude.real(x -> {
            throw thrown;
        });
        assertSame(thrown, assertThrows(RuntimeException.class, () -> FILON.integrate(f, COS, 1, 0, 1)));
        assertSame(thrown, assertThrows(RuntimeException.class, () -> FILON.integrate(f, COS, 1, 0, INFINITY)));
        assertSame(
                thrown,
                assertThrows(
                        RuntimeException.class, () -> FILON.sweep(f, COS, 0, 1).at(new double[500])));
    }

    @Test
    void interruptionEndsTheCallAtOnceAndStaysSet() {
        AtomicInteger calls = new AtomicInteger();
        DoubleUnaryOperator f = x -> {
            if (calls.incrementAndGet() == 500) {
                Thread.currentThread().interrupt();
            }
            return Math.sin(1 / x);
        };
        try {
            assertThrows(CancellationException.class, () -> FILON.integrate(f, COS, 1, 0, 1));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals(500, calls.get());
    }

    /** ∫ |x − 0.3| dx over [0, 1] is 0.29, and ∫ cos(500x) dx is sin(500)/500. */
    @ParameterizedTest
    @ValueSource(ints = {25, 40, 70, 150, 300})
    void exhaustedBudgetGivesTheBestValueWithATrueEstimate(int budget) {
        Options options = Options.defaults().withMaxEvaluations(budget).withRelativeTolerance(1e-13);
        Integral kink = FILON.integrate(x -> Math.abs(x - 0.3), COS, 0, 0, 1, options);
        Integral wave = FILON.integrate(x -> Math.cos(500 * x), COS, 0, 0, 1, options);
        assertEquals(Status.BUDGET, kink.status());
        assertEquals(Status.BUDGET, wave.status());
        assertEquals(0.29, kink.value().re(), kink.error());
        assertEquals(Math.sin(500) / 500, wave.value().re(), wave.error());
        assertTrue(kink.error() < kink.value().re(), kink::toString);
    }

    /** ∫ sin(x) cos(ωx)/x dx over the half-line is 0 above ω = 1, but looks like π/4 until the beat has turned. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-8, 1e-10, 1e-12})
    void slowBeatIsNotTakenForResonance(double beat) {
        Integral result = FILON.integrate(x -> Math.sin(x) / x, COS, 1 + beat, 0, INFINITY);
        assertEquals(0, result.value().re(), result.error(), result::toString);
    }

    @Test
    void noCallPassesItsBudgetOrLeavesItsRange() {
        SplittableRandom random = new SplittableRandom(3);
        List<DoubleUnaryOperator> amplitudes = List.of(
                x -> Math.sin(1 / x),
                x -> random.nextDouble(),
                x -> 1 / x,
                Math::tan,
                Math::floor,
                x -> Math.sin(x) / x);
        for (int trial = 0; trial < 120; trial++) {
            DoubleUnaryOperator f = amplitudes.get(trial % amplitudes.size());
            double end = random.nextBoolean() ? 30 : INFINITY;
            int budget = random.nextInt(25, 3000);
            AtomicInteger calls = new AtomicInteger();
            DoubleUnaryOperator watched = x -> {
                calls.incrementAndGet();
                assertTrue(x >= 0 && x <= end && Double.isFinite(x));
                return f.applyAsDouble(x);
            };
            Integral result = FILON.integrate(
                    watched,
                    COS,
                    Problem.frequency(random),
                    0,
                    end,
                    Options.defaults().withMaxEvaluations(budget));
            assertEquals(calls.get(), result.evaluations());
            assertTrue(calls.get() <= budget);
        }
    }

    @Test
    void inputWithNoMeaningIsRefusedWithItsCause() {
        assertRefused("omega", () -> FILON.integrate(Math::exp, COS, Double.NaN, 0, 1));
        assertRefused("limit", () -> FILON.integrate(Math::exp, COS, 1, Double.NaN, 1));
        assertRefused("alpha", () -> FILON.integrate(Math::exp, FILON.kernel("algebraic"), 1, 0, 1));
        assertRefused("> -1", () -> FILON.kernel("algebraic").with("alpha", -1));
        assertRefused("quadratic", () -> FILON.kernel("quadratik"));
        assertRefused(
                "periodic",
                () -> FILON.integrate(
                        Math::exp, COS, 1, 0, 1, Options.defaults().withBasis(Basis.FOURIER)));
    }

    private static void assertRefused(String cause, Runnable call) {
        String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
