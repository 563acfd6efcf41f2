package org.filon.engine.adaptive;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.panel.PanelError;
import org.filon.engine.adaptive.panel.PanelIntegral;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/**
 * The first attempt at a finite range: one panel, whose degree is raised while that pays. Most integrals end here.
 *
 * @param outcome null if the tolerance is not met
 */
record SinglePanel(Panel panel, @Nullable Outcome outcome) {
    /** The highest degree for a range that is better not cut. */
    private static final int HIGHEST_WHOLE_DEGREE = 256;

    /** No kernel forgives a tail this many times the tolerance, so its moments need not be computed. */
    private static final double HOPELESS = 1e3;

    /** A cut is avoided if it would magnify rounding errors by this factor. */
    private static final double COSTLY_CUT = 30;

    /** Returns null if an amplitude is not finite at an end. */
    static @Nullable SinglePanel attempt(
            Interpolator interpolator, Interval range, PanelMoments kept, int amplitude, Goal goal) {
        MomentSource kernel = kept.kernel();
        Sampler sampler = interpolator.sampler();
        double[] atLeft = sampler.at(range.from());
        double[] atRight = sampler.at(range.to());
        if (sampler.fault(atLeft, range.from()) != null || sampler.fault(atRight, range.to()) != null) {
            return null;
        }
        Panel panel = interpolator.start(range, atLeft, atRight, Interpolator.LOWEST_DEGREE);
        MomentVector moments = null;
        for (; ; panel = interpolator.raise(panel)) {
            Interpolant p = panel.of(amplitude);
            boolean affordable = !p.hasUndefinedPoint() && sampler.remaining() > 2 * p.degree();
            boolean relative = goal.absoluteTolerance() == 0;
            double tolerance = Math.max(goal.relativeTolerance(), Doubles.EPSILON) * p.peak();
            if (affordable
                    && relative
                    && p.degree() == Interpolator.LOWEST_DEGREE
                    && SeriesTail.largestOfFour(p.sizes(), p.degree()) > HOPELESS * tolerance) {
                continue;
            }
            boolean canRaise = affordable && (Interpolator.shouldRaise(p) || mustStayWhole(p, kernel));
            if (canRaise && relative && PanelError.beyondLookAhead(p.tail(), p.degree()) > 2 * tolerance) {
                continue;
            }
            // If the last degree only just failed, its moments reach as far as this series matters.
            Outcome outcome = moments != null && p.tail().kind() == SeriesTail.Kind.NOISE
                    ? within(goal, PanelIntegral.of(p, moments, kernel))
                    : null;
            if (outcome != null) {
                Route.SINGLE_PANEL.count();
                return new SinglePanel(panel, outcome);
            }
            moments = kernel.moments(range, p.basis(), PanelIntegral.momentCount(p), GrowthLimit.SMOOTH_SERIES);
            PanelIntegral integral = PanelIntegral.of(p, moments, kernel);
            outcome = p.peak() == 0 ? null : within(goal, integral);
            if (outcome != null) {
                Route.SINGLE_PANEL.count();
                return new SinglePanel(panel, outcome);
            } else if (!canRaise || !(integral.reducible() > integral.fixed())) {
                kept.keep(panel, moments);
                return new SinglePanel(panel, null);
            }
        }
    }

    private static @Nullable Outcome within(Goal goal, PanelIntegral integral) {
        double modulus = new Complex(integral.re(), integral.im()).abs();
        return integral.isFinite() && goal.verdict(modulus, integral.fixed(), integral.reducible()) == Status.OK
                ? Outcome.answered(integral.re(), integral.im(), integral.fixed() + integral.reducible(), Status.OK)
                : null;
    }

    /**
     * Whether a cut would cost digits. If h vanishes at both ends, the integral can be far smaller than the terms that a
     * cut adds to one half and takes from the other. A high degree is then better, as long as the series falls.
     */
    private static boolean mustStayWhole(Interpolant p, MomentSource kernel) {
        if (p.degree() >= HIGHEST_WHOLE_DEGREE
                || p.tail().kind() == SeriesTail.Kind.NOISE
                || HOPELESS * p.tail().top() > p.peak()) {
            return false;
        }
        double ofCut = kernel.scaleOfCut(p.panel());
        return ofCut > 0 && ofCut > COSTLY_CUT * kernel.scale(p.panel());
    }
}
