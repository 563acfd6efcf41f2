package org.filon.search;

import static org.filon.search.Ball.PI;
import static org.filon.search.Expression.exponential;
import static org.filon.search.Expression.power;
import static org.filon.search.Known.Trait.POWER;
import static org.filon.search.Known.Trait.SMOOTH;
import static org.filon.search.Oscillation.AIRY;
import static org.filon.search.Oscillation.besselJ;
import static org.filon.search.Range.HALF_LINE;
import static org.filon.search.Series.cosPi;
import static org.filon.search.Series.gamma;

import java.util.function.UnaryOperator;

/** Base integrals against Bessel and Airy functions. */
final class Cylinders {
    private Cylinders() {}

    /** Sonine's ∫₀¹ x^(ν+1) (1 − x²)^μ J_ν(ωx) dx = 2^μ Γ(μ + 1) ω^(−μ−1) J_(ν+μ+1)(ω). */
    static Known sonine(Dice dice) {
        boolean smooth = dice.chance(0.6);
        double nu = smooth ? dice.integer(0, 3) : order(dice);
        double mu = smooth ? dice.integer(0, 2) : dice.between(-0.9, 2);
        Expression f = power(nu + 1).times(power(mu).of(new Expression("(1-x)*(1+x)", x -> (1 - x) * (1 + x))));
        Known known = Known.of("sonine", f, besselJ(nu), Range.UNIT, omega -> {
            Ball factor = gamma(mu + 1).over(omega.over(2).pow(mu)).over(omega);
            return factor.times(Series.besselJ(Ball.of(nu + mu + 1), omega));
        });
        return smooth ? known.with(SMOOTH) : known;
    }

    /** ∫₀^∞ exp(−ax) J_ν(ωx) dx = (ω/(a + r))^ν/r, where r² = a² + ω². This is Gradshteyn and Ryzhik's 6.611.1. */
    static Known lipschitz(Dice dice) {
        double nu = dice.chance(0.2) ? dice.integer(5, 40) : order(dice);
        double a = dice.magnitude(0.1, 10);
        return Known.of("lipschitz", exponential(-a), besselJ(nu), HALF_LINE, omega -> {
            Ball r = omega.times(omega).plus(a * a).sqrt();
            return omega.over(r.plus(a)).pow(nu).over(r);
        });
    }

    /** ∫₀^∞ x^(s−1) J_ν(ωx) dx = ½ (2/ω)^s Γ((ν + s)/2)/Γ((ν − s)/2 + 1) for −ν &lt; s &lt; 3/2: DLMF 10.22.43. */
    static Known weber(Dice dice) {
        double nu = order(dice);
        double s = dice.between(0.05 - nu, 1.45);
        Ball factor = gamma((nu + s) / 2).over(gamma((nu - s) / 2 + 1)).over(2);
        return mellin(
                "weber", s, besselJ(nu), omega -> factor.times(omega.over(2).pow(-s)));
    }

    /** ∫₀^∞ x^(s−1) Y_ν(ωx) dx = −(2/ω)^s Γ((s + ν)/2) Γ((s − ν)/2) cos(π(s − ν)/2)/2π for |ν| &lt; s &lt; 3/2. */
    static Known neumann(Dice dice) {
        double nu = dice.between(-0.1, 0.9);
        double s = dice.between(Math.abs(nu) + 0.05, 1.45);
        Ball factor = gamma((s + nu) / 2).times(gamma((s - nu) / 2)).times(cosPi(Ball.of((s - nu) / 2)));
        return mellin(
                "neumann",
                s,
                Oscillation.besselY(nu),
                omega -> factor.times(omega.over(2).pow(-s)).over(PI.times(-2)));
    }

    /** Weber's integral for s ≥ 3/2, or Airy's for s ≥ 7/4, where the waves' areas do not shrink. */
    static Known undamped(Dice dice) {
        double excess = dice.chance(0.4) ? 0 : dice.between(0, 1);
        Known known = dice.chance(0.7)
                ? Known.divergent("undamped-bessel", power(0.5 + excess), besselJ(order(dice)), HALF_LINE)
                : Known.divergent("undamped-airy", power(0.75 + excess), AIRY.scaled(-1), HALF_LINE);
        return known.with(POWER);
    }

