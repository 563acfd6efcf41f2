package org.filon.engine.adaptive.amplitude;

import java.util.List;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Grid;
import org.filon.special.numerics.basis.PolynomialBasis;

/**
 * All that has been sampled on one panel.
 *
 * @param values for each component, its values at the nodes of a grid
 * @param atLeft the components at the left end, or just inside it at a break point; NaN at a 0/0
 * @param noise the share of an amplitude that its neighbours suggest may be noise
 */
record Samples(
        Interval panel,
        PolynomialBasis basis,
        double[][] values,
        double[] atLeft,
        double[] atRight,
        List<CheckPoint> checks,
        double noise) {

    /** Makes room for the samples of a new panel, which {@link #taken} fills. */
    static Samples of(
            Interval panel,
            PolynomialBasis basis,
            int degree,
            double[] atLeft,
            double[] atRight,
            List<CheckPoint> checks,
            double noise) {
        double[][] values = new double[atLeft.length][];
        for (int component = 0; component < values.length; component++) {
            values[component] = new double[degree + 1];
            values[component][0] = atRight[component];
            values[component][degree] = atLeft[component];
        }
        return new Samples(panel, basis, values, atLeft, atRight, checks, noise);
    }

    /** Samples the nodes. Clenshaw–Curtis points include the ends, which are known. */
    Samples taken(Sampler sampler) {
        int known = basis == PolynomialBasis.CHEBYSHEV ? 1 : 0;
        sampler.fill(panel, grid().nodes(), known, 1, degree() + 1 - known, values);
        return this;
    }

    /** Doubles the degree. Clenshaw–Curtis points nest; Gauss points do not, and become check points. */
    Samples doubled(Sampler sampler) {
        int degree = 2 * degree();
        if (basis == PolynomialBasis.LEGENDRE) {
            return of(panel, basis, degree, atLeft, atRight, CheckPoints.within(this, panel), noise)
                    .taken(sampler);
        }
        double[][] finer = new double[values.length][];
        for (int component = 0; component < values.length; component++) {
            finer[component] = Doubles.spread(values[component], new double[degree + 1]);
        }
        sampler.fill(panel, basis.grid(degree).nodes(), 1, 2, degree, finer);
        return new Samples(panel, basis, finer, atLeft, atRight, checks, noise);
    }

    int degree() {
        return values[0].length - 1;
    }

    Grid grid() {
        return basis.grid(degree());
    }

    double x(int node) {
        return Doubles.global(panel, grid().nodes()[node]);
    }

    /** Returns every component at a node. */
    double[] at(int node) {
        double[] all = new double[values.length];
        for (int component = 0; component < all.length; component++) {
            all[component] = values[component][node];
        }
        return all;
    }

    /** Whether some amplitude is zero, or 0/0, at every node. */
    boolean hasZeroAmplitude(int parts) {
        for (int first = 0; first < values.length; first += parts) {
            if (isZero(values[first]) && isZero(values[first + parts - 1])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isZero(double[] samples) {
        for (double sample : samples) {
            if (Math.abs(sample) > 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Finds the one node where an amplitude is 0/0, given that it is not finite at some.
     *
     * @throws SamplingFailure if it is infinite at a node, or not finite at several
     */
    int undefinedNode(int amplitude, int parts) {
        int found = -1;
        int inner = -1;
        int count = 0;
        boolean infinite = false;
        for (int j = 0; j <= degree(); j++) {
            double re = values[amplitude * parts][j];
            double im = values[(amplitude + 1) * parts - 1][j];
            if (!Double.isFinite(re) || !Double.isFinite(im)) {
                infinite = Double.isInfinite(re) || Double.isInfinite(im);
                // On a very narrow panel, neighbouring nodes can be one and the same point.
                if (found >= 0 && found == j - 1 && x(found) != x(j)) {
                    SamplingFailure.Reason reason =
                            infinite ? SamplingFailure.Reason.OVERFLOW : SamplingFailure.Reason.NOT_A_NUMBER;
                    throw new SamplingFailure(reason, x(found == 0 ? j : found), amplitude);
                }
                found = j;
                inner = panel.from() < x(j) && x(j) < panel.to() ? j : inner;
                count++;
            }
        }
        if (count > 1 || infinite) {
            throw new SamplingFailure(SamplingFailure.Reason.SINGULAR_POINT, x(inner >= 0 ? inner : found), amplitude);
        }
        return found;
    }
}
