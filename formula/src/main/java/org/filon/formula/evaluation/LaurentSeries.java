package org.filon.formula.evaluation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.filon.api.Complex;
import org.filon.formula.expression.ComplexFunctions;
import org.filon.formula.expression.Operation;
import org.filon.special.numerics.Doubles;

/**
 * A Laurent series Σ cₖ tᵏ + O(t^order) for t ≥ 0. The order need not be whole: t^2.5 is a series with no terms and of
 * that order. What has no such series is {@link #UNKNOWN}. The recurrences are those of Knuth, The Art of Computer
 * Programming, section 4.7. Immutable.
 */
final class LaurentSeries {
    static final LaurentSeries UNKNOWN = new LaurentSeries(0, new Complex[0], Double.NEGATIVE_INFINITY);

    /** A sum that is this small beside its terms is what their rounding left of zero. */
    static final double CANCELLED = 0x1p-48;

    /** Powers of t beyond this are of no use to a double, and are taken as unknown. */
    private static final int HIGHEST_POWER = 10_000;

    /** The power of the first coefficient, which is not zero. */
    private final int valuation;

    private final Complex[] coefficients;
    private final double order;

    private LaurentSeries(int valuation, Complex[] coefficients, double order) {
        this.valuation = valuation;
        this.coefficients = coefficients;
        this.order = order;
    }

    /** Makes the series with the given coefficient for each power from the lowest to below the order. */
    static LaurentSeries of(int lowest, double order, IntFunction<Complex> coefficient) {
        if (!(Math.abs(order) < HIGHEST_POWER)) {
            return UNKNOWN;
        }
        Complex[] all = new Complex[Math.max(0, (int) Math.ceil(order) - lowest)];
        int zeros = 0;
        for (int k = 0; k < all.length; k++) {
            all[k] = coefficient.apply(lowest + k);
            if (!all[k].isFinite()) {
                return of(lowest, lowest + k, power -> all[power - lowest]);
            }
            zeros += zeros == k && all[k].re() == 0 && all[k].im() == 0 ? 1 : 0;
        }
        return new LaurentSeries(lowest + zeros, Arrays.copyOfRange(all, zeros, all.length), order);
    }

    static LaurentSeries constant(Complex value, int terms) {
        return value.isFinite() ? of(0, terms, k -> k == 0 ? value : Complex.ZERO) : UNKNOWN;
    }

    /** Returns the coefficient of a power, or NaN if it is not known. */
    Complex coefficient(int power) {
        return power >= order
                ? Doubles.NOT_A_NUMBER
                : power < valuation ? Complex.ZERO : coefficients[power - valuation];
    }

    int terms() {
        return coefficients.length;
    }

    int valuation() {
        return valuation;
    }

    double order() {
        return order;
    }

    /** Returns the power of t that bounds it. */
    double leadingPower() {
        return terms() > 0 ? valuation : order;
    }

    /** Whether it has a known and finite value at t = 0. */
    boolean isBounded() {
        return order > 0 && valuation >= 0;
    }

    boolean isReal() {
        return Arrays.stream(coefficients).allMatch(c -> c.im() == 0);
    }

    Complex at(double t) {
        Complex sum = Complex.ZERO;
        for (int k = terms() - 1; k >= 0; k--) {
            sum = sum.times(t).plus(coefficients[k]);
        }
        return sum.times(Math.pow(t, valuation));
    }

    LaurentSeries map(UnaryOperator<Complex> change) {
        return of(valuation, order, k -> change.apply(coefficient(k)));
    }

    LaurentSeries times(Complex factor) {
        return map(c -> c.times(factor));
    }

    LaurentSeries times(double factor) {
        return map(c -> c.times(factor));
    }

    /** Adds a constant as it is, however the sum cancels. */
    LaurentSeries plus(Complex constant) {
        return of(Math.min(0, valuation), order, k -> k == 0 ? coefficient(0).plus(constant) : coefficient(k));
    }

    LaurentSeries plus(double constant) {
        return plus(Complex.real(constant));
    }

