package org.filon.search;

import static org.filon.search.Ball.I;
import static org.filon.search.Ball.PI;
import static org.filon.search.Expression.exponential;
import static org.filon.search.Expression.fill;
import static org.filon.search.Expression.gaussian;
import static org.filon.search.Expression.lorentzian;
import static org.filon.search.Expression.power;
import static org.filon.search.Known.Trait.POWER;
import static org.filon.search.Known.Trait.SMOOTH;
import static org.filon.search.Oscillation.COS;
import static org.filon.search.Oscillation.LINEAR;
import static org.filon.search.Oscillation.NONE;
import static org.filon.search.Oscillation.SIN;
import static org.filon.search.Range.HALF_LINE;
import static org.filon.search.Range.LINE;
import static org.filon.search.Series.cosPi;
import static org.filon.search.Series.gamma;

import java.util.function.DoubleFunction;

/** Base integrals against sinusoids. Below, z = a − iω. */
final class Sinusoids {
    private static final Ball EULER = Ball.of(0.5772156649015329).widened(1e-17);

    private Sinusoids() {}

    /** ∫ p(x) exp(iωx) dx = exp(iωx) Σ (−1)ᵏ p⁽ᵏ⁾(x)/(iω)ᵏ⁺¹ for p = c + x³, which a spline reproduces. */
    static Known cubic(Dice dice) {
        double c = dice.between(-4, 4);
        Range range = finiteRange(dice);
        Expression f = Expression.constant(c).plus(power(3));
        return Known.of("cubic", f, LINEAR, range, omega -> {
                    Ball r = I.over(omega);
                    return increment(range, x -> {
                        Ball sum = r.times(6)
                                .plus(6 * x)
                                .times(r)
                                .plus(3 * x * x)
                                .times(r)
                                .plus(f.at(x));
                        return sum.times(omega.times(x).cis()).over(I.times(omega));
                    });
                })
                // Below this the terms cancel, and the closed form would be too loose to judge by.
                .within(0.5, 1e9)
                .with(SMOOTH);
    }

    /** ∫ exp(−zx) dx = −exp(−zx)/z on a finite range. */
    static Known damped(Dice dice) {
        double a = dice.between(-1, 1);
        Range range = finiteRange(dice);
        return Known.of("damped", exponential(-a), LINEAR, range, omega -> {
                    Ball rate = z(a, omega).times(-1);
                    return increment(range, x -> rate.times(x).exp().over(rate));
                })
                .with(SMOOTH);
    }

    /** ∫₀¹ x^(s−1) logⁿx exp(iωx) dx, by its power series. */
    static Known singularEnd(Dice dice) {
        double s = dice.between(0.03, 2);
        int n = dice.integer(0, 7);
        Expression f = power(s - 1).times(Monotones.logarithm(n));
        return Known.of("singular-end", f, LINEAR, Range.UNIT, omega -> Series.logarithmicMoment(s, n, omega))
                .within(0, Series.LARGEST_ARGUMENT / 2);
    }

    /** ∫₀^∞ x^(s−1) exp(−zx) dx = Γ(s) z^−s, which is DLMF 5.9.1. */
    static Known euler(Dice dice) {
        double s = dice.between(0.03, 4);
        double a = dice.magnitude(0.1, 10);
        Expression f = power(s - 1).times(exponential(-a));
        return Known.of(
                "euler",
                f,
                LINEAR,
                HALF_LINE,
                omega -> gamma(s).times(z(a, omega).pow(-s)));
    }

    /** ∫₀^∞ x^(s−1) exp(iωx) dx = Γ(s) (−iω)^−s for 0 &lt; s &lt; 1. The waves keep clear of the blind spot x^−0.01. */
    static Known mellin(Dice dice) {
        double s = dice.between(0.03, 0.97);
        return Known.of(
                        "mellin",
                        power(s - 1),
                        LINEAR,
                        HALF_LINE,
                        omega -> gamma(s).times(z(0, omega).pow(-s)))
                .with(POWER);
    }

