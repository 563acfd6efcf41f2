package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.engine.Transform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Prepared transforms, applied to amplitudes other than the one that they were prepared with. */
class TransformTest {
    private static final Filon FILON = Problem.FILON;
    private static final Kernel COS = FILON.kernel("cos");
    private static final Options OPTIONS = Options.defaults();
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final SplittableRandom random = new SplittableRandom(5);
    private final double[] omegas = Grid.LOGARITHMIC.of(0.01, 3, 40, random);

    private Transform onHalfLine(DoubleUnaryOperator typical, Kernel kernel) {
        return FILON.transform(Amplitude.real(typical), kernel, 0, INFINITY, OPTIONS, omegas);
    }

    private static Spectrum apply(Transform transform, DoubleUnaryOperator f) {
        return transform.apply(Arrays.stream(transform.nodes()).map(f).toArray());
    }

    private static void assertRows(Spectrum spectrum, Status status, DoubleUnaryOperator exact) {
        for (int row = 0; row < spectrum.size(); row++) {
            Integral result = spectrum.get(row);
            assertEquals(
                    exact.applyAsDouble(spectrum.omega(row)), result.value().re(), result.error());
            assertEquals(status, result.status(), spectrum.omega(row) + ": " + result);
        }
    }

    @Test
    void amplitudesThatDieAwayFast() {
        Transform transform = onHalfLine(x -> x * Math.exp(-x), FILON.kernel("bessel-j"));
        for (double c : new double[] {0.8, 1, 1.5}) {
            assertRows(apply(transform, x -> x * Math.exp(-c * x)), Status.OK, w -> c / Math.pow(Math.hypot(c, w), 3));
        }
    }

    @Test
    void powersAtBothEndsAndAnUndefinedEnd() {
        assertRows(
                apply(onHalfLine(x -> 1 / (1 + x * x), COS), x -> 1 / (2 + x * x)),
                Status.OK,
                w -> Math.PI / Math.sqrt(8) * Math.exp(-Math.sqrt(2) * w));
        assertRows(
                apply(onHalfLine(x -> 1 / Math.sqrt(x), COS), x -> 3 / Math.sqrt(x)),
                Status.OK,
                w -> 3 * Math.sqrt(Math.PI / (2 * w)));
        assertRows(
                apply(
                        onHalfLine(x -> -Math.expm1(-x) * Math.exp(-x) / x, COS),
                        x -> -Math.expm1(-2 * x) * Math.exp(-x) / x),
                Status.OK,
                w -> 0.5 * Math.log((9 + w * w) / (1 + w * w)));
    }

    @Test
    void amplitudeThatTheNodesDoNotServeIsNotOk() {
        Transform transform = onHalfLine(x -> Math.exp(-x), COS);
        assertRows(apply(transform, x -> Math.exp(-x / 1000)), Status.BUDGET, w -> 1000 / (1 + 1e6 * w * w));
        assertRows(apply(transform, x -> Math.exp(-300 * x)), Status.BUDGET, w -> 300 / (9e4 + w * w));
        assertRows(apply(transform, x -> x < 2.5 ? 1 : 0), Status.BUDGET, w -> Math.sin(2.5 * w) / w);
        assertTrue(apply(transform, x -> 1).get(0).message().contains("typical"));
    }

    @ParameterizedTest
    @MethodSource("org.filon.integration.Problem#kernelNames")
    void everyKernelMatchesSingleCalls(String name) {
        Problem problem = Problem.random(name, random);
        double[] some = Grid.LOGARITHMIC.of(0.1, 20, 5, random);
        Amplitude typical = Amplitude.real(x -> 1 / (2 + Math.sin(x)));
        Amplitude f = Amplitude.complex(x -> new Complex(1 / (3 + Math.cos(x)), Math.sin(x)));
        Spectrum spectrum = FILON.transform(typical, problem.kernel(), problem.b(), problem.a(), OPTIONS, some)
                .apply(f);
        for (int row = 0; row < some.length; row++) {
            Integral single = FILON.integrate(f, problem.kernel(), some[row], problem.b(), problem.a());
            Problem.assertAgree(spectrum.get(row), single.value(), single.error(), problem + " at " + some[row]);
        }
    }

