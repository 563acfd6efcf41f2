package org.filon.kernels.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.WaveFamily;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.special.numerics.ExactPolynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialKernelTest {
    private static final Filon FILON = Checks.FILON;

    @ParameterizedTest
    @CsvFileSource(resources = "polynomial.csv")
    void matchesContourIntegration(ArgumentsAccessor row) {
        double[] coefficients = numbers(row.getString(1));
        Kernel kernel = row.getString(0).equals("monomial")
                ? FILON.kernel("monomial").with("r", coefficients.length - 1)
                : FILON.kernel("polynomial").with("coefficients", coefficients);
        Checks.matches(
                row,
                FILON.integrate(Math::exp, kernel, row.getDouble(2), row.getDouble(3), row.getDouble(4), Checks.TIGHT));
    }

    /** With small integers as coefficients, the phases at the ends ±1 are exact doubles. */
    @Test
    void derivativeOfTheWaveIntegratesToItsEnds() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            double[] coefficients =
                    random.ints(random.nextInt(1, 14), -4, 5).asDoubleStream().toArray();
            ExactPolynomial g = ExactPolynomial.of(coefficients);
            ExactPolynomial slope = g.derivative();
            double omega = Math.scalb(random.nextBoolean() ? 1.0 : -1.0, random.nextInt(30));
            Complex rise = Complex.polar(1, omega * g.at(1).hi())
                    .minus(Complex.polar(1, omega * g.at(-1).hi()));
            Kernel kernel = FILON.kernel("polynomial").with("coefficients", coefficients);
            Integral result = FILON.integrate(x -> slope.at(x).hi(), kernel, omega, -1, 1, Checks.TIGHT);
            Checks.matches(rise.times(Complex.imaginary(-1 / omega)), result, 1e-13 * slope.magnitude(1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0 -3 0 1, -1 1",
        "0 0 0 0 1, 0",
        "-1 3 -3 1, 1",
        "0 -3e-20 0 1, -1e-10 1e-10",
        "0 1e-8 0 1, 0",
        "0 -2e30 1, 1e30"
    })
    void findsItsStationaryPoints(String coefficients, String points) {
        double[] expected = numbers(points);
        List<SpecialPoint> found =
                PolynomialWaves.of(numbers(coefficients)).at(1).specialPoints();
        assertEquals(expected.length, found.size(), found.toString());
        for (int index = 0; index < expected.length; index++) {
            assertEquals(expected[index], found.get(index).x(), 1e-15 * Math.abs(expected[index]));
        }
    }

    @Test
    void piecesDoNotMultiplyWithOmegaWhereStationaryPointsAreApart() {
        WaveFamily waves = PolynomialWaves.of(new double[] {0.3, 0.1, -0.9, 0.2, 0.3, -0.15, 1});
        Interval panel = new Interval(-1, 1);
        int few = waves.at(1e4).handOver(panel).size();
        int many = waves.at(1e12).handOver(panel).size();
        assertTrue(many <= few + 2, few + " pieces became " + many);
    }

    @Test
    void degreeIsLimitedButTrailingZerosDoNotCount() {
        double[] coefficients = new double[40];
        coefficients[1] = 1;
        Kernel line = FILON.kernel("polynomial").with("coefficients", coefficients);
        Checks.matches(Complex.real(Math.sin(2)), FILON.integrate(x -> 1, line, 2, -1, 1), 1e-14);
        coefficients[25] = 1;
        Kernel tooHigh = line.with("coefficients", coefficients);
        Exception refusal =
                assertThrows(IllegalArgumentException.class, () -> FILON.integrate(x -> 1, tooHigh, 2, -1, 1));
        assertTrue(refusal.getMessage().contains("at most 24"), refusal.getMessage());
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
