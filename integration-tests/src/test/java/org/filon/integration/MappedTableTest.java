package org.filon.integration;

import static org.filon.integration.RuleCases.FILON;
import static org.filon.integration.RuleCases.LINEAR;
import static org.filon.integration.RuleCases.assertClose;
import static org.filon.integration.RuleCases.assertCovers;
import static org.filon.integration.RuleCases.assertRefused;
import static org.filon.integration.Tables.evaluate;
import static org.filon.integration.Tables.even;
import static org.filon.integration.Tables.jittered;
import static org.filon.integration.Tables.logarithmic;
import static org.filon.integration.Tables.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.junit.jupiter.api.Test;

/** Functions of a table, its tails, and its standard deviations. */
class MappedTableTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Options BROKEN = Options.defaults().withBreaks(0.7);
    private static final Options TIGHT = BROKEN.withRelativeTolerance(1e-13);
    private static final Kernel COS = FILON.kernel("cos");
    private static final Kernel BESSEL = FILON.kernel("bessel-j");
    private static final double[] OMEGAS = {0, 0.4, 9, 130, 4000, 1e6};

    /** Smooth, nonlinear, complex, singular at an end, and with a jump and a kink that are named and that are not. */
    private static final List<BiFunction<Double, Complex, Complex>> MAPS = List.of(
            (x, y) -> y.minus(Complex.ONE).times(x * Math.sin(3 * x) / (3 * x)),
            (x, y) -> y.times(y).exp().times(Complex.polar(1, 20 * x)),
            (x, y) -> y.times(1 / Math.sqrt(x)),
            (x, y) -> y.times(Math.sqrt(2 - x) * Math.log(x)),
            (x, y) -> y.times(x < 0.7 ? 1 : -x),
            (x, y) -> y.times(Math.abs(x - 1.234)));

    @Test
    void aMapIsIntegratedAsThatFunctionOfTheSpline() {
        double[] x = jittered(0, 2, 14);
        Amplitude table = Amplitude.samples(x, new Random(1).doubles(x.length).toArray());
        Options atKnots = TIGHT.withBreaks(DoubleStream.concat(Arrays.stream(x), DoubleStream.of(0.7, 1.234))
                .toArray());
        for (BiFunction<Double, Complex, Complex> g : MAPS) {
            for (Kernel kernel : List.of(LINEAR, BESSEL)) {
                Amplitude function = Amplitude.complex(table::at).map(g);
                Spectrum expected = FILON.sweep(function, kernel, 0, 2, atKnots).at(OMEGAS);
                Spectrum results =
                        FILON.sweep(table.map(g), kernel, 0, 2, BROKEN).at(OMEGAS);
                for (int k = 0; k < OMEGAS.length; k++) {
                    // Beside x = 2, rounding x moves the root by some ulps of ∫ |G|, at every frequency.
                    double tolerance = 1e-10 * expected.get(k).value().abs()
                            + expected.get(k).error()
                            + 4e-15;
                    String place = "map " + MAPS.indexOf(g) + ", " + kernel + " at " + OMEGAS[k];
                    assertClose(expected.get(k).value(), results.get(k).value(), tolerance, place);
                }
            }
        }
    }

    @Test
    void theSplinesErrorPassesThroughTheMap() {
        DoubleUnaryOperator f = t -> Math.exp(-t) * Math.cos(3 * t);
        for (BiFunction<Double, Complex, Complex> g : MAPS) {
            Spectrum expected = FILON.sweep(Amplitude.real(f).map(g), LINEAR, 0, 2, TIGHT.withBreaks(0.7, 1.234))
                    .at(OMEGAS);
            Spectrum results = FILON.sweep(sample(f, even(0, 2, 60)).map(g), LINEAR, 0, 2, BROKEN)
                    .at(OMEGAS);
            for (int k = 0; k < OMEGAS.length; k++) {
                String place = "map " + MAPS.indexOf(g) + " at " + OMEGAS[k];
                assertCovers(expected.get(k).value(), expected.get(k).error(), results.get(k), 1e-6, place);
                assertTrue(results.get(k).error() < 3e-6 / Math.sqrt(1 + OMEGAS[k]), place + ": " + results.get(k));
            }
        }
    }

    /** ∫ x³ eˣ dx from 0 to 5 is 74 e⁵ + 6. */
    @Test
    void anExactTableMeetsTheToleranceThroughAMap() {
        Amplitude weighted = sample(x -> x * x * x, even(0, 5, 6)).map((x, y) -> y.times(Math.exp(x)));
        Integral result = FILON.integrate(weighted, COS, 0, 0, 5);
        assertEquals(Status.OK, result.status());
        assertCovers(Complex.real(74 * Math.exp(5) + 6), 0, result, 1e-9, "x³ eˣ");
        assertEquals(8 * Math.exp(2), weighted.at(2).re(), 1e-13);
    }

    /** ∫ (x − a) · x dx from a to a + 4 is 8a + 64/3. The points between the samples are rounded by 10⁻⁷. */
    @Test
    void aMapKeepsItsDigitsFarFromTheOrigin() {
        double a = 1e9;
        Amplitude weighted = sample(x -> x - a, even(a, a + 4, 9)).map((x, y) -> y.times(x));
        Integral result = FILON.integrate(weighted, COS, 0, a, a + 4);
        assertEquals(Status.OK, result.status());
        assertCovers(Complex.real(8 * a + 64 / 3.0), 0, result, 2e-3, "far from 0");
    }

    @Test
    void aLongSweepOfAMappedTableAgreesWithSingleCalls() {
        Amplitude data = sample(Math::cos, even(1, 30, 1500)).map((x, y) -> y.times(x < 0.7 * 30 ? x : 1 / x));
        Options options = Options.defaults().withBreaks(0.7 * 30);
        double[] omegas = even(0, 1500, 9000);
        Spectrum spectrum = FILON.sweep(data, LINEAR, 1, 30, options).at(omegas);
        for (int k = 0; k < omegas.length; k += 1234) {
            Complex single =
                    FILON.integrate(data, LINEAR, omegas[k], 1, 30, options).value();
            assertClose(single, spectrum.get(k).value(), 1e-11 * single.abs(), "at " + omegas[k]);
        }
    }

    @Test
    void failuresOfAMapAreReported() {
        Amplitude table = sample(x -> 1 - x, even(0, 2, 30));
        assertEquals(
                Status.NOT_FINITE,
                FILON.integrate(table.map((x, y) -> Complex.real(Math.sqrt(y.re()))), COS, 1, 0, 2)
                        .status());
        assertEquals(
                Status.DIVERGES,
                FILON.integrate(table.map((x, y) -> y.times(1 / x)), COS, 1, 0, 2)
                        .status());
        assertTrue(FILON.integrate(table.map((x, y) -> y.times(1 / Math.abs(x - 0.51))), COS, 1, 0, 2)
                .status()
                .isFailure());
        ArithmeticException own = new ArithmeticException();
        Amplitude throwing = table.map((x, y) -> {
            throw own;
        });
        assertSame(own, assertThrows(ArithmeticException.class, () -> FILON.integrate(throwing, COS, 1, 0, 2)));
        assertThrows(IllegalStateException.class, () -> Amplitude.real(x -> x).withPowerTails());
    }

    /** ∫ cos(ωx)/√x dx from 0 to infinity is √(π/2ω). The table is its own tails. */
    @Test
    void aPowerIsContinuedExactlyOnEitherSideOfZero() {
        for (double side : new double[] {1, -1}) {
            double[] x = evaluate(t -> side * t, logarithmic(0.1, 10, 2000));
            Amplitude data = sample(t -> 1 / Math.sqrt(side * t), x).withPowerTails();
            Integral result = FILON.integrate(data, COS, 3, 0, side * INFINITY);
            assertCovers(Complex.real(side * Math.sqrt(Math.PI / 6)), 0, result, 2e-13, "side " + side);
            assertTrue(result.error() < 1e-9, result.toString());
            assertEquals(0.01, data.at(side * 1e4).re(), 1e-14);
        }
    }

    /** ∫ cos(ωx)/(1 + x²) dx from 0 to infinity is π exp(−ω)/2. */
    @Test
    void theDriftOfThePowerEntersTheEstimate() {
        double[] omegas = {0, 0.01, 0.1, 0.3, 1, 2, 5, 20};
        for (double end : new double[] {4, 20, 300}) {
            Amplitude data =
                    sample(t -> 1 / (1 + t * t), logarithmic(0.05, end, 400)).withPowerTails();
            Spectrum spectrum = FILON.sweep(data, COS, 0, INFINITY).at(omegas);
            for (int k = 0; k < omegas.length; k++) {
                Complex expected = Complex.real(Math.PI / 2 * Math.exp(-omegas[k]));
                assertCovers(expected, 0, spectrum.get(k), 2e-1, end + " at " + omegas[k]);
                assertTrue(spectrum.get(k).error() < 6 / (end * end * end) + 2e-3, end + ": " + spectrum.get(k));
            }
        }
    }

    /** The principal value of ∫ dx/(√x (1 + x) (x − c)) from 0 to infinity is −π/(1 + c). */
    @Test
    void aPoleMayLieWhereTheTailsJoin() {
        Amplitude data = sample(t -> 1 / Math.sqrt(t) / (1 + t), logarithmic(1e-3, 1e3, 300))
                .withPowerTails();
        for (double c : new double[] {1e-3, 1, 1e3, 2e3}) {
            Integral result = FILON.integrate(data, FILON.kernel("cauchy").with("c", c), 0, 0, INFINITY);
            assertCovers(Complex.real(-Math.PI / (1 + c)), 0, result, 1e0, "c = " + c);
            assertTrue(result.error() < 1 / (1 + c), result.toString());
        }
    }

    @Test
    void samplesThatAreNoPowerGetNoTail() {
        double[] x = even(1, 10, 200);
        Amplitude decaying = sample(t -> Math.exp(-t), x).withPowerTails();
        assertRefused("no power of x at x = 10.0", () -> FILON.integrate(decaying, COS, 1, 1, INFINITY));
        assertEquals(Status.ROUNDOFF, FILON.integrate(decaying, COS, 1, 1, 10).status());
        assertRefused(
                "change sign",
                () -> sample(t -> Math.cos(9 * t), x).withPowerTails().at(11));
        assertRefused("side of 0", () -> sample(t -> t, x).withPowerTails().at(-1));
    }

    /** The integral's derivative in each sample is found by moving that sample. */
    @Test
    void aStandardDeviationIsThatOfTheLinearMap() {
        double[] x = logarithmic(3, 0.2, 18);
        double[] y = evaluate(t -> Math.pow(t, -0.5 - 0.01 * Math.log(t)), x);
        double[] sigma = new Random(4).doubles(x.length, 0, 1e-3).toArray();
        assertDeviations(x, y, sigma, table -> table, LINEAR, 0.31, 2.5);
        assertDeviations(x, y, sigma, table -> table, BESSEL, 0.2, 3);
        assertDeviations(x, y, sigma, table -> table.map((t, v) -> v.times(v).times(Complex.polar(t, t))), COS, 0.2, 3);
        assertDeviations(x, y, sigma, table -> table.map((t, v) -> v.times(1 / Math.sqrt(3 - t))), COS, 0.2, 3);
        assertDeviations(x, y, sigma, Amplitude::withPowerTails, COS, 0, INFINITY);
        assertRefused(
                "sigma[1] must not be negative",
                () -> sample(t -> t, even(0, 1, 2)).withStandardDeviations(new double[] {1, -1}));
    }

    private static void assertDeviations(
            double[] x,
            double[] y,
            double[] sigma,
            Function<Amplitude, Amplitude> build,
            Kernel h,
            double a,
            double b) {
        double[] omegas = {0.7, 60};
        Amplitude table = build.apply(Amplitude.samples(x, y));
        Spectrum spectrum =
                FILON.sweep(table.withStandardDeviations(sigma), h, a, b).at(omegas);
        double[] variances = new double[omegas.length];
        for (int j = 0; j < x.length; j++) {
            double[] moved = y.clone();
            moved[j] += 1e-6;
            Spectrum other = FILON.sweep(build.apply(Amplitude.samples(x, moved)), h, a, b)
                    .at(omegas);
            for (int k = 0; k < omegas.length; k++) {
                double weight =
                        other.get(k).value().minus(spectrum.get(k).value()).abs() / 1e-6;
                variances[k] += Math.pow(weight * sigma[j], 2);
            }
        }
        for (int k = 0; k < omegas.length; k++) {
            double expected = Math.sqrt(variances[k]);
            assertEquals(
                    expected, spectrum.standardDeviation(k).orElseThrow(), 1e-3 * expected, h + " at " + omegas[k]);
        }
    }
}
