package org.filon.engine.rule;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;
import org.filon.special.numerics.basis.PolynomialBasis;

/** The rule Q[ν, s] = Σ qₙ σₙ, where q interpolates the amplitude and its derivatives. Immutable. */
public final class HermiteRule {
    /** Gives f(x), f′(x), … up to an order. */
    public interface Jets {
        Complex[] at(double x, int order);
    }

    private final Interval range;
    private final int order;
    private final HermiteInterpolation interpolation;
    private final MomentVector moments;

    /** Throws {@link IllegalArgumentException} if the midpoint is special and ν is even. */
    public HermiteRule(MomentSource kernel, Interval range, int nu, int order) {
        double rounding = 2 * Math.ulp(Doubles.reach(range));
        boolean atMidpoint =
                kernel.specialPoints().stream().anyMatch(point -> Math.abs(point.x() - range.middle()) <= rounding);
        if (atMidpoint && nu % 2 == 0) {
            throw new IllegalArgumentException("the kernel is singular or stationary at the midpoint x = "
                    + range.middle() + ", which must be a node: the number of interior nodes must be odd, not " + nu);
        }
        this.range = range;
        this.order = order;
        interpolation = new HermiteInterpolation(nu + 1, order, atMidpoint);
        moments = Weights.usable(
                kernel,
                kernel.moments(range, PolynomialBasis.CHEBYSHEV, interpolation.count(), GrowthLimit.EVERY_MOMENT));
    }

    /** Returns the rule's value, whose error is not known, or the place at which the amplitude is not finite. */
    public Outcome apply(Jets f) {
        double[] nodes = interpolation.nodes();
        double[] re = new double[nodes.length];
        double[] im = new double[nodes.length];
        double[][] seriesRe = new double[3][order + 1];
        double[][] seriesIm = new double[3][order + 1];
        for (int node = 0; node < nodes.length; node++) {
            Interruption.check();
            double x = Doubles.global(range, nodes[node]);
            int site = interpolation.siteAt(node);
            int highest = site < 0 ? 0 : order;
            Complex[] jet = f.at(x, highest);
            for (int j = 0; j <= highest; j++) {
                if (!jet[j].isFinite()) {
                    String subject = j == 0 ? "the amplitude" : "derivative " + j + " of the amplitude";
                    return Outcome.failed(Status.NOT_FINITE, subject + " is not finite at x = " + x);
                }
            }
            re[node] = jet[0].re();
            im[node] = jet[0].im();
            double factor = 1;
            for (int j = 1; j <= highest; j++) {
                factor *= range.halfWidth() / j;
                seriesRe[site][j] = factor * jet[j].re();
                seriesIm[site][j] = factor * jet[j].im();
            }
        }
        Complex sum = sum(interpolation.coefficients(re, seriesRe))
                .plus(sum(interpolation.coefficients(im, seriesIm)).times(Complex.I));
        return sum.isFinite()
                ? new Outcome(sum.re(), sum.im(), Double.POSITIVE_INFINITY, Status.OK, "")
                : Outcome.failed(Status.NOT_FINITE, "the rule's value overflows");
    }

    private Complex sum(double[] coefficients) {
        double re = 0;
        double im = 0;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            re += coefficients[n] * moments.re()[n];
            im += coefficients[n] * moments.im()[n];
        }
        return new Complex(re, im);
    }
}
