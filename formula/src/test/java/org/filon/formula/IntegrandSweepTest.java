package org.filon.formula;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.filon.formula.IntegrandTest.DEFAULTS;
import static org.filon.formula.IntegrandTest.FILON;
import static org.filon.formula.IntegrandTest.assertHolds;
import static org.filon.formula.IntegrandTest.of;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrandSweepTest {
    private static final double[] OMEGAS = {0.5, 3, -7, 40, 1234.5, 1e6};
    private static final double[] GRID =
            IntStream.rangeClosed(0, 2000).mapToDouble(j -> j / 50.0).toArray();

    private static Amplitude table(DoubleUnaryOperator f) {
        return Amplitude.samples(GRID, Arrays.stream(GRID).map(f).toArray());
    }

    /** Each row has an integrand over the half-line, its integral, and whether the frequencies share their samples. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exp(-x)*sin(2*pi*omega*x)*omega^2 | k=2*pi*omega; omega^2*k/(1+k^2) | true",
                "exp(-x)*sinc(omega*x) | atan(omega)/omega | true",
                "exp(-x)*sin(omega*x)/(omega*x) | atan(omega)/omega | true",
                "exp(-x)*cos(omega*x+1) | (cos(1)-omega*sin(1))/(1+omega^2) | true",
                "exp(-x)*(omega+x)*exp(i*omega*(x-2)) | s=1-i*omega; exp(-2*i*omega)*(omega/s+1/s^2) | true",
                "exp(-x)*sin(omega*x)^2 | 2*omega^2/(1+4*omega^2) | true",
                "exp(-x)*cos(omega*x)*cos(500*x) | (1/(1+(omega-500)^2)+1/(1+(omega+500)^2))/2 | true",
                "exp(-x)*besselj(0,sqrt(1+omega^2)*x) | 1/sqrt(2+omega^2) | true",
                "exp(-x)*bessely(0,abs(omega)*x) | -2/pi*asinh(1/abs(omega))/sqrt(1+omega^2) | true",
                "exp(-x)*exp(i*sqrt(omega)*x) | 1/(1-i*sqrt(omega)) | true",
                "exp(i*omega)*re(sqrt(omega)*exp((i-1)*x)) | exp(i*omega)*re(sqrt(omega)/(1-i)) | true",
                "exp(-x)*omega | omega | true",
                "exp(-x)*kernel('sin',omega) | omega/(1+omega^2) | true",
                "exp(-abs(omega)*x)*sin(omega*x) | 1/(2*omega) | false",
                "(1-cos(omega*x))/x^2 | pi*abs(omega)/2 | false",
                "exp(-x)*kernel('polynomial',1,coefficients=[0,omega]) | 1/(1-i*omega) | false"
            })
    void aSweepIsRightWhereverOmegaStands(String f, String integral, boolean shared) {
        Spectrum spectrum = of(f).sweep(0, POSITIVE_INFINITY, DEFAULTS).at(OMEGAS);
        for (int index = 0; index < OMEGAS.length; index++) {
            Complex expected =
                    Formula.parse(integral).with("omega", OMEGAS[index]).value(0);
            // The transform of a function of size one is known to about 1e-14 / ω.
            double floor = 1e-13 / Math.abs(OMEGAS[index]);
            assertHolds(expected, spectrum.get(index), 1e-9 * expected.abs() + floor);
        }
        assertEquals(shared, !of(f).explain(0, POSITIVE_INFINITY, DEFAULTS).contains("by itself"));
    }

    @Test
    void manyFrequenciesCostFewSamples() {
        double[] omegas = IntStream.range(0, 2000).mapToDouble(j -> j).toArray();
        Spectrum spectrum =
                of("2/pi*omega*x*exp(-x)*sinc(omega*x)").sweep(0, 40, DEFAULTS).at(omegas);
        assertTrue(spectrum.evaluations() < 1000, () -> spectrum.evaluations() + " evaluations");
        assertHolds(2 / Math.PI * 1999 / (1 + 1999.0 * 1999), spectrum.get(1999), 1e-12);
        assertEquals(0, spectrum.get(0).value().abs());
    }

    @Test
    void aRefusedFrequencyDoesNotStopTheRest() {
        Integrand.Sweep sweep =
                of("exp(-omega*x)").times(FILON.kernel("bessel-y")).sweep(0, 1, DEFAULTS);
        assertArrayEquals(
                new Status[] {Status.INVALID, Status.OK, Status.INVALID},
                sweep.at(-1, 1, Double.NaN).statuses());
        assertEquals(0, sweep.at().size());
    }

    @Test
    void resultsDoNotDependOnTheThreads() {
        Integrand f = of("cos(omega*x)/(omega^2+x^2)");
        assertArrayEquals(
                f.sweep(0, 5, DEFAULTS.withThreads(1)).at(OMEGAS).real(),
                f.sweep(0, 5, DEFAULTS.withThreads(3)).at(OMEGAS).real());
    }

    /** The table is 1 + exp(−x) on [0, 40], at steps of 0.02. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x*(y-1)*sin(omega*x)*2/pi | 4/pi*omega/(1+omega^2)^2",
                "x*(y-1)*sinc(omega*x)*cos(x/4) | ((omega+1/4)/(1+(omega+1/4)^2)+(omega-1/4)/(1+(omega-1/4)^2))/(2*omega)",
                "(y-1)^2*exp(-2*pi*i*omega*x) | 1/(2+2*pi*i*omega)",
                "(y-1)*step(x-1.003)*cos(omega*x) | re(exp((i*omega-1)*1.003)/(1-i*omega))",
                "(y-1)*exp(-abs(omega)*x/1e6)*cos(omega*x) | s=1+abs(omega)/1e6; s/(s^2+omega^2)",
                "(y-1)*(1-cos(omega*x))/x^2 | omega*atan(omega)-log(1+omega^2)/2"
            })
    void aTableIsAFunctionInAFormula(String f, String integral) {
        Integrand integrand = of(f).withTable(table(x -> 1 + Math.exp(-x)));
        Spectrum spectrum = integrand.sweep(0, 40, DEFAULTS).at(OMEGAS);
        for (int index = 0; index < OMEGAS.length; index++) {
            Complex expected =
                    Formula.parse(integral).with("omega", OMEGAS[index]).value(0);
            double tolerance = 1e-8 * Math.max(1, expected.abs());
            assertHolds(expected, spectrum.get(index), tolerance);
            assertHolds(expected, integrand.with("omega", OMEGAS[index]).integrate(0, 40), tolerance);
        }
    }

    @Test
    void aComplexTableMakesAFormulaComplex() {
        double[] zeros = new double[GRID.length];
        Amplitude y = Amplitude.samples(GRID, zeros, GRID);
        assertHolds(new Complex(0, 0.5), of("y").withTable(y).integrate(0, 1), 1e-13);
        assertHolds(-1.0 / 3, of("re(y^2)").withTable(y).integrate(0, 1), 1e-13);
    }

    /** For white noise of deviation σ at steps h, the variance of ∫ y w dx is σ² h ∫ w² dx, where the samples resolve w. */
    @ParameterizedTest
    @CsvSource({
        "3*y*sin(omega*x), 3",
        "omega*y*cos(omega*x), 2",
        "y*sin(omega*x+0.8), 1",
        "y*sin(omega*x)*(1+0*omega^x), 1"
    })
    void standardDeviationsPassThroughAFormula(String f, double height) {
        double[] sigma = new double[GRID.length];
        Arrays.fill(sigma, 0.1);
        Spectrum spectrum = of(f).withTable(table(x -> 1).withStandardDeviations(sigma))
                .sweep(0, 40, DEFAULTS)
                .at(2);
        double expected = 0.1 * height * Math.sqrt(0.02 * 20);
        assertEquals(expected, spectrum.standardDeviation(0).orElseThrow(), 0.02 * expected);
    }

    /** The values at ω = 10⁹ + 7 are closed forms, from mpmath. Rounding the frequency would change their eighth digits. */
    @ParameterizedTest
    @CsvSource({
        "cos((omega+0.1)*x), 9.844491210627808e-10",
        "cos(2*pi*1e17*x/omega), 1.513653464781069e-9",
        "(2*x+1)*cos(0.7*omega*(x^2+x)), -9.218179835586214e-10",
        "cos(omega*x-omega/3), 1.177816800952601e-9",
        "re(exp(i*(omega+0.1)*x)*exp(i*omega*x)), 2.18909967340672e-10"
    })
    void aFunctionOfOmegaInAnAngleIsNotRounded(String f, double expected) {
        double omega = 1e9 + 7;
        Integrand integrand = IntegrandTest.of(f);
        Integral swept = integrand
                .sweep(0, 1, Options.defaults())
                .at(3, omega, 2 * omega)
                .get(1);
        for (Integral result : List.of(swept, integrand.with("omega", omega).integrate(0, 1))) {
            assertEquals(expected, result.value().re(), result.error() + 1e-24, result::toString);
            assertTrue(result.error() < 1e-14, result::toString);
        }
    }

    @Test
    void aFrequencyThatEqualsARateAsADoubleIsInResonance() {
        double end = Double.POSITIVE_INFINITY;
        for (Integrand integrand : List.of(
                IntegrandTest.of("sin(omega*x)*cos(x/10)/x"),
                IntegrandTest.of("cos(x/10)/x").times(IntegrandTest.FILON.kernel("sin")))) {
            Spectrum spectrum = integrand.sweep(0, end, Options.defaults()).at(0.1, 0.2);
            assertEquals(Math.PI / 4, spectrum.get(0).value().re(), 1e-10);
            assertEquals(Math.PI / 2, spectrum.get(1).value().re(), 1e-10);
        }
    }
}
