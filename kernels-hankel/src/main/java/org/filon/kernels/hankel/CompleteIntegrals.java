package org.filon.kernels.hankel;

import org.filon.api.Complex;

/**
 * The integrals of tᵏ H(t) exp(iβt) over t &gt; 0 in Abel's sense, for k = 0, 1 and |ν| &lt; 1, less their factor
 * exp(−iπν/2). Turning the path to t = is makes them (2/π) iᵏ Gₖ(β), with the Laplace transforms
 *
 * <pre>G₀(cos θ) = ∫ K(s) exp(−βs) ds = π sin νθ / (sin νπ sin θ),   G₁ = −dG₀/dβ.</pre>
 *
 * <p>These are analytic at β = 1. At β = −1 they split into half-integer and whole powers of 1 + β:
 *
 * <pre>G₀(−cos θ) = π cos νθ / sin θ − cos νπ G₀(cos θ).</pre>
 */
final class CompleteIntegrals {
    private static final double EPSILON = Math.ulp(1.0);

    /** Within this of β = 1, the closed form of G₁ cancels, and the series gains two bits a term. */
    private static final double SERIES_RADIUS = 0.5;

    private CompleteIntegrals() {}

    static PowerMoments of(double nu, double beta) {
        return beta >= 0 ? rightOfZero(nu, beta) : regularPart(nu, beta).plus(singularPart(nu, -beta));
    }

    /** Returns the part that is analytic at β = −1, for β &lt; 0. */
    static PowerMoments regularPart(double nu, double beta) {
        // cos νπ, in a form that keeps its digits near its zero.
        double cosine = Math.sin(Math.PI * (0.5 - Math.abs(nu)));
        return rightOfZero(nu, -beta).times(Complex.real(-cosine), -1).within(2 * EPSILON);
    }

    private static PowerMoments rightOfZero(double nu, double beta) {
        double size = Math.abs(nu);
        double scale = nu == 0 ? 2 / Math.PI : 2 * size / Math.sin(Math.PI * Math.min(size, 1 - size));
        if (Math.abs(1 - beta) <= SERIES_RADIUS) {
            return series(nu, 0.5 * (1 - beta)).times(Complex.real(scale), 1);
        }
        Angle angle = Angle.of(nu, beta);
        double ratio = angle.sineOverNu / angle.root;
        double inverse = 1 / (1 - beta) / (1 + beta);
        return new PowerMoments(
                Complex.real(scale * ratio),
                Complex.imaginary(scale * (angle.cosine - beta * ratio) * inverse),
                angle.accuracy * scale * ratio,
                angle.accuracy * scale * (Math.max(1, angle.cosine) + beta * ratio) * Math.abs(inverse));
    }

    /** Sums sin νθ / (ν sin θ) = F(1 − ν, 1 + ν; 3/2; z) with z = (1 − β)/2 (DLMF 15.4.16), and half its derivative. */
    private static PowerMoments series(double nu, double z) {
        double rest = 0;
        double derivative = 0;
        double term = 1;
        for (int k = 1; k * Math.abs(term) > 0.1 * EPSILON * derivative; k++) {
            double step = term * ((k - nu) * (k + nu) / (k * (k + 0.5)));
            derivative += k * step;
            term = step * z;
            rest += term;
        }
        return new PowerMoments(Complex.real(1 + rest), Complex.imaginary(0.5 * derivative), 0, 0).within(8 * EPSILON);
    }

    /** Returns the part that is singular at β = −1, given b = −β. For b &gt; 1, sin θ becomes i√(b² − 1). */
    private static PowerMoments singularPart(double nu, double b) {
        Angle angle = Angle.of(nu, b);
        double fromSine = nu * nu * angle.sineOverNu / angle.root;
        double fromCosine = b / (1 - b) / (1 + b);
        double cosineSize = Math.max(1, angle.cosine);
        return new PowerMoments(
                        Complex.real(angle.cosine),
                        Complex.imaginary(fromSine + fromCosine * angle.cosine),
                        angle.accuracy * cosineSize,
                        angle.accuracy * (fromSine + Math.abs(fromCosine) * cosineSize))
                .times(b < 1 ? Complex.real(2 / angle.root) : Complex.imaginary(-2 / angle.root), 1);
    }

    /** sin θ, cos νθ and sin νθ / ν for cos θ = b ≥ 0; for b &gt; 1, their hyperbolic counterparts. */
    private record Angle(double root, double cosine, double sineOverNu, double accuracy) {
        static Angle of(double nu, double b) {
            double root = Math.sqrt(Math.abs(1 - b)) * Math.sqrt(1 + b);
            double theta = b < 1 ? Math.acos(b) : Math.log1p(b - 1 + root);
            double accuracy = EPSILON * (5 + 2 * Math.abs(nu) * theta);
            if (nu == 0) {
                return new Angle(root, 1, theta, accuracy);
            }
            return b < 1
                    ? new Angle(root, Math.cos(nu * theta), Math.sin(nu * theta) / nu, accuracy)
                    : new Angle(root, Math.cosh(nu * theta), Math.sinh(nu * theta) / nu, accuracy);
        }
    }
}
