package org.filon.engine.moments;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.recurrence.PanelOde;
import org.filon.engine.support.Doubles;
import org.filon.special.Sinusoid;
import org.jspecify.annotations.Nullable;

/**
 * The Chebyshev moments of a panel on which h is smooth and turns a few times at most. All of h is then handed over as a
 * factor of the wave 1. That is a plain Clenshaw–Curtis rule, and a few times faster than a boundary-value solve.
 */
final class SampledMoments {
    /** Up to this rate, 65 or 129 values resolve h. */
    private static final double FASTEST = 64;

    /** A singular point must lie outside this Bernstein ellipse, for 33 more values to allow for it. */
    private static final double CLEAR = 3;

    /** The most that rounding x may move h by, in ulps. */
    private static final double WORST_ROUNDING = 64;

    private static final Sinusoid CONSTANT = Sinusoid.exponential(0, 0);

    private SampledMoments() {}

    /** Returns null if h is not of that kind. */
    static @Nullable MomentVector moments(WeightFunction weight, PanelOde ode, Interval panel, int count) {
        double ulps = ode.rate() * Doubles.reach(panel) / panel.halfWidth();
        if (!(ode.rate() <= FASTEST && ulps <= WORST_ROUNDING) || ode.singularPoints() > 0) {
            return null;
        }
        List<SpecialPoint> singular =
                weight.specialPoints().stream().filter(SpecialPoint::isSingular).toList();
        if (SplitPoints.nearestEllipse(singular, panel) < CLEAR) {
            return null;
        }
        Wave wave = weight.wave();
        // The roundings of x are independent. A quarter of the worst one is five standard deviations of their sum.
        double accuracy =
                Math.max(wave.accuracy(panel.from()), wave.accuracy(panel.to())) + 0.25 * Doubles.EPSILON * ulps;
        Piece piece = Piece.of(CONSTANT, panel)
                .withFactor(offset -> wave.values(Math.min(panel.to(), panel.from() + offset))[0])
                .withAccuracy(accuracy);
        Assembly assembly = new Assembly(panel, count);
        HandOver handOver = HandOver.expand(piece, panel, assembly);
        if (handOver == null) {
            return null;
        }
        handOver.add(SinusoidMoments.of(CONSTANT.asSinusoid().orElseThrow(), panel, handOver.simplerCount()));
        MomentVector moments = assembly.result();
        moments.setScale(Math.max(ode.endIntegral(), moments.largest()));
        return moments;
    }
}
