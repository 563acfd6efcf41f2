package org.filon.api;

import java.util.Arrays;

/** A polynomial c₀ + c₁u + c₂u² + … with complex coefficients: one coefficient of an {@link Ode}. Immutable. */
public final class Polynomial {
    private final Complex[] coefficients;
    private final int degree;

    private Polynomial(Complex[] coefficients) {
        int top = coefficients.length - 1;
        while (top >= 0 && coefficients[top].re() == 0 && coefficients[top].im() == 0) {
            top--;
        }
        this.coefficients = coefficients;
        this.degree = top;
    }

    /** {@return the polynomial with these coefficients, lowest first} */
    public static Polynomial of(Complex... coefficients) {
        return new Polynomial(coefficients.clone());
    }

    /** {@return the polynomial with these real coefficients, lowest first} */
    public static Polynomial real(double... coefficients) {
        Complex[] complex = new Complex[coefficients.length];
        for (int power = 0; power < complex.length; power++) {
            complex[power] = Complex.real(coefficients[power]);
        }
        return new Polynomial(complex);
    }

    /** {@return this polynomial times a constant} */
    public Polynomial times(Complex factor) {
        Complex[] product = new Complex[degree + 1];
        for (int power = 0; power <= degree; power++) {
            product[power] = coefficients[power].times(factor);
        }
        return new Polynomial(product);
    }

    /** {@return this · other} */
    public Polynomial times(Polynomial other) {
        Complex[] product = new Complex[Math.max(0, degree + other.degree + 1)];
        Arrays.fill(product, Complex.ZERO);
        for (int j = 0; j <= degree; j++) {
            for (int k = 0; k <= other.degree; k++) {
                product[j + k] = product[j + k].plus(coefficients[j].times(other.coefficients[k]));
            }
        }
        return new Polynomial(product);
    }

    /** {@return this + other} */
    public Polynomial plus(Polynomial other) {
        Complex[] sum = new Complex[Math.max(degree, other.degree) + 1];
        Arrays.setAll(sum, power -> coefficient(power).plus(other.coefficient(power)));
        return new Polynomial(sum);
    }

    /** {@return this − other} */
    public Polynomial minus(Polynomial other) {
        return plus(other.times(Complex.real(-1)));
    }

    /** {@return the derivative with respect to u} */
    public Polynomial derivative() {
        Complex[] derivative = new Complex[Math.max(0, degree)];
        Arrays.setAll(derivative, power -> coefficients[power + 1].times(power + 1));
        return new Polynomial(derivative);
    }

    /** {@return the highest power with a coefficient other than zero; −1 for the zero polynomial} */
    public int degree() {
        return degree;
    }

    /** {@return the coefficient of a power, which is zero above the degree} */
    public Complex coefficient(int power) {
        return power <= degree ? coefficients[power] : Complex.ZERO;
    }

    /** {@return the value at u, by Horner's rule} */
    public Complex at(Complex u) {
        Complex sum = Complex.ZERO;
        for (int power = degree; power >= 0; power--) {
            sum = sum.times(u).plus(coefficients[power]);
        }
        return sum;
    }

    @Override
    public String toString() {
        return Arrays.toString(Arrays.copyOf(coefficients, degree + 1));
    }
}
