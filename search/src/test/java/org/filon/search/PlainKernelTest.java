package org.filon.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.FilonBuilder;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums of plugins that declare nothing. The engine cannot know that their terms cancel, and meets the noise of that. */
class PlainKernelTest {
    private static final Filon FILON = load();
    private static final Kernel COS = FILON.kernel("plain-cos");
    private static final Kernel ONE = COS.atFrequency(0);

    private static Filon load() {
        FilonBuilder builder = Filon.builder();
        PlainKernel.all().forEach(builder::addKernel);
        return builder.build();
    }

    /** The integral of (1 − cos ωu)/uᵖ is −ωᵖ⁻¹ Γ(1 − p) sin(πp/2), here from mpmath. */
    @ParameterizedTest
    @CsvSource({
        "2.6875, 2.94140625, 1971383.25, 14983913903263.979",
        "-2.1875, 1.99921875, 341575.75, 531407.35374449159",
        "-4.5625, 2.77265625, 17.727415084838867, 448.24674138854579"
    })
    void aKernelThatVanishesAtASingularEndHasItsNoiseCovered(double shift, double p, double omega, double expected) {
        Integral result = FILON.integrate(
                x -> Math.pow(x + shift, -p),
                ONE.minus(COS).of(1, shift),
                omega,
                -shift,
                Double.POSITIVE_INFINITY,
                Options.defaults().withRelativeTolerance(1e-12));
        assertFalse(result.status().isFailure(), result::toString);
        assertEquals(expected, result.value().re(), result.error());
        assertTrue(result.error() < 1e-8 * expected, result::toString);
    }

    /** In u = xᵖ, the integrand is uᵃ (sin² ωu − ½) + exp(iωu). */
    @ParameterizedTest
    @CsvSource({"2, -0.25, 7", "2.5, -0.5, 3"})
    void levelWavesBeneathGrowingNoiseDiverge(double p, double a, double omega) {
        Kernel kernel = FILON.kernel("plain-sin")
                .pow(2)
                .plus(ONE.times(-0.5))
                .times(u -> Complex.real(Math.pow(u, a)))
                .plus(FILON.kernel("plain-linear"))
                .of(x -> Math.pow(x, p));
        Integral result = FILON.integrate(x -> p * Math.pow(x, p - 1), kernel, omega, 0, Double.POSITIVE_INFINITY);
        assertEquals(Status.DIVERGES, result.status(), result::toString);
    }
}
