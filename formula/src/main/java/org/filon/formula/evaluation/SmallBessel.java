package org.filon.formula.evaluation;

import org.apache.commons.numbers.gamma.Gamma;
import org.filon.api.Complex;
import org.filon.formula.expression.ComplexFunctions;
import org.filon.formula.expression.Operation;
import org.filon.special.numerics.Doubles;

/**
 * The Bessel functions of an order ν ≥ 0 at a positive z that is so small for that order that doubles cannot hold them, or
 * cannot hold z itself. Each is the function of a lower order μ, which they can, times the ratios of successive orders.
 */
final class SmallBessel {
    private static final double EULER = 0.5772156649015329;

    /** Where J or I underflows, z is below 0.9 ν, and each step down gains a third of a digit at least. */
    private static final int SPARE_ORDERS = 60;

    /** Below this z, the second term of each power series is lost in rounding. */
    private static final double TINY = 1e-100;

    private SmallBessel() {}

    /** Whether a function of these arguments is one of those. */
    static boolean serves(double nu, Scaled z) {
        return nu >= 0
                && z.mantissa().im() == 0
                && z.mantissa().re() > 0
                && z.toComplex().re() < Math.max(nu, TINY);
    }

    static Scaled of(Operation function, double nu, Scaled z) {
        return switch (function) {
            case BESSELJ, BESSELI -> recessive(function, nu, z);
            case BESSELY, BESSELK -> dominant(function, nu, z);
            case HANKEL1, HANKEL2 ->
                recessive(Operation.BESSELJ, nu, z)
                        .plus(dominant(Operation.BESSELY, nu, z)
                                .times(Scaled.of(Complex.imaginary(function == Operation.HANKEL1 ? 1 : -1))));
            // DLMF 10.47.3 and 10.47.4.
            default ->
                of(function == Operation.SPHERICALJ ? Operation.BESSELJ : Operation.BESSELY, nu + 0.5, z)
                        .over(z.times(2 / Math.PI).power(Complex.real(0.5)));
        };
    }

    /** Returns the lowest order that is at least z, and differs from ν by a whole number. */
    private static double lowest(double nu, double z) {
        return nu - Math.floor(nu - (z < TINY ? 0 : z));
    }

    /** J and I fall with the order. Their ratios rₖ = z/(2k ∓ z rₖ₊₁) are stable downwards (DLMF 10.10.1 and 10.33.1). */
    private static Scaled recessive(Operation function, double nu, Scaled z) {
        double x = z.toComplex().re();
        double mu = lowest(nu, x);
        double sign = function == Operation.BESSELJ ? -1 : 1;
        Scaled value = x < TINY ? leadingPower(mu, z) : direct(function, mu, x);
        double divisor = Double.POSITIVE_INFINITY;
        for (long step = Math.round(nu - mu) + SPARE_ORDERS; step > 0; step--) {
            divisor = 2 * (mu + step) + sign * x * (x / divisor);
            value = mu + step < nu + 0.5 ? value.times(z).times(1 / divisor) : value;
        }
        return value;
    }

    /** Y and K grow with the order. Their ratios, times z, are sₖ = 2k ∓ z²/sₖ₋₁, which is stable upwards (DLMF 10.6.1). */
    private static Scaled dominant(Operation function, double nu, Scaled z) {
        double x = z.toComplex().re();
        double mu = lowest(nu, x);
        double sign = function == Operation.BESSELY ? -1 : 1;
        Scaled value = x < TINY ? singular(function, mu, z) : direct(function, mu, x);
        Scaled next = x < TINY ? singular(function, mu + 1, z) : direct(function, mu + 1, x);
        double ratio = next.times(z).over(value).toComplex().re();
        for (long step = 1; step <= Math.round(nu - mu); step++) {
            value = value.times(ratio).over(z);
            ratio = 2 * (mu + step) + sign * x * (x / ratio);
        }
        return value;
    }

    /** Returns NaN if even this order is out of range. */
    private static Scaled direct(Operation function, double order, double x) {
        Complex value = ComplexFunctions.apply(function, Complex.real(order), Complex.real(x));
        return Scaled.of(Scaled.isNormal(value) ? value : Doubles.NOT_A_NUMBER);
    }

    /** Returns (z/2)^μ / Γ(μ + 1), which is J and I at a tiny z. */
    private static Scaled leadingPower(double mu, Scaled z) {
        return z.times(0.5).power(Complex.real(mu)).times(1 / Gamma.value(mu + 1));
    }

    /** Returns Y or K at a tiny z, for μ below 2 (DLMF 10.2.3, 10.8.2 and 10.27.4). From ½ on, the other power is lost. */
    private static Scaled singular(Operation function, double mu, Scaled z) {
        boolean isK = function == Operation.BESSELK;
        Scaled k;
        if (mu == 0) {
            k = Scaled.of(z.times(0.5).log().plus(Complex.real(EULER)).negate());
        } else {
            k = z.times(0.5).power(Complex.real(-mu)).times(0.5 * Gamma.value(mu));
            double share = (isK ? 1 : Math.cos(Math.PI * mu)) * Math.PI / (2 * Math.sin(Math.PI * mu));
            k = mu < 0.5 ? k.plus(leadingPower(mu, z).times(-share)) : k;
        }
        return isK ? k : k.times(-2 / Math.PI);
    }
}
