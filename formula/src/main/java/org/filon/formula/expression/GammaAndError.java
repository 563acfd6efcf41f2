package org.filon.formula.expression;

import java.util.List;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;

/** The gamma and error functions off the real axis, where Commons Numbers does not have them. */
public final class GammaAndError {
    /** B₂ₖ / (2k (2k − 1)), the coefficients of z^(1 − 2k) in Stirling's series (DLMF 5.11.1). */
    public static final List<Double> STIRLING = List.of(
            1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156, -3617.0 / 122400);

    /** This far from the negative axis, the first term that Stirling's series leaves out is below 2·10⁻¹⁸. */
    private static final double STIRLING_DISTANCE = 10;

    /** From this |z| on, {@link #FEW_LEVELS} of the continued fraction reach rounding at every angle. */
    private static final double LARGE = 7;

    private static final int FEW_LEVELS = 18;

    /** The continued fraction converges most slowly at Re z = 1, the least at which it is used. */
    private static final int MANY_LEVELS = 280;

    private static final double ROOT_PI = Math.sqrt(Math.PI);

    private GammaAndError() {}

    /** Returns the branch of log Γ that is cut along the negative reals only. */
    static Complex logGamma(Complex z) {
        double x = z.re();
        double y = z.im();
        if (!z.isFinite()) {
            return Doubles.NOT_A_NUMBER;
        } else if (x < 0 && Math.abs(y) < STIRLING_DISTANCE) {
            // The reflection formula, with sin πz = ± sin π(z − n), whose logarithm is continuous for 0 ≤ x − n < 1.
            double n = Math.floor(x);
            double nearer = Math.min(x - n, n + 1 - x);
            Complex sine = new Complex(Math.PI * nearer, Math.PI * (nearer == x - n ? y : -y)).sin();
            return new Complex(Math.log(Math.PI), n * Math.copySign(Math.PI, y))
                    .minus(sine.log())
                    .minus(logGamma(new Complex(1 - x, -y)));
        }
        Complex sum = Complex.ZERO;
        Complex w = z;
        while (w.abs() < STIRLING_DISTANCE) {
            sum = sum.minus(w.log());
            w = w.plus(Complex.ONE);
        }
        Complex inverse = Complex.ONE.dividedBy(w);
        Complex series = Complex.ZERO;
        for (int k = STIRLING.size() - 1; k >= 0; k--) {
            series = series.times(inverse).times(inverse).plus(Complex.real(STIRLING.get(k)));
        }
        return sum.plus(w.minus(Complex.real(0.5)).times(w.log()).minus(w))
                .plus(Complex.real(0.5 * Math.log(2 * Math.PI)))
                .plus(series.times(inverse));
    }

    static Complex erf(Complex z) {
        if (z.re() < 0) {
            return erf(z.negate()).negate();
        }
        return suitsTheSeries(z) ? maclaurin(z) : Complex.ONE.minus(erfc(z));
    }

    static Complex erfc(Complex z) {
        if (suitsTheSeries(z)) {
            return Complex.ONE.minus(maclaurin(z));
        }
        return z.re() < 0
                ? Complex.real(2).minus(erfc(z.negate()))
                : z.times(z).negate().exp().times(scaledErfc(z));
    }

    /** Returns exp(z²) erfc z by Laplace's continued fraction (DLMF 7.9.1), for Re z ≥ 1, or for Re z ≥ 0 if z is large. */
    public static Complex scaledErfc(Complex z) {
        Complex tail = z;
        for (int level = z.abs() < LARGE ? MANY_LEVELS : FEW_LEVELS; level > 0; level--) {
            tail = z.plus(Complex.real(0.5 * level).dividedBy(tail));
        }
        return Complex.real(1 / ROOT_PI).dividedBy(tail);
    }

    /** Maclaurin's series cancels by a factor of about exp(2 Re² z). */
    private static boolean suitsTheSeries(Complex z) {
        return Math.abs(z.re()) < 1 && z.abs() < LARGE;
    }

    private static Complex maclaurin(Complex z) {
        Complex ratio = z.times(z).negate();
        Complex term = z;
        Complex sum = z;
        for (int n = 1; term.abs() > 0x1p-56 * sum.abs(); n++) {
            term = term.times(ratio).times(1.0 / n);
            sum = sum.plus(term.times(1.0 / (2 * n + 1)));
        }
        return sum.times(2 / ROOT_PI);
    }
}
