package org.filon.engine.compose;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Wave;

/** Evaluates an expression at one point. */
public final class PointValue {
    private PointValue() {}

    /** Returns h(x). */
    public static Complex of(Expression e, double omega, double x) {
        if (e instanceof Expression.Sum sum) {
            return of(sum.left(), omega, x).plus(of(sum.right(), omega, x));
        } else if (e instanceof Expression.Product product) {
            return of(product.left(), omega, x).times(of(product.right(), omega, x));
        } else if (e instanceof Expression.Power power) {
            Complex base = of(power.base(), omega, x);
            Complex result = base;
            for (int k = 1; k < power.exponent(); k++) {
                result = result.times(base);
            }
            return result;
        } else if (e instanceof Expression.Conjugate conjugate) {
            return of(conjugate.inner(), omega, x).conjugate();
        } else if (e instanceof Expression.RealPart real) {
            return Complex.real(of(real.inner(), omega, x).re());
        } else if (e instanceof Expression.Constant constant) {
            return constant.value();
        } else if (e instanceof Expression.Coefficient coefficient) {
            return coefficient.function().apply(coefficient.argument().at(x));
        }
        Expression.Factor factor = (Expression.Factor) e;
        DD exact = factor.argument().at(DD.of(x));
        double y = exact.hi() == 0 ? 1e-300 : exact.hi();
        Wave wave = factor.wired()
                .kernel()
                .waves(factor.arguments(), new Interval(y, y + 1e-3 * (1 + Math.abs(y))))
                .at(factor.frequency().at(omega));
        return wave.values(y)[0];
    }
}