    /** Between the last node of one panel and the first of the next, neither panel's series shows it. */
    @Test
    void jumpOrKinkBetweenAnyTwoNodesIsCovered() {
        Transform transform = onHalfLine(x -> Math.exp(-x), COS);
        double[] nodes = transform.nodes();
        for (int j = 1; nodes[j] < 20; j++) {
            double c = 0.7 * nodes[j - 1] + 0.3 * nodes[j];
            Spectrum jump = apply(transform, x -> x > c ? Math.exp(-x) : 0);
            Spectrum kink = apply(transform, x -> Math.max(0, x - c) * Math.exp(-x));
            for (int row = 0; row < omegas.length; row++) {
                Complex rate = new Complex(1, -omegas[row]);
                Complex exact = rate.times(-c).exp().dividedBy(rate);
                assertEquals(exact.re(), jump.real()[row], jump.errors()[row], "a jump at " + c);
                assertEquals(exact.dividedBy(rate).re(), kink.real()[row], kink.errors()[row], "a kink at " + c);
            }
        }
    }

    @Test
    void jumpOfTheTypicalAmplitudeNeedsNoBreakPoint() {
        Transform transform = FILON.transform(Amplitude.real(x -> x < 0.7 ? 1 : x), COS, 0, 2, OPTIONS, 0.3, 30);
        assertRows(apply(transform, x -> x < 0.7 ? 2 : 0), Status.OK, w -> 2 * Math.sin(0.7 * w) / w);
    }

    @Test
    void jumpAtABreakPoint() {
        Transform transform =
                FILON.transform(Amplitude.real(x -> x < 1 ? 1 : x), COS, 0, 2, OPTIONS.withBreaks(1), 0.3, 1e6);
        assertRows(apply(transform, x -> x < 1 ? 2 : 0), Status.OK, w -> 2 * Math.sin(w) / w);
    }

    @Test
    void gridGivesWhatASweepOfTheTableDoes() {
        double[] x = Grid.EVEN.of(4, 0, 200, random);
        double[] y = Arrays.stream(x).map(Math::cos).toArray();
        Spectrum prepared = FILON.transform(x, COS, 0, 4, OPTIONS, omegas).apply(y, x);
        Spectrum swept = FILON.sweep(Amplitude.samples(x, y, x), COS, 0, 4).at(omegas);
        for (int row = 0; row < omegas.length; row++) {
            assertEquals(swept.get(row).value().re(), prepared.get(row).value().re(), 1e-13);
            assertEquals(swept.get(row).value().im(), prepared.get(row).value().im(), 1e-13);
        }
    }

    @Test
    void mistakesAreNamed() {
        Amplitude one = Amplitude.real(x -> 1);
        Transform transform = FILON.transform(one, FILON.kernel("hankel"), 0, 1, OPTIONS, -1, 1);
        assertEquals(Status.INVALID, transform.apply(one).get(0).status());
        assertNotEquals(Status.INVALID, transform.apply(one).get(1).status());
        assertTrue(assertThrows(IllegalArgumentException.class, () -> transform.apply(new double[3]))
                .getMessage()
                .contains("3 values"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> apply(transform, x -> Double.NaN))
                .getMessage()
                .contains("node 0"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> onHalfLine(x -> 1 / x, COS))
                .getMessage()
                .contains("diverges"));
        assertThrows(IllegalArgumentException.class, () -> FILON.transform(one, COS, 1, 1, OPTIONS, 1));
        assertThrows(IllegalArgumentException.class, () -> FILON.transform(one, COS, 0, 1, OPTIONS));
    }
}
