package org.filon.kernels.singular;

import java.util.Optional;
import org.apache.commons.numbers.gamma.Gamma;
import org.filon.api.Complex;
import org.filon.api.InitialMoments;
import org.filon.special.IncompleteGamma.Estimate;
import org.filon.special.Phase;

/**
 * The first moments of the Jacobi wave on its whole range, as a sum of one asymptotic series for each end. With x = a +
 * Lt and z = ωL, the end t = 0 contributes to ∫₀¹ t^p (1 − t)^q exp(izt) dt
 *
 * <pre>Γ(p + 1) (i/z)^(p+1) Σ (p + 1)ₙ (−q)ₙ (i/z)ⁿ / n!,</pre>
 *
 * by Watson's lemma on the path that rises from it. The other end follows by reflection.
 */
final class JacobiSeries {
    private static final double EPSILON = Math.ulp(1.0);

    /** The recurrence needs two moments. */
    private static final int MOMENTS = 2;

    private JacobiSeries() {}

    /** Whether the terms fall from the first on, and reach rounding level before they turn to grow near n = |z|. */
    static boolean converges(JacobiWave wave) {
        double z = Math.abs(wave.omega() * (wave.range().to() - wave.range().from()));
        double exponents = Math.max(wave.left().alpha(), wave.right().alpha()) + MOMENTS;
        return z > 50 + 2 * exponents * exponents;
    }

    static Optional<InitialMoments> moments(JacobiWave wave, int count) {
        if (count > MOMENTS || !converges(wave)) {
            return Optional.empty();
        }
        double alpha = wave.left().alpha();
        double beta = wave.right().alpha();
        double length = wave.range().to() - wave.range().from();
        double z = wave.omega() * length;
        double scale = length * Math.pow(length, alpha) * Math.pow(length, beta);
        double ulps = 3 + Math.abs(alpha) + Math.abs(beta);
        Complex turnLeft = Phase.ofProduct(wave.omega(), wave.range().from());
        Complex turnRight = Phase.ofProduct(wave.omega(), wave.range().to());
        Complex[] values = new Complex[count];
        double[] errors = new double[count];
        for (int k = 0; k < count; k++) {
            Estimate moment = new Sum()
                    .add(end(alpha, k, beta, z, turnLeft), scale, ulps)
                    .add(end(beta, 0, alpha + k, -z, turnRight), scale, ulps)
                    .total();
            if (!Sum.isInRange(moment)) {
                return Optional.empty();
            }
            values[k] = moment.value();
            errors[k] = moment.error();
            scale *= length;
        }
        return Optional.of(InitialMoments.ofPowers(wave.range().from(), values, errors));
    }

    /** The series for p = exponent + k, times the turn. */
    private static Estimate end(double exponent, int k, double q, double z, Complex turn) {
        double order = exponent + (k + 1);
        Complex term = Complex.ONE;
        Complex sum = Complex.ZERO;
        for (int n = 0; term.abs() > EPSILON / 16; n++) {
            sum = sum.plus(term);
            term = term.times(Complex.imaginary((order + n) * (n - q) / ((n + 1) * z)));
        }
        double size = Gamma.value(order) * Math.pow(Math.abs(z), -exponent) / Math.abs(k == 0 ? z : z * z);
        Complex direction = Phase.ofProduct(Math.copySign(Math.PI / 2, z), order);
        return new Estimate(sum.times(direction).times(turn).times(size), (10 + 3 * order) * EPSILON * size);
    }
}
