package org.filon.engine.quadrature;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.amplitude.Tail;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The first attempt at a finite range: one interpolant, whose degree is raised while that pays. Most integrals end here.
 *
 * @param outcome null if the tolerance is not met
 */
record SinglePanel(Interpolant interpolant, @Nullable Outcome outcome) {
    /** The highest degree for a range that is better not cut. */
    private static final int HIGHEST_WHOLE_DEGREE = 256;

    /** No kernel forgives a tail this many times the tolerance, so its moments need not be computed. */
    private static final double HOPELESS = 1e3;

    /** Returns null if the amplitude is not finite at an end. */
    static @Nullable SinglePanel attempt(Interpolator interpolator, Interval range, MomentSource kernel, Goal goal) {
        Sampler sampler = interpolator.sampler();
        Complex atLeft = sampler.at(range.from());
        Complex atRight = sampler.at(range.to());
        if (!atLeft.isFinite() || !atRight.isFinite()) {
            return null;
        }
        Interpolant p = interpolator.start(range, atLeft, atRight, Interpolator.LOWEST_DEGREE, true, true);
        MomentVector moments = null;
        for (; ; p = interpolator.raise(p)) {
            boolean affordable = !p.hasHole() && sampler.remaining() > 2 * p.degree();
            if (affordable
                    && p.degree() == Interpolator.LOWEST_DEGREE
                    && goal.absoluteTolerance() == 0
                    && p.top() > HOPELESS * Math.max(goal.relativeTolerance(), Doubles.EPSILON) * p.peak()) {
                continue;
            }
            boolean canRaise = affordable && (Interpolator.shouldRaise(p) || mustStayWhole(p, kernel));
            if (canRaise && isHopeless(p, goal)) {
                continue;
            }
            // If the last degree only just failed, its moments reach as far as this series matters.
            Outcome outcome = moments != null && p.tail().kind() == Tail.Kind.NOISE
                    ? within(goal, Estimate.of(p, moments, kernel))
                    : null;
            if (outcome != null) {
                return new SinglePanel(p, outcome);
            }
            moments = Estimate.momentsFor(p, kernel);
            Estimate estimate = Estimate.of(p, moments, kernel);
            outcome = within(goal, estimate);
            if (outcome != null || !canRaise || !(estimate.reducible() > estimate.fixed())) {
                return new SinglePanel(p, outcome);
            }
        }
    }

    private static boolean isHopeless(Interpolant p, Goal goal) {
        Tail tail = p.tail();
        double tolerance = goal.relativeTolerance() * p.peak();
        return goal.absoluteTolerance() == 0
                && (tail.level() > HOPELESS * tolerance
                        || (tail.kind() == Tail.Kind.GEOMETRIC && tail.beyond(p.degree()) > 2 * tolerance));
    }

    private static @Nullable Outcome within(Goal goal, Estimate estimate) {
        double error = estimate.fixed() + estimate.reducible();
        return estimate.isFinite() && error <= goal.tolerance(new Complex(estimate.re(), estimate.im()).abs())
                ? Outcome.answered(estimate.re(), estimate.im(), error, Status.OK)
                : null;
    }

    /**
     * Whether a cut would cost digits. If h vanishes at both ends, the integral can be far smaller than the terms that a
     * cut adds to one half and takes from the other. A high degree is then better, as long as the series falls.
     */
    private static boolean mustStayWhole(Interpolant p, MomentSource kernel) {
        if (p.degree() >= HIGHEST_WHOLE_DEGREE
                || p.tail().kind() == Tail.Kind.NOISE
                || p.tail().top() > 1e-3 * p.peak()) {
            return false;
        }
        double ofCut = kernel.scaleOfCut(p.panel());
        return ofCut > 0 && ofCut > 30 * kernel.scale(p.panel());
    }
}
