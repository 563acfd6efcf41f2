package org.filon.engine.adaptive.ends;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.special.numerics.GramSchmidt;
import org.jspecify.annotations.Nullable;

/**
 * Prony's method for a sequence of vectors: the weights w that best give y_k = w₁ y_{k−1} + … + w_m y_{k−m}, by least
 * squares. The fit is exact if y_k is a sum of m terms like kʲ qᵏ, which is what powers and logarithms become on layers.
 *
 * @param perturbed the weights moved by one standard error along each of m independent directions
 * @param exact whether the fit leaves only the noise that the terms were said to have
 */
record LinearPrediction(double[] weights, double[][] perturbed, boolean exact) {
    /** A term that falls more slowly than this from layer to layer, as those of x^−0.99999 do, is taken to diverge. */
    private static final double SLOWEST = 1 - 1e-5;

    /** A residual up to this many times the stated noise is put down to it. */
    private static final double NOISE_SCATTER = 8;

    /**
     * Fits the newest few terms, each from the m before it.
     *
     * @param terms the newest first; all but the last m are fitted
     * @param noise the error of an entry of the newest term
     * @return null if the terms do not determine m weights
     */
    static @Nullable LinearPrediction fit(double[][] terms, int order, double noise) {
        int length = terms[0].length;
        int rows = length * (terms.length - order);
        double[][] columns = new double[order + 1][rows];
        for (int target = 0; target < terms.length - order; target++) {
            double unit = 1 / GramSchmidt.norm(terms[target]);
            for (int i = 0; i <= order; i++) {
                double[] term = terms[target + (i + 1) % (order + 1)];
                for (int n = 0; n < length; n++) {
                    columns[i][target * length + n] = unit * term[n];
                }
            }
        }
        double[] sizes = new double[order];
        Arrays.setAll(sizes, i -> GramSchmidt.norm(columns[i]));
        GramSchmidt factors = new GramSchmidt(Arrays.copyOf(columns, order), new double[order][rows]);
        GramSchmidt.Minimum minimum = factors.solve(columns[order], new double[rows]);
        double[] weights = minimum.re();
        // The noise of every term reaches the residual, each in proportion to its weight and its size.
        double gain = 1;
        for (int i = 0; i < order; i++) {
            gain += Math.abs(weights[i]) * sizes[i];
        }
        double floor = gain * noise / GramSchmidt.norm(terms[0]);
        // A real problem leaves half of the rows empty.
        double scatter = minimum.residual() / Math.sqrt(Math.max(1, 0.5 * rows - order));
        if (factors.rank() < order || !Double.isFinite(floor + scatter)) {
            return null;
        }
        double[][] perturbed = new double[order][];
        for (int i = 0; i < order; i++) {
            double[] moved = factors.response(i, Math.max(scatter, floor));
            Arrays.setAll(moved, k -> moved[k] + weights[k]);
            perturbed[i] = moved;
        }
        return new LinearPrediction(weights, perturbed, scatter <= NOISE_SCATTER * floor);
    }

    /** Whether the terms that the weights predict, each times a further factor, fall geometrically: the Schur–Cohn test. */
    static boolean converges(double[] weights, double factor) {
        double[] a = new double[weights.length];
        double power = 1;
        for (int i = 0; i < a.length; i++) {
            power *= factor / SLOWEST;
            a[i] = -weights[i] * power;
        }
        for (int last = a.length - 1; last >= 0; last--) {
            double reflection = a[last];
            if (!(Math.abs(reflection) < 1)) {
                return false;
            }
            for (int low = 0, high = last - 1; low <= high; low++, high--) {
                double kept = a[low];
                double other = a[high];
                a[low] = (kept - reflection * other) / (1 - reflection * reflection);
                a[high] = (other - reflection * kept) / (1 - reflection * reflection);
            }
        }
        return true;
    }

    /**
     * Sums all the terms that follow, with the j-th times factorʲ. The sum S obeys the recurrence too:
     * S = Σ wᵢ factorⁱ (S + y₀ + y₋₁/factor + … + y₁₋ᵢ/factorⁱ⁻¹).
     *
     * @param recent the last m terms, the newest first
     */
    static Complex sum(double[] weights, double factor, Complex[] recent) {
        Complex partial = Complex.ZERO;
        Complex sum = Complex.ZERO;
        double shortfall = 1;
        double power = 1;
        for (int i = 0; i < weights.length; i++) {
            partial = partial.plus(recent[i]).times(factor);
            power *= factor;
            sum = sum.plus(partial.times(weights[i]));
            shortfall -= weights[i] * power;
        }
        return sum.times(1 / shortfall);
    }
}
