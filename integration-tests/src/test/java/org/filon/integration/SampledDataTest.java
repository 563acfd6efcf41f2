package org.filon.integration;

import static org.filon.integration.RuleCases.FILON;
import static org.filon.integration.RuleCases.LINEAR;
import static org.filon.integration.RuleCases.assertClose;
import static org.filon.integration.RuleCases.assertCovers;
import static org.filon.integration.RuleCases.assertRefused;
import static org.filon.integration.RuleCases.exponential;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampledDataTest {
    private static final double[] FREQUENCIES = {0, 1e-9, 0.75, -6, 41, -1000, 65_537, 1e12};
    private static final Options TIGHT = Options.defaults().withRelativeTolerance(1e-13);

    /** Grids from 0 to 2. */
    enum Grid {
        EVEN,
        DECREASING,
        LOGARITHMIC,
        JITTERED;

        double[] points(int count) {
            Random random = new Random(count);
            double[] x = new double[count];
            Arrays.setAll(x, i -> {
                double share = i / (count - 1.0);
                return switch (this) {
                    case EVEN -> 2 * share;
                    case DECREASING -> 2 - 2 * share;
                    case LOGARITHMIC -> 2 * (Math.pow(64, share) - 1) / 63;
                    case JITTERED -> 2 * share + (i % (count - 1) == 0 ? 0 : random.nextDouble(-0.8, 0.8) / count);
                };
            });
            return x;
        }

        Amplitude sample(DoubleUnaryOperator f, int count) {
            return Amplitude.samples(points(count), evaluate(f, points(count)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void linesParabolasAndCubicsAreExactFromTheFewestSamples(Grid grid) {
        for (int count : new int[] {2, 3, 4, 5, 6, 9, 200}) {
            int degree = Math.min(3, count - 1);
            Amplitude data = grid.sample(x -> Math.pow(x, degree), count);
            Spectrum spectrum = FILON.sweep(data, LINEAR, 0, 2).at(FREQUENCIES);
            for (int index = 0; index < spectrum.size(); index++) {
                double omega = spectrum.omega(index);
                Integral result = spectrum.get(index);
                String place = count + " samples at " + omega;
                assertClose(power(degree, omega), result.value(), 1e-13 / (1 + Math.abs(omega)), place);
                assertTrue(count < 6 || result.status() == Status.OK, place + ": " + result);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.filon.integration.RuleCases#kernels")
    void aComplexCubicIsExactAgainstEveryKernelOnAnyPartOfTheRange(Kernel kernel) {
        DoubleUnaryOperator re = x -> 1 + x * (x * x - 3);
        DoubleUnaryOperator im = x -> 2 - x * x;
        Amplitude exact = Amplitude.complex(x -> new Complex(re.applyAsDouble(x), im.applyAsDouble(x)));
        for (double[] x : List.of(Grid.DECREASING.points(9), Grid.LOGARITHMIC.points(100))) {
            Amplitude data = Amplitude.samples(x, evaluate(re, x), evaluate(im, x));
            for (double omega : new double[] {0.5, 40, 1e5}) {
                for (double[] ends : new double[][] {{0, 2}, {1.9, 0.3}}) {
                    Integral expected = FILON.integrate(exact, kernel, omega, ends[0], ends[1], TIGHT);
                    Integral result = FILON.integrate(data, kernel, omega, ends[0], ends[1]);
                    if (overflows(expected, result)) {
                        continue;
                    }
                    String place = x.length + " samples from " + ends[0] + " at " + omega;
                    assertClose(
                            expected.value(),
                            result.value(),
                            1e-9 * expected.value().abs(),
                            place);
                    assertCovers(expected.value(), expected.error(), result, 2e-11, place);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.filon.integration.RuleCases#kernels")
    void theEstimateCoversTheInterpolationAgainstEveryKernel(Kernel kernel) {
        DoubleUnaryOperator f = x -> Math.exp(-x) * Math.cos(3 * x);
        for (double omega : new double[] {0.5, 40, 40 * Math.PI, 1e5}) {
            Integral expected = FILON.integrate(f, kernel, omega, 0, 2, TIGHT);
            if (overflows(expected, FILON.integrate(Grid.EVEN.sample(f, 5), kernel, omega, 0, 2))) {
                continue;
            }
            // An estimate follows the true error, which can happen to be small on one grid.
            double ofCoarse = 0;
            double ofFine = 0;
            for (Grid grid : Grid.values()) {
                Integral coarse = FILON.integrate(grid.sample(f, 41), kernel, omega, 0, 2);
                Integral fine = FILON.integrate(grid.sample(f, 161), kernel, omega, 0, 2);
                assertCovers(expected.value(), expected.error(), coarse, 5e-4, grid + " at " + omega);
                assertCovers(expected.value(), expected.error(), fine, 5e-7, grid + " at " + omega);
                ofCoarse = Math.max(ofCoarse, coarse.error());
                ofFine = Math.max(ofFine, fine.error());
            }
            // At high frequency the error is that of S′ at the ends, which falls like the cube of the spacing.
            assertTrue(ofFine < ofCoarse / 16 + 2 * expected.error(), omega + ": " + ofCoarse + ", then " + ofFine);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7, 8, 12, 30, 200})
    void theEstimateCoversSmoothFunctionsAndIsUsuallyClose(int count) {
        Estimates estimates = new Estimates();
        Random random = new Random(count);
        double[] excess = new double[1000];
        for (int trial = 0; trial < excess.length; trial++) {
            Grid grid = Grid.values()[trial % 4];
            double[] x = grid.points(count);
            double widest = IntStream.range(1, count)
                    .mapToDouble(i -> Math.abs(x[i] - x[i - 1]))
                    .max()
                    .orElseThrow();
            // At least six samples in a wavelength.
            Complex z = Complex.polar(random.nextDouble(0.1, 1) / widest, random.nextDouble(1.5, 3));
            double shift = random.nextDouble(7);
            double omega = trial % 5 == 0 ? Math.PI * (count - 1) : Math.pow(10, random.nextDouble(-1, 5));
            Amplitude data = grid.sample(t -> Math.exp(z.re() * t) * Math.cos(z.im() * t + shift), count);
            Complex expected = exponential(z.plus(Complex.imaginary(omega)), 0, 2)
                    .times(Complex.polar(0.5, shift))
                    .plus(exponential(z.conjugate().plus(Complex.imaginary(omega)), 0, 2)
                            .times(Complex.polar(0.5, -shift)));
            Integral result = FILON.integrate(data, LINEAR, omega, 0, 2);
            estimates.add(expected, 1e-15, result, grid + ", z " + z + ", omega " + omega);
            excess[trial] = result.error() / result.value().minus(expected).abs();
        }
        Arrays.sort(excess);
        String measured = "%d samples: estimate over error at least %.1f, median %.1f"
                .formatted(count, excess[0], excess[excess.length / 2]);
        if (Boolean.getBoolean("filon.report")) {
            System.out.println(measured);
        }
        assertTrue(count < 8 || excess[excess.length / 2] < 100, measured);
        estimates.assertMedianBelow(count < 6 ? 20_000 : 240);
    }

    /** Five even samples of a function that is odd about the middle one lie on a cubic, whatever the function is. */
    @Test
    void fewSamplesThatSymmetryMakesPolynomialAreStillDoubted() {
        List<DoubleUnaryOperator> functions = List.of(
                x -> Math.sin(2 * (x - 1)),
                x -> Math.sin(0.2 * (x - 1)),
                x -> Math.sin(x - 1) + x * x,
                x -> Math.sin(2 * (x - 1)) + 100 * x,
                x -> Math.atan(x - 1),
                x -> Math.tanh(2 * (x - 1)),
                x -> Math.pow(x - 1, 5),
                x -> Math.exp(-(x - 1) * (x - 1)),
                x -> Math.cos(x - 1));
        for (int count = 3; count <= 7; count++) {
            for (DoubleUnaryOperator f : functions) {
                assertCoveredAtManyFrequencies(f, Grid.EVEN, count, "function " + functions.indexOf(f))
                        // With so few samples the last terms of the spline itself stand in for its error.
                        .assertMedianBelow(100_000);
            }
        }
    }

    /** These samples of x³ are also those of a parabola plus a multiple of tanh(x − 2), which sets the scale. */
    @Test
    void fiveSamplesOfACubicAreDoubtedNoMoreThanTheyDeserve() {
        Estimates estimates = new Estimates();
        double[] x = {0, 1, 2, 3, 4};
        double height = 6 / (Math.tanh(2) - 2 * Math.tanh(1));
        DoubleUnaryOperator twin =
                t -> 8 + 6 * (t - 2) * (t - 2) + (13 - height * Math.tanh(1)) * (t - 2) + height * Math.tanh(t - 2);
        assertArrayEquals(new double[] {0, 1, 8, 27, 64}, evaluate(twin, x), 1e-13);
        Amplitude cubic = Amplitude.samples(x, evaluate(t -> t * t * t, x));
        double largestError = 0;
        double largestEstimate = 0;
        for (double omega = 0; omega < 20; omega += 0.125) {
            Complex expected = FILON.integrate(twin, LINEAR, omega, 0, 4).value();
            Integral result = FILON.integrate(cubic, LINEAR, omega, 0, 4);
            estimates.add(expected, 0, result, "omega " + omega);
            largestError = Math.max(largestError, result.value().minus(expected).abs());
            largestEstimate = Math.max(largestEstimate, result.error());
        }
        assertTrue(largestEstimate < 3 * largestError, largestEstimate + " for " + largestError);
        estimates.assertMedianBelow(25);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 9, 40, 300})
    void theEstimateCoversKinksJumpsAndRoots(int count) {
        for (Grid grid : Grid.values()) {
            assertCoveredAtManyFrequencies(x -> Math.abs(x - 0.7), grid, count, "kink")
                    .assertMedianBelow(count < 6 ? 10_000 : 1000);
            assertCoveredAtManyFrequencies(x -> Math.signum(x - 0.7), grid, count, "jump")
                    .assertMedianBelow(count < 6 ? 10_000 : 1000);
            assertCoveredAtManyFrequencies(Math::sqrt, grid, count, "root")
                    .assertMedianBelow(count < 6 ? 10_000 : 1000);
        }
    }

    @Test
    void multiplesOfTheSamplingRateDoNotAlias() {
        Amplitude data = Grid.EVEN.sample(x -> Math.exp(-x), 201);
        for (double turns : new double[] {0.5, 1, 2, 1000, -1e6}) {
            double omega = turns * 200 * Math.PI;
            Complex expected = exponential(new Complex(-1, omega), 0, 2);
            double tolerance = 1e-8 * expected.abs();
            assertClose(expected, FILON.integrate(data, LINEAR, omega, 0, 2).value(), tolerance, "linear");
            Complex cos =
                    FILON.integrate(data, FILON.kernel("cos"), omega, 0, 2).value();
            Complex sin =
                    FILON.integrate(data, FILON.kernel("sin"), omega, 0, 2).value();
            assertClose(expected, cos.plus(sin.times(Complex.I)), tolerance, "cos and sin");
        }
    }

    /** ∫ exp(−x) J₀(ωx) dx to infinity is 1/√(1 + ω²), and the parts left out are below 2·10⁻¹². */
    @Test
    void aGridOfFourteenDecadesGivesAHankelTransform() {
        double[] x = new double[2000];
        Arrays.setAll(x, i -> 1e-12 * Math.pow(1e14, i / 1999.0));
        Amplitude data = Amplitude.samples(x, evaluate(t -> Math.exp(-t), x));
        for (double omega : new double[] {0, 0.3, 20, 1e4}) {
            Integral result = FILON.integrate(data, FILON.kernel("bessel-j"), omega, x[0], x[1999]);
            assertCovers(Complex.real(1 / Math.hypot(1, omega)), 2e-12, result, 1e-8, "omega " + omega);
            assertTrue(result.error() < 1e-6 * result.value().abs(), result.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cos", "linear", "bessel-j"})
    void aResultDoesNotDependOnTheThreadsNorBeyondRoundingOnTheOtherFrequencies(String name) {
        Kernel kernel = FILON.kernel(name);
        Amplitude data = Grid.JITTERED.sample(Math::exp, 70);
        double[] omegas = new Random(5)
                .doubles(name.equals("bessel-j") ? 40 : 3000, -300, 300)
                .toArray();
        Spectrum one = FILON.sweep(data, kernel, 0, 2, TIGHT.withThreads(1)).at(omegas);
        Spectrum three = FILON.sweep(data, kernel, 0, 2, TIGHT.withThreads(3)).at(omegas);
        for (int index = 0; index < omegas.length; index++) {
            assertEquals(one.get(index), three.get(index));
            Integral single = FILON.integrate(data, kernel, omegas[index], 0, 2, TIGHT);
            assertClose(single.value(), one.get(index).value(), 2e-14, name + " at " + omegas[index]);
        }
    }

    @Test
    void aRefusedFrequencyDoesNotStopTheOthers() {
        Amplitude data = Grid.EVEN.sample(x -> x, 9);
        for (Kernel kernel : List.of(LINEAR, FILON.kernel("hankel"))) {
            Spectrum spectrum = FILON.sweep(data, kernel, 0, 2).at(Double.NaN, 3);
            assertEquals(Status.INVALID, spectrum.get(0).status());
            assertEquals(Status.OK, spectrum.get(1).status());
        }
    }

    @Test
    void aPoleAtAnEndNeedsSamplesThatVanishThere() {
        Kernel pole = FILON.kernel("cauchy");
        Integral finite = FILON.integrate(Grid.EVEN.sample(x -> x * x, 9), pole, 5, 0, 2);
        assertClose(power(1, 5), finite.value(), 1e-12, "x² over x");
        assertEquals(
                Status.DIVERGES,
                FILON.integrate(Grid.EVEN.sample(Math::exp, 9), pole, 5, 0, 2).status());
    }

    @Test
    void refusalsNameTheSample() {
        double[] y = {1, 2, 3};
        assertRefused("x[2] = 1.0 repeats x[1]", () -> Amplitude.samples(new double[] {0, 1, 1}, y));
        assertRefused("x[2] = 3.0 is out of order", () -> Amplitude.samples(new double[] {2, 1, 3}, y));
        assertRefused("im[1] must be finite", () -> Amplitude.samples(y, y, new double[] {0, Double.NaN, 0}));
        assertRefused("but y has 2", () -> Amplitude.samples(y, new double[2]));
        assertRefused("from 2 to", () -> Amplitude.samples(new double[1], new double[1]));
        assertRefused("outside the samples", () -> FILON.integrate(Amplitude.samples(y, y), LINEAR, 1, 0, 3));
    }

    /** A kernel that grows exponentially must overflow for a table just as it does for a function. */
    private static boolean overflows(Integral ofFunction, Integral ofTable) {
        assertEquals(
                ofFunction.status() == Status.NOT_FINITE, ofTable.status() == Status.NOT_FINITE, ofTable.toString());
        return ofTable.status() == Status.NOT_FINITE;
    }

    private static Estimates assertCoveredAtManyFrequencies(DoubleUnaryOperator f, Grid grid, int count, String name) {
        Estimates estimates = new Estimates();
        for (double omega : new double[] {0, 1, 3, 5, 8, 13, 60, 1e4}) {
            Integral expected = FILON.integrate(f, LINEAR, omega, 0, 2, TIGHT.withBreaks(0.7));
            Integral result = FILON.integrate(grid.sample(f, count), LINEAR, omega, 0, 2);
            estimates.add(
                    expected.value(), expected.error(), result, name + ", " + count + " " + grid + " at " + omega);
        }
        return estimates;
    }

    private static double[] evaluate(DoubleUnaryOperator f, double[] x) {
        return Arrays.stream(x).map(f).toArray();
    }

    /** ∫ xᵏ exp(iωx) dx from 0 to 2: by Taylor's series for small ω, and otherwise by parts. */
    private static Complex power(int k, double omega) {
        Complex rate = Complex.imaginary(omega);
        if (Math.abs(omega) >= 1) {
            Complex rest = k == 0 ? Complex.ONE : power(k - 1, omega).times(k);
            return Complex.polar(Math.pow(2, k), 2 * omega).minus(rest).dividedBy(rate);
        }
        Complex sum = Complex.ZERO;
        Complex term = Complex.real(Math.pow(2, k + 1));
        for (int n = 0; n < 30; n++) {
            sum = sum.plus(term.times(1.0 / (n + k + 1)));
            term = term.times(rate).times(2.0 / (n + 1));
        }
        return sum;
    }
}
