package org.filon.special.numerics;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * A real polynomial Σ cₖ tᵏ with double-double coefficients. Moving its origin loses only the lower halves, so the
 * upper ones describe it without cancellation near any point. Immutable.
 */
public final class ExactPolynomial {
    private final double[] high;
    private final double[] low;

    private ExactPolynomial(double[] high, double[] low) {
        this.high = high;
        this.low = low;
    }

    public static ExactPolynomial of(double... coefficients) {
        return new ExactPolynomial(coefficients.clone(), new double[coefficients.length]);
    }

    /** The polynomial Σ aₖ Tₖ(t), of degree up to 40, so that the coefficients of each Tₖ are exact. */
    public static ExactPolynomial ofChebyshev(double[] series) {
        ExactPolynomial result = new ExactPolynomial(new double[series.length], new double[series.length]);
        for (int n = 0; n < series.length; n++) {
            // The coefficient of tᵏ in Tₙ, from the top down, by Chebyshev's differential equation.
            long coefficient = 1L << Math.max(0, n - 1);
            for (int k = n; k >= 0; k -= 2) {
                result.addProduct(k, series[n], 0, (double) coefficient, 0);
                coefficient = k < 2 ? 0 : -coefficient * k * (k - 1) / ((long) (n - k + 2) * (n + k - 2));
            }
        }
        return result;
    }

    /** Σ cₖ tᵏ in plain doubles. */
    public static double horner(double[] coefficients, double t) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = Fma.plain(sum, t, coefficients[k]);
        }
        return sum;
    }

    public int degree() {
        return high.length - 1;
    }

    /** cₖ rounded, which is zero above the degree. */
    public double coefficient(int k) {
        return k < high.length ? high[k] : 0;
    }

    /** The coefficients, rounded. */
    public double[] rounded() {
        return high.clone();
    }

    public DD at(double t) {
        double sum = high[degree()];
        double error = low[degree()];
        for (int k = degree() - 1; k >= 0; k--) {
            double product = sum * t;
            double next = product + high[k];
            error = Fma.plain(error, t, Fma.productError(sum, t) + Fma.sumError(product, high[k], next) + low[k]);
            sum = next;
        }
        return DD.ofSum(sum, error);
    }

    /** Σ |cₖ tᵏ|, to which rounding errors are proportional. */
    public double magnitude(double t) {
        double sum = 0;
        for (int k = degree(); k >= 0; k--) {
            sum = Fma.plain(sum, Math.abs(t), Math.abs(high[k]));
        }
        return sum;
    }

    /** The polynomial of s whose value is this one's at t = origin + s. */
    public ExactPolynomial shifted(DD origin) {
        if (origin.hi() == 0) {
            return this;
        }
        ExactPolynomial result = new ExactPolynomial(high.clone(), low.clone());
        for (int done = 0; done < degree(); done++) {
            for (int k = degree() - 1; k >= done; k--) {
                result.addProduct(k, result.high[k + 1], result.low[k + 1], origin.hi(), origin.lo());
            }
        }
        return result;
    }

    /** The polynomial of s whose value is this one's at t = unit · s. */
    public ExactPolynomial scaled(DD unit) {
        ExactPolynomial result = new ExactPolynomial(new double[high.length], new double[high.length]);
        // The unit's exponent is applied last, since its powers alone may leave the range of doubles.
        int exponent = Math.getExponent(unit.hi());
        double unitHigh = Math.scalb(unit.hi(), -exponent);
        double unitLow = Math.scalb(unit.lo(), -exponent);
        double powerHigh = 1;
        double powerLow = 0;
        for (int k = 0; k < high.length; k++) {
            result.addProduct(
                    k, Math.scalb(high[k], k * exponent), Math.scalb(low[k], k * exponent), powerHigh, powerLow);
            double product = powerHigh * unitHigh;
            powerLow = Fma.productError(powerHigh, unitHigh) + (powerHigh * unitLow + powerLow * unitHigh);
            powerHigh = product;
        }
        return result;
    }

    /** The terms from tʳ up, divided by tʳ; r is at most the degree. */
    public ExactPolynomial above(int r) {
        return new ExactPolynomial(Arrays.copyOfRange(high, r, high.length), Arrays.copyOfRange(low, r, low.length));
    }

    /** This polynomial plus another, of no higher degree, with these coefficients. */
    public ExactPolynomial plus(double... coefficients) {
        ExactPolynomial result = new ExactPolynomial(high.clone(), low.clone());
        for (int k = 0; k < coefficients.length; k++) {
            result.addProduct(k, coefficients[k], 0, 1, 0);
        }
        return result;
    }

    public ExactPolynomial derivative() {
        int length = Math.max(1, degree());
        ExactPolynomial result = new ExactPolynomial(new double[length], new double[length]);
        for (int k = 1; k < high.length; k++) {
            result.addProduct(k - 1, high[k], low[k], k, 0);
        }
        return result;
    }

    /** Adds (a + aLow)(b + bLow) to cₖ, in a polynomial that is still being made. */
    private void addProduct(int k, double a, double aLow, double b, double bLow) {
        double product = a * b;
        double sum = high[k] + product;
        double error = Fma.sumError(high[k], product, sum) + (low[k] + Fma.productError(a, b) + (a * bLow + aLow * b));
        high[k] = sum + error;
        low[k] = Fma.sumError(sum, error, high[k]);
    }
}
