package org.filon.kernels.bessel;

import org.jspecify.annotations.Nullable;

/**
 * The expansion of Lommel's function for large z (DLMF 11.9.9):
 *
 * <pre>S ~ z^(μ−1) Σ tₖ,   t₀ = 1,   tₖ / tₖ₋₁ = (ν² − (2k − 1 − μ)²) / z².</pre>
 *
 * @param sum S / z^(μ−1)
 * @param slope z S′ / z^(μ−1)
 * @param accuracy a bound on the relative error that it brings to an integral of t^μ times a Bessel function
 */
record LommelSeries(double sum, double slope, double accuracy) {
    private static final double EPSILON = Math.ulp(1.0);

    /** The least term is about exp(−z), so below this the series fails unless it happens to end. */
    static final double LEAST_ARGUMENT = 30;

    /** Sums the series for ν ≥ 0. Returns null unless its terms fall to rounding level. */
    static @Nullable LommelSeries of(double mu, double nu, double z) {
        if (!(z >= Math.max(LEAST_ARGUMENT, nu) && z < Double.POSITIVE_INFINITY)) {
            return null;
        }
        // What is left out is an integral like the whole, times the next term. The turning point magnifies it most.
        double reach = 4 + (z < 2 * nu ? nu : 0);
        double inverse = 1 / z;
        double rest = 0;
        double slope = 0;
        double roundings = 1;
        double term = 1;
        for (int k = 1; reach * Math.abs(term) > EPSILON; k++) {
            double shift = 2 * k - 1 - mu;
            double ratio = (nu - shift) * inverse * ((nu + shift) * inverse);
            if (ratio < -1) {
                return null;
            }
            term *= ratio;
            rest += term;
            slope -= 2 * k * term;
            roundings += (2 * k + 2) * Math.abs(term);
        }
        double sum = 1 + rest;
        return new LommelSeries(sum, slope + (mu - 1) * sum, EPSILON * (1 + roundings / Math.abs(sum)));
    }
}