    /** The same for s ≥ 1, where the waves' areas do not shrink. */
    static Known undamped(Dice dice) {
        return dice.chance(0.4)
                ? Known.divergent("level-waves", Expression.ONE, LINEAR, HALF_LINE)
                        .with(POWER)
                : Known.divergent("growing-waves", power(dice.between(0, 1.5)), LINEAR, HALF_LINE)
                        .with(POWER);
    }

    /** The Fourier transform of exp(−(x/w)²) is w √π exp(−(ωw/2)²). */
    static Known gauss(Dice dice) {
        double w = dice.magnitude(0.5, 4);
        return Known.of("gauss", gaussian(0, w), LINEAR, LINE, omega -> ofGaussian(0, w, omega))
                .within(0, 100);
    }

    /** The Fourier transform of 1/(1 + (x/w)²) is πw exp(−ωw). */
    static Known lorentz(Dice dice) {
        double w = dice.magnitude(0.01, 4);
        return Known.of("lorentz", lorentzian(0, w), LINEAR, LINE, omega -> ofLorentzian(0, w, omega))
                .within(0, 100 / w);
    }

    /** The Fourier transform of exp(−a|x|) is 2 Re(1/z). */
    static Known kink(Dice dice) {
        double a = dice.magnitude(0.1, 4);
        Expression f = exponential(-a).of(new Expression("abs(x)", Math::abs));
        return Known.of(
                "kink", f, LINEAR, LINE, omega -> Ball.of(2).over(z(a, omega)).realPart());
    }

    /** Euler's integral with the power in the kernel, or ∫₀^∞ log x exp(−zx) dx = −(γ + log z)/z. */
    static Known singularWeight(Dice dice) {
        double a = dice.magnitude(0.1, 10);
        if (dice.chance(0.3)) {
            Oscillation h = LINEAR.times(Monotones.logarithm(1)).as("log", log -> log);
            return Known.of("log-weight", exponential(-a), h, HALF_LINE, omega -> {
                Ball z = z(a, omega);
                return EULER.plus(z.log()).over(z).times(-1);
            });
        }
        double s = dice.between(0.03, 3);
        Oscillation h = LINEAR.times(power(s - 1)).as("algebraic", k -> k.with("alpha", s - 1));
        return Known.of(
                "power-weight",
                exponential(-a),
                h,
                HALF_LINE,
                omega -> gamma(s).times(z(a, omega).pow(-s)));
    }

    /** Poisson's ∫₋₁¹ (1 − x²)^μ exp(iωx) dx = √π Γ(μ + 1) (2/ω)^(μ+½) J_(μ+½)(ω), which is DLMF 10.9.4. */
    static Known poisson(Dice dice) {
        double mu = dice.between(-0.9, 3);
        Expression weight = new Expression(fill("((1-x)*(1+x))^%s", mu), x -> Math.pow((1 - x) * (1 + x), mu));
        boolean inKernel = dice.chance(0.5);
        Oscillation h =
                LINEAR.times(weight).as("jacobi", k -> k.with("alpha", mu).with("beta", mu));
        Known known = Known.of(
                "poisson", inKernel ? Expression.ONE : weight, inKernel ? h : LINEAR, Range.of(-1, 1), omega -> {
                    Ball factor =
                            PI.sqrt().times(gamma(mu + 1)).over(omega.over(2).pow(mu + 0.5));
                    return factor.times(Series.besselJ(Ball.of(mu + 0.5), omega));
                });
        return inKernel ? known.with(SMOOTH) : known;
    }

    /** ∫₀^∞ x^(−1−α) sin ωx dx = πω^α/(2 Γ(1 + α) cos(πα/2)) for |α| &lt; 1, which is Dirichlet's at α = 0. */
    static Known dirichlet(Dice dice) {
        double alpha = dice.between(-0.97, 0.97);
        Ball factor = PI.over(gamma(1 + alpha).times(cosPi(Ball.of(alpha / 2))).times(2));
        return Known.of("dirichlet", power(-1 - alpha), SIN, HALF_LINE, omega -> factor.times(omega.pow(alpha)))
                .with(POWER);
    }

