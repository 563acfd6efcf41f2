package org.filon.search;

import static org.filon.search.Ball.I;
import static org.filon.search.Ball.ONE;
import static org.filon.search.Ball.PI;

import java.util.function.IntFunction;

/** The functions that closed forms need beyond the elementary ones, summed here so that they owe nothing to Filon. */
final class Series {
    /** Up to this argument, a power series of exponential type keeps 19 of a double-double's digits. */
    static final double LARGEST_ARGUMENT = 25;

    /** At that argument, such a series has converged after this many terms. */
    private static final int POWER_TERMS = 120;

    /** From that argument on, this many terms of Hankel's expansion give 20 digits. */
    private static final int HANKEL_TERMS = 40;

    private Series() {}

    static Ball gamma(double x) {
        return Ball.of(x).gamma();
    }

    /** {@return cos πx} */
    static Ball cosPi(Ball x) {
        return PI.times(x).cis().realPart();
    }

    /** {@return J_ν(z) for −1 &lt; ν ≤ 10 and z > 0} It is from DLMF 10.2.2, or from Hankel's expansion 10.17.5. */
    static Ball besselJ(Ball nu, Ball z) {
        if (z.abs() <= LARGEST_ARGUMENT) {
            Ball sum = sum(POWER_TERMS, k -> z.times(z).over(nu.plus(k).times(-4.0 * k)));
            return sum.times(z.over(2).pow(nu)).over(nu.plus(1).gamma());
        }
        Ball square = nu.times(nu);
        Ball sum = sum(
                HANKEL_TERMS, k -> square.plus(-(k - 0.5) * (k - 0.5)).times(I).over(z.times(2.0 * k)));
        Ball wave = z.minus(PI.times(nu.plus(0.5)).over(2)).cis();
        return sum.times(wave).realPart().over(PI.times(z).over(2).sqrt());
    }

    /** {@return Ai(−z) = (√z/3) (J_⅓(ζ) + J_−⅓(ζ)) for z > 0, where ζ = ⅔ z^(3/2)} This is DLMF 9.6.6. */
    static Ball airyOfMinus(Ball z) {
        Ball zeta = z.times(z.sqrt()).over(1.5);
        return besselJ(ONE.over(3), zeta)
                .plus(besselJ(ONE.over(-3), zeta))
                .times(z.sqrt())
                .over(3);
    }

    /** {@return ∫₀¹ x^(s−1) logⁿx exp(iωx) dx = (−1)ⁿ n! Σ (iω)ᵏ/(k! (s + k)ⁿ⁺¹) for ω up to the largest argument} */
    static Ball logarithmicMoment(double s, int n, Ball omega) {
        Ball sum = sum(POWER_TERMS, k -> {
            Ball ratio = omega.times(I).over(k);
            for (int j = 0; j <= n; j++) {
                ratio = ratio.times(s + k - 1).over(s + k);
            }
            return ratio;
        });
        for (int j = 1; j <= n; j++) {
            sum = sum.times(-j).over(s);
        }
        return sum.over(s);
    }

    /** {@return 1 + t₁ + t₂ + …, where tₖ = ratio(k) tₖ₋₁, and twice the last term bounds the remainder} */
    private static Ball sum(int terms, IntFunction<Ball> ratio) {
        Ball term = ONE;
        Ball sum = ONE;
        for (int k = 1; k <= terms; k++) {
            term = term.times(ratio.apply(k));
            sum = sum.plus(term);
        }
        return sum.widened(2 * term.abs());
    }
}
