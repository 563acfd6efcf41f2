package org.filon.formula;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrandTest {
    static final Filon FILON = Filon.load();
    static final Options DEFAULTS = Options.defaults();

    static Integrand of(String text) {
        return Integrand.of(FILON, text);
    }

    static void assertHolds(double expected, Integral integral, double tolerance) {
        assertHolds(Complex.real(expected), integral, tolerance);
    }

    /** The estimate must cover the error, but for a hundredth of the tolerance that is left to the expected value. */
    static void assertHolds(Complex expected, Integral integral, double tolerance) {
        double distance = integral.value().minus(expected).abs();
        assertTrue(
                !integral.status().isFailure()
                        && distance <= Math.min(tolerance, integral.error() + tolerance / 100)
                        && integral.error() <= 100 * tolerance,
                () -> "off by " + distance + ": " + integral);
    }

    private static double limit(String text) {
        return text.endsWith("inf")
                ? Double.parseDouble(text.replace("inf", "Infinity"))
                : Formula.parse(text).constant();
    }

    @ParameterizedTest(name = "{0}: {3}")
    @CsvFileSource(resources = "/integrands.csv", numLinesToSkip = 1)
    void wholeIntegrandsHaveTheirValues(
            String what, String a, String b, String f, Double re, Double im, Double tolerance) {
        Integral integral = of(f).integrate(
                        limit(a),
                        limit(b),
                        DEFAULTS.withRelativeTolerance(1e-11).withMaxEvaluations(30_000));
        if (re == null) {
            assertTrue(integral.status().isFailure(), integral::toString);
        } else {
            assertHolds(new Complex(re, im), integral, tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sin(1e6*x)/(1+x^2) | kernel sin at the frequency 1000000",
                "exp((1e6*i-2)*x) | kernel linear at",
                "exp(1e6*i*(x-0.3)^2) | kernel quadratic",
                "cos(1e6*x^5) | monomial(r=5)",
                "exp(i*1e6*(x+x^3)) | kernel polynomial(coefficients=0 1 0 1)",
                "exp(i*1e6*cos(x)) | kernel cosine-phase",
                "exp(i*1e6*cosh(x)) | kernel phase",
                "exp(i*(1e6*x+sin(x))) | amplitude exp(i*sin(x))",
                "a=-2; (1-a*x)*sin(1e6*x) | amplitude 1-(-2)*x",
                "cos(x)*abs(x-0.25) | break points 0.25"
            })
    void theMostExactKernelIsChosen(String f, String expected) {
        String explanation = of(f).explain(0, 1, DEFAULTS);
        assertTrue(explanation.contains(expected), explanation);
    }

    @Test
    void aFailureNamesWhatWasNotRecognised() {
        Integral integral = of("x*abs(sin(1e7*x))").integrate(0, 1, DEFAULTS.withMaxEvaluations(2000));
        assertEquals(Status.BUDGET, integral.status());
        assertTrue(integral.message().startsWith("abs(sin(10000000*x)) oscillates"), integral.message());
    }

    @Test
    void aTermThatMerelyDecaysDoesNotCutTheRange() {
        Integrand f = of("1/(1+x^2)+exp(-x)*cos(x)");
        assertTrue(f.explain(0, POSITIVE_INFINITY, DEFAULTS).startsWith("from 0 to inf:"));
        assertHolds((Math.PI + 1) / 2, f.integrate(0, POSITIVE_INFINITY), 1e-9);
    }

    @Test
    void noSamplesAreSpentWhereTheAmplitudeHasUnderflowed() {
        Integral integral = of("x^500*exp(-x)/gamma(501)").integrate(0, POSITIVE_INFINITY);
        assertHolds(1, integral, 1e-9);
        assertTrue(integral.evaluations() < 3000, integral::toString);
    }

    @Test
    void aTermThatDivergesAloneIsNotLostBelowTheTolerance() {
        Integral integral =
                of("(sin(3.5*x)+1e-9)/x").integrate(1, POSITIVE_INFINITY, DEFAULTS.withRelativeTolerance(1e-6));
        assertEquals(Status.DIVERGES, integral.status());
        assertTrue(integral.evaluations() < 20_000, integral::toString);
    }

    @Test
    void oscillatingFactorsJoinTheCallersKernel() {
        // The Hilbert transform of sin(ax)/x at c is π (cos ac − 1)/c.
        for (double c : new double[] {0, 2, 1e-3}) {
            Integrand f = of("500*sinc(500*x)").times(FILON.kernel("cauchy").with("c", c));
            double expected = c == 0 ? 0 : Math.PI * (Math.cos(500 * c) - 1) / c;
            assertHolds(expected, f.with("omega", 0).integrate(-POSITIVE_INFINITY, POSITIVE_INFINITY), 1e-9);
        }
    }

    @Test
    void aKernelKeepsTheEndsOfTheWholeRange() {
        // The weight is (1 + x)(1 − x), and 2 ∫ (1 − x²) sin kx dx over [0, 1] is elementary.
        double k = 4000;
        Integrand f = of("sin(4000*abs(x))")
                .times(FILON.kernel("jacobi").with("alpha", 1).with("beta", 1));
        double expected = 2 / k - 4 * Math.sin(k) / (k * k) + 4 * (1 - Math.cos(k)) / (k * k * k);
        assertHolds(expected, f.with("omega", 0).integrate(-1, 1), 1e-13);
    }

    @Test
    void withABasisTheCallersSplitStands() {
        Integrand f = of("cos(300*x)*abs(x-0.25)").times(FILON.kernel("sin")).with("omega", 5);
        String explanation = f.explain(0, 1, DEFAULTS.withBasis(Basis.CHEBYSHEV));
        assertFalse(explanation.contains("break points") || explanation.contains("against"), explanation);
        assertTrue(f.explain(0, 1, DEFAULTS).contains("against cos(300*x)"));
    }

    @Test
    void termsShareTheBudgetAndTheTolerance() {
        Integrand f = of("exp(-x)*(cos(1000*x)-cos(1001*x))+sin(1e5*x)/(1+x)^2/1e9");
        Integral starved = f.integrate(0, POSITIVE_INFINITY, DEFAULTS.withMaxEvaluations(200));
        assertTrue(starved.status() == Status.BUDGET && starved.evaluations() <= 200, starved::toString);
        Integral integral = of("exp(-x)*(sin(1000*x)-sin(1001*x))")
                .integrate(0, POSITIVE_INFINITY, DEFAULTS.withRelativeTolerance(1e-8));
        assertHolds(1000 / (1 + 1e6) - 1001 / (1 + 1001.0 * 1001), integral, 1e-14);
        assertEquals(Status.OK, integral.status());
    }

    @Test
    void pastTheLimitOnTermsAFactorStaysInTheAmplitude() {
        String product = IntStream.rangeClosed(1, 40)
                .mapToObj(n -> "(x+cos(" + 1000 * Math.sqrt(n) + "*x))")
                .collect(Collectors.joining("*"));
        assertTrue(of(product).explain(0, 1, DEFAULTS).contains("too many terms"));
        String doubling = "q=x+sin(500*x)+cos(777*x);" + "q=q*q+q/(1+x);".repeat(200) + "q";
        assertTrue(of(doubling).explain(0, 1, DEFAULTS).contains("too many terms"));
        assertHolds(2500.5, of("q=x;" + "q=q+x;".repeat(5000) + "q").integrate(0, 1), 1e-8);
    }

    @Test
    void whatIsMissingIsNamed() {
        assertRefused("unknown name 'a'", of("sin(a*x)"));
        assertRefused("omega stands for the frequency", of("sin(omega*x)"));
        assertRefused("y stands for a table", of("x*y"));
        assertRefused("needs a value for omega", of("x").times(FILON.kernel("cos")));
        assertRefused("unknown kernel 'nope'", of("kernel('nope',1)"));
        assertRefused("unknown parameter 'mu'", of("kernel('bessel-j',1,mu=2)"));
        assertRefused("the parameter nu of the kernel bessel-j must be", of("kernel('bessel-j',1,nu=x)"));
        assertRefused("the order of a Bessel function", of("besselj(1e5,x)"));
    }

    private static void assertRefused(String expected, Integrand f) {
        String message = assertThrows(IllegalArgumentException.class, () -> f.integrate(0, 1))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void oneIntegrandServesAnyFrequencyAndRange() {
        Integrand f = of("bessely(1,omega*x)+0*i");
        for (double omega : new double[] {300, -300, 0.5}) {
            Complex expected = Formula.parse("(bessely(0,omega)-bessely(0,2*omega))/omega+0*i")
                    .with("omega", omega)
                    .value(0);
            assertHolds(expected, f.with("omega", omega).integrate(1, 2), 1e-12);
            assertHolds(expected.negate(), f.with("omega", omega).integrate(2, 1), 1e-12);
        }
        assertEquals(Complex.ZERO, f.with("omega", 1).integrate(3, 3).value());
        assertThrows(IllegalArgumentException.class, () -> f.with("omega", 1).integrate(Double.NaN, 3));
    }

    @Test
    void anInterruptedThreadStops() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> of("sin(500*x)").integrate(0, 1));
        assertTrue(Thread.interrupted());
    }

    /** The value is π w exp(−ωw) sin ωc, from mpmath. Moving the line by one double would change its tenth digit. */
    @Test
    void guardingADifferenceDoesNotMoveANarrowLine() {
        Integrand line = of("sin(5.810546875*(x-168))/(1+(((x-168)-75776)/0.484375)^2)");
        assertHolds(-0.043211551455637787, line.integrate(-POSITIVE_INFINITY, POSITIVE_INFINITY), 1e-13);
        Integral scaled = of("1.75*sin(0.75*(1.75*x))/(1+((1.75*x-9216)/2.125)^2)")
                .integrate(-POSITIVE_INFINITY, POSITIVE_INFINITY, DEFAULTS.withRelativeTolerance(1e-13));
        assertEquals(
                Math.PI * 2.125 * Math.exp(-0.75 * 2.125) * Math.sin(6912),
                scaled.value().re(),
                scaled.error() + 1e-15);
    }

    /** The value is π Ai(−ω), from mpmath. The stationary point lies just before a ring. */
    @Test
    void aTailIsNotBoundedByItsFallFromAStationaryPoint() {
        Integral integral = of("2.5*cos((2.5*x)^3/3-23256.984375*(2.5*x))")
                .integrate(0, POSITIVE_INFINITY, DEFAULTS.withRelativeTolerance(1e-5));
        assertHolds(-0.06571241216499066, integral, 1e-6);
    }
}
