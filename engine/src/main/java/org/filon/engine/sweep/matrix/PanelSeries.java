package org.filon.engine.sweep.matrix;

import org.filon.api.Interval;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.PeriodicInterpolant;
import org.filon.engine.adaptive.panel.PanelError;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/**
 * The series Σ cₙ φₙ of one amplitude on one panel, without its samples.
 *
 * @param im null for a real amplitude
 * @param peak the largest sample
 * @param improvable whether more samples would lower the error of truncation
 */
public record PanelSeries(
        Interval panel,
        double[] re,
        double @Nullable [] im,
        double[] sizes,
        double peak,
        SeriesTail tail,
        boolean improvable) {
    public static PanelSeries of(Interpolant p) {
        return new PanelSeries(p.panel(), p.re(), p.im(), p.sizes(), p.peak(), p.tail(), Interpolator.canImprove(p));
    }

    /** Returns sizes that stand for a Fourier series in a bound on the width of lines. Harmonic k turns as fast as degree πk. */
    public static PanelSeries asFastAs(PeriodicInterpolant p, Interval period) {
        double[] sizes = new double[(int) (Math.PI * p.count())];
        for (int n = 0; n < sizes.length; n++) {
            int k = (int) (n / Math.PI);
            sizes[n] = p.coefficient(k).abs() + p.coefficient(-k).abs();
        }
        return new PanelSeries(period, sizes, null, sizes, Doubles.largest(sizes, 0, sizes.length), p.tail(), false);
    }

    /** How many terms are above the rounding of the samples. */
    int terms() {
        return SeriesTail.significant(sizes, 0.5 * Doubles.EPSILON * peak, 0);
    }

    /** How many moments its integral and the error of that need. */
    public int moments() {
        return tail.kind() == SeriesTail.Kind.GEOMETRIC ? sizes.length + PanelError.LOOK_AHEAD : terms();
    }
}
