package org.filon.kernels.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonomialKernelsTest {
    private static final Filon FILON = Checks.FILON;

    @ParameterizedTest
    @ValueSource(doubles = {0.5, -13, 1e6, 1e12})
    void sinusoidsMatchTheirAntiderivatives(double omega) {
        double cosine = Math.sin(omega) / omega;
        double sine = (1 - Math.cos(omega)) / omega;
        Map.of("cos", Complex.real(cosine), "sin", Complex.real(sine), "linear", new Complex(cosine, sine))
                .forEach((name, expected) -> Checks.matches(
                        expected, FILON.integrate(x -> 1, FILON.kernel(name), omega, 0, 1), 1e-14 / Math.abs(omega)));
    }

    /** The amplitude r xʳ⁻¹ makes the integrand a derivative. The ends are such that the phases are exact doubles. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 12, 24})
    void derivativeOfTheWaveIntegratesToItsEnds(int r) {
        Kernel kernel = FILON.kernel("monomial").with("r", r);
        for (double omega : new double[] {2, -40, 1000}) {
            for (double a : new double[] {-1, -0.25, 0, 0.125, 0.5}) {
                Complex rise = Complex.polar(1, omega).minus(Complex.polar(1, omega * Math.pow(a, r)));
                Integral result = FILON.integrate(x -> r * Math.pow(x, r - 1), kernel, omega, a, 1, Checks.TIGHT);
                Checks.matches(rise.times(Complex.imaginary(-1 / omega)), result, 1e-13 * r);
            }
        }
    }

    /** The recurrence of Maierhofer, Iserles and Peake for Chebyshev moments, with σ₋ₙ = σₙ. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 13, 200, 1e6})
    void quadraticMomentsSatisfyThePrintedRecurrence(double omega) {
        Moments moments = FILON.moments(FILON.kernel("quadratic"), omega, -1, 1, Basis.CHEBYSHEV, 130);
        for (int n = 0; n + 3 < moments.count(); n++) {
            Complex residual = moments.value(Math.abs(n - 3))
                    .plus(moments.value(Math.abs(n - 1)).times(new Complex(-1, 2 * (n - 2) / omega)))
                    .plus(moments.value(n + 1).times(new Complex(-1, -2 * (n + 2) / omega)))
                    .plus(moments.value(n + 3));
            assertEquals(0, residual.abs(), 1e-13 * moments.value(0).abs() * (1 + n / omega), "row " + n);
        }
    }

    /** Their Legendre recurrence, for Pₙ(1) = 1 and with n² + 2n − 2 in place of the printed n² + 2n − 1. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 13, 200, 1e6})
    void quadraticMomentsSatisfyTheCorrectedLegendreRecurrence(double omega) {
        Moments moments = FILON.moments(FILON.kernel("quadratic"), omega, -1, 1, Basis.LEGENDRE, 130);
        for (int n = 1; n + 3 < moments.count(); n += 2) {
            double m = 2.0 * n;
            Complex[] row = {
                Complex.imaginary(-2.0 * (n - 2) * (n - 1) * n * omega / ((m - 3) * (m - 1))),
                new Complex(n - 1, 2 * omega * (n * n - 3) / ((m - 3) * (m + 3))).times(n),
                new Complex(-(n + 2), 2 * omega * (n * n + m - 2) / ((m - 1) * (m + 5))).times(n + 1),
                Complex.imaginary(-2.0 * (n + 1) * (n + 2) * (n + 3) * omega / ((m + 3) * (m + 5)))
            };
            Complex residual = Complex.ZERO;
            for (int k = 0; k < row.length; k++) {
                residual = residual.plus(row[k].times(moments.value(Math.abs(n - 3 + 2 * k))));
            }
            assertEquals(0, residual.abs(), 1e-13 * moments.value(0).abs() * n * (n + omega), "row " + n);
        }
    }

    @Test
    void fresnelIntegralIsFoundOnTheWholeLine() {
        Integral result = FILON.integrate(
                x -> 1, FILON.kernel("quadratic"), 7, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Checks.matches(Complex.polar(Math.sqrt(Math.PI / 7), Math.PI / 4), result, 1e-10);
    }

    @Test
    void powersOutOfRangeAreRefused() {
        for (double r : new double[] {0, 2.5, 25}) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> FILON.kernel("monomial").with("r", r));
        }
    }
}
