package org.filon.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.filon.api.Complex;
import org.filon.special.Bessel.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselTest {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** In units of 2⁻⁵². */
    private record Errors(double j, double y, double h) {
        double worse() {
            return Math.max(j, y);
        }
    }

    private record Summary(double largest, double rms) {
        static Summary of(List<Errors> errors, ToDoubleFunction<Errors> part) {
            DoubleSummaryStatistics squares = errors.stream()
                    .mapToDouble(part)
                    .map(error -> error * error)
                    .summaryStatistics();
            return new Summary(Math.sqrt(squares.getMax()), Math.sqrt(squares.getAverage()));
        }

        @Override
        public String toString() {
            return "%.1f / %.1f".formatted(largest, rms);
        }
    }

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
        "highest, 250, 60",
        "far-below, 60, 12",
        "far-above, 5, 1"
    })
    void agreesWithMpmath(String regime, double largest, double rms) throws IOException {
        List<Errors> errors = new ArrayList<>();
        for (String line : Tables.rows("bessel.csv", regime)) {
            String[] cells = line.split(",");
            double nu = Double.parseDouble(cells[1]);
            double x = Double.parseDouble(cells[2]);
            Bessel bessel = Bessel.ofOrder(nu);
            Values values = bessel.at(x, Double.parseDouble(cells[3]));
            for (Errors each : List.of(
                    errors(values.value(), cells[4], cells[5], x < nu),
                    errors(values.derivative(), cells[6], cells[7], x < nu))) {
                assertTrue(each.worse() * EPSILON <= bessel.accuracy(x), () -> each + " at " + line);
                errors.add(each);
            }
        }
        if (Boolean.getBoolean("filon.report")) {
            System.out.printf(
                    "%s | %s | %s | %s%n",
                    regime,
                    Summary.of(errors, Errors::j),
                    Summary.of(errors, Errors::y),
                    Summary.of(errors, Errors::h));
        }
        Summary measured = Summary.of(errors, Errors::worse);
        assertTrue(errors.size() >= 40, regime);
        assertTrue(measured.rms <= rms, measured.toString());
        // A longer table reaches rarer errors, for which the limit is the stated accuracy above.
        assertTrue(Tables.OTHER_TABLE != null || measured.largest <= largest, measured.toString());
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

    /** Errors are relative to the modulus, but that of J below its turning point is relative to J itself. */
    private static Errors errors(Complex computed, String j, String y, boolean belowTurningPoint) {
        double modulus = Math.hypot(Double.parseDouble(j), Double.parseDouble(y));
        double scale = belowTurningPoint ? Math.abs(Double.parseDouble(j)) : modulus;
        double ofY = error(computed.im(), y, modulus);
        return new Errors(error(computed.re(), j, scale), ofY, Math.hypot(error(computed.re(), j, modulus), ofY));
    }

    private static double error(double computed, String expected, double scale) {
        if (Double.isInfinite(computed)) {
            return computed == Double.parseDouble(expected) ? 0 : INFINITY;
        }
        double distance = new BigDecimal(computed)
                .subtract(new BigDecimal(expected))
                .abs()
                .doubleValue();
        return distance / Math.max(scale, 1e-300) / EPSILON;
    }
}
