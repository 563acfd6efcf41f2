package org.filon.kernels.hankel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.filon.special.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HankelKernelTest {
    private static final Filon FILON = Filon.load();
    private static final Kernel HANKEL = FILON.kernel("hankel");

    /** The recurrence of Maierhofer, Iserles and Peake for the Chebyshev moments on [0, 1], times ω². */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, -0.7, 1, -1, 0.9999999, -1.0000001, 2.5, -2})
    void momentsSatisfyTheNineTermRecurrence(double beta) {
        for (double omega : new double[] {0.5, 13, 200, 1e4, 1e8}) {
            Moments moments = FILON.moments(HANKEL.with("beta", beta), omega, 0, 1, Basis.CHEBYSHEV, 45);
            double d = (1 - beta) * (1 + beta) * omega * omega;
            double k = beta * omega;
            double size = Math.max(moments.value(0).abs(), moments.value(1).abs());
            for (int n = 0; n <= 40; n++) {
                Complex[] row = {
                    Complex.real(d),
                    Complex.imaginary(-4 * k * (2 * n - 7)),
                    new Complex(16 * (n - 3) * (n - 3) - 4 * d, 8 * k),
                    new Complex(-32 * (n - 2), 4 * k * (6 * n - 7)),
                    new Complex(32 * (3 - n * n) + 6 * d, -16 * k),
                    new Complex(32 * (n + 2), -4 * k * (6 * n + 7)),
                    new Complex(16 * (n + 3) * (n + 3) - 4 * d, 8 * k),
                    Complex.imaginary(4 * k * (2 * n + 7)),
                    Complex.real(d)
                };
                Complex residual = Complex.ZERO;
                double norm = 0;
                for (int j = 0; j < row.length; j++) {
                    residual = residual.plus(row[j].times(moments.value(Math.abs(n + j - 4))));
                    norm += row[j].abs();
                }
                assertEquals(0, residual.abs(), 1e-12 * norm * size, "omega " + omega + ", n " + n);
            }
        }
    }

    /** t exp(±it) (H₀ ∓ iH₁) is an antiderivative of exp(±it) H₀, and is ∓2/π at 0. */
    @Test
    void theLimitingWaveHasItsClosedForm() {
        for (double omega = 1e-3; omega < 1e12; omega *= 2.3) {
            Bessel.Values h = Bessel.ofOrder(0).stripped(omega, 0);
            Complex expected =
                    h.value().minus(h.derivative().times(Complex.I)).minus(Complex.real(2 / (Math.PI * omega)));
            double rounding = 2e-15 * (h.value().abs() + h.derivative().abs());
            assertIntegral(expected, rounding, FILON.integrate(x -> 1, HANKEL.with("beta", -1), omega, 0, 1));
        }
    }

    /** For ν = ½, √x h = −i √(2/πω) exp(iω(1 + β)x). At β = 1 the equation alone would lose up to eleven digits here. */
    @Test
    void keepsItsDigitsWhereTheOtherSolutionStandsStill() {
        for (double omega = 0x1p10; omega < 1e13; omega *= 16) {
            double a = 0x1p-7;
            Complex expected = Complex.polar(1, 2 * omega)
                    .minus(Complex.polar(1, 2 * omega * a))
                    .times(-Math.sqrt(2 / (Math.PI * omega)) / (2 * omega));
            Kernel kernel = HANKEL.with("nu", 0.5).with("beta", 1);
            assertIntegral(expected, 1e-15 * expected.abs(), FILON.integrate(Math::sqrt, kernel, omega, a, 1));
            Complex mirrored = FILON.moments(kernel.with("beta", -1), omega, -1, -a, Basis.LEGENDRE, 3)
                    .value(2);
            Moments moments = FILON.moments(kernel, omega, a, 1, Basis.LEGENDRE, 3);
            assertEquals(0, moments.value(2).minus(mirrored).abs(), 1e-11 * mirrored.abs());
            assertEquals(0, moments.error(2), 1e-9 * mirrored.abs());
        }
    }

    /** ∫ exp(−x) H₀(ωx) dx = (1 − (2i/π) asinh(1/ω)) / √(1 + ω²) over x > 0. */
    @Test
    void takesHalfLinesAndTheWholeLine() {
        for (double omega = 1e-3; omega < 1e10; omega *= 30) {
            double asinh = Math.log1p(1 / omega + 1 / (omega * (omega + Math.hypot(1, omega))));
            Complex expected = new Complex(1, -2 / Math.PI * asinh).times(1 / Math.hypot(1, omega));
            double infinity = Double.POSITIVE_INFINITY;
            double rounding = 1e-15 * expected.abs();
            assertIntegral(expected, rounding, FILON.integrate(x -> Math.exp(-x), HANKEL, omega, 0, infinity));
            assertIntegral(
                    expected.times(2),
                    2 * rounding,
                    FILON.integrate(x -> Math.exp(-Math.abs(x)), HANKEL, omega, -infinity, infinity));
        }
    }

    /** h is a pure power there, so its integral is b h(b) / (1 − ν). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e-170, 1e-250, 1e-295})
    void copesWherePanelsAreSoShortThatTheDerivativeOverflows(double b) {
        Complex expected = Bessel.ofOrder(0.75).at(2 * b, 0).value().times(4 * b);
        assertIntegral(expected, 2e-15 * expected.abs(), FILON.integrate(x -> 1, HANKEL.with("nu", 0.75), 2, 0, b));
    }

    /** ∫ x² H₁(ωx) dx = H₂(ω)/ω + 4i/πω³ over [0, 1]. */
    @Test
    void aPoleDivergesUnlessTheAmplitudeVanishes() {
        Kernel kernel = HANKEL.with("nu", 1);
        assertEquals(Status.DIVERGES, FILON.integrate(x -> 1, kernel, 50, -1, 1).status());
        Complex expected =
                Bessel.ofOrder(2).at(50, 0).value().times(0.02).plus(Complex.imaginary(4 / (Math.PI * 125_000)));
        assertIntegral(expected, 1e-17, FILON.integrate(x -> x * x, kernel, 50, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1})
    void refusesAFrequencyThatIsNotPositive(double omega) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> FILON.integrate(x -> 1, HANKEL, omega, 0, 1))
                .getMessage();
        assertTrue(message.contains("omega > 0"), message);
    }

    private static void assertIntegral(Complex expected, double rounding, Integral result) {
        assertEquals(Status.OK, result.status(), result::toString);
        assertEquals(
                0, result.value().minus(expected).abs(), result.error() + rounding, () -> result + " for " + expected);
    }
}
