package org.filon.special;

import org.apache.commons.numbers.gamma.Gamma;
import org.filon.api.Complex;

/**
 * The incomplete gamma functions of order p on the imaginary axis, scaled to be integrals of t^(p−1) exp(izt).
 * Immutable.
 *
 * <p>Every method takes exp(iz) beside z, so that a caller who knows z to more than double precision loses nothing.
 * Errors are a few ulps, and grow in proportion to p.
 */
public final class IncompleteGamma {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double NEGLIGIBLE = EPSILON / 16;
    private static final double HIGHEST_ORDER = 160;

    /** From here on, the asymptotic series of every order has a term below {@link #NEGLIGIBLE}. */
    private static final double ASYMPTOTIC = 45;

    /**
     * A computed number.
     *
     * @param value the number
     * @param error a bound on its absolute error, which allows for an ulp in each of p and z
     */
    public record Estimate(Complex value, double error) {}

    private final double order;

    /** Γ(p) exp(iπp/2), which is ∫₀^∞ t^(p−1) exp(it) dt. */
    private final Complex complete;

    private IncompleteGamma(double order) {
        this.order = order;
        this.complete = Phase.ofProduct(Math.PI / 2, 6.123233995736766e-17, order, 0)
                .times(order == 0 ? Double.NaN : Gamma.value(order));
    }

    /**
     * Fixes the order.
     *
     * @param order p, from 0 to 160
     * @return the functions of that order
     * @throws IllegalArgumentException if p is out of range
     */
    public static IncompleteGamma of(double order) {
        if (!(order >= 0 && order <= HIGHEST_ORDER)) {
            throw new IllegalArgumentException("the order must be from 0 to 160, but is " + order);
        }
        return new IncompleteGamma(order);
    }

    /** {@return whether |z| &gt; p + 2, which is the range of {@link #upper}} */
    public boolean isLarge(double z) {
        return Math.abs(z) > order + 2;
    }

    /**
     * Computes ∫₀¹ t^(p−1) exp(izt) dt = (−iz)^−p γ(p, −iz).
     *
     * @param z any real number
     * @param turn exp(iz)
     * @return the integral, which is not finite for p = 0
     */
    public Estimate lower(double z, Complex turn) {
        if (!isLarge(z)) {
            return series(z, turn);
        }
        double power = Math.pow(Math.abs(z), -order);
        Complex whole = new Complex(complete.re() * power, complete.im() * (z < 0 ? -power : power));
        Estimate tail = upper(z, turn);
        // Rounding p changes z^−p by up to p log z half-ulps.
        double ulps = 6 + order * (2.5 + 0.35 * Math.getExponent(z));
        return new Estimate(whole.minus(tail.value), ulps * EPSILON * whole.abs() + tail.error);
    }

    /**
     * Computes ∫₁^∞ t^(p−1) exp(izt) dt = (−iz)^−p Γ(p, −iz), on a path that turns into the half-plane of decay.
     *
     * @param z a real number that {@link #isLarge is large}
     * @param turn exp(iz)
     * @return the integral, which is E₁(−iz) for p = 0
     * @throws IllegalArgumentException if z is too small
     */
    public Estimate upper(double z, Complex turn) {
        if (Math.abs(z) <= order + 2) {
            throw new IllegalArgumentException("the upper function needs |z| > p + 2, but z is " + z);
        }
        Complex stripped = Math.abs(z) >= Math.max(ASYMPTOTIC, 2 * order) ? asymptotic(z) : continuedFraction(z);
        return new Estimate(stripped.times(turn), (5 + order * order / Math.abs(z)) * EPSILON / Math.abs(z));
    }

    /** exp(iz) Σ (−iz)ⁿ / (p (p + 1) … (p + n)), whose terms hardly grow for |z| ≤ p + 2 (DLMF 8.7.1). */
    private Estimate series(double z, Complex turn) {
        double termRe = 1 / order;
        double termIm = 0;
        double re = termRe;
        double im = 0;
        double size = termRe;
        double mass = size;
        for (int n = 1; size > NEGLIGIBLE * mass; n++) {
            double ratio = z / (order + n);
            double nextRe = termIm * ratio;
            termIm = -termRe * ratio;
            termRe = nextRe;
            re += termRe;
            im += termIm;
            size *= Math.abs(ratio);
            mass += size;
        }
        return new Estimate(new Complex(re, im).times(turn), 4 * EPSILON * mass);
    }

    /** (i/z) Σ (p − 1) … (p − n) (i/z)ⁿ (DLMF 8.11.2). */
    private Complex asymptotic(double z) {
        double inverse = 1 / z;
        double term = 1;
        double even = 0;
        double odd = 0;
        for (int n = 1; Math.abs(term) > NEGLIGIBLE; n += 2) {
            term *= (order - n) * inverse;
            odd += term;
            term *= (n + 1 - order) * inverse;
            even += term;
        }
        return new Complex(-odd * inverse, (1 + even) * inverse);
    }

    /** Legendre's fraction 1 / (b₀ − a₁ / (b₁ − …)), with bₙ = 2n + 1 − p − iz and aₙ = n (n − p), from the bottom up. */
    private Complex continuedFraction(double z) {
        // Past n = p the error falls like exp(−√(8n|z|)), which is 10⁻¹⁸ at n = 215 / |z|.
        int depth = (int) (8 + order + 240 / Math.abs(z));
        double re = 0;
        double im = 0;
        for (int n = depth; n >= 0; n--) {
            double divisorRe = 2 * n + 1 - order - re;
            double divisorIm = -z - im;
            double scale = (n == 0 ? 1 : n * (n - order)) / (divisorRe * divisorRe + divisorIm * divisorIm);
            re = scale * divisorRe;
            im = -scale * divisorIm;
        }
        return new Complex(re, im);
    }
}
