package org.filon.kernels.hankel;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.special.Bessel;

/**
 * The integrals of tᵏ H(t) exp(iβt) from 0 to a small z, for k = 0, 1 and |ν| &lt; 1. By Lagrange's identity they are
 * z (H S′ − H′ S), where t² S″ + t S′ + (t² − ν²) S = tᵏ⁺¹ exp(iβt):
 *
 * <pre>S = zᵏ⁺¹ Σ iʲ rⱼ,   ((k + 1 + j)² − ν²) rⱼ = (βz)ʲ/j! + z² rⱼ₋₂.</pre>
 */
final class NearIntegrals {
    private static final double EPSILON = Math.ulp(1.0);

    /** The terms grow to about exp(z max(1, |β|)). Up to here, double-double arithmetic has those digits to spare. */
    private static final double LARGEST_EXPONENT = 34;

    /** Below this H′ may overflow. */
    private static final double LEAST_ARGUMENT = 1e-140;

    private NearIntegrals() {}

    static boolean serve(double nu, double beta, double z) {
        return Math.abs(nu) < 1 && z > LEAST_ARGUMENT && z * Math.max(1, Math.abs(beta)) <= LARGEST_EXPONENT;
    }

    /** Returns the integrals over zᵏ⁺¹. */
    static PowerMoments of(Bessel bessel, double beta, DD z) {
        Bessel.Values hankel = bessel.at(z.hi(), z.lo());
        Complex value = hankel.value();
        Complex slope = hankel.derivative().times(z.hi());
        Complex[] integrals = new Complex[2];
        double[] errors = new double[2];
        for (int k = 0; k < 2; k++) {
            Series series = series(k, bessel.order(), beta, z);
            integrals[k] = value.times(series.slope).minus(slope.times(series.sum));
            double size = value.abs() * series.slope.abs() + slope.abs() * series.sum.abs();
            errors[k] = (bessel.accuracy(z.hi()) + 3 * EPSILON) * size + series.error * (value.abs() + slope.abs());
        }
        return new PowerMoments(integrals[0], integrals[1], errors[0], errors[1]);
    }

    /** S and z S′, over zᵏ⁺¹, with a bound on the error of each before it is rounded to a double. */
    private record Series(Complex sum, Complex slope, double error) {}

    private static Series series(int k, double nu, double beta, DD z) {
        DD square = z.square().negate();
        DD angle = z.multiply(beta);
        DD nuSquared = DD.ofSquare(nu);
        // Even and odd j, which give the real and the imaginary part, never meet. The signs of iʲ go into the terms.
        DD[] terms = {DD.ZERO, DD.ZERO};
        DD[] sums = {DD.ZERO, DD.ZERO};
        DD[] slopes = {DD.ZERO, DD.ZERO};
        DD source = DD.ONE;
        double largest = 0;
        double remaining = 1;
        for (int j = 0; remaining > 0.01 * EPSILON; j++) {
            int part = j & 1;
            double power = k + 1 + j;
            terms[part] = terms[part]
                    .multiply(square)
                    .add(source)
                    .divide(nuSquared.negate().add(power * power));
            sums[part] = sums[part].add(terms[part]);
            slopes[part] = slopes[part].add(terms[part].multiply(power));
            source = source.multiply(angle).divide(part == 0 ? j + 1 : -j - 1);
            remaining = Math.abs(source.hi()) + power * (Math.abs(terms[0].hi()) + Math.abs(terms[1].hi()));
            largest = Math.max(largest, remaining);
        }
        return new Series(
                new Complex(sums[0].hi(), sums[1].hi()),
                new Complex(slopes[0].hi(), slopes[1].hi()),
                remaining + 16 * EPSILON * EPSILON * largest);
    }
}
