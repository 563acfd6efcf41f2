package org.filon.engine.moments;

import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.api.Wave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.moments.chebyshev.Assembly;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.engine.moments.recurrence.EndTerms;
import org.filon.engine.support.Route;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The Chebyshev moments of a panel on which h is smooth and turns a few times at most. All of h is then handed over as a
 * factor of the wave 1. That is a plain Clenshaw–Curtis rule, and a few times faster than a boundary-value solve.
 */
final class SampledMoments {

    /** The most that rounding x may move h by, in ulps. */
    private static final double WORST_ROUNDING = 64;

    private static final Sinusoid CONSTANT = Sinusoid.exponential(0, 0);

    private SampledMoments() {}

    /** Returns null if h is not of that kind. */
    static @Nullable MomentVector moments(WeightFunction weight, EndTerms ends, int count) {
        PanelOde ode = ends.equation();
        Interval panel = ode.panel();
        double ulps = ode.rate() * Doubles.reach(panel) / panel.halfWidth();
        if (!(ode.rate() <= Envelope.MOST_RADIANS && ulps <= WORST_ROUNDING)
                || SpecialPoints.anyIsNear(SpecialPoints.singular(weight.specialPoints()), panel)) {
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
        Route.SAMPLED_WAVE.count();
        handOver.add(SinusoidMoments.of(CONSTANT.asSinusoid().orElseThrow(), panel, handOver.simplerCount()));
        MomentVector moments = assembly.result();
        moments.setScale(Math.max(ends.endIntegral(), moments.largest()));
        return moments;
    }
}
