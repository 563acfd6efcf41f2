package org.filon.integration;

import static org.filon.integration.RuleCases.FILON;
import static org.filon.integration.RuleCases.LINEAR;
import static org.filon.integration.RuleCases.assertClose;
import static org.filon.integration.RuleCases.assertCovers;
import static org.filon.integration.RuleCases.assertRefused;
import static org.filon.integration.RuleCases.exponential;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Derivatives;
import org.filon.engine.FixedRule;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixedRuleTest {
    private static final Derivatives EXP = exp(Complex.ONE);

    /** The algebraic example of Maierhofer, Iserles and Peake. */
    private static final Kernel SIGNED = FILON.kernel("signed-algebraic").with("alpha", -0.25);

    private static final Derivatives EXAMPLE = Derivatives.automatic(
            x -> x.divide(x.pow(2).add(1)).add(x.pow(4).add(1).reciprocal()));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void withTwoEndsEveryPowerUpToTheDegreeIsExact(int s) {
        for (int nu = 0; nu <= 14; nu++) {
            FixedRule rule = FILON.fixedRule(LINEAR, 0, -0.5, 1, nu, s);
            for (int k = 0; k <= nu + 1 + 2 * s; k++) {
                double expected = (1 - Math.pow(-0.5, k + 1)) / (k + 1);
                assertClose(Complex.real(expected), rule.apply(power(k)), 1e-12, "nu " + nu + ", power " + k);
            }
        }
    }

    /** This includes ν + 1 ≤ 3s, where the paper's Appendix A fails. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aSingularMidpointRaisesTheDegreeByTheNumberOfDerivatives(int s) {
        for (int nu = 1; nu <= 15; nu += 2) {
            FixedRule odd = FILON.fixedRule(SIGNED, 0, -1, 1, nu, s);
            FixedRule even = FILON.fixedRule(FILON.kernel("algebraic").with("alpha", -0.25), 0, -1, 1, nu, s);
            for (int k = 0; k <= nu + 1 + 3 * s; k++) {
                Complex value = (k % 2 == 0 ? even : odd).apply(power(k));
                assertClose(Complex.real(2 / (k + 0.75)), value, 1e-11, "nu " + nu + ", power " + k);
            }
        }
    }

    @Test
    void derivativesAreAskedForAtTheEndsAndAtASpecialMidpointOnly() {
        assertEquals(List.of(2, 0, 0, 0, 2), ordersAsked(LINEAR));
        assertEquals(List.of(2, 0, 2, 0, 2), ordersAsked(SIGNED));
        assertEquals(List.of(2, 0, 2, 0, 2), ordersAsked(FILON.kernel("quadratic")));
        assertEquals(List.of(2, 0, 0, 0, 2), ordersAsked(SIGNED.with("c", 0.3)));
    }

    /** The values solve the interpolation conditions in powers of x, in mpmath; see fixed-rule.py. */
    @ParameterizedTest
    @CsvFileSource(resources = "fixed-rule.csv")
    void theValueIsThatOfTheInterpolant(int nu, int s, double omega, double re, double im) {
        assertClose(
                new Complex(re, im),
                FILON.fixedRule(SIGNED, omega, -1, 1, nu, s).apply(EXAMPLE),
                1e-13,
                "");
    }

    /** The error is O(ω^(−s − 2 − α)). The next term, which is only a quarter of a power lower, steepens the slope. */
    @ParameterizedTest
    @CsvSource({"0, -1.75", "1, -2.75", "2, -3.75"})
    void theErrorFallsAtTheAsymptoticOrder(int s, double order) {
        SimpleRegression fit = new SimpleRegression();
        for (int step = 0; step <= 100; step++) {
            double omega = 16 * Math.pow(25, step / 100.0);
            Integral result = FILON.fixedRule(SIGNED, omega, -1, 1, 5, s).integrate(EXAMPLE, Options.defaults());
            fit.addData(Math.log(omega), Math.log(result.error()));
        }
        if (Boolean.getBoolean("filon.report")) {
            System.out.printf("s = %d: slope %.2f%n", s, fit.getSlope());
        }
        assertTrue(order - 0.35 < fit.getSlope() && fit.getSlope() < order + 0.05, "slope " + fit.getSlope());
    }

    @ParameterizedTest
    @CsvSource({"31, 4", "127, 4", "1000, 2", "20011, 1", "3, 16", "40, 8"})
    void manyNodesOrDerivativesKeepTheAccuracy(int nu, int s) {
        for (double omega : new double[] {0, 50, -1e6}) {
            Complex expected = exponential(new Complex(1, omega), 0, 2);
            FixedRule rule = FILON.fixedRule(LINEAR, omega, 0, 2, nu, s);
            assertClose(expected, rule.apply(EXP), 1e-12 * expected.abs(), "by hand at " + omega);
            Complex automatic = rule.apply(Derivatives.automatic(x -> x.exp()));
            assertClose(expected, automatic, 1e-12 * expected.abs(), "automatic at " + omega);
        }
    }

    @Test
    void theEstimateCoversTheTrueErrorAndDecidesTheStatus() {
        Estimates estimates = new Estimates();
        Random random = new Random(3);
        int met = 0;
        for (int trial = 0; trial < 1000; trial++) {
            // Short binary fractions keep the closed form's phases exact.
            Complex z = new Complex(random.nextInt(-16, 17) / 4.0, random.nextInt(-80, 81) / 4.0);
            double omega = 0.125 + Math.rint(Math.pow(10, 7 * random.nextDouble())) * (trial % 3 - 1);
            double a = random.nextInt(-8, 8) / 4.0;
            double b = a + random.nextInt(-8, 9) / 4.0;
            double tolerance = Math.pow(10, -random.nextInt(2, 16));
            Integral result = FILON.fixedRule(LINEAR, omega, a, b, random.nextInt(60), random.nextInt(9))
                    .integrate(exp(z), Options.defaults().withRelativeTolerance(tolerance));
            Complex rate = z.plus(Complex.imaginary(omega));
            double rounding = 4e-16 * (Math.exp(z.re() * a) + Math.exp(z.re() * b)) / rate.abs();
            estimates.add(exponential(rate, a, b), rounding, result, "trial " + trial);
            assertEquals(result.error() <= tolerance * result.value().abs(), result.status() == Status.OK);
            met += result.status() == Status.OK ? 1 : 0;
        }
        assertTrue(met > 300 && met < 900, met + " met the tolerance");
        estimates.assertMedianBelow(137);
    }

    @ParameterizedTest
    @MethodSource("org.filon.integration.RuleCases#kernels")
    void everyKernelMeetsTheToleranceWithEnoughNodes(Kernel kernel) {
        Integral fine = FILON.fixedRule(kernel, 75, 0, 2, 15, 2).integrate(EXP, Options.defaults());
        assertEquals(Status.OK, fine.status(), fine.toString());
        Integral coarse = FILON.fixedRule(kernel, 75, 0, 2, 1, 0).integrate(EXP, Options.defaults());
        assertEquals(Status.BUDGET, coarse.status());
        assertCovers(fine.value(), fine.error(), coarse, 5e-1, "coarse");
    }

    @Test
    void anAmplitudeThatVanishesAtEveryNodeIsNotTakenForZero() {
        Derivatives bump = Derivatives.automatic(x -> x.pow(3).subtract(x).pow(2));
        Integral result = FILON.fixedRule(LINEAR, 0, -1, 1, 1, 1).integrate(bump, Options.defaults());
        assertEquals(Status.BUDGET, result.status());
        assertEquals(16.0 / 105, result.error(), 1e-12);
    }

    @Test
    void failuresHaveTheirStatus() {
        Estimates estimates = new Estimates();
        FixedRule rule = FILON.fixedRule(LINEAR, 10, 0, 1, 30, 1);
        Derivatives root = Derivatives.automatic(x -> x.sqrt());
        assertFalse(rule.apply(root).isFinite());
        Integral steep = rule.integrate(root, Options.defaults());
        assertEquals(Status.NOT_FINITE, steep.status());
        assertTrue(steep.message().endsWith("is not finite at x = 0.0"), steep.message());
        Derivatives pole = Derivatives.automatic(x -> x.subtract(0.3).pow(-2));
        assertTrue(rule.integrate(pole, Options.defaults()).status().isFailure());
        for (int budget = 25; budget < 70; budget++) {
            Integral result = rule.integrate(EXP, Options.defaults().withMaxEvaluations(budget));
            assertTrue(result.evaluations() <= budget);
            estimates.add(exponential(new Complex(1, 10), 0, 1), 1e-16, result, "budget " + budget);
        }
        estimates.assertMedianBelow(51);
    }

    @Test
    void refusalsNameTheirCause() {
        assertRefused("must be odd, not 6", () -> FILON.fixedRule(SIGNED, 9, -1, 1, 6, 0));
        assertRefused("interior nodes must be from 0", () -> FILON.fixedRule(LINEAR, 9, 0, 1, -1, 0));
        assertRefused("to 1000000", () -> FILON.fixedRule(LINEAR, 9, 0, 1, 1_000_001, 0));
        assertRefused("from 0 to 16", () -> FILON.fixedRule(LINEAR, 9, 0, 1, 5, 17));
        assertRefused("finite", () -> FILON.fixedRule(LINEAR, 9, 0, Double.POSITIVE_INFINITY, 5, 1));
        assertRefused("not integrable", () -> FILON.fixedRule(FILON.kernel("cauchy"), 9, 0, 1, 5, 1));
        assertRefused("gave 1", () -> FILON.fixedRule(LINEAR, 9, 0, 1, 5, 1).apply((x, order) -> EXP.at(x, 0)));
        assertRefused("from 0 to 16", () -> EXAMPLE.at(0, 17));
    }

    private static List<Integer> ordersAsked(Kernel kernel) {
        List<Integer> orders = new ArrayList<>();
        FILON.fixedRule(kernel, 20, -1, 1, 3, 2).apply((x, order) -> {
            orders.add(order);
            return EXP.at(x, order);
        });
        return orders;
    }

    /** exp(zx), differentiated by hand. */
    private static Derivatives exp(Complex z) {
        return (x, order) -> {
            Complex[] jet = new Complex[order + 1];
            Arrays.setAll(jet, j -> j == 0 ? Complex.polar(Math.exp(z.re() * x), z.im() * x) : jet[j - 1].times(z));
            return jet;
        };
    }

    private static Derivatives power(int k) {
        return Derivatives.automatic(x -> x.pow(k));
    }
}
