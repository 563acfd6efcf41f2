package org.filon.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ComplexTest {
    @ParameterizedTest
    @CsvFileSource(resources = "elementary.csv")
    void elementaryFunctionsMatchIsoC(String name, double x, double y, double re, double im)
            throws ReflectiveOperationException {
        Complex value = (Complex) Complex.class.getMethod(name).invoke(new Complex(x, y));
        double tolerance = 4 * Math.ulp(Math.max(Math.abs(re), Math.abs(im)));
        assertEquals(re, value.re(), tolerance);
        assertEquals(im, value.im(), tolerance);
    }

    @Test
    void powersFollowTheLogarithm() {
        assertEquals(0, Complex.I.pow(2).plus(Complex.ONE).abs());
        assertEquals(Complex.ZERO, Complex.ZERO.pow(new Complex(2, 1)));
        assertEquals(Math.exp(-Math.PI / 2), Complex.I.pow(Complex.I).re(), 1e-16);
        assertEquals(-Math.sqrt(3), new Complex(-8, -0.0).pow(1.0 / 3).im(), 1e-15);
    }

    @Test
    void polynomialsAddMultiplyAndDifferentiate() {
        Polynomial plus = Polynomial.of(Complex.I, Complex.ONE);
        Polynomial minus = Polynomial.of(Complex.I.negate(), Complex.ONE);
        assertEquals(-1, plus.times(minus).minus(Polynomial.real(1, 0, 1)).degree());
        assertEquals(-1, plus.times(minus).derivative().minus(plus.plus(minus)).degree());
        assertEquals(-1, Polynomial.real().times(plus).derivative().degree());
    }
}
