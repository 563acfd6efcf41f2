package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.special.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every row of a sweep against a closed form. The lines of a spectrum are narrow enough to fall between any nodes. */
class SweepClosedFormsTest {
    private static final Filon FILON = Problem.FILON;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    private final SplittableRandom random = new SplittableRandom(Long.getLong("filon.seed", 16));

    private static Spectrum assertTransform(
            DoubleUnaryOperator f, Problem problem, double[] omegas, DoubleFunction<Complex> exact) {
        Options options = Options.defaults().withThreads(2);
        Spectrum spectrum = FILON.sweep(f, problem.kernel(), problem.a(), problem.b(), options)
                .at(omegas);
        for (int index = 0; index < omegas.length; index++) {
            Complex value = exact.apply(omegas[index]);
            Problem.assertAgree(
                    spectrum.get(index), value, 4 * Math.ulp(value.abs()), problem + " at " + omegas[index]);
        }
        return spectrum;
    }

    /** ∫ exp(sx + iωx) dx from a to b. */
    private static Complex exponential(double s, double omega, double a, double b) {
        Complex atA = Phase.ofProduct(omega, a).times(Math.exp(s * a));
        Complex atB = b == INFINITY ? Complex.ZERO : Phase.ofProduct(omega, b).times(Math.exp(s * b));
        return atB.minus(atA).dividedBy(new Complex(s, omega));
    }

    /** ∫ exp(−x²/w²) cos ωx dx over the line. */
    private static double gaussian(double width, double omega) {
        return ROOT_PI * width * Math.exp(-0.25 * (width * omega) * (width * omega));
    }

    /** Gives a logarithmic grid, a few of whose frequencies are moved onto a line. */
    private double[] gridWithLine(double centre, double width) {
        double[] omegas = Grid.LOGARITHMIC.of(1e-2, 1e4, 3000, random);
        for (int k = -2; k <= 2; k++) {
            omegas[1000 + k] = centre + k * width;
        }
        return omegas;
    }

    @ParameterizedTest
    @EnumSource
    void kinksAndEndsOfAFourierTransform(Grid grid) {
        double kink = random.nextDouble(-0.5, 0.5);
        double b = random.nextDouble(1, 3);
        assertTransform(
                x -> Math.exp(-Math.abs(x - kink)),
                new Problem(FILON.kernel("linear"), -1, b),
                grid.of(0.1, 1e4, 2000, random),
                omega -> exponential(1, omega, -1, kink)
                        .times(Math.exp(-kink))
                        .plus(exponential(-1, omega, kink, b).times(Math.exp(kink))));
        assertTransform(
                x -> Math.exp(-x),
                new Problem(FILON.kernel("linear"), b, INFINITY),
                grid.of(0.1, 1e6, 2000, random),
                omega -> exponential(-1, omega, b, INFINITY));
    }

    @ParameterizedTest
    @EnumSource
    void hankelTransforms(Grid grid) {
        double c = random.nextDouble(0.5, 2);
        double nu = random.nextInt(1, 40);
        double[] omegas = grid.of(1e-3, 1e3, 1000, random);
        Kernel bessel = FILON.kernel("bessel-j");
        assertTransform(
                x -> x * Math.exp(-c * x),
                new Problem(bessel, 0, INFINITY),
                omegas,
                omega -> Complex.real(c / Math.pow(Math.hypot(c, omega), 3)));
        assertTransform(
                x -> Math.exp(-c * x),
                new Problem(bessel.with("nu", nu), 0, INFINITY),
                omegas,
                omega -> Complex.real(Math.pow(omega / (Math.hypot(c, omega) + c), nu) / Math.hypot(c, omega)));
        assertTransform(
                x -> x / Math.pow(Math.hypot(c, x), 3),
                new Problem(bessel, 0, INFINITY),
                omegas,
                omega -> Complex.real(Math.exp(-c * Math.abs(omega)) / c));
    }

