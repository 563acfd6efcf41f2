package org.filon.engine.moments;

import org.filon.api.Interval;
import org.filon.engine.support.Doubles;
import org.filon.special.Sinusoid;

/** A rough upper estimate of ∫ |h| over a panel, which bounds the effect of an amplitude that is not resolved. */
final class Mass {
    /** Irregular, so that they cannot all fall on zeros of h. */
    private static final double[] POINTS = {-0.973, -0.718, -0.276, 0.191, 0.654, 0.989};

    private Mass() {}

    static double of(BoundWave bound, Interval panel) {
        double length = 2 * panel.halfWidth();
        if (bound.wave() instanceof Sinusoid sinusoid) {
            return length * SinusoidMoments.height(sinusoid.family(), sinusoid.rate(), panel);
        }
        double sum = 0;
        for (double t : POINTS) {
            sum += bound.value(Doubles.global(panel, t)).abs();
        }
        return 1.5 * length * sum / POINTS.length;
    }
}