    /**
     * Weber and Schafheitlin's ∫₀^∞ x^−λ J_μ(ωx) J_ν(ωx) dx = ½ (ω/2)^(λ−1) Γ(λ) Γ((μ + ν − λ + 1)/2)/(Γ((λ + μ + ν + 1)/2)
     * Γ((λ + μ − ν + 1)/2) Γ((λ − μ + ν + 1)/2)) for 0 &lt; λ &lt; μ + ν + 1, which is DLMF 10.22.57.
     */
    static Known schafheitlin(Dice dice) {
        double mu = dice.between(-0.1, 4);
        double nu = dice.chance(0.5) ? mu : mu + dice.between(0, 1);
        double lambda = dice.between(0.05, Math.min(3, mu + nu + 0.95));
        Ball below = gamma((lambda + mu + nu + 1) / 2)
                .times(gamma((lambda + mu - nu + 1) / 2))
                .times(gamma((lambda - mu + nu + 1) / 2));
        Ball factor = gamma(lambda)
                .times(gamma((mu + nu - lambda + 1) / 2))
                .over(below)
                .over(2);
        Oscillation h = mu == nu ? besselJ(mu).squared() : besselJ(mu).times(besselJ(nu));
        return mellin(
                "schafheitlin",
                1 - lambda,
                h,
                omega -> factor.times(omega.over(2).pow(lambda - 1)));
    }

    /** ∫₀^∞ J_ν(ωx) J_ν(kωx)/x dx = k^−ν/2ν for k > 1 and ν > 0. The factors beat, slowly if k is near 1. */
    static Known beat(Dice dice) {
        double nu = dice.between(0.1, 6);
        double k = 1 + dice.magnitude(1e-3, 4);
        return mellin(
                "beat",
                0,
                besselJ(nu).times(besselJ(nu).scaled(k)),
                omega -> Ball.of(k).pow(-nu).over(2 * nu));
    }

    /** ∫₀^∞ (J₀(ωx) − cos ωx)/x dx = log 2. Its terms diverge apart at 0. */
    static Known lessCosine() {
        return mellin(
                "less-cosine",
                0,
                besselJ(0).plus(Oscillation.COS.times(-1)),
                omega -> Ball.of(2).log());
    }

    /**
     * ∫₀^∞ x^(s−1) Ai(ωx) dx = ω^−s Γ(s)/(3ᵗ Γ(t)), where t = (s + 2)/3, which is DLMF 9.10.17. For Ai(−ωx) and s &lt; 7/4
     * it is 2 cos(π(s − 1)/3) times that.
     */
    static Known airy(Dice dice) {
        double s = dice.between(0.05, 1.7);
        Ball t = Ball.of(s + 2).over(3);
        Ball decaying = gamma(s).over(Ball.of(3).pow(t).times(t.gamma()));
        boolean oscillates = dice.chance(0.7);
        Ball factor = oscillates ? decaying.times(cosPi(t.plus(-1))).times(2) : decaying;
        return mellin("airy", s, oscillates ? AIRY.scaled(-1) : AIRY, omega -> factor.times(omega.pow(-s)));
    }

    /** ∫ exp(ax) Ai(ωx) dx = exp((a/ω)³/3)/ω on the line, which is DLMF 9.10.13. f grows where h decays faster. */
    static Known airyLaplace(Dice dice) {
        double a = dice.magnitude(0.1, 2);
        return Known.of("airy-laplace", exponential(a), AIRY, Range.LINE, omega -> {
                    Ball ratio = Ball.of(a).over(omega);
                    return ratio.times(ratio).times(ratio).over(3).exp().over(omega);
                })
                .within(a / 4, 1e4);
    }

    private static Known mellin(String name, double s, Oscillation h, UnaryOperator<Ball> value) {
        return Known.of(name, power(s - 1), h, HALF_LINE, value).with(POWER);
    }

    private static double order(Dice dice) {
        return dice.chance(0.4) ? dice.integer(0, 2) : dice.between(-0.5, 5);
    }
}
