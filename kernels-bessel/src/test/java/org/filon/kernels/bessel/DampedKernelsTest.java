package org.filon.kernels.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The kernels with a complex wavenumber, and the Airy kernels. */
class DampedKernelsTest {
    private static final Filon FILON = Filon.load();
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvFileSource(resources = "damped.csv")
    void matchesClosedForms(ArgumentsAccessor row) {
        Kernel kernel = FILON.kernel(row.getString(0));
        if (!kernel.parameters().isEmpty()) {
            kernel = kernel.with("loss", row.getDouble(3)).with("damping", row.getDouble(4));
        }
        kernel = row.getDouble(2) == 0 ? kernel : kernel.with("nu", row.getDouble(2));
        int power = row.getInteger(5);
        double omega = row.getDouble(1);
        double a = row.getDouble(6);
        double b = row.getDouble(7);
        Complex expected = new Complex(row.getDouble(8), row.getDouble(9));
        // Where f vanishes at the kernel's peak, rounding is relative to the integral with f at its largest.
        // The peak of an Airy function has the area 1/ω, which for Bi cancels.
        double area = FILON.integrate(x -> 1, kernel, omega, a, b).value().abs();
        area = kernel.parameters().isEmpty() ? Math.max(area, 1 / (1 + Math.abs(omega))) : area;
        double natural = area * Math.pow(Math.max(-a, b), power);
        matches(
                expected,
                FILON.integrate(x -> Math.pow(x, power), kernel, omega, a, b),
                Math.max(expected.abs(), natural));
    }

    /** ∫ exp(ikx) dx = i/k and ∫ H₀⁽¹⁾(kx) dx = 1/k over the half-line. */
    @ParameterizedTest
    @CsvSource({"0, 2", "3, 1e-3", "1e8, 0.5", "5, 1e7", "-40, 1"})
    void halfLinesHaveTheirTransforms(double omega, double damping) {
        Complex k = new Complex(omega, damping);
        matches(Complex.I.dividedBy(k), FILON.integrate(x -> 1, damped("linear", damping), omega, 0, INFINITY));
        matches(Complex.ONE.dividedBy(k), FILON.integrate(x -> 1, damped("hankel", damping), omega, 0, INFINITY));
    }

    /** ∫ exp(−px) J₀(kx) dx = 1/√(p² + k²) over the half-line, where the amplitude outweighs the growth of J. */
    @ParameterizedTest
    @CsvSource({"0, 2", "3, 1e-3", "1e8, 0.5", "-40, 1"})
    void aGrowingKernelHasItsLaplaceTransform(double omega, double damping) {
        Complex k = new Complex(omega, damping);
        double p = 2 * damping;
        matches(
                k.times(k).plus(Complex.real(p * p)).pow(-0.5),
                FILON.integrate(x -> Math.exp(-p * x), damped("bessel-j", -damping), -omega, 0, INFINITY));
    }

    /** ∫ Ai is ⅓ over the positive half-line and ⅔ over the negative one, where ∫ Bi is 0 (DLMF 9.10.11–12). */
    @ParameterizedTest
    @CsvSource({"1", "1e-3", "4e7"})
    void airyFunctionsHaveTheirCompleteIntegrals(double omega) {
        Kernel ai = FILON.kernel("airy-ai");
        matches(Complex.real(1 / (3 * omega)), FILON.integrate(x -> 1, ai, omega, 0, INFINITY));
        matches(Complex.real(2 / (3 * omega)), FILON.integrate(x -> 1, ai, -omega, 0, INFINITY));
        Integral bi = FILON.integrate(x -> 1, FILON.kernel("airy-bi"), omega, -INFINITY, 0);
        assertEquals(0, bi.value().abs(), Math.min(bi.error(), 1e-9 / omega));
    }

    @Test
    void underflowGivesZeroAndOverflowNoValue() {
        assertEquals(
                0,
                FILON.integrate(x -> 1, damped("linear", 1e3), 5, 1, 2).value().abs());
        assertEquals(
                0,
                FILON.integrate(x -> 1, damped("hankel", 1e3), 5, 1, 2).value().abs());
        assertEquals(
                0,
                FILON.integrate(x -> 1, FILON.kernel("airy-ai"), 1e3, 1, 2)
                        .value()
                        .abs());
        assertNotEquals(
                Status.OK,
                FILON.integrate(x -> 1, damped("linear", -1e3), 5, 0, 2).status());
        assertNotEquals(
                Status.OK,
                FILON.integrate(x -> 1, damped("bessel-j", 1e3), 5, 0, 2).status());
        assertNotEquals(
                Status.OK,
                FILON.integrate(x -> 1, FILON.kernel("airy-bi"), 1e3, 0, 2).status());
        assertNotEquals(
                Status.OK,
                FILON.integrate(x -> 1, damped("linear", -0.01), 5, 0, INFINITY).status());
    }

    @Test
    void aWavenumberOfZeroAndHighOrdersHaveTheirLimits() {
        matches(Complex.real(2), FILON.integrate(x -> 1, damped("bessel-j", 0), 0, 0, 2));
        matches(Complex.real(2 * 0.3550280538878172), FILON.integrate(x -> 1, FILON.kernel("airy-ai"), 0, 0, 2));
        assertThrows(IllegalArgumentException.class, () -> FILON.integrate(x -> 1, damped("hankel", 0), 0, 0, 2));
        assertThrows(IllegalArgumentException.class, () -> FILON.integrate(x -> 1, damped("hankel", 1), 1, -1, 2));
        assertThrows(IllegalArgumentException.class, () -> damped("bessel-y", 1).with("nu", 101));
    }

    private static Kernel damped(String name, double damping) {
        return FILON.kernel("damped-" + name).with("damping", damping);
    }

    private static void matches(Complex expected, Integral result) {
        matches(expected, result, expected.abs());
    }

    private static void matches(Complex expected, Integral result, double size) {
        double error = result.value().minus(expected).abs();
        String report = "expected " + expected + ", but got " + result;
        assertTrue(error <= result.error() + Math.ulp(expected.abs()), report);
        assertTrue(result.error() <= 1e-9 * size, report);
    }
}
