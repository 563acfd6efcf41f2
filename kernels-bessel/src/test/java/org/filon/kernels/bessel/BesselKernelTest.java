package org.filon.kernels.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.special.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BesselKernelTest {
    private static final Filon FILON = Filon.load();
    private static final Kernel J = FILON.kernel("bessel-j");
    private static final Kernel Y = FILON.kernel("bessel-y");
    private static final Kernel SPHERICAL = FILON.kernel("spherical-j");

    /** x^(1−ν) C(ν) has the antiderivative −x^(1−ν) C(ν−1) / ω. Orders are multiples of ¼, so that ν − 1 is exact. */
    @Test
    void integratesTheLoweringFormula() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double nu = random.nextInt(60) / 4.0;
            double omega = Math.pow(10, 10 * Math.pow(random.nextDouble(), 3) - 1);
            boolean first = random.nextBoolean();
            Bessel lower = Bessel.ofOrder(nu - 1);
            Complex atOne = lower.at(omega, 0).value().times(1 / omega);
            Complex atTwo = lower.at(2 * omega, 0).value().times(Math.pow(2, 1 - nu) / omega);
            Integral result = FILON.integrate(x -> Math.pow(x, 1 - nu), (first ? J : Y).with("nu", nu), omega, 1, 2);
            double rounding =
                    4e-15 * (first && 2 * omega < nu - 1 ? atOne.re() + atTwo.re() : atOne.abs() + atTwo.abs());
            assertIntegral(first ? atOne.minus(atTwo).re() : atOne.minus(atTwo).im(), rounding, result);
        }
    }

    /** ∫ exp(−x) J(ωx) dx = exp(−ν asinh(1/ω)) / √(1 + ω²) over x > 0, wherever the turning point lies. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.99, -0.5, 0, 1, 2.7, 30, 1000, 10_000})
    void takesLaplaceTransforms(double nu) {
        for (double omega = 0.1 * (1 + nu); omega < 1e12; omega *= 17) {
            double exponent = nu * Math.log1p(1 / omega + 1 / (omega * (omega + Math.hypot(1, omega))));
            double expected = Math.exp(-exponent) / Math.hypot(1, omega);
            Integral result = FILON.integrate(x -> Math.exp(-x), J.with("nu", nu), omega, 0, Double.POSITIVE_INFINITY);
            assertIntegral(expected, 5e-16 * (2 + Math.abs(exponent)) * expected, result);
        }
    }

    /** j₁ = −j₀′, and j₀(z) = sin z / z is even. */
    @Test
    void sphericalFunctionsTakeEitherSignOfOmega() {
        for (double omega = 1; omega < 1e12; omega *= 1.9) {
            double expected = (1 - Math.sin(omega) / omega) / omega;
            assertIntegral(expected, 4e-16 / omega, FILON.integrate(x -> 1, SPHERICAL.with("nu", 1), omega, 0, 1));
            assertIntegral(-expected, 4e-16 / omega, FILON.integrate(x -> 1, SPHERICAL.with("nu", 1), -omega, 0, 1));
        }
        assertIntegral((1 - Math.cos(3)) / 9, 1e-16, FILON.integrate(x -> x, SPHERICAL, -3, 0, 1));
    }

    @Test
    void takesZeroFrequency() {
        assertIntegral(2, 0, FILON.integrate(x -> x, J, 0, 0, 2));
        assertIntegral(2, 0, FILON.integrate(x -> x, SPHERICAL, 0, 0, 2));
        assertIntegral(0, 0, FILON.integrate(x -> x, J.with("nu", 0.3), 0, 0, 2));
    }

    /** Y of order −3/2 is −J of order 3/2, and x^(5/2) times that has the antiderivative −x^(5/2) J(5/2). */
    @Test
    void secondKindDivergesOnlyWhereItHasAPole() {
        assertEquals(
                Status.DIVERGES,
                FILON.integrate(x -> 1, Y.with("nu", 1), 10, 0, 1).status());
        assertEquals(
                Status.DIVERGES,
                FILON.integrate(x -> 1, Y.with("nu", -1.4), 10, 0, 1).status());
        assertEquals(
                Status.OK, FILON.integrate(x -> 1, Y.with("nu", -1.5), 10, 0, 1).status());
        assertIntegral(
                -Bessel.ofOrder(2.5).j(10) / 10,
                1e-16,
                FILON.integrate(x -> Math.pow(x, 2.5), Y.with("nu", -1.5), 10, 0, 1));
    }

    /** h is a pure power xᵖ there, so its integral is b h(b) / (1 + p). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e-170, 1e-250, 1e-295})
    void copesWithTheShortestPanels(double b) {
        double y = 4 * b * Bessel.ofOrder(0.75).y(2 * b);
        assertIntegral(y, -2e-15 * y, FILON.integrate(x -> 1, Y.with("nu", 0.75), 2, 0, b));
        double j = 4 * b * Bessel.ofOrder(-0.75).j(2 * b);
        assertIntegral(j, 2e-15 * j, FILON.integrate(x -> 1, J.with("nu", -0.75), 2, 0, b));
        assertIntegral(b, 0, FILON.integrate(x -> 1, SPHERICAL, 2, 0, b));
    }

    @ParameterizedTest
    @CsvSource({
        "bessel-j, 0, 1, -1, x >= 0",
        "bessel-j, 0.5, -1, 0, is an integer",
        "bessel-j, -0.5, 0, 0, nu >= 0",
        "bessel-j, -1, 1, 0, > -1",
        "bessel-y, 0, 0, 0.5, omega > 0",
        "bessel-y, 2, -1, 0.5, omega > 0",
        "spherical-j, 1e5, 1, 0, < 9999.5"
    })
    void refusesWithTheReason(String name, double nu, double omega, double a, String reason) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> FILON.integrate(x -> 1, FILON.kernel(name).with("nu", nu), omega, a, 1))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static void assertIntegral(double expected, double rounding, Integral result) {
        assertEquals(Status.OK, result.status(), () -> result + " for " + expected);
        assertEquals(
                0,
                result.value().minus(Complex.real(expected)).abs(),
                result.error() + rounding,
                () -> result + " for " + expected);
    }
}
