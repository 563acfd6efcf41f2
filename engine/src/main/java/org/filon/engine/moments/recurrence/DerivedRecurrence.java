package org.filon.engine.moments.recurrence;

import java.util.Arrays;
import org.filon.api.Recurrence;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.kernel.ode.Powers;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.PolynomialBasis;

/**
 * Theorem 1 of the paper: the rows ∫ h L*ψ dx = (end terms) of a {@link PanelOde}, for test functions ψ of degree r = 0,
 * 1, 2, ….
 *
 * <p>Let Q be the product of (t ∓ 1)ᵈ over the ends where h is regular, d being the order. The first deg Q rows take ψ
 * = tʳ, and bring in the end values of h. The rest take ψ = Q φₙ. They have no end terms, and they are banded because
 *
 * <pre>L*(Q φₙ) = Σᵢ cᵢ(t) (1 − t²)ⁱ φₙ⁽ⁱ⁾</pre>
 *
 * for polynomials cᵢ. Taking the d-fold integral of φₙ for ψ gives rows as narrow, but beside a singular end they
 * amplify rounding like n⁷ for d = 2, where these amplify it like n³·⁵.
 */
public final class DerivedRecurrence implements Recurrence {
    private final EndTerms ends;
    private final PanelOde ode;
    private final PolynomialBasis basis;
    private final int startingValues;
    private final int endRows;
    private final BandedOperator band;

    public DerivedRecurrence(EndTerms ends, PolynomialBasis basis) {
        this.ends = ends;
        ode = ends.equation();
        this.basis = basis;
        int order = ode.order();
        int atLeft = ode.isSingularAt(ode.panel().from()) ? 0 : order;
        int atRight = ode.isSingularAt(ode.panel().to()) ? 0 : order;
        endRows = atLeft + atRight;
        // L* raises a degree by the largest deg A_k − k, and that many moments are left free.
        int excess = 0;
        double[][] timesQ = new double[order + 1][];
        for (int k = 0; k <= order; k++) {
            excess = Math.max(excess, Powers.degree(ode.coefficient(k)) - k);
            timesQ[k] = Powers.timesLinear(Powers.timesLinear(ode.coefficient(k), -1, atLeft), 1, atRight);
        }
        startingValues = excess;
        int reach = endRows + excess;
        double[][] factors = new double[order + 1][];
        for (int i = 0; i <= order; i++) {
            factors[i] = adjointCoefficient(timesQ, i, reach + i);
            for (int step = 0; step < i; step++) {
                factors[i] = Powers.overOneMinusSquare(factors[i]);
            }
        }
        band = basis == PolynomialBasis.CHEBYSHEV
                ? new ChebyshevBand(factors, reach)
                : new ThreeTermBand(basis, factors, reach);
    }

    /** The coefficient of ψ⁽ⁱ⁾ in Σ (−1)ᵏ (a_k ψ)⁽ᵏ⁾, which is Σ_{k ≥ i} (−1)ᵏ C(k, i) a_k⁽ᵏ⁻ⁱ⁾. */
    private static double[] adjointCoefficient(double[][] a, int i, int degree) {
        double[] sum = new double[2 * degree + 2];
        for (int k = i; k < a.length; k++) {
            double sign = k % 2 == 0 ? Powers.binomial(k, i) : -Powers.binomial(k, i);
            for (int power = k - i; power <= Powers.degree(a[k]); power++) {
                double factor = sign * Powers.falling(power, k - i);
                sum[2 * (power - k + i)] += factor * a[k][2 * power];
                sum[2 * (power - k + i) + 1] += factor * a[k][2 * power + 1];
            }
        }
        return sum;
    }

    @Override
    public int startingValues() {
        return startingValues;
    }

    @Override
    public int width() {
        return 2 * (endRows + startingValues) + 1;
    }

    @Override
    public void row(int r, double[] into) {
        if (r < endRows) {
            endRow(r, into, ends.flux(-1), ends.flux(1));
        } else {
            band.write(r - endRows, into);
            into[2 * width()] = 0;
            into[2 * width() + 1] = 0;
        }
    }

    @Override
    public double rightSideTerms(int r) {
        double sum = 0;
        for (int j = 0; r < endRows && j < ode.order(); j++) {
            sum += Powers.falling(r, j) * ends.fluxTerms(j);
        }
        return sum;
    }

    @Override
    public double largestLeftTerm(int r) {
        double largest = 0;
        for (int k = 0; r < endRows && k <= ode.order(); k++) {
            double[] a = ode.coefficient(k);
            for (int j = 0; j <= Powers.degree(a); j++) {
                double term = Powers.falling(j + r, k) * Doubles.size(a[2 * j], a[2 * j + 1]);
                largest = term > largest ? term : largest;
            }
        }
        return largest;
    }

    /** Returns the rows whose solution is a sample of what the errors of the wave's values do to the moments. */
    Recurrence ofEndErrors() {
        return new EndErrors(this);
    }

    private record EndErrors(DerivedRecurrence rows) implements Recurrence {
        @Override
        public int startingValues() {
            return rows.startingValues();
        }

        @Override
        public int width() {
            return rows.width();
        }

        @Override
        public void row(int r, double[] into) {
            if (r < rows.endRows) {
                rows.endRow(r, into, rows.ends.fluxError(-1), rows.ends.fluxError(1));
            } else {
                rows.row(r, into);
            }
        }

        @Override
        public double rightSideTerms(int r) {
            return rows.rightSideTerms(r);
        }

        @Override
        public double largestLeftTerm(int r) {
            return rows.largestLeftTerm(r);
        }
    }

    private void endRow(int r, double[] into, double[] left, double[] right) {
        int width = width();
        int top = r + startingValues;
        Arrays.fill(into, 0);
        int first = 2 * (width - 1 - top);
        // L* tʳ in powers of t, and then in the basis.
        for (int k = 0; k <= ode.order(); k++) {
            double[] a = ode.coefficient(k);
            for (int j = Math.max(0, k - r); j <= Powers.degree(a); j++) {
                double factor = k % 2 == 0 ? Powers.falling(j + r, k) : -Powers.falling(j + r, k);
                double[] power = basis.power(j + r - k);
                for (int n = power.length - 1; n >= 0; n -= 2) {
                    into[first + 2 * n] += factor * power[n] * a[2 * j];
                    into[first + 2 * n + 1] += factor * power[n] * a[2 * j + 1];
                }
            }
        }

        for (int j = 0; j < ode.order() && j <= r; j++) {
            double atRight = Powers.falling(r, j);
            double atLeft = (r - j) % 2 == 0 ? atRight : -atRight;
            into[2 * width] += atLeft * left[2 * j] - atRight * right[2 * j];
            into[2 * width + 1] += atLeft * left[2 * j + 1] - atRight * right[2 * j + 1];
        }
    }
}
