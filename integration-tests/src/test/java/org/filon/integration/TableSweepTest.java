package org.filon.integration;

import static org.filon.integration.RuleCases.FILON;
import static org.filon.integration.RuleCases.LINEAR;
import static org.filon.integration.RuleCases.assertClose;
import static org.filon.integration.RuleCases.assertCovers;
import static org.filon.integration.RuleCases.exponential;
import static org.filon.integration.Tables.even;
import static org.filon.integration.Tables.jittered;
import static org.filon.integration.Tables.logarithmic;
import static org.filon.integration.Tables.sample;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long sweeps of tables take other ways than single calls do, and must agree with them and with closed forms. */
class TableSweepTest {
    private static final Options TIGHT = Options.defaults().withRelativeTolerance(1e-13);
    private static final List<double[]> GRIDS = List.of(even(0, 2, 70), jittered(0, 2, 70), logarithmic(1e-4, 2, 70));

    private static Kernel order(String name, double nu) {
        return FILON.kernel(name).with("nu", nu);
    }

    static Stream<Kernel> kernels() {
        return Stream.concat(
                RuleCases.kernels().stream(),
                Stream.of(
                        order("bessel-j", 0),
                        order("bessel-j", -0.4),
                        order("spherical-j", 30),
                        order("bessel-j", 1).of(3.3, 0),
                        order("spherical-j", 1).pow(2),
                        order("bessel-j", 0).times(order("bessel-j", 1).of(1.5, 0)),
                        order("bessel-j", 0).scaleFrequency(6.3),
                        FILON.kernel("hankel").with("beta", -1),
                        FILON.kernel("hankel").with("beta", 0.3),
                        FILON.kernel("sin").of(2 * Math.PI, 0),
                        FILON.kernel("damped-bessel-j").with("damping", 1e-9)));
    }

    /** A cubic is its own spline, so that the estimates are those of the method alone. */
    @ParameterizedTest
    @MethodSource("kernels")
    void aSweptCubicAgreesWithTheAdaptiveIntegral(Kernel kernel) {
        DoubleUnaryOperator f = x -> 2 + x * (x * x - 3);
        Random random = new Random(kernel.toString().length());
        for (double[] x : GRIDS) {
            double[] omegas = random.doubles(6, -1, 4).map(p -> Math.pow(10, p)).toArray();
            Spectrum spectrum = FILON.sweep(sample(f, x), kernel, x[0], 1.9).at(omegas);
            for (int index = 0; index < omegas.length; index++) {
                Integral expected = FILON.integrate(f, kernel, omegas[index], x[0], 1.9, TIGHT);
                if (expected.status().isFailure()) {
                    assertEquals(expected.status(), spectrum.get(index).status());
                } else {
                    assertCovers(expected.value(), expected.error(), spectrum.get(index), 2e-12, "at " + omegas[index]);
                }
            }
        }
    }

    @Test
    void aWeightJoinsTheSamplesAwayFromItsSingularPoints() {
        DoubleUnaryOperator f = x -> Math.exp(-x) * Math.cos(3 * x);
        double[] omegas = logarithmic(0.1, 1e5, 40);
        List<Kernel> kernels = List.of(
                FILON.kernel("cauchy").with("c", 1),
                FILON.kernel("cauchy").with("c", 0.7531),
                FILON.kernel("log").with("c", 0.5),
                FILON.kernel("jacobi").with("alpha", -0.3).with("beta", 0.5),
                FILON.kernel("damped-linear").with("damping", 3));
        for (Kernel kernel : kernels) {
            Amplitude data = sample(f, even(0, 2, 81));
            Spectrum spectrum = FILON.sweep(data, kernel, 0, 2).at(omegas);
            for (int index = 0; index < omegas.length; index += 6) {
                Integral single = FILON.integrate(data, kernel, omegas[index], 0, 2);
                Integral expected = FILON.integrate(f, kernel, omegas[index], 0, 2, TIGHT);
                String place = kernel + " at " + omegas[index];
                assertClose(
                        single.value(),
                        spectrum.get(index).value(),
                        1e-10 * single.value().abs(),
                        place);
                assertCovers(expected.value(), expected.error(), spectrum.get(index), 1e-6, place);
                assertTrue(spectrum.get(index).error() < 1e-4 * single.value().abs(), place + spectrum.get(index));
            }
        }
    }

