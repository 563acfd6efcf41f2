package org.filon.special.numerics.basis;

import java.util.Arrays;

/** Takes what is known in the Chebyshev basis to other bases. */
public final class ChangeOfBasis {
    private ChangeOfBasis() {}

    /** Converts the first terms of a Chebyshev series to powers of t. That is stable if the series falls like 2.5⁻ⁿ. */
    public static double[] toPowers(double[] series, int terms) {
        double[] rest = Arrays.copyOf(series, terms);
        double[] powers = new double[terms];
        for (int k = terms - 1; k >= 0; k--) {
            double[] power = PolynomialBasis.CHEBYSHEV.power(k);
            powers[k] = rest[k] / power[k];
            for (int n = k - 2; n >= 0; n -= 2) {
                rest[n] -= powers[k] * power[n];
            }
        }
        return powers;
    }

    /**
     * Converts Chebyshev moments, or bounds on their errors, to Legendre moments. It uses Pₙ = Σₖ gₖ gₙ₋ₖ T_{|n−2k|} with gₖ =
     * C(2k, k)/4ᵏ. The weights are positive and sum to 1.
     */
    public static double[] toLegendreMoments(double[] chebyshev) {
        double[] g = new double[chebyshev.length];
        double[] legendre = new double[chebyshev.length];
        for (int n = 0; n < legendre.length; n++) {
            g[n] = n == 0 ? 1 : g[n - 1] * (n - 0.5) / n;
            double sum = 0;
            for (int k = 0; 2 * k <= n; k++) {
                sum += (2 * k == n ? 1 : 2) * g[k] * g[n - k] * chebyshev[n - 2 * k];
            }
            legendre[n] = sum;
        }
        return legendre;
    }
}
