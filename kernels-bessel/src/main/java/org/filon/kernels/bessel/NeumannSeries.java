package org.filon.kernels.bessel;

import org.filon.special.numerics.Fma;

/**
 * The integral of t^μ J(t) from 0 to z, as a series in the higher orders (DLMF 10.22.10):
 *
 * <pre>z^μ Σ (ν + 2k + 1) rₖ J(ν + 2k + 1),   r₀ = 2/(ν + μ + 1),   rₖ/rₖ₋₁ = (ν − μ + 2k − 1)/(ν + μ + 2k + 1).</pre>
 *
 * The orders come from Miller's backward recurrence, so all that is known is the sum's ratio to J and J′.
 *
 * @param sum the sum, times some constant
 * @param size the sum of its terms' moduli, times that constant
 * @param value J(z), times that constant
 * @param slope J′(z), times that constant
 * @param steps the length of the recurrence
 */
record NeumannSeries(double sum, double size, double value, double slope, int steps) {
    /** The orders fall as fast as the dominant solution grows, and the first that is left out must be negligible. */
    private static final double GROWTH = 1e17;

    /** Sums the series in about |z − ν| + 12 ∛z steps. */
    static NeumannSeries of(double mu, double nu, double z) {
        int steps = (int) Math.max(1, z - nu);
        double before = 0;
        double dominant = 1;
        while (dominant < GROWTH) {
            double next = 2 * (nu + ++steps) / z * dominant - before;
            before = dominant;
            dominant = next;
        }
        double above = 0;
        double current = 1;
        double sum = 0;
        double size = 0;
        for (int n = steps; n >= 1; n--) {
            double order = nu + n;
            if (n % 2 == 1) {
                double ratio = (order - mu) / (order + mu + 2);
                sum = Fma.plain(ratio, sum, order * current);
                size = Math.abs(ratio) * size + Math.abs(order * current);
            }
            double below = Fma.plain(2 * order / z, current, -above);
            above = current;
            current = below;
        }
        double first = 2 / (nu + (mu + 1));
        return new NeumannSeries(first * sum, first * size, current, nu / z * current - above, steps);
    }
}