    @ParameterizedTest
    @EnumSource
    void stationaryAndSingularPoints(Grid grid) {
        double[] omegas = grid.of(0.1, 1e5, 1500, random);
        assertTransform(
                x -> Math.exp(-x * x),
                new Problem(FILON.kernel("quadratic"), -INFINITY, INFINITY),
                omegas,
                omega -> Complex.real(Math.PI).dividedBy(new Complex(1, -omega)).sqrt());
        assertTransform(
                x -> Math.exp(-x) / Math.sqrt(x),
                new Problem(FILON.kernel("linear"), 0, INFINITY),
                omegas,
                omega -> Complex.real(Math.PI).dividedBy(new Complex(1, -omega)).sqrt());
    }

    @Test
    void lineOfTheAmplitudeIsNotMissed() {
        for (int trial = 0; trial < 4; trial++) {
            double width = Math.pow(10, random.nextDouble(0, 1));
            double centre = random.nextDouble(10, 80) / width;
            double height = Math.pow(10, -random.nextDouble(12));
            assertTransform(
                    x -> Math.exp(-x / width) + height * Math.exp(-(x / width) * (x / width)) * Math.cos(centre * x),
                    new Problem(FILON.kernel("cos"), 0, INFINITY),
                    gridWithLine(centre, 1 / width),
                    omega -> Complex.real(width / (1 + (width * omega) * (width * omega))
                            + 0.25 * height * (gaussian(width, omega - centre) + gaussian(width, omega + centre))));
        }
    }

    /** The amplitude is smooth, so that its mesh gives no hint. */
    @Test
    void lineOfAFixedFactorIsNotMissed() {
        double centre = random.nextDouble(20, 200);
        Kernel cos = FILON.kernel("cos");
        assertTransform(
                x -> Math.exp(-x * x / 64),
                new Problem(cos.times(cos.atFrequency(centre)), 0, INFINITY),
                gridWithLine(centre, 0.1),
                omega -> Complex.real(0.25 * (gaussian(8, omega - centre) + gaussian(8, omega + centre))));
    }

    /** cos ωx cos (1 + 1/64)ωx beats at ω/64, and so resonates with f where both its factors are far too fast to. */
    @Test
    void lineOfABeatIsNotMissed() {
        double rate = random.nextDouble(30, 50);
        Kernel cos = FILON.kernel("cos");
        DoubleUnaryOperator pair = k -> gaussian(1, k - rate) + gaussian(1, k + rate);
        assertTransform(
                x -> Math.exp(-x * x) * Math.cos(rate * x),
                new Problem(cos.times(cos.of(65.0 / 64, 0)), 0, INFINITY),
                gridWithLine(64 * rate, 30),
                omega -> Complex.real((pair.applyAsDouble(omega / 64) + pair.applyAsDouble(omega * 129 / 64)) / 8));
    }

    /** The rate has a line like that of an absorbing medium, which only three of the frequencies touch. */
    @Test
    void lineOfAMappedFrequencyIsNotMissed() {
        double centre = random.nextDouble(20, 200);
        DoubleUnaryOperator rate = w -> w * (1 + 0.01 * Math.exp(-1e8 * (w - centre) * (w - centre)));
        assertTransform(
                x -> Math.exp(-x),
                new Problem(FILON.kernel("linear").mapFrequency(rate), 0, INFINITY),
                gridWithLine(centre, 3e-4),
                omega -> exponential(-1, rate.applyAsDouble(omega), 0, INFINITY));
    }

    /** The transform is the mean of c/(c² + (ω ± 1)²). Near ω = 1 it needs more samples than the budget has. */
    @Test
    void resonanceLosesOnlyTheFrequenciesNearIt() {
        double c = 1.0 / 3000;
        Spectrum spectrum = FILON.sweep(x -> Math.exp(-c * x) * Math.cos(x), FILON.kernel("cos"), 0, INFINITY)
                .at(Grid.EVEN.of(0.8, 1.2, 21, random));
        for (int index = 0; index < spectrum.size(); index++) {
            double omega = spectrum.omega(index);
            Integral result = spectrum.get(index);
            double exact =
                    0.5 * c / (c * c + (omega - 1) * (omega - 1)) + 0.5 * c / (c * c + (omega + 1) * (omega + 1));
            assertEquals(exact, result.value().re(), result.error());
            assertTrue(Math.abs(omega - 1) < 0.03 || result.error() < 1e-10, omega + ": " + result);
            assertTrue(Math.abs(omega - 1) < 0.03 || result.status() != Status.BUDGET, omega + ": " + result);
        }
    }
}
