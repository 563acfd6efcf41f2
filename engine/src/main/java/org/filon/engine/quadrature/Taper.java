package org.filon.engine.quadrature;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.basis.ChebyshevGrid;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Sums an oscillating tail by fading the integrand out smoothly across the last ring. A sharp cut at X leaves an error
 * as large as the integrand's size there. A step with seven flat derivatives leaves (ωX)⁻⁸ of that. The result is the
 * Abel sum, so it is used only where the integrand is seen to die away.
 */
final class Taper {
    private static final int FLAT_DERIVATIVES = 7;
    private static final int DEGREE = 2 * FLAT_DERIVATIVES + 1;

    private Taper() {}

    static boolean applies(OpenEnd end, List<Ring> rings, boolean closed, MomentSource kernel) {
        int last = rings.size() - 1;
        double size = rings.get(last).size();
        if (closed) {
            // Even 1/log x halves between the middle ring and the last.
            return last > 8
                    && size <= 0.8 * rings.get(last / 2).size()
                    && size <= 0.99 * rings.get(last - 4).size();
        }
        if (end.farSamples().isEmpty() || !rings.get(last).isResolved()) {
            return false;
        }
        Ring ring = rings.get(last);
        if (!(size <= 0.9 * rings.get(last - 2).size())) {
            return false;
        }
        // The sizes of equally short panels, here and at the far samples, must go on falling.
        double width = ring.span().halfWidth() / Math.max(16, ring.panels().size());
        double peak =
                ring.panels().stream().mapToDouble(Interpolant::peak).max().orElseThrow();
        size = peak
                * kernel.scale(new Interval(ring.span().middle(), ring.span().middle() + width));
        for (OpenEnd.FarSample far : end.farSamples()) {
            if (Math.abs(far.x()) < Doubles.reach(ring.span()) || width < 64 * Math.ulp(far.x())) {
                return false;
            }
            double farSize = far.peak() == 0 ? 0 : far.peak() * kernel.scale(new Interval(far.x(), far.x() + width));
            if (!(farSize <= 0.5 * size)) {
                return false;
            }
            size = farSize;
        }
        return true;
    }

    /** Returns null if the sizes do not fall, and an infinite error if the sum is seen not to settle. */
    static @Nullable Remainder of(List<Ring> rings, boolean rightwards, MomentSource kernel) {
        int count = rings.size();
        Ring last = rings.get(count - 1);
        Ring before = rings.get(count - 2);
        Ring third = rings.get(count - 3);
        Complex limit = faded(last, rightwards, kernel).minus(last.value());
        Complex fadedBefore = faded(before, rightwards, kernel);
        double change = limit.minus(fadedBefore.minus(before.value()).minus(last.value()))
                .abs();
        double earlierChange = fadedBefore
                .plus(third.value())
                .minus(faded(third, rightwards, kernel))
                .abs();
        if (change > earlierChange && change > 4 * (last.error() + before.error())) {
            // The limits drift apart, as they do under a slow beat between f and h that has yet to turn.
            return Remainder.unknown(count);
        }
        // A part that does not oscillate converges only as fast as the sizes fall.
        double ratio = Math.sqrt(last.size() / third.size());
        double error = 2 * (change + last.fixed()) / (1 - ratio);
        return ratio < 1 ? new Remainder(limit, error, count, error > 1e-3 * last.size()) : null;
    }

    /** Integrates a ring's interpolants times the step. */
    private static Complex faded(Ring ring, boolean rightwards, MomentSource kernel) {
        Interval span = ring.span();
        Complex sum = Complex.ZERO;
        for (Interpolant p : ring.panels()) {
            ChebyshevGrid grid = ChebyshevGrid.of(p.degree() + DEGREE + 1);
            int count = grid.nodes().length;
            double[] re = new double[count];
            double[] im = new double[count];
            for (int j = 0; j < count; j++) {
                double t = grid.nodes()[j];
                double across = Doubles.local(span, Doubles.global(p.panel(), t));
                Complex value = p.at(t).times(step(0.5 + (rightwards ? 0.5 : -0.5) * across));
                re[j] = value.re();
                im[j] = value.im();
            }
            re = grid.coefficients(re);
            im = grid.coefficients(im);
            MomentVector moments = kernel.moments(p.panel(), PolynomialBasis.CHEBYSHEV, count, GrowthLimit.SMOOTH_SERIES);
            for (int n = 0; n < count; n++) {
                sum = sum.plus(new Complex(re[n], im[n]).times(moments.get(n)));
            }
        }
        return sum;
    }

    /** Falls from 1 at s = 0 to 0 at s = 1: the chance of at most 7 successes in 15 trials that each have chance s. */
    private static double step(double s) {
        double sum = 0;
        double binomial = 1;
        for (int k = 0; k <= FLAT_DERIVATIVES; k++) {
            sum += binomial * Math.pow(s, k) * Math.pow(1 - s, DEGREE - k);
            binomial *= (double) (DEGREE - k) / (k + 1);
        }
        return sum;
    }
}
