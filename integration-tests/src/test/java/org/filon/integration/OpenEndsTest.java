package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Status;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.formula.Formula;
import org.filon.special.Airy;
import org.filon.special.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Singular ends and infinite tails of amplitudes that the engine knows only as functions. */
class OpenEndsTest {
    private static final Filon FILON = Problem.FILON;
    private static final Kernel COS = FILON.kernel("cos");
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The expected values are closed forms, from mpmath. */
    private static void assertHolds(double re, double im, Integral result) {
        Complex expected = new Complex(re, im);
        assertFalse(result.status().isFailure(), result::toString);
        assertEquals(
                0, result.value().minus(expected).abs(), result.error() + 4e-16 * expected.abs(), result::toString);
        assertTrue(result.error() <= 1e-8 * expected.abs(), result::toString);
    }

    private static Kernel phase(DoubleUnaryOperator g) {
        return FILON.kernel("phase").with("g", g);
    }

    private static Kernel plugin(Wave wave) {
        OscillatoryKernel kernel = new OscillatoryKernel() {
            @Override
            public String name() {
                return "plugin";
            }

            @Override
            public String formula() {
                return "h(x)";
            }

            @Override
            public WaveFamily waves(Arguments arguments, Interval range) {
                return omega -> wave;
            }
        };
        return Filon.builder().withoutDiscovery().addKernel(kernel).build().kernel("plugin");
    }

    @Test
    void singularPointThatIsNoDoubleOrCancels() {
        assertHolds(5.244115108584239, 0, FILON.integrate(x -> 1 / Math.sqrt(Math.sin(x)), COS, 0, 0, Math.PI));
        assertHolds(
                2.3687991130305956, 0, FILON.integrate(x -> 1 / Math.sqrt(Math.cos(x) - Math.cos(1)), COS, 0, 0, 1));
        Amplitude sommerfeld = Amplitude.complex(x -> {
            Complex root = Complex.real(2 - x * x).sqrt();
            return root.times(Complex.I).exp().times(x).dividedBy(root);
        });
        assertHolds(
                0.642970376623918,
                0.29426025009181417,
                FILON.integrate(sommerfeld, FILON.kernel("bessel-j"), 1, 0, INFINITY));
    }

    @Test
    void strongSingularities() {
        assertHolds(
                10.440422924596866, 0, FILON.integrate(x -> Math.pow(x, -1.9), FILON.kernel("sin"), 1, 0, INFINITY));
        Kernel weight = FILON.kernel("jacobi").with("alpha", 0).with("beta", -0.98);
        assertHolds(-2499.9999999999955, 0, FILON.integrate(x -> Math.log(1 - x), weight, 0, 0, 1));
    }

    @Test
    void tailThatDrownsInRounding() {
        assertHolds(1.9858653037988716, 0, FILON.integrate(x -> Math.log(1 + 1 / (x * x)), COS, 1, 0, INFINITY));
    }

    @Test
    void tailsUnderANonlinearPhase() {
        assertHolds(
                -0.5557343384850439,
                0.632777533868738,
                FILON.integrate(x -> Math.exp(x / 2), phase(Math::exp), 1, 0, INFINITY));
        assertHolds(
                0.3846153846153849,
                1.923076923076923,
                FILON.integrate(x -> Math.pow(x, -1.1), phase(Math::log), 0.5, 1, INFINITY));
        Wave airy = Wave.of(
                Ode.of(Polynomial.real(0, 1), Polynomial.real(0), Polynomial.real(1)),
                x -> {
                    Bessel.Values ai = Airy.ai(Complex.real(-x));
                    return new Complex[] {ai.value(), ai.derivative().negate()};
                },
                SpecialPoint.stationary(0));
        assertHolds(2.0 / 3, 0, FILON.integrate(x -> 1, plugin(airy), 1, 0, INFINITY));
    }

    /** With g = h″ + h = 1/x + 2/x³, the wave obeys x(x² + 2) g′ + (x² + 6) g = 0. */
    @Test
    void tailWithAPartThatDoesNotOscillate() {
        Polynomial leading = Polynomial.real(0, 2, 0, 1);
        Polynomial next = Polynomial.real(6, 0, 1);
        Wave wave = Wave.of(
                Ode.of(next, leading, next, leading),
                x -> new Complex[] {
                    Complex.real(Math.sin(x) + 1 / x),
                    Complex.real(Math.cos(x) - 1 / (x * x)),
                    Complex.real(2 / (x * x * x) - Math.sin(x))
                },
                SpecialPoint.nonIntegrable(0));
        assertHolds(1.6247132564277136, 0, FILON.integrate(x -> 1 / x, plugin(wave), 1, 1, INFINITY));
    }

