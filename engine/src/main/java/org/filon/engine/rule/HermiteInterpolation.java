package org.filon.engine.rule;

import java.util.Arrays;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.ChebyshevGrid;

/**
 * Finds the polynomial q that takes given values at the N + 1 Clenshaw–Curtis points, and s given derivatives at the
 * sites −1 and 1, or −1, 1 and 0. With p the plain interpolant, it is
 *
 * <pre>q = p + Σ dₙ (T_{N+n} − T_{|N−n|}) = p + W r,   W = T_{N+1} − T_{N−1},   r = Σ dₙ Uₙ₋₁,</pre>
 *
 * for n from 1 to 2s or 3s, whatever N is. This corrects Appendix A of Maierhofer, Iserles and Peake for N ≤ 3s. Their
 * system for dₙ grows ill-conditioned with N even when its rows are scaled, so it is solved in two factors: dividing
 * the Taylor series of f − p by that of W gives the series of r at each site, and r is their Hermite interpolant.
 */
final class HermiteInterpolation {
    private final int degree;
    private final int order;
    private final int[] sites;
    private final ChebyshevGrid grid;

    /** The midpoint must be a node if it is a site, so that the degree N is then even. */
    HermiteInterpolation(int degree, int order, boolean atMidpoint) {
        this.degree = degree;
        this.order = order;
        sites = atMidpoint ? new int[] {-1, 1, 0} : new int[] {-1, 1};
        grid = ChebyshevGrid.of(degree);
    }

    /** The number of coefficients of q. */
    int count() {
        return degree + 1 + sites.length * order;
    }

    double[] nodes() {
        return grid.nodes();
    }

    /** Returns the number of the site at node j, or −1 if that is a plain node. */
    int siteAt(int j) {
        return j == degree ? 0 : j == 0 ? 1 : sites.length == 3 && 2 * j == degree ? 2 : -1;
    }

    /**
     * Returns the Chebyshev coefficients of q.
     *
     * @param series for each site, the Taylor coefficients f⁽ʲ⁾/j! from j = 0 to s
     */
    double[] coefficients(double[] values, double[][] series) {
        double[] plain = grid.coefficients(values);
        double[] q = Arrays.copyOf(plain, count());
        if (order == 0) {
            return q;
        }
        double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
        double[][] quotients = new double[sites.length][];
        Arrays.setAll(quotients, k -> overNodal(defect(plain, peak, series[k], sites[k]), sites[k]));
        double[] d = interpolate(quotients);
        for (int n = 1; n <= d.length; n++) {
            q[degree + n] += d[n - 1];
            q[Math.abs(degree - n)] -= d[n - 1];
        }
        return q;
    }

    /** Returns the Taylor series of f − p at a site. */
    private double[] defect(double[] plain, double peak, double[] series, int site) {
        double[] defect = new double[order + 1];
        double[] gain = new double[order + 1];
        double[] term = new double[order + 1];
        for (int n = degree; n >= 0; n--) {
            chebyshevSeries(n, site, term);
            for (int j = 1; j <= order; j++) {
                defect[j] -= plain[n] * term[j];
                gain[j] += Math.abs(term[j]);
            }
        }
        // Where p has the derivatives already, but for the rounding of its coefficients, a correction would only
        // spread that rounding over the range, magnified by about N^(2s−2).
        boolean onlyRounding = true;
        for (int j = 1; j <= order; j++) {
            defect[j] += series[j];
            onlyRounding &= Math.abs(defect[j]) <= 2 * Doubles.EPSILON * peak * gain[j];
        }
        return onlyRounding ? new double[order + 1] : defect;
    }

    /** Divides a series that vanishes at a site by that of W, which has a simple zero there. */
    private double[] overNodal(double[] defect, int site) {
        double[] nodal = new double[order + 1];
        double[] lower = new double[order + 1];
        chebyshevSeries(degree + 1, site, nodal);
        chebyshevSeries(degree - 1, site, lower);
        Arrays.setAll(nodal, j -> nodal[j] - lower[j]);
        double[] quotient = new double[order];
        for (int j = 0; j < order; j++) {
            double rest = defect[j + 1];
            for (int k = 0; k < j; k++) {
                rest -= quotient[k] * nodal[j + 1 - k];
            }
            quotient[j] = rest / nodal[1];
        }
        return quotient;
    }

    /** Returns the coefficients in Uₙ of the polynomial with these series, through Newton's divided differences. */
    private double[] interpolate(double[][] series) {
        int count = sites.length * order;
        double[] differences = new double[count];
        Arrays.setAll(differences, k -> series[k / order][0]);
        for (int level = 1; level < count; level++) {
            for (int k = count - 1; k >= level; k--) {
                int span = sites[k / order] - sites[(k - level) / order];
                differences[k] = span == 0 ? series[k / order][level] : (differences[k] - differences[k - 1]) / span;
            }
        }
        // Horner's scheme, with t Uₙ = (Uₙ₋₁ + Uₙ₊₁)/2.
        double[] sum = new double[count];
        for (int k = count - 1; k >= 0; k--) {
            double below = 0;
            for (int n = 0; n < count; n++) {
                double here = sum[n];
                sum[n] = 0.5 * (below + (n + 1 < count ? sum[n + 1] : 0)) - sites[k / order] * here;
                below = here;
            }
            sum[0] += differences[k];
        }
        return sum;
    }

    /** Fills in Tₙ⁽ʲ⁾/j! at a site, by the recurrences that Chebyshev's equation gives there. */
    private static void chebyshevSeries(int n, int site, double[] into) {
        double square = (double) n * n;
        if (site == 0) {
            int sign = n % 4 < 2 ? 1 : -1;
            into[0] = n % 2 == 0 ? sign : 0;
            into[1] = n % 2 == 0 ? 0 : sign * n;
            for (int j = 0; j + 2 < into.length; j++) {
                into[j + 2] = into[j] * (j * j - square) / ((j + 1) * (j + 2));
            }
        } else {
            into[0] = n % 2 == 0 ? 1 : site;
            for (int j = 0; j + 1 < into.length; j++) {
                into[j + 1] = site * into[j] * (square - j * j) / ((2 * j + 1) * (j + 1));
            }
        }
    }
}
