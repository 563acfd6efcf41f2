package org.filon.kernels.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class PhaseKernelTest {
    private static final Filon FILON = Checks.FILON;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvFileSource(resources = "phase.csv")
    void matchesContourIntegration(ArgumentsAccessor row) {
        Kernel kernel = phase(named(row.getString(0)));
        Checks.matches(
                row,
                FILON.integrate(Math::exp, kernel, row.getDouble(1), row.getDouble(2), row.getDouble(3), Checks.TIGHT));
    }

    /** ∫ exp(iω cos x) over a period is 2π J₀(ω), and J₀(10⁶) is from mpmath. */
    @Test
    void manyStationaryPointsAddUp() {
        Integral result = FILON.integrate(x -> 1, phase(Math::cos), 1e6, 0, 40 * Math.PI);
        Checks.matches(Complex.real(40 * Math.PI * 0.00033104301373987374), result, 1e-9);
    }

    /** Completing the square gives √(π/ω) exp(iπ/4 − iω·500²). */
    @Test
    void distantStationaryPointIsNotMissed() {
        Integral result = FILON.integrate(x -> 1, phase(x -> x * (x - 1000)), 1, -INFINITY, INFINITY);
        Complex expected = Complex.polar(Math.sqrt(Math.PI), Math.PI / 4).times(Complex.polar(1, -250000));
        assertEquals(0, result.value().minus(expected).abs(), Math.min(1e-8, result.error()));
    }

    /** The integral is iπ H₀⁽¹⁾(1), by the Mehler–Sonine formula, with J₀(1) and Y₀(1) from mpmath. */
    @Test
    void phaseMayOverflowFarOut() {
        Integral result = FILON.integrate(x -> 1, phase(Math::cosh), 1, -INFINITY, INFINITY);
        Checks.matches(new Complex(-0.08825696421567696, 0.7651976865579666).times(Math.PI), result, 1e-11);
    }

    /** Summing over periods gives the integral over one, divided by 1 − exp(−2π). */
    @Test
    void stationaryPointsMayGoOnForEver() {
        Integral period = FILON.integrate(x -> Math.exp(-x), phase(Math::sin), 3, 0, 2 * Math.PI, Checks.TIGHT);
        Integral result = FILON.integrate(x -> Math.exp(-x), phase(Math::sin), 3, 0, INFINITY);
        Checks.matches(period.value().times(-1 / Math.expm1(-2 * Math.PI)), result, 1e-11);
    }

    /** With x = y², the integral is 2 ∫₀¹ y exp(iωy) dy. */
    @Test
    void rootAtAnEndIsFollowed() {
        Complex expected = Complex.polar(1, 50)
                .times(new Complex(1, -50))
                .minus(Complex.ONE)
                .times(2.0 / 2500);
        Checks.matches(expected, FILON.integrate(x -> 1, phase(Math::sqrt), 50, 0, 1), 1e-12);
    }

    @Test
    void kinkIsFollowed() {
        Complex rise = Complex.polar(1, 30).plus(Complex.polar(1, 70)).minus(Complex.real(2));
        Integral result = FILON.integrate(x -> 1, phase(x -> Math.abs(x - 0.3)), 100, 0, 1);
        Checks.matches(rise.times(Complex.imaginary(-0.01)), result, 1e-12);
    }

    /** On this range 1 − cos x has lost half of its digits, and 2 sin²(x/2) none. */
    @Test
    void noiseOfACancellingFormulaEntersTheEstimate() {
        Integral clean = FILON.integrate(x -> 1, phase(x -> 2 * Math.pow(Math.sin(x / 2), 2)), 1e9, -1e-3, 2e-3);
        Checks.matches(clean.value(), FILON.integrate(x -> 1, phase(x -> 1 - Math.cos(x)), 1e9, -1e-3, 2e-3), 1e-10);
    }

    /** Multiplied out, (x − 2)⁵ is mostly noise on this range. */
    @Test
    void phaseThatDrownsInItsNoiseStillHasAnIntegral() {
        Kernel noisy = phase(x -> ((((x - 10) * x + 40) * x - 80) * x + 80) * x - 32);
        Complex expected = new Complex(0x1p-8, 1e5 * Math.pow(0x1p-8, 6) / 6);
        Checks.matches(expected, FILON.integrate(x -> 1, noisy, 1e5, 2, 2 + 0x1p-8), 1e-11);
    }

    /** The ripple resonates with the wave, and adds −J₁(10⁻⁴) per unit length to an integral that is otherwise zero. */
    @Test
    void smallRippleIsNotTakenForNoise() {
        Integral result = FILON.integrate(x -> 1, phase(x -> x + 1e-7 * Math.sin(1000 * x)), 1000, 0, 2 * Math.PI);
        Checks.matches(Complex.real(-2 * Math.PI * 5e-5 * (1 - 1e-8 / 8)), result, 1e-11);
    }

    @Test
    void phaseThatCannotBeFollowedIsRefusedWithTheCause() {
        Map<String, DoubleUnaryOperator> causes =
                Map.of("NaN at x", x -> Math.sqrt(x - 0.5), "turns too often", x -> Math.sin(1e6 * x));
        causes.forEach((cause, g) -> {
            Exception refusal =
                    assertThrows(IllegalArgumentException.class, () -> FILON.integrate(x -> 1, phase(g), 10, 0, 1));
            assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
        });
    }

    @Test
    void branchPointOnAHalfLineIsRefusedButOverflowIsNot() {
        double end = Double.POSITIVE_INFINITY;
        List<DoubleUnaryOperator> unreal =
                List.of(x -> Math.sqrt(4 - x * x), x -> Math.log(50 - x), x -> Math.pow(1e8 - x * x, 1.5));
        for (DoubleUnaryOperator g : unreal) {
            Exception refusal =
                    assertThrows(IllegalArgumentException.class, () -> FILON.integrate(x -> 1, phase(g), 10, 0, end));
            assertTrue(refusal.getMessage().contains("NaN at x"), refusal.getMessage());
        }
        Kernel straight = phase(x -> x * (Math.cosh(x) / Math.cosh(x)));
        Checks.matches(
                new Complex(1, 10).times(1.0 / 101), FILON.integrate(x -> Math.exp(-x), straight, 10, 0, end), 1e-10);
    }

    private static Kernel phase(DoubleUnaryOperator g) {
        return FILON.kernel("phase").with("g", g);
    }

    private static DoubleUnaryOperator named(String formula) {
        return switch (formula) {
            case "sin(3*x)" -> x -> Math.sin(3 * x);
            case "x-sin(x)" -> x -> x - Math.sin(x);
            case "1-cos(x)" -> x -> 1 - Math.cos(x);
            case "x^2*exp(-x)" -> x -> x * x * Math.exp(-x);
            case "tanh(2*x)" -> x -> Math.tanh(2 * x);
            case "sqrt(4+x^2)" -> x -> Math.sqrt(4 + x * x);
            case "exp(-x^2)" -> x -> Math.exp(-x * x);
            case "x^4/(3+x)" -> x -> Math.pow(x, 4) / (3 + x);
            case "x+sin(2*x)/2" -> x -> x + Math.sin(2 * x) / 2;
            case "x+0.499*sin(2*x)" -> x -> x + 0.499 * Math.sin(2 * x);
            case "log(3+x)" -> x -> Math.log(3 + x);
            case "cos(x)+x^2/2" -> x -> Math.cos(x) + x * x / 2;
            case "atan(x)-x/2" -> x -> Math.atan(x) - x / 2;
            case "100+x^2" -> x -> 100 + x * x;
            default -> throw new IllegalArgumentException(formula);
        };
    }
}
