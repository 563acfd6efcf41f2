package org.filon.engine.moments.recurrence;

import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.PolynomialBasis;

/**
 * The {@link BandedOperator} in the Chebyshev basis, where its entries are polynomials in n. Write zⁿ for Tₙ = T₋ₙ. Then t is (z +
 * 1/z)/2, and E zⁿ = (n/2)(zⁿ⁻¹ − zⁿ⁺¹).
 */
final class ChebyshevBand implements BandedOperator {
    private static final int HIGHEST_ORDER = 4;

    /** Wᵢ zⁿ = Σ DERIVATIVES[i][m][i + k] nᵐ zⁿ⁺ᵏ. */
    private static final double[][][] DERIVATIVES = derivatives();

    private final int reach;

    /** For each power of n, the 2·reach + 1 complex entries. */
    private final double[][] entries;

    ChebyshevBand(double[][] factors, int reach) {
        this.reach = reach;
        entries = new double[factors.length][4 * reach + 2];
        for (int i = 0; i < factors.length && i <= reach; i++) {
            double[] laurent = laurent(factors[i], reach - i);
            for (int m = 0; m <= i; m++) {
                for (int k = 0; k <= 2 * i; k += 2) {
                    double factor = DERIVATIVES[i][m][k];
                    for (int at = 0; factor != 0 && at < laurent.length; at++) {
                        entries[m][at + 2 * k] += factor * laurent[at];
                    }
                }
            }
        }
    }

    /** Returns p((z + 1/z)/2) as coefficients of z^−degree, …, z^degree. */
    private static double[] laurent(double[] p, int degree) {
        double[] laurent = new double[4 * degree + 2];
        for (int j = 0; j <= degree; j++) {
            double[] power = PolynomialBasis.CHEBYSHEV.power(j);
            for (int n = j; n >= 0; n -= 2) {
                double re = 0.5 * power[n] * p[2 * j];
                double im = 0.5 * power[n] * p[2 * j + 1];
                laurent[2 * (degree + n)] += re;
                laurent[2 * (degree + n) + 1] += im;
                laurent[2 * (degree - n)] += re;
                laurent[2 * (degree - n) + 1] += im;
            }
        }
        return laurent;
    }

    private static double[][][] derivatives() {
        double[][][] w = new double[HIGHEST_ORDER + 1][][];
        w[0] = new double[][] {{1}};
        for (int i = 0; i < HIGHEST_ORDER; i++) {
            w[i + 1] = new double[i + 2][2 * i + 3];
            for (int m = 0; m <= i; m++) {
                for (int k = -i; k <= i; k++) {
                    // (E + 2it) zⁿ⁺ᵏ = (i + (n + k)/2) zⁿ⁺ᵏ⁻¹ + (i − (n + k)/2) zⁿ⁺ᵏ⁺¹.
                    double term = w[i][m][i + k];
                    w[i + 1][m][i + k] += (i + 0.5 * k) * term;
                    w[i + 1][m][i + k + 2] += (i - 0.5 * k) * term;
                    w[i + 1][m + 1][i + k] += 0.5 * term;
                    w[i + 1][m + 1][i + k + 2] -= 0.5 * term;
                }
            }
        }
        return w;
    }

    @Override
    public void write(int n, double[] into) {
        double[] upper = entries[entries.length - 1];
        double index = n;
        for (int m = entries.length - 2; m >= 0; m--) {
            double[] lower = entries[m];
            // A row has 4·reach + 2 places. Four at a time saves most of the cost of so short a loop.
            into[1] = Fma.plain(upper[1], index, lower[1]);
            into[0] = Fma.plain(upper[0], index, lower[0]);
            for (int at = 2; at < lower.length; at += 4) {
                into[at + 3] = Fma.plain(upper[at + 3], index, lower[at + 3]);
                into[at] = Fma.plain(upper[at], index, lower[at]);
                into[at + 1] = Fma.plain(upper[at + 1], index, lower[at + 1]);
                into[at + 2] = Fma.plain(upper[at + 2], index, lower[at + 2]);
            }
            upper = into;
        }
        for (int k = -reach; n + k < 0; k++) {
            int from = 2 * (reach + k);
            int to = 2 * (reach - 2 * n - k);
            into[to] += into[from];
            into[to + 1] += into[from + 1];
            into[from] = 0;
            into[from + 1] = 0;
        }
    }
}
