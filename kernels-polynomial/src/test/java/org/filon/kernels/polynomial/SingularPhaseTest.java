package org.filon.kernels.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.Integral;
import org.filon.special.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Phases that are infinite, have no value or have a branch point at an end, or that overflow. */
class SingularPhaseTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvFileSource(resources = "singular-phase.csv")
    void matchesClosedForms(String kind, double omega, double p, double re, double im) {
        Complex expected = new Complex(re, im);
        Integral result = integrate(kind, omega, p);
        Checks.matches(expected, result, 1e-8 * expected.abs());
        assertTrue(expected.minus(result.value()).abs() <= result.error(), result.toString());
    }

    static Integral integrate(String kind, double omega, double p) {
        DoubleUnaryOperator power = x -> Math.pow(Math.abs(x), p);
        DoubleUnaryOperator lower = x -> Math.pow(x, p - 1);
        return switch (kind) {
            case "reciprocal" -> integrate(power, x -> 1 / x, omega, 0, 1);
            case "reciprocal-inside" -> integrate(power, x -> 1 / x, omega, -2, 1);
            case "both-ends" -> integrate(lower, x -> x + 1 / x, omega, 0, INFINITY);
            case "near-turn" -> integrate(lower, x -> 65536 * x + 1 / (65536 * x), omega, 0, INFINITY);
            case "tangent" ->
                integrate(
                        x -> Math.pow(Math.tan(x), p - 1) / Math.pow(Math.cos(x), 2), Math::tan, omega, 0, Math.PI / 2);
            case "log-at-zero" -> integrate(lower, Math::log, omega, 0, 1);
            case "slow-log" -> integrate(x -> Math.pow(x, -p - 1), Math::log, omega, 1, INFINITY);
            case "exponential" -> integrate(x -> Math.exp(p * x), Math::exp, omega, 0, INFINITY);
            case "whole-exponential" -> integrate(x -> Math.exp(p * x), Math::exp, omega, -INFINITY, INFINITY);
            case "power" -> integrate(x -> 1, power, omega, 0, 1);
            case "power-to-infinity" -> integrate(x -> 1, power, omega, 0, INFINITY);
            case "circle" -> integrate(x -> x / p, x -> Math.sqrt(1 - x * x / p), omega, 0, Math.sqrt(p));
            case "x-log-x" -> integrate(power, x -> x * Math.log(x), omega, 0, 1);
            case "sinc" ->
                integrate(
                        x -> x < 1e-2
                                ? x * (x * x * (1 / 30.0 - x * x / 840) - 1 / 3.0)
                                : (Math.cos(x) - Math.sin(x) / x) / x,
                        x -> Math.sin(x) / x,
                        omega,
                        0,
                        2);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    /** Problem 1 of the SIAM 100-digit challenge, and Landau's density far out in its tail. */
    @Test
    void publishedIntegralsHold() {
        Integral siam = integrate(x -> 1 / x, x -> Math.log(x) / x, 1, 0, 1);
        assertEquals(0.32336743167777876, siam.value().re(), Math.min(1e-10, siam.error()));
        Integral landau = integrate(x -> Math.exp(-x), x -> 1000 * x + 2 / Math.PI * x * Math.log(x), 1, 0, INFINITY);
        assertEquals(2.015311187931156e-06, landau.value().re(), Math.min(1e-14, landau.error()));
    }

    /** With u = 1/(x − ½) this is 2 ∫ cos 2u / u² du from 2 to infinity, which is cos 4 − 2π + 4 Si(4). */
    @Test
    void aPoleInsideTheRangeIsFollowed() {
        Complex expected = Complex.real(Math.cos(4) - 2 * Math.PI + 4 * 1.7582031389490531);
        Checks.matches(expected, integrate(x -> 1, x -> 1 / (x - 0.5), 2, 0, 1), 1e-11);
    }

    /** The formulas on the right have the same values, and do not cancel. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 300, 1e6})
    void aPhaseThatIsZeroOverZeroMayBeNoisyBesideThatEnd(double omega) {
        Map<DoubleUnaryOperator, DoubleUnaryOperator> twins = Map.of(
                x -> x / (Math.exp(x) - 1), x -> x == 0 ? 1 : x / Math.expm1(x),
                x -> (1 - Math.cos(x)) / (x * x), x -> x == 0 ? 0.5 : 2 * Math.pow(Math.sin(x / 2) / x, 2));
        twins.forEach((noisy, clean) -> {
            Complex expected = integrate(x -> 1, clean, omega, 0, 3).value();
            Integral result = integrate(x -> 1, noisy, omega, 0, 3);
            assertEquals(0, expected.minus(result.value()).abs(), Math.min(1e-8, result.error()));
        });
    }

    /** Nearly all of iπ H₀⁽¹⁾(1400) comes from the stationary point at x = 2⁻¹⁶, inside many fast oscillations. */
    @Test
    void aStationaryPointNearAnUnboundedEndIsNotMissed() {
        Complex expected = Bessel.ofOrder(0).at(1400, 0).value().times(Complex.imaginary(Math.PI));
        Checks.matches(expected, integrate("near-turn", 700, 0), 1e-10);
    }

    @Test
    void endsAreToldApart() {
        assertEquals(List.of(SpecialPoint.nonIntegrable(0)), singularPoints(x -> Math.log(x) / x, 0, 1));
        assertEquals(List.of(SpecialPoint.nonIntegrable(0)), singularPoints(x -> 1 / x, -1, 2));
        assertEquals(List.of(SpecialPoint.nonIntegrable(Math.PI / 2)), singularPoints(Math::tan, 0, Math.PI / 2));
        assertEquals(
                List.of(SpecialPoint.nonIntegrable(Math.PI)), singularPoints(x -> Math.log(Math.sin(x)), 1, Math.PI));
        assertEquals(List.of(SpecialPoint.singular(0)), singularPoints(x -> x * Math.log(x), 0, 1));
        assertEquals(List.of(), singularPoints(x -> Math.pow(Math.cos(x), 0.1), 0, Math.PI / 2));
    }

    @Test
    void theAccuracyFollowsThePhaseUntilItOverflows() {
        Wave wave = new PhaseWaves(x -> Math.exp(0.3 * x), new Interval(0, INFINITY)).at(1);
        double rounding = Math.ulp(0.3 * 70) / 2 * Math.exp(0.3 * 70);
        assertTrue(rounding < wave.accuracy(70) && wave.accuracy(70) < 20 * rounding);
        assertEquals(2, wave.accuracy(1e4));
        assertFalse(wave.values(1e4)[0].isFinite());
        // With u = exp x, the integral is −Ci(1) + i(π/2 − Si(1)).
        Complex expected = new Complex(-0.33740392290096816, 0.6247132564277136);
        Checks.matches(expected, integrate(x -> 1, Math::exp, 1, 0, 1e4), 1e-10);
    }

    private static List<SpecialPoint> singularPoints(DoubleUnaryOperator g, double from, double to) {
        return new PhaseSurvey(g, new Interval(from, to))
                .specialPoints().stream().filter(SpecialPoint::isSingular).toList();
    }

    private static Integral integrate(DoubleUnaryOperator f, DoubleUnaryOperator g, double omega, double a, double b) {
        return Checks.FILON.integrate(f, Checks.FILON.kernel("phase").with("g", g), omega, a, b);
    }
}
