package org.filon.integration;

import static org.filon.integration.RuleCases.FILON;
import static org.filon.integration.RuleCases.LINEAR;
import static org.filon.integration.RuleCases.assertClose;
import static org.filon.integration.RuleCases.assertRefused;
import static org.filon.integration.RuleCases.exponential;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleTest {
    @Test
    void withoutOscillationThreeNodesGiveTheRulesOfSimpsonAndGauss() {
        Rule simpson = FILON.rule(LINEAR, 0, 1, 7, 3);
        assertArrayEquals(new double[] {1, 4, 7}, simpson.nodes());
        assertArrayEquals(new double[] {1, 4, 1}, realWeights(simpson), 1e-14);
        Rule gauss = FILON.rule(LINEAR, 0, -9, 9, 3, Basis.LEGENDRE);
        assertArrayEquals(new double[] {-9 * Math.sqrt(0.6), 0, 9 * Math.sqrt(0.6)}, gauss.nodes(), 1e-14);
        assertArrayEquals(new double[] {5, 8, 5}, realWeights(gauss), 1e-14);
    }

    @ParameterizedTest
    @EnumSource(names = {"CHEBYSHEV", "LEGENDRE"})
    void everyPowerBelowTheCountIsExact(Basis basis) {
        Kernel root = FILON.kernel("algebraic").with("alpha", -0.5);
        for (int count = 2; count <= 24; count++) {
            Rule rule = FILON.rule(root, 0, 0, 1, count, basis);
            for (int k = 0; k < count; k++) {
                int power = k;
                assertClose(Complex.real(1 / (k + 0.5)), rule.apply(x -> Math.pow(x, power)), 1e-14, count + ", " + k);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 33, 98, 4096, 20_011})
    void anyCountServesAnyFrequencyInEitherDirection(int count) {
        for (double omega : new double[] {0, 1e-9, -3, 250, 1e9}) {
            Complex expected = exponential(new Complex(1, omega), -0.5, 2);
            double tolerance = 1e-12 / (1 + Math.abs(omega));
            assertClose(expected, FILON.rule(LINEAR, omega, -0.5, 2, count).apply(Math::exp), tolerance, "" + omega);
            Rule backwards = FILON.rule(LINEAR, omega, 2, -0.5, count);
            assertClose(expected.negate(), backwards.apply(Math::exp), tolerance, "backwards " + omega);
            assertEquals(2, backwards.nodes()[0]);
        }
    }

    @ParameterizedTest
    @MethodSource("org.filon.integration.RuleCases#kernels")
    void everyKernelAgreesWithTheAdaptiveIntegral(Kernel kernel) {
        for (double omega : new double[] {0.5, 40, 1e5}) {
            Integral expected = FILON.integrate(Math::exp, kernel, omega, 0, 2);
            for (Basis basis : List.of(Basis.CHEBYSHEV, Basis.LEGENDRE)) {
                Complex value = FILON.rule(kernel, omega, 0, 2, 20, basis).apply(Math::exp);
                assertClose(expected.value(), value, 1e-10 * expected.value().abs(), basis + " at " + omega);
            }
        }
    }

    /** Over a period, ∫ cos 3x exp(10i cos x) dx = −2πi J₃(10), with J₃(10) from mpmath. */
    @ParameterizedTest
    @ValueSource(ints = {7, 8, 30})
    void theFourierRuleIsExactBelowHalfItsCount(int count) {
        Rule rule = FILON.rule(FILON.kernel("cosine-phase"), 10, 1, 1 + 2 * Math.PI, count, Basis.FOURIER);
        Complex expected = Complex.imaginary(-2 * Math.PI * 0.058379379305186812);
        assertClose(expected, rule.apply(x -> Math.cos(3 * x) + Math.sin(2 * x)), 1e-14, "cos 3x");
    }

    @Test
    void valuesAndFunctionsGiveTheSameSum() {
        Rule rule = FILON.rule(LINEAR, 30, 0, 1, 17);
        double[] re = Arrays.stream(rule.nodes()).map(Math::cos).toArray();
        double[] im = Arrays.stream(rule.nodes()).map(Math::sin).toArray();
        Complex expected = exponential(Complex.imaginary(31), 0, 1);
        assertClose(expected, rule.apply(re, im), 1e-15, "arrays");
        assertClose(expected, rule.apply(Amplitude.complex(x -> Complex.polar(1, x))), 1e-15, "function");
        assertEquals(rule.apply(Math::cos), rule.apply(re));
        rule.nodes()[0] = Double.NaN;
        assertEquals(0, rule.nodes()[0]);
    }

    @Test
    void anEmptyRangeGivesZero() {
        assertEquals(Complex.ZERO, FILON.rule(LINEAR, 5, 3, 3, 4).apply(Math::exp));
    }

    @Test
    void refusalsNameTheirCause() {
        assertRefused("from 2 to 1000000 nodes", () -> FILON.rule(LINEAR, 1, 0, 1, 1));
        assertRefused("from 2 to 4096 nodes", () -> FILON.rule(LINEAR, 1, 0, 1, 4097, Basis.LEGENDRE));
        assertRefused("finite", () -> FILON.rule(LINEAR, 1, 0, Double.POSITIVE_INFINITY, 5));
        assertRefused("NaN", () -> FILON.rule(LINEAR, Double.NaN, 0, 1, 5));
        assertRefused("alpha is required", () -> FILON.rule(FILON.kernel("algebraic"), 1, 0, 1, 5));
        assertRefused("not integrable", () -> FILON.rule(FILON.kernel("cauchy"), 1, 0, 1, 5));
        assertRefused("period", () -> FILON.rule(LINEAR, 1, 0, 1, 5, Basis.FOURIER));
        assertRefused("given 4 values", () -> FILON.rule(LINEAR, 1, 0, 1, 5).apply(new double[4]));
    }

    private static double[] realWeights(Rule rule) {
        return Arrays.stream(rule.weights()).mapToDouble(Complex::re).toArray();
    }
}
