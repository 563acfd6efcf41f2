package org.filon.integration;

import static org.filon.integration.RuleCases.FILON;
import static org.filon.integration.RuleCases.assertCovers;
import static org.filon.integration.Tables.evaluate;
import static org.filon.integration.Tables.even;
import static org.filon.integration.Tables.jittered;
import static org.filon.integration.Tables.logarithmic;
import static org.filon.integration.Tables.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.junit.jupiter.api.Test;

/** The estimate of a table must cover the true error, and stay within about 100 times the largest at nearby frequencies. */
class TableEstimateTest {
    private static final Options TIGHT = Options.defaults().withRelativeTolerance(1e-13);
    private static final Kernel COS = FILON.kernel("cos");

    private static Amplitude rounded(DoubleUnaryOperator f, double[] x, int digits) {
        MathContext context = new MathContext(digits);
        return sample(t -> BigDecimal.valueOf(f.applyAsDouble(t)).round(context).doubleValue(), x);
    }

    private static void assertUseful(DoubleUnaryOperator f, Amplitude data, double[] x, Kernel kernel, double omega) {
        double[] omegas = new Random(1).doubles(12, omega, 1.5 * omega).toArray();
        Spectrum results = FILON.sweep(data, kernel, x[0], x[x.length - 1]).at(omegas);
        Spectrum truth = FILON.sweep(f, kernel, x[0], x[x.length - 1], TIGHT).at(omegas);
        double largest = 0;
        for (int index = 0; index < omegas.length; index++) {
            Integral expected = truth.get(index);
            assertCovers(
                    expected.value(), expected.error(), results.get(index), 5e-5, x.length + " at " + omegas[index]);
            largest = Math.max(
                    largest, expected.value().minus(results.get(index).value()).abs() + expected.error());
        }
        double estimate = Arrays.stream(results.errors()).max().orElseThrow();
        assertTrue(estimate < 150 * largest, x.length + " at " + omega + ": " + estimate + " for " + largest);
    }

    @Test
    void resolvedFunctionsHaveUsefulEstimatesOnEveryGrid() {
        List<double[]> grids = List.of(
                even(0.5, 8, 400),
                logarithmic(0.5, 8, 200),
                jittered(0.5, 8, 200),
                new Random(2).doubles(300, 0.5, 8).sorted().toArray());
        List<DoubleUnaryOperator> functions =
                List.of(t -> 1 / (t * t), t -> Math.exp(-t / 3) * Math.cos(3 * t), t -> 1 / (1 + (t - 3) * (t - 3)));
        for (double[] x : grids) {
            for (DoubleUnaryOperator f : functions) {
                for (double omega : new double[] {0.2, 3, 40, 500}) {
                    assertUseful(f, sample(f, x), x, COS, omega);
                }
            }
        }
    }

    @Test
    void aStepThatGrowsSuddenlyDoesNotMagnifyTheRounding() {
        double[] x = DoubleStream.concat(Arrays.stream(even(0.5, 0.758, 87)), DoubleStream.of(0.84, 0.95, 1.12))
                .toArray();
        Integral result = FILON.integrate(rounded(t -> 1 / (t * t), x, 6), COS, 0, 0.5, 1.12);
        assertCovers(Complex.real(2 - 1 / 1.12), 0, result, 1e-3, "1/x²");
        assertTrue(result.error() < 10 * Math.abs(result.value().re() - (2 - 1 / 1.12)), result.toString());
    }

    /** The step grows from 2% to 40% of x, where polynomials through the samples of a power diverge. */
    @Test
    void aPowerSpectrumThatThinsOutHasAUsefulEstimate() {
        DoubleUnaryOperator f =
                k -> k * k * k * Math.pow(Math.log1p(12 * k) / (12 * k), 2) / (1 + 20 * k + 900 * k * k);
        double[] x = new double[520];
        Arrays.setAll(x, i -> i == 0 ? 1e-4 : x[i - 1] * (i < 510 ? 1.02 : 1.4));
        for (double omega : new double[] {0.1, 1, 10, 100}) {
            assertUseful(f, rounded(f, x, 6), x, FILON.kernel("spherical-j"), omega);
        }
    }

    /** Far above the sampling rate the error is that of the sample at the limit, over ω. */
    @Test
    void noiseAtALimitInsideTheTableIsCovered() {
        double[] x = even(0, 4, 201);
        Amplitude data = rounded(Math::exp, x, 5);
        for (double omega : new double[] {0, 30, 1e3, 1e6, 1e9}) {
            Integral expected = FILON.integrate(Math::exp, RuleCases.LINEAR, omega, x[50], x[130], TIGHT);
            assertCovers(
                    expected.value(),
                    0,
                    FILON.integrate(data, RuleCases.LINEAR, omega, x[50], x[130]),
                    2e-4,
                    "" + omega);
        }
    }

    @Test
    void jumpsAndKinksInAPowerAreCoveredOnALogarithmicGrid() {
        Estimates estimates = new Estimates();
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            double[] x = logarithmic(0.01, 10, 12 + 2 * trial);
            double at = Math.pow(10, random.nextDouble(-1.9, 0.9));
            double size = Math.pow(10, random.nextDouble(-4, 1));
            double power = random.nextDouble(-2, 2);
            boolean kink = trial % 2 == 0;
            DoubleUnaryOperator f =
                    t -> Math.pow(t, power) * (t < at ? 1 : kink ? Math.pow(t / at, size / 4) : 1 + size);
            for (double omega : new double[] {0, 1 / at, 30 / at, 3000 / at}) {
                Integral expected = FILON.integrate(f, COS, omega, 0.01, 10, TIGHT.withBreaks(at));
                Integral result = FILON.integrate(sample(f, x), COS, omega, 0.01, 10);
                estimates.add(expected.value(), expected.error(), result, "trial " + trial + " at " + omega);
            }
        }
        estimates.assertMedianBelow(38);
    }

    @Test
    void aResultWithNoCertainDigitSaysSo() {
        double[] x = even(0, 10, 12);
        Spectrum spectrum = FILON.sweep(Amplitude.samples(x, evaluate(t -> 100 + Math.sin(3 * t), x)), COS, 0, 10)
                .at(0, Math.PI);
        assertFalse(
                spectrum.get(0).message().startsWith("no digit"),
                spectrum.get(0).toString());
        assertEquals(Status.ROUNDOFF, spectrum.get(1).status());
        assertTrue(
                spectrum.get(1).message().startsWith("no digit is certain"),
                spectrum.get(1).toString());
    }

    /** Equal terms have equal rounding errors, which add up in a long run. */
    @Test
    void theRoundingOfConstantDataIsCovered() {
        double from = -2.82421875;
        double to = 6.42578125;
        double[] omegas = Tables.logarithmic(0.03, 1, 4);
        for (int count = 100; count < 140; count++) {
            Amplitude ones = Tables.sample(x -> 1, Tables.even(from, to, count));
            Spectrum spectrum = Problem.FILON
                    .sweep(ones, Problem.FILON.kernel("cos"), from, to)
                    .at(omegas);
            for (int k = 0; k < omegas.length; k++) {
                double exact = (Math.sin(omegas[k] * to) - Math.sin(omegas[k] * from)) / omegas[k];
                assertEquals(
                        exact, spectrum.get(k).value().re(), spectrum.get(k).error() + 4e-15);
            }
        }
    }
}
