package org.filon.search;

import static org.filon.search.Ball.I;
import static org.filon.search.Ball.PI;
import static org.filon.search.Expression.ONE;
import static org.filon.search.Expression.X;
import static org.filon.search.Expression.power;
import static org.filon.search.Known.Trait.SMOOTH;
import static org.filon.search.Oscillation.COS;
import static org.filon.search.Oscillation.LINEAR;
import static org.filon.search.Range.HALF_LINE;
import static org.filon.search.Range.LINE;

/** Base integrals whose phases are not straight lines. */
final class Chirps {
    private Chirps() {}

    /** ∫ x^(r−1) exp(iωxʳ) dx = exp(iωxʳ)/(iωr) on a finite range, which may hold the stationary point. */
    static Known monomial(Dice dice) {
        int r = dice.integer(2, 5);
        Range range = Range.of(dice.integer(-8, 2) / 4.0, dice.integer(3, 8) / 4.0);
        Oscillation h = LINEAR.of(power(r)).as("monomial", k -> k.with("r", r));
        return Known.of("monomial", power(r - 1), h, range, omega -> {
                    Ball increment = Sinusoids.increment(
                            range, x -> omega.times(Math.pow(x, r)).cis());
                    return increment.over(I.times(omega).times(r));
                })
                .with(SMOOTH);
    }

    /** ∫ exp(−(a − iω)x²) dx = √(π/(a − iω)) on the line, which is Fresnel's integral at a = 0. */
    static Known fresnel(Dice dice) {
        double a = dice.chance(0.4) ? 0 : dice.magnitude(0.05, 4);
        Expression f = Expression.exponential(-a).of(power(2));
        Oscillation h = LINEAR.of(power(2)).as("quadratic", k -> k);
        return Known.of(
                "fresnel", f, h, LINE, omega -> PI.over(Sinusoids.z(a, omega)).pow(0.5));
    }

    /** ∫ exp(iω(x² + 2bx)) dx = √(iπ/ω) exp(−iωb²) on the line. */
    static Known parabola(Dice dice) {
        double b = dice.between(-8, 8);
        Expression g = power(2).plus(X.times(2 * b));
        Oscillation h = dice.chance(0.5)
                ? LINEAR.of(g).as("polynomial", k -> k.with("coefficients", 0, 2 * b, 1))
                : LINEAR.of(g).as("phase", k -> k.with("g", g.function()));
        return Known.of(
                "parabola",
                ONE,
                h,
                LINE,
                omega -> PI.times(I)
                        .over(omega)
                        .pow(0.5)
                        .times(omega.times(-b * b).cis()));
    }

    /** ∫₀^∞ cos ω(x² − b/x²) dx = √(π/8ω) exp(−2ω√b), by the Cauchy–Schlömilch substitution. */
    static Known schloemilch(Dice dice) {
        double b = dice.magnitude(0.1, 4);
        Oscillation h = COS.of(power(2).plus(power(-2).times(-b)));
        return Known.of("schloemilch", ONE, h, HALF_LINE, omega -> {
                    Ball decay = Ball.of(b).sqrt().times(omega).times(-2).exp();
                    return PI.over(omega.times(8)).sqrt().times(decay);
                })
                .within(0.1, 10);
    }

    /** Airy's ∫₀^∞ cos(x³/3 − ωx) dx = π Ai(−ω), which is DLMF 9.5.1. The third is exact. */
    static Known rainbow() {
        Oscillation cubic = LINEAR.atFrequency(1).of(new Expression("x^3/3", x -> x * x * x / 3));
        Oscillation h = cubic.times(LINEAR.scaled(-1)).map("cos(x^3/3-omega*x)", k -> k.realPart());
        return Known.of("rainbow", ONE, h, HALF_LINE, omega -> PI.times(Series.airyOfMinus(omega)))
                .within(0, 1e5);
    }

    /** Bessel's ∫ exp(iω cos x) dx = nπ J₀(ω) over n half-periods, which is DLMF 10.9.2. The limit is nπ rounded. */
    static Known cosinePhase(Dice dice) {
        int n = dice.integer(1, 4);
        double end = n * Math.PI;
        Oscillation h = LINEAR.of(new Expression("cos(x)", Math::cos)).as("cosine-phase", k -> k);
        return Known.of("cosine-phase", ONE, h, Range.of(0, end), omega -> {
                    Ball sliver = Ball.of(end)
                            .minus(PI.times(n))
                            .times(omega.times(Math.cos(end)).cis());
                    return Series.besselJ(Ball.of(0), omega).times(PI).times(n).plus(sliver);
                })
                .with(SMOOTH);
    }
}
