package org.filon.kernels.hankel;

import org.filon.api.Complex;
import org.filon.special.IncompleteGamma;
import org.filon.special.IncompleteGamma.Estimate;

/**
 * Antiderivatives of tᵏ H(t) exp(iβt) at a large t = z, for k = 0, 1. With y = (1 + β)z, Hankel's expansion (DLMF
 * 10.17.5) integrates term by term to
 *
 * <pre>√(2/πz) exp(−iπν/2 − iπ/4) zᵏ⁺¹ Σ iᵐ (aₘ / zᵐ) g(k + ½ − m),   aₘ / aₘ₋₁ = (ν² − (m − ½)²) / 2m,</pre>
 *
 * where g(p) is an antiderivative of s^(p−1) exp(iys) at s = 1. This class gives the sums.
 */
final class Antiderivatives {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double NEGLIGIBLE = EPSILON / 8;

    /** The series in 1/y and in 1/2z have terms of about m!/yᵐ, which reach rounding level from here on. */
    private static final int ASYMPTOTIC = 40;

    /** Up to this |y| the antiderivative that vanishes at infinity is much larger than the integral from 0. */
    private static final double SLOW = 3;

    private static final IncompleteGamma HALF = IncompleteGamma.of(0.5);
    private static final IncompleteGamma THREE_HALVES = IncompleteGamma.of(1.5);

    private Antiderivatives() {}

    /** Says whether the expansion reaches rounding level, with no term above the first. */
    static boolean serve(double nu, double z) {
        return 2 * z >= Math.max(ASYMPTOTIC, nu * nu) && z < Double.POSITIVE_INFINITY;
    }

    /**
     * Says which antiderivative {@link #sums} gives. Either it vanishes at infinity, or, when y is small, it has only
     * half-integer powers of z. They differ by the part of the {@link CompleteIntegrals} that is singular at β = −1.
     */
    static boolean vanishAtInfinity(double y) {
        return Math.abs(y) > SLOW;
    }

    /** Returns the two sums, given turn = exp(iy). */
    static PowerMoments sums(double nu, double z, double y, Complex turn) {
        if (Math.abs(y) >= ASYMPTOTIC) {
            return byParts(nu, z, y).times(turn.times(Complex.imaginary(-1 / y)), 1);
        }
        // By parts, p g(p) + iy g(p + 1) = exp(iy). It is used in the direction that does not cancel.
        if (vanishAtInfinity(y)) {
            Estimate tail = HALF.upper(y, turn);
            Complex threeHalves = turn.plus(tail.value().times(0.5)).times(Complex.imaginary(-1 / y));
            double error = (tail.error() + 2 * EPSILON) / Math.abs(y);
            return termByTerm(
                    nu, z, y, turn, new PowerMoments(tail.value().negate(), threeHalves, tail.error(), error));
        }
        Estimate head = THREE_HALVES.lower(y, turn);
        Complex half = turn.minus(head.value().times(Complex.imaginary(y))).times(2);
        double error = 2 * Math.abs(y) * head.error() + 4 * EPSILON;
        return termByTerm(nu, z, y, turn, new PowerMoments(half, head.value(), error, head.error()));
    }

    /**
     * Runs g down from g(½) and g(3/2). Its errors grow like |y|ᵐ/m!, but the coefficients fall like m!/(2z)ᵐ, and
     * |y| &lt; 2z here.
     */
    private static PowerMoments termByTerm(double nu, double z, double y, Complex turn, PowerMoments start) {
        PowerMoments rest = PowerMoments.ZERO;
        Complex g = start.zeroth();
        double error = start.zerothError();
        Complex coefficient = Complex.ONE;
        double size = 1;
        for (int m = 1; m <= ASYMPTOTIC && size > NEGLIGIBLE; m++) {
            double ratio = ratio(nu, m) / z;
            coefficient = coefficient.times(Complex.imaginary(ratio));
            size *= Math.abs(ratio);
            Complex lower = turn.minus(g.times(Complex.imaginary(y))).times(1 / (0.5 - m));
            double lowerError = (Math.abs(y) * error + 4 * EPSILON) / (m - 0.5);
            rest = rest.plus(
                    new PowerMoments(lower.times(coefficient), g.times(coefficient), size * lowerError, size * error));
            g = lower;
            error = lowerError;
        }
        return start.plus(rest).within(2 * EPSILON + 8 * size);
    }

    /** Expands each g in 1/y too. The sums are exp(iy)/iy · Σ iᵐ eₘ, with eₘ = aₘ/zᵐ − (m − k − ½) eₘ₋₁ / y. */
    private static PowerMoments byParts(double nu, double z, double y) {
        double inverseZ = 1 / z;
        double inverseY = 1 / y;
        double coefficient = 1;
        double zeroth = 1;
        double first = 1;
        Complex zerothRest = Complex.ZERO;
        Complex firstRest = Complex.ZERO;
        Complex power = Complex.ONE;
        double size = 1;
        for (int m = 1; m <= ASYMPTOTIC && size > NEGLIGIBLE; m++) {
            coefficient *= ratio(nu, m) * inverseZ;
            zeroth = coefficient - (m - 0.5) * inverseY * zeroth;
            first = coefficient - (m - 1.5) * inverseY * first;
            power = new Complex(-power.im(), power.re());
            zerothRest = zerothRest.plus(power.times(zeroth));
            firstRest = firstRest.plus(power.times(first));
            size = Math.abs(coefficient) + Math.abs(zeroth) + Math.abs(first);
        }
        return new PowerMoments(zerothRest.plus(Complex.ONE), firstRest.plus(Complex.ONE), 0, 0)
                .within(2 * EPSILON + 4 * size);
    }

    private static double ratio(double nu, int m) {
        return (nu - (m - 0.5)) * (nu + (m - 0.5)) / (2 * m);
    }
}