    @Test
    void phaseThatStopsTurningLeavesItsTail() {
        double omega = 1e6;
        Integral result = FILON.integrate(x -> 1 / (1 + x * x), phase(Math::atan), omega, 0, INFINITY);
        // With u = atan x it is ∫ exp(iωu) du from 0 to π/2, and ω is a multiple of 4.
        assertEquals(0, result.value().abs(), result.error());
        assertTrue(result.error() < 1e-6 / omega, result::toString);
    }

    @Test
    void tailJustPastAFarLineIsBoundedHonestly() {
        Integral result = FILON.integrate(
                x -> 1 / ((x - 15460000) * (x - 15460000) + 164.6 * 164.6),
                FILON.kernel("linear"),
                1.493e-5,
                -INFINITY,
                INFINITY);
        assertHolds(-0.001697199888738263, -0.01896358232477136, result);
    }

    @Test
    void abelValueIsGivenOnlyOnRequest() {
        Kernel bessel = FILON.kernel("bessel-j");
        assertEquals(
                Status.DIVERGES,
                FILON.integrate(x -> x * x, bessel, 10, 0, INFINITY).status());
        Integral abel = FILON.integrate(
                x -> x * x, bessel, 10, 0, INFINITY, Options.defaults().withAbel(true));
        assertEquals(-1e-3, abel.value().re(), abel.error());
        assertTrue(abel.error() < 1e-10, abel::toString);
    }

    /** The largest relative estimates of the kinds whose amplitude or phase loses digits. The others meet any tolerance. */
    private static final Map<String, Double> NOISE = Map.ofEntries(
            Map.entry("rounded_sine", 1e-7),
            Map.entry("pendulum", 1e-8),
            Map.entry("rounded_root", 1e-7),
            Map.entry("sommerfeld", 3e-9),
            Map.entry("both_ends", 1e-7),
            Map.entry("weighted_log", 5e-8),
            Map.entry("power_log", 5e-12),
            Map.entry("drowning_log", 1e-8),
            Map.entry("drowning_root", 1e-11),
            Map.entry("exponential_phase", 1e-7),
            Map.entry("logarithmic_phase", 1e-4),
            Map.entry("power_phase", 1e-10),
            Map.entry("reciprocal_phase", 2e-9),
            Map.entry("phase_with_log", 5e-9),
            Map.entry("overflow", 2e-10),
            Map.entry("far_line", 2e-10),
            Map.entry("abel_power", 3e-7));

    /** The table is written from closed forms by ends.py. Its tolerance is 10⁻⁸ of the value. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-8, 1e-12})
    void randomIntegralsNeverFailAndTheirEstimatesHold(double tolerance) throws IOException {
        List<String> lines;
        try (InputStream bytes = OpenEndsTest.class.getResourceAsStream("ends.csv")) {
            lines = new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        String[] names = lines.get(0).split(",");
        for (String line : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            String[] cells = line.split(",");
            for (int k = 0; k < names.length; k++) {
                row.put(names[k], cells[k]);
            }
            Integral result = integrate(row, tolerance);
            Complex expected = new Complex(number(row.get("ref_re")), number(row.get("ref_im")));
            double distance = result.value().minus(expected).abs();
            assertFalse(result.status().isFailure(), () -> line + ": " + result);
            assertTrue(distance <= result.error() + 4e-16 * expected.abs(), () -> line + ": " + result);
            assertTrue(distance <= Math.max(tolerance, 1e-7) * expected.abs(), () -> line + ": " + result);
            double most = Math.max(2 * tolerance, NOISE.getOrDefault(row.get("what"), 0.0));
            assertTrue(result.error() <= most * expected.abs(), () -> line + ": " + result + " is too cautious");
        }
    }

    private static Integral integrate(Map<String, String> row, double tolerance) {
        Kernel kernel = FILON.kernel(row.get("kernel"));
        for (String name : List.of("alpha", "beta", "nu", "r")) {
            kernel = row.get(name).isEmpty() ? kernel : kernel.with(name, number(row.get(name)));
        }
        kernel = row.get("g").isEmpty()
                ? kernel
                : kernel.with("g", Formula.parse(row.get("g")).realFunction());
        Formula f = Formula.parse(row.get("f"));
        return FILON.integrate(
                f.isComplex() ? Amplitude.complex(f::value) : Amplitude.real(f.realFunction()),
                kernel,
                number(row.get("omega")),
                number(row.get("a")),
                number(row.get("b")),
                Options.defaults()
                        .withRelativeTolerance(tolerance)
                        .withAbel(!row.get("abel").isEmpty()));
    }

    private static double number(String text) {
        return text.endsWith("inf")
                ? Double.parseDouble(text.replace("inf", "Infinity"))
                : Formula.parse(text).constant();
    }
}