    /** Adds a series. Leading coefficients that cancel to rounding become zero. */
    LaurentSeries plus(LaurentSeries other) {
        double common = Math.min(order, other.order);
        int lowest = Math.min(valuation, other.valuation);
        while (lowest < common
                && coefficient(lowest).plus(other.coefficient(lowest)).abs()
                        <= CANCELLED * coefficient(lowest).abs()) {
            lowest++;
        }
        return of(lowest, common, k -> coefficient(k).plus(other.coefficient(k)));
    }

    /** Returns it without the powers below the given one. */
    LaurentSeries from(int lowest) {
        return of(Math.max(lowest, valuation), order, this::coefficient);
    }

    LaurentSeries times(LaurentSeries other) {
        int lowest = valuation + other.valuation;
        return of(lowest, Math.min(order + other.leadingPower(), other.order + leadingPower()), power -> {
            Complex sum = Complex.ZERO;
            for (int k = 0; k <= power - lowest; k++) {
                sum = sum.plus(coefficients[k].times(other.coefficients[power - lowest - k]));
            }
            return sum;
        });
    }

    LaurentSeries over(LaurentSeries other) {
        return times(other.power(-1));
    }

    /** Raises it to a real power, on the principal branch at small t, by J. C. P. Miller's recurrence. */
    LaurentSeries power(double p) {
        double leading = leadingPower() * p;
        if (terms() == 0 || leading != (int) leading) {
            return terms() > 0 || p > 0 ? of((int) Math.ceil(leading), leading, k -> Complex.ZERO) : UNKNOWN;
        }
        Complex[] result = new Complex[terms()];
        result[0] = ComplexFunctions.apply(Operation.POWER, coefficients[0], Complex.real(p));
        for (int n = 1; n < result.length; n++) {
            Complex sum = Complex.ZERO;
            for (int k = 1; k <= n; k++) {
                sum = sum.plus(coefficients[k].times(result[n - k]).times((p + 1) * k - n));
            }
            result[n] = sum.dividedBy(coefficients[0].times(n));
        }
        return of((int) leading, leading + (order - valuation), k -> result[k - (int) leading]);
    }

    /** Returns g(u) for a bounded u, where g″ = sign · g, from g and g′ at u(0). */
    LaurentSeries harmonic(Complex value, Complex slope, double sign) {
        Complex[] g = new Complex[(int) Math.ceil(order)];
        Complex[] derivative = new Complex[g.length];
        g[0] = value;
        derivative[0] = slope;
        for (int n = 1; n < g.length; n++) {
            g[n] = Complex.ZERO;
            derivative[n] = Complex.ZERO;
            for (int k = 1; k <= n; k++) {
                Complex weight = coefficient(k).times((double) k / n);
                g[n] = g[n].plus(weight.times(derivative[n - k]));
                derivative[n] = derivative[n].plus(weight.times(g[n - k]).times(sign));
            }
        }
        return of(0, order, k -> g[k]);
    }

    /** Returns g(u) from its value and from the series of g′(u), by integrating g′(u) u′. */
    LaurentSeries chain(Complex value, LaurentSeries slope) {
        LaurentSeries derivative = of(
                Math.max(0, valuation - 1), order - 1, k -> coefficient(k + 1).times(k + 1.0));
        LaurentSeries rate = slope.times(derivative);
        if (rate.leadingPower() <= -1) {
            return UNKNOWN;
        }
        return of(
                0, rate.order + 1, k -> k == 0 ? value : rate.coefficient(k - 1).times(1.0 / k));
    }

    /** Returns Σ aₖ uᵏ for a bounded u, by Horner's rule. */
    LaurentSeries compose(Complex[] outer) {
        LaurentSeries sum = of(0, order, k -> Complex.ZERO);
        for (int k = outer.length - 1; k >= 0; k--) {
            LaurentSeries product = sum.times(this);
            sum = of(0, order, product::coefficient).plus(outer[k]);
        }
        return sum;
    }
}
