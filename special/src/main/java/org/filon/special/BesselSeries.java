package org.filon.special;

import org.filon.api.Complex;
import org.filon.special.Bessel.Values;
import org.filon.special.numerics.Fma;

/** The power series of J and Y for 0 &lt; x &lt; 1, at the order ν = μ + steps with |μ| ≤ ½, and that of K at μ. */
final class BesselSeries {
    /** The Taylor coefficients of μ, μ³, μ⁵, … in 1/Γ(1 + μ), computed by mpmath. */
    private static final double[] ODD_PART = {
        0.5772156649015329,
        -0.04200263503409524,
        -0.04219773455554433,
        0.0072189432466631,
        -0.00021524167411495098,
        -2.013485478078824e-05,
        1.133027231981696e-06,
        6.116095104481416e-09,
        -1.18127457048702e-09,
        7.782263439905071e-12,
        5.100370287454476e-13
    };

    private static final double LOG_TWO = 0.6931471805599453;
    private static final double NEGLIGIBLE = 1e-18;

    private final double mu;
    private final int steps;

    /** 2^−ν / Γ(ν + 1). */
    private final double leading;

    /** Temme's Γ₁ and Γ₂, the odd part of 1/Γ(1 − μ) over μ and the even part, each times 2μ / sin πμ. */
    private final double gammaOdd;

    private final double gammaEven;

    /** Γ(1 ± μ) / π. */
    private final double gammaPlus;

    private final double gammaMinus;

    /** 2 sin²(πμ/2) / μ. */
    private final double mixing;

    private final double twoToMu;

    BesselSeries(double mu, int steps) {
        this.mu = mu;
        this.steps = steps;
        double odd = 0;
        for (int k = ODD_PART.length - 1; k >= 0; k--) {
            odd = Fma.plain(odd, mu * mu, ODD_PART[k]);
        }
        double sinc = sinc(Math.PI * mu);
        // By the reflection formula, 1/Γ(1 + μ) · 1/Γ(1 − μ) = even² − (μ · odd)² = sin πμ / πμ.
        double even = Math.sqrt(Fma.plain(mu * odd, mu * odd, sinc));
        gammaOdd = -2 * odd / (Math.PI * sinc);
        gammaEven = 2 * even / (Math.PI * sinc);
        gammaPlus = 1 / (Math.PI * Fma.plain(mu, odd, even));
        gammaMinus = 1 / (Math.PI * Fma.plain(-mu, odd, even));
        mixing = Math.PI * Math.sin(0.5 * Math.PI * mu) * sinc(0.5 * Math.PI * mu);
        twoToMu = Math.pow(2, mu);
        double product = Fma.plain(mu, odd, even) / twoToMu;
        for (int k = 1; k <= steps && product > 0; k++) {
            product /= 2 * (mu + k);
        }
        leading = product;
    }

    private static double sinc(double angle) {
        return angle == 0 ? 1 : Math.sin(angle) / angle;
    }

    /** Returns J and J′ = (ν/x) J − J(ν+1) as real parts (DLMF 10.2.2). */
    Values firstKind(double x) {
        double nu = mu + steps;
        double square = -0.25 * x * x;
        double sum = 0;
        double upper = 0;
        double term = 1;
        for (int k = 1; Math.abs(term) > NEGLIGIBLE; k++) {
            double inverse = 1 / (k * (nu + k));
            upper += term * (k * inverse);
            term *= square * inverse;
            sum += term;
        }
        sum += 1;
        if (steps == 0) {
            double power = nu == 0 ? 1 : leading * Math.pow(x, nu);
            return new Values(Complex.real(power * sum), Complex.real(power * nu * sum / x - 0.5 * power * x * upper));
        }
        // One power of x is held back, since J underflows before J′ does.
        double power = nu == 1 ? leading : leading * Math.pow(x, nu - 1);
        return new Values(Complex.real(power * sum * x), Complex.real(power * (nu * sum + 2 * square * upper)));
    }

    /**
     * Returns Y and Y′ as imaginary parts. Temme's series (J. Comput. Phys. 21, 1976) gives the orders μ and μ + 1, and
     * does not cancel as μ nears 0.
     */
    Values secondKind(double x) {
        double logarithm = LOG_TWO - Math.log(x);
        double power = mu == 0 ? 1 : twoToMu * Math.pow(x, -mu);
        double inversePower = 1 / power;
        double exponent = mu * logarithm;
        double sinhOverMu =
                Math.abs(exponent) < 1 ? logarithm * sinhRatio(exponent) : 0.5 * (power - inversePower) / mu;
        // f, p and q are Temme's, times (−x²/4)ᵏ / k!.
        double f = gammaOdd * 0.5 * (power + inversePower) + gammaEven * sinhOverMu;
        double p = gammaPlus * power;
        double q = gammaMinus * inversePower;
        double firstLower = f + mixing * q;
        double firstUpper = p;
        double lower = 0;
        double upper = 0;
        double square = -0.25 * x * x;
        double size = 1;
        for (int k = 1; Math.abs(size) > NEGLIGIBLE; k++) {
            double factor = square / (k * (k - mu) * (k + mu));
            f = (k * f + p + q) * factor;
            p *= (k + mu) * factor;
            q *= (k - mu) * factor;
            size *= k * factor;
            double term = f + mixing * q;
            lower += term;
            upper += p - k * term;
        }
        Complex y = Complex.imaginary(-(firstLower + lower));
        double xTimesNext = -2 * (firstUpper + upper);
        return steps == 0
                ? new Values(y, Complex.imaginary((mu * y.im() - xTimesNext) / x))
                : BesselRecurrence.raise(y, Complex.imaginary(xTimesNext / x), mu, steps, x, 0);
    }

    /** Returns K(μ, z) and z K(μ + 1, z), by Temme's series for K (J. Comput. Phys. 19, 1975). */
    Complex[] modifiedSecondKind(Complex z) {
        Complex logarithm = Complex.real(LOG_TWO).minus(z.log());
        Complex power = z.pow(-mu).times(twoToMu);
        Complex inversePower = Complex.ONE.dividedBy(power);
        Complex exponent = logarithm.times(mu);
        Complex sinhOverMu = Math.abs(exponent.re()) >= 1
                ? power.minus(inversePower).times(0.5 / mu)
                : exponent.abs() < NEGLIGIBLE ? logarithm : exponent.sinh().times(1 / mu);
        Complex f = power.plus(inversePower).times(0.5 * gammaOdd).plus(sinhOverMu.times(gammaEven));
        Complex p = power.times(gammaPlus);
        Complex q = inversePower.times(gammaMinus);
        Complex lower = f;
        Complex upper = p;
        Complex square = z.times(z).times(0.25);
        double size = 1;
        for (int k = 1; size > NEGLIGIBLE; k++) {
            Complex factor = square.times(1 / (k * (k - mu) * (k + mu)));
            f = f.times(k).plus(p).plus(q).times(factor);
            p = p.times(k + mu).times(factor);
            q = q.times(k - mu).times(factor);
            size *= k * (Math.abs(factor.re()) + Math.abs(factor.im()));
            lower = lower.plus(f);
            upper = upper.plus(p.minus(f.times(k)));
        }
        return new Complex[] {lower.times(0.5 * Math.PI), upper.times(Math.PI)};
    }

    /** Returns sinh t / t for |t| &lt; 1. */
    private static double sinhRatio(double t) {
        double sum = 0;
        double term = 1;
        for (int k = 2; term > NEGLIGIBLE; k += 2) {
            term *= t * t / (k * (k + 1));
            sum += term;
        }
        return 1 + sum;
    }
}
