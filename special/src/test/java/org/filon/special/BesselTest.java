package org.filon.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.filon.api.Complex;
import org.filon.special.Bessel.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselTest {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The limits are in units of 2⁻⁵². */
    @ParameterizedTest
    @CsvSource({
        "tiny, 5, 1",
        "series, 5, 1",
        "table, 5, 1",
        "large, 5, 1",
        "huge, 5, 1",
        "middle-below, 15, 3",
        "middle-above, 15, 3",
        "high-below, 60, 12",
        "high-turning, 80, 16",
        "high-above, 40, 8",
        "highest, 250, 60"
    })
    void agreesWithMpmath(String regime, double largest, double rms) throws IOException {
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (String line : rows(regime)) {
            String[] cells = line.split(",");
            double nu = Double.parseDouble(cells[1]);
            double x = Double.parseDouble(cells[2]);
            Bessel bessel = Bessel.ofOrder(nu);
            Values values = bessel.at(x, Double.parseDouble(cells[3]));
            for (double error : new double[] {
                error(values.value(), cells[4], cells[5], x < nu),
                error(values.derivative(), cells[6], cells[7], x < nu)
            }) {
                assertTrue(error <= bessel.accuracy(x), () -> error / EPSILON + " at " + line);
                squares.accept(Math.pow(error / EPSILON, 2));
            }
        }
        String measured = "%s: largest %.1f, RMS %.1f"
                .formatted(regime, Math.sqrt(squares.getMax()), Math.sqrt(squares.getAverage()));
        if (Boolean.getBoolean("filon.report")) {
            System.out.println(measured);
        }
        assertTrue(squares.getCount() >= 40, regime);
        assertTrue(squares.getMax() <= largest * largest && squares.getAverage() <= rms * rms, measured);
    }

    @Test
    void keepsTheWronskianAndStripsThePhase() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double nu = (trial % 50) * (trial % 50) * 0.0371 - 0.9;
            double x = Math.exp(14 * random.nextDouble() - 3);
            Bessel bessel = Bessel.ofOrder(nu);
            Values values = bessel.at(x, 0);
            Complex value = values.value();
            Complex slope = values.derivative();
            String place = "nu " + nu + ", x " + x;
            double tolerance = 2 * bessel.accuracy(x);
            double left = value.re() * slope.im();
            double right = slope.re() * value.im();
            assertEquals(2 / (Math.PI * x), left - right, tolerance * (Math.abs(left) + Math.abs(right)), place);
            Values stripped = bessel.stripped(x, 0);
            Complex phase = Complex.polar(1, x);
            assertEquals(0, stripped.value().times(phase).minus(value).abs(), tolerance * value.abs(), place);
            assertEquals(0, stripped.derivative().times(phase).minus(slope).abs(), tolerance * slope.abs(), place);
        }
    }

    @Test
    void halfOrdersAreElementary() {
        for (double x = 1e-200; x < 1e200; x *= 1.7) {
            double envelope = Math.sqrt(2 / (Math.PI * x));
            double tolerance = 5 * EPSILON * envelope;
            assertEquals(envelope * Math.sin(x), Bessel.ofOrder(0.5).j(x), tolerance * Math.min(1, x));
            assertEquals(envelope * Math.cos(x), Bessel.ofOrder(-0.5).j(x), tolerance);
            assertEquals(envelope * Math.sin(x), Bessel.ofOrder(-0.5).y(x), tolerance * Math.min(1, x));
        }
    }

    @Test
    void leavesTheRangeOfDoublesWithoutNaN() {
        for (double nu : new double[] {0, 0.3, 0.7, 1, 1.5, 2, 7.25, 170, 1000, 10_000}) {
            for (double x = Double.MIN_VALUE; x < INFINITY; x *= 3) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    Values values = Bessel.ofOrder(sign * nu).at(x, 0.25 * Math.ulp(x));
                    assertFalse(values.toString().contains("NaN"), "nu " + sign * nu + ", x " + x);
                }
            }
        }
        assertEquals(0, Bessel.ofOrder(1000).j(2));
        assertEquals(-INFINITY, Bessel.ofOrder(1000).y(2));
        assertEquals(-5e-301, Bessel.ofOrder(-1).j(1e-300), 1e-316);
        assertEquals(2.5e-301, Bessel.ofOrder(2).at(1e-300, 0).derivative().re(), 1e-316);
    }

    @Test
    void takesLimitsAtTheEnds() {
        assertEquals(1, Bessel.ofOrder(0).j(0));
        assertEquals(0, Bessel.ofOrder(0.1).j(0));
        assertEquals(INFINITY, Bessel.ofOrder(-0.1).j(0));
        assertEquals(-INFINITY, Bessel.ofOrder(0).y(0));
        assertEquals(0.5, Bessel.ofOrder(1).at(0, 0).derivative().re());
        assertEquals(0, Bessel.ofOrder(3).y(INFINITY));
        assertEquals(Double.NaN, Bessel.ofOrder(3).j(Double.NaN));
    }

    @Test
    void refusesWhatHasNoValue() {
        assertThrows(IllegalArgumentException.class, () -> Bessel.ofOrder(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Bessel.ofOrder(-10_001));
        assertThrows(IllegalArgumentException.class, () -> Bessel.ofOrder(0).j(-1));
        assertThrows(IllegalArgumentException.class, () -> Bessel.ofOrder(0).stripped(-1, 0));
    }

    private static List<String> rows(String regime) throws IOException {
        try (InputStream stream = BesselTest.class.getResourceAsStream("bessel.csv")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(regime + ","))
                    .toList();
        }
    }

    /** The larger error of the two parts, relative to the modulus, or for J below its turning point to J itself. */
    private static double error(Complex computed, String j, String y, boolean belowTurningPoint) {
        double modulus = Math.hypot(Double.parseDouble(j), Double.parseDouble(y));
        double scale = belowTurningPoint ? Math.abs(Double.parseDouble(j)) : modulus;
        return Math.max(error(computed.re(), j, scale), error(computed.im(), y, modulus));
    }

    private static double error(double computed, String expected, double scale) {
        if (Double.isInfinite(computed)) {
            return computed == Double.parseDouble(expected) ? 0 : INFINITY;
        }
        double distance = new BigDecimal(computed)
                .subtract(new BigDecimal(expected))
                .abs()
                .doubleValue();
        return distance / Math.max(scale, 1e-300);
    }
}
