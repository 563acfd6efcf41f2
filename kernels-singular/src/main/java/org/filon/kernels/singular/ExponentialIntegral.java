package org.filon.kernels.singular;

import org.filon.api.Complex;
import org.filon.special.IncompleteGamma;
import org.filon.special.IncompleteGamma.Estimate;

/** The integrals of exp(izt) against 1/t and log t, to which the moments of the pole and the logarithm reduce. */
final class ExponentialIntegral {
    static final IncompleteGamma ORDER_ZERO = IncompleteGamma.of(0);

    private static final double EULER = 0.5772156649015329;
    private static final double EPSILON = Math.ulp(1.0);

    private ExponentialIntegral() {}

    /** ∫₀¹ (exp(izt) − 1) / t dt, which is iz times −∫₀¹ log t exp(izt) dt, and −γ − log(−iz) − E₁(−iz). */
    static Estimate entire(End end) {
        double z = end.z();
        if (!ORDER_ZERO.isLarge(z)) {
            Estimate series = logarithmicSeries(0, z);
            return new Estimate(series.value().times(Complex.imaginary(-z)), Math.abs(z) * series.error());
        }
        return new Sum()
                .add(new Complex(-EULER - Math.log(Math.abs(z)), Math.copySign(Math.PI / 2, z)), 1.5)
                .add(ORDER_ZERO.upper(z, end.turn()), -1, 0)
                .total();
    }

    /** ∫₀¹ tᵏ log t exp(izt) dt = −Σ (iz)ⁿ / (n! (n + k + 1)²), for |z| up to about 2. */
    static Estimate logarithmicSeries(int k, double z) {
        Complex power = Complex.ONE;
        Complex sum = Complex.ZERO;
        double mass = 0;
        for (int n = 0; power.abs() > EPSILON / 16; n++) {
            Complex term = power.times(1.0 / ((n + k + 1) * (n + k + 1)));
            sum = sum.minus(term);
            mass += term.abs();
            power = power.times(Complex.imaginary(z / (n + 1)));
        }
        return new Estimate(sum, 4 * EPSILON * mass);
    }
}