    /** Noise is far from any smooth function, so the values must be the spline's own, to rounding. */
    @Test
    void sweptNoiseAgreesWithSingleCalls() {
        Random random = new Random(7);
        for (Kernel kernel : List.of(order("bessel-j", 0), order("spherical-j", 3), FILON.kernel("hankel"))) {
            for (double[] x : GRIDS) {
                Amplitude data = Amplitude.samples(
                        x,
                        random.doubles(x.length).toArray(),
                        random.doubles(x.length).toArray());
                double[] omegas = logarithmic(0.01, 1e5, 700);
                Spectrum spectrum = FILON.sweep(data, kernel, 2, x[0]).at(omegas);
                for (int index = 0; index < omegas.length; index += 67) {
                    Complex single = FILON.integrate(data, kernel, omegas[index], 2, x[0])
                            .value();
                    double tolerance = 1e-11 * single.abs() + 1e-13 / (1 + omegas[index]);
                    assertClose(single, spectrum.get(index).value(), tolerance, kernel + " at " + omegas[index]);
                }
            }
        }
    }

    @Test
    void aLongFourierTransformIsCoveredAndIsTheSameOnAnyThreads() {
        for (double[] x : List.of(even(0, 40, 6000), jittered(0, 40, 6000))) {
            Amplitude data = sample(t -> Math.exp(-t / 10) * Math.cos(7 * t), x);
            double[] omegas = new Random(1).doubles(8000, -3000, 3000).toArray();
            Spectrum one =
                    FILON.sweep(data, LINEAR, 0, 40, TIGHT.withThreads(1)).at(omegas);
            Spectrum three =
                    FILON.sweep(data, LINEAR, 0, 40, TIGHT.withThreads(3)).at(omegas);
            assertArrayEquals(one.real(), three.real());
            assertArrayEquals(one.errors(), three.errors());
            for (int index = 0; index < omegas.length; index++) {
                Complex expected = exponential(new Complex(-0.1, omegas[index] + 7), 0, 40)
                        .plus(exponential(new Complex(-0.1, omegas[index] - 7), 0, 40))
                        .times(0.5);
                assertClose(expected, one.get(index).value(), one.get(index).error() + 1e-14, "at " + omegas[index]);
                assertTrue(one.get(index).error() < 1e-6, "at " + omegas[index]);
            }
        }
    }

    /** ∫ x exp(−x) J₀(ωx) dx to infinity is (1 + ω²)^(−3/2), and the parts left out are below 10⁻¹⁸. */
    @Test
    void aHankelTransformIsCoveredAndIsTheSameOnAnyThreads() {
        Amplitude data = sample(t -> t * Math.exp(-t), logarithmic(1e-9, 50, 1500));
        double[] omegas = logarithmic(1e-3, 1e3, 1200);
        Kernel kernel = order("bessel-j", 0);
        Spectrum one = FILON.sweep(data, kernel, 1e-9, 50, TIGHT.withThreads(1)).at(omegas);
        assertArrayEquals(
                one.real(),
                FILON.sweep(data, kernel, 1e-9, 50, TIGHT.withThreads(3))
                        .at(omegas)
                        .real());
        for (int index = 0; index < omegas.length; index++) {
            double expected = Math.pow(1 + omegas[index] * omegas[index], -1.5);
            assertCovers(Complex.real(expected), 1e-18, one.get(index), 1e-8, "at " + omegas[index]);
            assertTrue(one.get(index).error() < 1e-7, "at " + omegas[index]);
        }
    }

    @Test
    void aSineKeepsItsDigitsAtLowFrequencies() {
        double[] omegas = even(0, 3000, 4000);
        omegas[1] = 1e-12;
        Spectrum spectrum = FILON.sweep(sample(x -> x, even(0, 3, 2000)), FILON.kernel("sin"), 0, 3)
                .at(omegas);
        assertEquals(Complex.ZERO, spectrum.get(0).value());
        assertEquals(9e-12, spectrum.get(1).value().re(), 1e-25);
        assertEquals(Status.OK, spectrum.get(1).status());
    }

    @Test
    void frequenciesOutsideTheFastWayKeepTheirMeaning() {
        Amplitude data = sample(Math::exp, even(0, 2, 200));
        Spectrum half = FILON.sweep(data, order("bessel-j", 0.5), 0, 2).at(-1, 0, Double.NaN, 5, 50, 500, 1e200);
        assertEquals(Status.INVALID, half.get(0).status());
        assertEquals(Complex.ZERO, half.get(1).value());
        assertEquals(Status.INVALID, half.get(2).status());
        Spectrum odd = FILON.sweep(data, order("bessel-j", 1), 0, 2).at(-50, 50, 5, 500);
        assertClose(odd.get(0).value().negate(), odd.get(1).value(), 1e-14, "an odd kernel");
    }
}
