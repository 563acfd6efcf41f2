package org.filon.kernels.bessel;

import org.apache.commons.numbers.gamma.GammaRatio;
import org.filon.api.Complex;
import org.filon.special.Bessel;

/**
 * A real function C(z) = sign · J(z), sign · Y(z), or sign · √(π/2z) J(z).
 *
 * @param kind which of the three
 * @param bessel J and Y, of order ν, or ν + ½ for the spherical function
 * @param power the p for which C behaves like zᵖ at 0; it is 0 for the logarithm of Y₀ too
 * @param sign 1 or −1
 */
record Cylinder(Kind kind, Bessel bessel, double power, double sign) {
    /** Commons Numbers' ratio of gamma functions is within this, and the trigonometric forms are well within. */
    static final double COMPLETE_ACCURACY = 8 * Math.ulp(1.0);

    private static final double ROOT_HALF_PI = 1.2533141373155003;

    enum Kind {
        FIRST,
        SECOND,
        SPHERICAL
    }

    /** C and C′, with the envelopes that their errors are relative to beyond the turning point. */
    record Point(double value, double slope, double valueEnvelope, double slopeEnvelope) {}

    static Cylinder firstKind(double nu) {
        return new Cylinder(Kind.FIRST, Bessel.ofOrder(nu), nu, 1);
    }

    static Cylinder secondKind(double nu) {
        // Y of order −(n + ½) is (−1)ⁿ J of order n + ½, and has no pole (DLMF 10.4.8).
        double n = -nu - 0.5;
        return n >= 0 && n == Math.rint(n) && n + 0.5 == -nu
                ? new Cylinder(Kind.FIRST, Bessel.ofOrder(-nu), -nu, n % 2 == 0 ? 1 : -1)
                : new Cylinder(Kind.SECOND, Bessel.ofOrder(nu), -Math.abs(nu), 1);
    }

    static Cylinder spherical(double nu) {
        return new Cylinder(Kind.SPHERICAL, Bessel.ofOrder(nu + 0.5), nu, 1);
    }

    Cylinder negate() {
        return new Cylinder(kind, bessel, power, -sign);
    }

    /** Returns the d for which C is z⁻ᵈ times a solution of Bessel's equation. */
    double decay() {
        return kind == Kind.SPHERICAL ? 0.5 : 0;
    }

    /** Returns the factor in front of J or Y. */
    double weight(double z) {
        return kind == Kind.SPHERICAL ? sign * ROOT_HALF_PI / Math.sqrt(z) : sign;
    }

    /** Returns C(z), also at z = 0 if it is finite there. */
    double value(double z, double zLow) {
        if (z == 0 && kind == Kind.SPHERICAL && power >= 0) {
            return power == 0 ? sign : 0;
        }
        double nu = bessel.order();
        if (kind != Kind.SECOND && z > 0 && z * z <= 2 * (nu + 1)) {
            // Here z J′/J is within 1 of ν, so that J alone gives the effect of zLow.
            return weight(z) * bessel.j(z) * (1 + nu * zLow / z);
        }
        return weight(z) * part(bessel.at(z, zLow).value());
    }

    Point at(double z, double zLow) {
        Bessel.Values hankel = bessel.at(z, zLow);
        double weight = weight(z);
        double value = weight * part(hankel.value());
        double slope = weight * part(hankel.derivative());
        return new Point(
                value,
                kind == Kind.SPHERICAL ? slope - 0.5 * value / z : slope,
                Math.abs(weight) * hankel.value().abs(),
                Math.abs(weight) * hankel.derivative().abs());
    }

    /** Returns the A(z) for which C(z) = Re(A exp(iz)). */
    Complex amplitude(double z, double zLow) {
        Complex stripped = bessel.stripped(z, zLow).value().times(weight(z));
        return kind == Kind.SECOND ? new Complex(stripped.im(), -stripped.re()) : stripped;
    }

    /** Bounds the error of {@link #at} and {@link #amplitude}, relative to the envelope. */
    double accuracy(double z) {
        if (kind != Kind.SPHERICAL) {
            return bessel.accuracy(z);
        }
        // The sum ν + ½ may have been rounded, and |∂ log J / ∂ν| is about |log(z/2ν)| or π/2.
        double rounding = Math.abs(bessel.order() - 0.5 - power) + (Math.abs(power) < 0.25 && power != 0 ? 6e-17 : 0);
        double sensitivity = rounding == 0 ? 0 : 2 + Math.max(0, Math.log(2 * (power + 2)) - Math.log(z));
        return bessel.accuracy(z) + 2 * Math.ulp(1.0) + rounding * sensitivity;
    }

    /** Returns ∫ C dz and ∫ z C dz from 0 to infinity in Abel's sense, by Mellin's transforms (DLMF 10.22.43). */
    double[] completeIntegrals() {
        double nu = bessel.order();
        double[] integrals = switch (kind) {
            case FIRST -> new double[] {1, nu};
            case SECOND -> {
                double tangent = Math.abs(nu) < 0.5
                        ? Math.tan(0.5 * Math.PI * nu)
                        : Math.signum(nu) / Math.tan(0.5 * Math.PI * (1 - Math.abs(nu)));
                yield new double[] {-tangent, Math.abs(nu) < 1e-9 ? 2 / Math.PI : nu / tangent};
            }
            case SPHERICAL -> {
                double ratio = GammaRatio.delta(0.5 * (power + 1), 0.5);
                yield new double[] {0.5 * Math.sqrt(Math.PI) * ratio, Math.sqrt(Math.PI) / ratio};
            }
        };
        return new double[] {sign * integrals[0], sign * integrals[1]};
    }

    private double part(Complex hankel) {
        return kind == Kind.SECOND ? hankel.im() : hankel.re();
    }
}