    /** Dirichlet's integral with a far line and its odd image, which add the sine transform of that line. */
    static Known farLine(Dice dice) {
        double c = dice.magnitude(10, 1e5);
        Expression f = power(-1).plus(lorentzian(c, 1)).plus(lorentzian(-c, 1).times(-1));
        return Known.of(
                        "far-line",
                        f,
                        SIN,
                        HALF_LINE,
                        omega -> PI.over(2).plus(ofLorentzian(c, 1, omega).imaginaryPart()))
                .within(0.1, 10);
    }

    /** ∫₀^∞ x^(−1−α) (1 − cos ωx) dx = πω^α/(2 Γ(1 + α) sin(πα/2)) for 0 &lt; α &lt; 2. Its terms diverge apart at 0. */
    static Known versine(Dice dice) {
        double alpha = dice.between(0.05, 1.95);
        Oscillation h = dice.chance(0.5)
                ? NONE.plus(COS.times(-1))
                : SIN.scaled(0.5).squared().times(2);
        Ball factor =
                PI.over(gamma(1 + alpha).times(cosPi(Ball.of((1 - alpha) / 2))).times(2));
        return Known.of("versine", power(-1 - alpha), h, HALF_LINE, omega -> factor.times(omega.pow(alpha)))
                .with(POWER);
    }

    /** Frullani's ∫₀^∞ (cos ωx − cos kωx)/x dx = log k. With any other weight on the second term, it diverges at 0. */
    static Known frullani(Dice dice) {
        double k = dice.between(1, 4);
        double weight = dice.chance(0.7) ? 1 : dice.between(0.5, 0.95);
        Oscillation h = COS.plus(COS.scaled(k).times(-weight));
        Known known = Known.of(
                        "frullani", power(-1), h, HALF_LINE, omega -> Ball.of(k).log())
                .with(POWER);
        return weight == 1 ? known : known.diverging();
    }

    /** ∫₀^∞ x^(s−1) (sin²ωx − ½) dx = −½ Re Γ(s) (−2iω)^−s for 0 &lt; s &lt; 1. Its terms diverge apart at infinity. */
    static Known lessItsMean(Dice dice) {
        double s = dice.between(0.03, 0.9);
        Oscillation h = SIN.squared().plus(NONE.times(-0.5));
        return Known.of(
                        "less-its-mean",
                        power(s - 1),
                        h,
                        HALF_LINE,
                        omega -> gamma(s).times(z(0, omega.times(2)).pow(-s))
                                .realPart()
                                .over(-2))
                .with(POWER);
    }

    /** {@return the Fourier transform of {@link Expression#gaussian}} */
    static Ball ofGaussian(double centre, double width, Ball omega) {
        Ball exponent = omega.times(omega).times(-width * width / 4);
        return exponent.exp().times(omega.times(centre).cis()).times(PI.sqrt()).times(width);
    }

    /** {@return the Fourier transform of {@link Expression#lorentzian}, for ω > 0} */
    static Ball ofLorentzian(double centre, double width, Ball omega) {
        return I.times(centre).plus(-width).times(omega).exp().times(PI).times(width);
    }

    static Range finiteRange(Dice dice) {
        double from = dice.chance(0.5) ? 0 : dice.between(-3, 3);
        return Range.of(from, from + dice.magnitude(0.5, 10));
    }

    /** {@return the increment of an antiderivative over a finite range} */
    static Ball increment(Range range, DoubleFunction<Ball> antiderivative) {
        return antiderivative.apply(range.to()).minus(antiderivative.apply(range.from()));
    }

    static Ball z(double a, Ball omega) {
        return Ball.of(a).minus(I.times(omega));
    }
}
