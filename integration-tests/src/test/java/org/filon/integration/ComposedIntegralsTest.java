package org.filon.integration;

import static java.lang.Math.PI;
import static org.filon.integration.PlainKernels.FILON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.special.Airy;
import org.filon.special.Bessel;
import org.filon.special.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds kernels that are composed by hand to closed forms and to brute force. */
class ComposedIntegralsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Kernel COS = FILON.kernel("cos");
    private static final Kernel ONE = COS.pow(0);
    private static final Kernel J = FILON.kernel("bessel-j");

    @ParameterizedTest(name = "{0}: {3}")
    @CsvFileSource(resources = "composed.csv", numLinesToSkip = 1)
    void matchesTheTable(String family, String a, String b, String formula, double re, double im, double tolerance) {
        Complex sum = Complex.ZERO;
        double estimate = 0;
        for (HandComposed part : HandComposed.of(formula, limit(a), limit(b))) {
            Integral result = part.integrate();
            assertFalse(result.status().isFailure(), result::toString);
            sum = sum.plus(result.value());
            estimate += result.error();
        }
        Complex exact = new Complex(re, im);
        double error = sum.minus(exact).abs();
        assertEquals(0, error, tolerance);
        assertEquals(0, error, estimate + Math.ulp(exact.abs()), "the estimate must cover the error");
    }

    private static double limit(String text) {
        return Double.parseDouble(text.replace("inf", "Infinity"));
    }

    private static void assertIntegral(Complex exact, Integral result, double tolerance) {
        assertFalse(result.status().isFailure(), result::toString);
        assertEquals(
                0, result.value().minus(exact).abs(), result.error() + 2 * Math.ulp(exact.abs()), result::toString);
        assertTrue(result.error() <= tolerance * exact.abs(), result::toString);
    }

    private static void assertHalfLine(double exact, DoubleUnaryOperator f, Kernel kernel, double omega) {
        assertIntegral(Complex.real(exact), FILON.integrate(f, kernel, omega, 0, INFINITY), 1e-10);
    }

    /** Weber and Schafheitlin's integrals, DLMF 10.22.56 and 10.22.63. */
    @ParameterizedTest
    @ValueSource(doubles = {0x1p-13, 1, 0x1p20})
    void frequenciesMayBeEqualCloseOrFarApart(double omega) {
        Kernel first = J.with("nu", 1);
        double close = 1 + 1e-6;
        assertHalfLine(0.5 / omega, x -> 1, first.times(J), omega);
        assertHalfLine(1 / (close * omega), x -> 1, first.of(close, 0).times(J), omega);
        assertHalfLine(1e-6 / omega, x -> 1, first.of(1e6, 0).times(J), omega);
        Kernel high = J.with("nu", 1000);
        assertHalfLine(1.0 / 2000, x -> 1 / x, high.pow(2), omega);
        assertHalfLine(Math.pow(close, -1000) / 2000, x -> 1 / x, high.times(high.of(close, 0)), omega);
        assertEquals(
                Status.DIVERGES,
                FILON.integrate(x -> 1, J.pow(2), omega, 0, INFINITY).status());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1, 1e6})
    void sumsMayCancelWhereTheAmplitudeIsSingular(double omega) {
        assertHalfLine(PI / 2 * omega, x -> 1 / (x * x), ONE.minus(COS), omega);
        Kernel chirp = FILON.kernel("quadratic").minus(ONE);
        Complex fresnel = new Complex(-1, 1).times(Math.sqrt(PI * omega / 2));
        assertIntegral(fresnel, FILON.integrate(x -> 1 / (x * x), chirp, omega, 0, INFINITY), 1e-8);
        assertEquals(
                Status.DIVERGES,
                FILON.integrate(x -> 1 / (x * x * x), chirp, omega, 0, 1).status());
        assertHalfLine(Math.log(3), x -> 1 / x, COS.minus(COS.scaleFrequency(3)), omega);
        assertHalfLine(
                Math.sqrt(PI * omega / 2),
                x -> 1 / (x * x),
                FILON.kernel("quadratic").imaginaryPart(),
                omega);
        assertIntegral(Complex.real(omega), FILON.integrate(x -> 1 / (x * x), ONE.minus(J), omega, 0, INFINITY), 1e-6);
    }

    /** The phases of ∫ x J₀(ωx) exp(iωx²) dx = (i/2ω) exp(−iω/4) are stationary together at x = ½. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 100, 1e7})
    void phasesMayBeStationaryTogether(double omega) {
        Complex exact = Phase.ofProduct(omega, -0.25).times(Complex.imaginary(0.5 / omega));
        assertIntegral(exact, FILON.integrate(x -> x, J.times(FILON.kernel("quadratic")), omega, 0, INFINITY), 1e-9);
    }

    @Test
    void argumentsMayBeInfiniteOrTurnWithoutEnd() {
        // Problem 1 of the SIAM 100-digit challenge.
        Kernel endless = COS.of(x -> Math.log(x) / x);
        assertIntegral(Complex.real(0.32336743167777876), FILON.integrate(x -> 1 / x, endless, 1, 0, 1), 1e-10);
        Kernel both = FILON.kernel("linear").times(FILON.kernel("linear").of(x -> 1 / x));
        assertHalfLine(-PI * Bessel.ofOrder(0).y(6), x -> 1 / x, both.realPart(), 3);
        // By Lobachevsky's formula it is ∫ cos(10 cos x) dx over [0, π/2].
        Kernel periodic = COS.atFrequency(10).of(Math::cos).times(FILON.kernel("sin"));
        assertHalfLine(PI / 2 * Bessel.ofOrder(0).j(10), x -> 1 / x, periodic, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0x1p10, 0x1p30})
    void factorsMayBeSingular(double omega) {
        Kernel pole = FILON.kernel("cauchy").with("c", 0.3).atFrequency(0);
        Complex sine = Complex.real(-PI * Phase.ofProduct(omega, 0.3).im());
        assertIntegral(sine, FILON.integrate(x -> 1, pole.times(COS), omega, -INFINITY, INFINITY), 1e-10);
        Kernel weight =
                FILON.kernel("jacobi").with("alpha", -0.5).with("beta", -0.5).atFrequency(0);
        Complex bessel = Complex.real(PI * Bessel.ofOrder(0).j(omega));
        assertIntegral(bessel, FILON.integrate(x -> 1, weight.times(COS), omega, -1, 1), 1e-10);
        assertIntegral(
                bessel.times(0.5), FILON.integrate(x -> 1, weight.over(-1, 1).times(COS), omega, 0, 1), 1e-10);
        Kernel power = FILON.kernel("algebraic").with("alpha", -31.0 / 64).with("c", 1);
        assertIntegral(Complex.real(32), FILON.integrate(x -> 1, power.times(power.conjugate()), omega, 0, 1), 1e-10);
    }

    /** The integral of exp(−a sin²kx) over whole periods is I₀(a/2) exp(−a/2) a period, or (1 + 1/4a)/√(πa). */
    @Test
    void peaksBetweenTheNodesAreFound() {
        Kernel decay = FILON.kernel("damped-linear").with("damping", 1e10);
        Integral one = FILON.integrate(x -> 1, decay.of(x -> (x - 0.3) * (x - 0.3)), 0, 0, 1);
        assertIntegral(Complex.real(Math.sqrt(PI / 1e10)), one, 1e-8);
        Integral many = FILON.integrate(x -> 1, decay.of(x -> Math.pow(Math.sin(30 * x + 1), 2)), 0, 0, PI);
        assertIntegral(Complex.real(Math.sqrt(PI / 1e10) * (1 + 0.25e-10)), many, 1e-6);
    }

    @Test
    void singularitiesAddUp() {
        Kernel root = FILON.kernel("algebraic").with("alpha", -0.5);
        assertEquals(
                Status.DIVERGES, FILON.integrate(x -> 1, root.pow(2), 0, 0, 1).status());
        assertIntegral(Complex.real(2), FILON.integrate(x -> x, root.pow(3), 0, 0, 1), 1e-10);
    }

    /** The principal value of ∫ 2x/(x² − 2) dx from ½ to 3 is log 4. */
    @Test
    void aPoleOfACurvedArgumentIsAPrincipalValue() {
        Kernel pole = FILON.kernel("cauchy").with("c", 2).of(x -> x * x);
        assertIntegral(Complex.real(Math.log(4)), FILON.integrate(x -> 2 * x, pole, 0, 0.5, 3), 1e-10);
    }

    /** By Reid's formula, ∫ Ai³ dx over the line is Γ(⅓)²/4π². */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e6})
    void aPluginNeedsOnlyItsEquationOnAnInfiniteRange(double omega) {
        double exact = Math.pow(2.678938534707747633 / (2 * PI), 2) / omega;
        Integral result = FILON.integrate(x -> 1, FILON.kernel("plain-airy").pow(3), omega, -INFINITY, INFINITY);
        assertIntegral(Complex.real(exact), result, 1e-10);
    }

    @Test
    void aPluginTimesBesselMatchesBruteForceAndCostsLittleMoreAtAHighFrequency() {
        Kernel product = FILON.kernel("plain-airy").times(J);
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(20, 0, 1);
        Bessel bessel = Bessel.ofOrder(0);
        double exact = 0;
        for (int panel = 0; panel < 200; panel++) {
            int first = panel;
            exact += gauss.integrate(t -> {
                        double x = (first + t) / 200;
                        return Math.cos(x)
                                * Airy.ai(Complex.real(-100 * x)).value().re()
                                * bessel.j(100 * x);
                    })
                    / 200;
        }
        long start = PlainKernels.AIRY_VALUES.get();
        assertIntegral(Complex.real(exact), FILON.integrate(Math::cos, product, 100, 0, 1), 1e-10);
        long low = PlainKernels.AIRY_VALUES.get() - start;
        Integral high = FILON.integrate(Math::cos, product, 1e8, 0, 1);
        assertEquals(Status.OK, high.status());
        assertTrue(PlainKernels.AIRY_VALUES.get() - start - low <= 5 * low);
    }
}
