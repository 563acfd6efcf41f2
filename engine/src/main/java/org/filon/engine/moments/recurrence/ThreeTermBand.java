package org.filon.engine.moments.recurrence;

import java.util.Arrays;
import org.filon.engine.kernel.ode.Powers;
import org.filon.special.numerics.basis.PolynomialBasis;

/** The {@link BandedOperator} in any polynomial basis, worked out for each n from the basis's three-term recurrences. */
record ThreeTermBand(PolynomialBasis basis, double[][] factors, int reach) implements BandedOperator {
    @Override
    public void write(int n, double[] into) {
        int first = n - reach;
        int width = 2 * reach + 1;
        Arrays.fill(into, 0, 2 * width, 0);
        double[] derivative = new double[width];
        derivative[reach] = 1;
        for (int i = 0; i < factors.length && i <= reach; i++) {
            if (i > 0) {
                derivative = nextDerivative(derivative, first, i - 1);
            }
            double[] term = derivative;
            for (int power = 0; power <= Powers.degree(factors[i]); power++) {
                term = power == 0 ? term : basis.timesT(term, first);
                for (int k = 0; k < width; k++) {
                    into[2 * k] += factors[i][2 * power] * term[k];
                    into[2 * k + 1] += factors[i][2 * power + 1] * term[k];
                }
            }
        }
    }

    private double[] nextDerivative(double[] series, int first, int i) {
        double[] next = basis.timesT(series, first);
        for (int k = 0; k < next.length; k++) {
            next[k] *= 2 * i;
        }
        for (int k = Math.max(1, 1 - first); k < next.length - 1; k++) {
            double slope = basis.slope(first + k) * series[k];
            next[k - 1] += slope;
            next[k + 1] -= slope;
        }
        return next;
    }
}
