package org.filon.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.filon.api.Complex;
import org.filon.special.Bessel.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexFunctionsTest {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiny",
                "small",
                "middle",
                "large",
                "high-below",
                "high-turning",
                "high-above",
                "real",
                "real-high",
                "airy-real",
                "airy"
            })
    void agreesWithMpmath(String regime) throws IOException, ReflectiveOperationException {
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (String line : Tables.rows("complex.csv", regime)) {
            String[] cells = line.split(",");
            Complex z = new Complex(Double.parseDouble(cells[3]), Double.parseDouble(cells[4]));
            Complex value;
            double bound;
            if (regime.startsWith("airy")) {
                Values both = (Values) Airy.class
                        .getMethod(cells[1].replace("'", ""), Complex.class)
                        .invoke(null, z);
                value = cells[1].endsWith("'") ? both.derivative() : both.value();
                bound = 20 * EPSILON;
            } else {
                ComplexBessel bessel = ComplexBessel.ofOrder(Double.parseDouble(cells[2]));
                value = (Complex)
                        ComplexBessel.class.getMethod(cells[1], Complex.class).invoke(bessel, z);
                bound = bessel.accuracy();
            }
            Complex expected = new Complex(Double.parseDouble(cells[5]), Double.parseDouble(cells[6]));
            double error = value.minus(expected).abs() / Double.parseDouble(cells[7]);
            assertTrue(error <= bound, () -> error / EPSILON + " ulps at " + line);
            squares.accept(error * error);
        }
        if (Boolean.getBoolean("filon.report")) {
            System.out.printf(
                    "%s | %d | %.1f / %.1f%n",
                    regime,
                    squares.getCount(),
                    Math.sqrt(squares.getMax()) / EPSILON,
                    Math.sqrt(squares.getAverage()) / EPSILON);
        }
        assertTrue(squares.getCount() >= 20, regime);
    }

    /** H⁽¹⁾(ν+1) H⁽²⁾(ν) − H⁽¹⁾(ν) H⁽²⁾(ν+1) = −4i/πz (DLMF 10.5.5), in which the scalings cancel. */
    @Test
    void keepsTheWronskianEverywhere() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            double nu = random.nextInt(-6400, 6336) / (trial % 2 == 0 ? 64.0 : 1024.0);
            Complex z = Complex.polar(Math.exp(random.nextDouble(1, 10)), random.nextDouble(-Math.PI, Math.PI));
            ComplexBessel lower = ComplexBessel.ofOrder(nu);
            ComplexBessel upper = ComplexBessel.ofOrder(nu + 1);
            Complex first = upper.scaledH1(z).times(lower.scaledH2(z));
            Complex second = lower.scaledH1(z).times(upper.scaledH2(z));
            Complex error =
                    first.minus(second).minus(Complex.imaginary(-4 / Math.PI).dividedBy(z));
            double size = first.abs() + second.abs();
            assertTrue(error.abs() <= 100 * lower.accuracy() * size, "nu " + nu + ", z " + z);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -3, 0.3, -0.3, 2.5, -2.5, 40.7})
    void theSignOfZeroPicksTheSideOfTheCut(double nu) {
        ComplexBessel b = ComplexBessel.ofOrder(nu);
        List<UnaryOperator<Complex>> functions = List.of(
                b::j,
                b::y,
                b::h1,
                b::h2,
                b::i,
                b::k,
                b::scaledJ,
                b::scaledY,
                b::scaledH1,
                b::scaledH2,
                b::scaledI,
                b::scaledK);
        for (UnaryOperator<Complex> function : functions) {
            for (double x : new double[] {-70, -0.7, 0.7, 70}) {
                for (double side : new double[] {-1, 1}) {
                    Complex near = function.apply(new Complex(x, side * 1e-200));
                    Complex on = function.apply(new Complex(x, side * 0.0));
                    assertEquals(0, on.minus(near).abs(), 1e-12 * near.abs(), x + " from " + side);
                }
            }
        }
    }

    @Test
    void hasLimitsAndOverflowsSoundly() {
        ComplexBessel zero = ComplexBessel.ofOrder(0);
        assertEquals(1, zero.j(Complex.ZERO).re());
        assertEquals(1, zero.i(Complex.ZERO).re());
        assertEquals(INFINITY, zero.k(Complex.ZERO).re());
        assertEquals(-INFINITY, zero.y(Complex.ZERO).re());
        assertEquals(Complex.real(INFINITY), zero.i(Complex.real(1e300)));
        assertEquals(0, zero.k(Complex.real(INFINITY)).abs());
        assertEquals(0, zero.h1(new Complex(5, 1e300)).abs());
        assertEquals(744.5560034370396, zero.k(Complex.real(Double.MIN_VALUE)).re(), 1e-12);
        assertEquals(Complex.real(INFINITY), ComplexBessel.ofOrder(9000).k(Complex.real(1e-300)));
        assertEquals(
                0, ComplexBessel.ofOrder(100).j(new Complex(1e-310, 1e-310)).abs());
        assertEquals(0, ComplexBessel.ofOrder(3).i(Complex.real(-50)).im());
        assertFalse(zero.k(new Complex(1, Double.NaN)).isFinite());
        assertFalse(zero.j(Complex.real(Double.NaN)).isFinite());
        assertEquals(0, Airy.ai(Complex.real(1e300)).value().abs());
        assertEquals(INFINITY, Airy.bi(Complex.real(1e300)).value().re());
        assertEquals(
                0.5e-75 / Math.sqrt(Math.PI),
                Airy.scaledAi(Complex.real(1e300)).value().re(),
                1e-90);
    }

    @Test
    void refusesHighOrdersOffTheAxis() {
        ComplexBessel high = ComplexBessel.ofOrder(100.5);
        assertEquals(Bessel.ofOrder(100.5).j(120), high.j(Complex.real(120)).re());
        assertThrows(IllegalArgumentException.class, () -> high.j(new Complex(120, 1)));
        assertThrows(IllegalArgumentException.class, () -> high.k(new Complex(120, 1)));
        assertThrows(IllegalArgumentException.class, () -> ComplexBessel.ofOrder(10_001));
    }
}
