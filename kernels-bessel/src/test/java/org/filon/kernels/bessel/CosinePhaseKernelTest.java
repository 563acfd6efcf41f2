package org.filon.kernels.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Wave;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.filon.special.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CosinePhaseKernelTest {
    private static final Filon FILON = Filon.load();
    private static final Kernel KERNEL = FILON.kernel("cosine-phase");

    /** The Fourier example of Maierhofer, Iserles and Peake: σₙ = 2π iⁿ Jₙ(ω), on both sides of n = ω. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, -13, 40, 250, 1e6, -1e12})
    void fourierMomentsAreBesselFunctions(double omega) {
        Moments moments = FILON.moments(KERNEL, omega, 0, 2 * Math.PI, Basis.FOURIER, 300);
        Complex factor = Complex.real(2 * Math.PI);
        double tolerance = 1e-12 / Math.sqrt(1 + Math.abs(omega));
        for (int n = 0; n < 300; n++) {
            Complex expected = factor.times(Bessel.ofOrder(n).j(Math.abs(omega)));
            assertEquals(0, moments.value(n).minus(expected).abs(), tolerance, "n " + n);
            assertEquals(0, moments.value(-n).minus(expected).abs(), tolerance, "n " + -n);
            factor = factor.times(Complex.imaginary(omega < 0 ? -1 : 1));
        }
    }

    /** ω cos x reduced modulo 2π by mpmath at 60 digits. */
    @ParameterizedTest
    @CsvSource({
        "1e12, 1, -0.8570010074034349",
        "-3e11, 4.7, -2.9763637189364216",
        "1e15, -1.57, 1.939752755039344",
        "1e9, 123456789, -2.3083370369246503"
    })
    void thePhaseIsExact(double omega, double x, double angle) {
        Wave wave = new CosinePhaseWave(omega, List.of());
        assertEquals(0, wave.values(x)[0].minus(Complex.polar(1, angle)).abs(), wave.accuracy(x) + 3e-16);
    }

    /** sin x · h has the antiderivative i h / ω. */
    @Test
    void takesRangesThatAreNotAPeriod() {
        for (double omega = 0.1; omega < 1e5; omega *= 7) {
            Wave wave = new CosinePhaseWave(omega, List.of());
            Complex expected = wave.values(8)[0].minus(wave.values(-1)[0]).times(Complex.imaginary(1 / omega));
            Integral result = FILON.integrate(Math::sin, KERNEL, omega, -1, 8);
            assertEquals(0, result.value().minus(expected).abs(), result.error() + 1e-15 / omega);
            assertEquals(0, result.error(), 1e-9 / omega);
        }
    }

    @Test
    void refusesARangeOfEndlessStationaryPoints() {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> FILON.integrate(x -> 1, KERNEL, 1, 0, Double.POSITIVE_INFINITY))
                .getMessage();
        assertTrue(message.contains("b - a <= 1e4"), message);
    }
}
