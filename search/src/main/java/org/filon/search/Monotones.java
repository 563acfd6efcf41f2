package org.filon.search;

import static org.filon.search.Expression.fill;
import static org.filon.search.Expression.power;
import static org.filon.search.Oscillation.NONE;
import static org.filon.search.Range.HALF_LINE;
import static org.filon.search.Range.UNIT;
import static org.filon.search.Series.gamma;

import org.apache.commons.numbers.gamma.Gamma;
import org.filon.special.Bessel;

/** Base integrals without a kernel, which try singular ends and slow tails alone. */
final class Monotones {
    private Monotones() {}

    /** {@return logⁿx} */
    static Expression logarithm(int n) {
        return power(n).of(new Expression("log(x)", Math::log));
    }

    /** ∫₀¹ x^(s−1) logⁿx dx = (−1)ⁿ n!/sⁿ⁺¹ for s > 0. */
    static Known logPower(Dice dice) {
        double s = dice.between(0.03, dice.chance(0.5) ? 0.5 : 2);
        int n = dice.integer(0, 7);
        Ball value = Series.logarithmicMoment(s, n, Ball.of(0));
        return Known.of("log-power", power(s - 1).times(logarithm(n)), NONE, UNIT, omega -> value);
    }

    /** The same for s ≤ 0, where it diverges. */
    static Known pole(Dice dice) {
        double s = dice.chance(0.5) ? 0 : dice.between(-1, 0);
        return Known.divergent("pole", power(s - 1).times(logarithm(dice.integer(0, 3))), NONE, UNIT);
    }

    /** ∫₀^∞ x^(s−1) (1 + x)^(−s−t) dx = Γ(s) Γ(t)/Γ(s + t) for s, t > 0, which is DLMF 5.12.3. */
    static Known beta(Dice dice) {
        double s = dice.between(0.03, 3);
        double t = dice.between(0.03, dice.chance(0.5) ? 0.5 : 3);
        Ball value = gamma(s).times(gamma(t)).over(gamma(s + t));
        return Known.of("beta", beta(s, t), NONE, HALF_LINE, omega -> value);
    }

    /** The same for t ≤ 0, where the tail falls no faster than 1/x. */
    static Known heavyTail(Dice dice) {
        double t = dice.chance(0.5) ? 0 : dice.between(-1, 0);
        return Known.divergent("heavy-tail", beta(dice.between(0.1, 3), t), NONE, HALF_LINE);
    }

    /**
     * ∫ dx/Y₀(exp x)² = −(π/2) J₀(1/e)/Y₀(1/e) up to −1, by the Wronskian; the number is from mpmath. The tail is like 1/x²,
     * and goes on beyond the point where exp x underflows.
     */
    static Known underflow() {
        Bessel bessel = Bessel.ofOrder(0);
        Expression f = new Expression("1/bessely(0,exp(x))^2", x -> Math.pow(bessel.y(Math.exp(x)), -2));
        Ball value = Ball.of(2.281746036299025).widened(3e-16);
        return Known.of("underflow", f, NONE, Range.of(Double.NEGATIVE_INFINITY, -1), omega -> value)
                .with(Known.Trait.FORMULA_ONLY);
    }

    /** Ramanujan's ∫ dx/(Γ(a + x) Γ(a − x)) = 2^(2a−2)/Γ(2a − 1) on the line. The reflected Γ hides a sine. */
    static Known ramanujan(Dice dice) {
        double a = dice.between(1, 4);
        Expression f = new Expression(
                fill("1/(gamma(%s+x)*gamma(%s-x))", a, a), x -> 1 / (Gamma.value(a + x) * Gamma.value(a - x)));
        Ball value = Ball.of(2).pow(2 * a - 2).over(gamma(2 * a - 1));
        return Known.of("ramanujan", f, NONE, Range.LINE, omega -> value).with(Known.Trait.FORMULA_ONLY);
    }

    private static Expression beta(double s, double t) {
        return power(s - 1).times(power(-s - t).of(Expression.offset(1)));
    }
}
