package org.filon.engine.adaptive;

import java.util.Arrays;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.PeriodicInterpolant;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.adaptive.panel.PanelError;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Route;
import org.filon.special.Phase;
import org.jspecify.annotations.Nullable;

/** The Filon rule in the Fourier basis: Σ c_k exp(−ika) σ_k over a period that starts at a. */
record PeriodicRule(PeriodicInterpolant[] interpolants, Interval period) {
    /** Unless Fourier was asked for, an amplitude that needs more points than this gets polynomial panels. */
    private static final int MOST_POINTS_TO_TRY = 512;

    /** The trial may spend one part in this many of the budget. */
    private static final int BUDGET_SHARE = 4;

    /** Chooses the basis: returns the rule if Fourier was asked for, or if f and h both prove periodic; null otherwise. */
    static @Nullable PeriodicRule choose(Sampler sampler, Interval range, Goal goal, MomentSource kernel) {
        if (goal.basis() == Basis.FOURIER) {
            kernel.overPeriod(range).requireUsable();
            return new PeriodicRule(PeriodicInterpolant.of(sampler, range, Integer.MAX_VALUE), range);
        }
        if (goal.basis() != null
                || Math.rint(range.halfWidth()) != Math.rint(Math.PI)
                || goal.breaks().length > 0
                || kernel.overPeriod(range).obstacle().isPresent()
                || sampler.remaining() < BUDGET_SHARE * MOST_POINTS_TO_TRY) {
            return null;
        }
        try {
            PeriodicInterpolant[] all = PeriodicInterpolant.of(sampler, range, MOST_POINTS_TO_TRY);
            return Arrays.stream(all).allMatch(PeriodicInterpolant::isResolved) ? new PeriodicRule(all, range) : null;
        } catch (SamplingFailure notFinite) {
            // Panels can treat a singular point, or else say where it is.
            return null;
        }
    }

    Approximation approximate(MomentSource kernel, int amplitude) {
        Route.FOURIER_BASIS.count();
        PeriodicInterpolant p = interpolants[amplitude];
        int count = p.count();
        MomentVector moments = kernel.overPeriod(period).moments(count);
        MomentVector defect = kernel.overPeriod(period).defect();
        Complex sum = p.atEnd().times(defect.get(0)).negate();
        double fixed = p.atEnd().abs() * defect.error()[0];
        double sumOfMoments = 0;
        for (int k = 1 - count; k < count; k++) {
            Complex coefficient = p.coefficient(k).times(Phase.ofProduct(-k, period.from()));
            Complex moment = moments.get(k + count - 1);
            sum = sum.plus(coefficient.times(moment));
            fixed += coefficient.abs() * moments.error()[k + count - 1];
            sumOfMoments += moment.abs();
        }
        fixed += PanelError.ofNoise(p.tail(), moments.scale(), sumOfMoments);
        double reducible = p.isResolved() ? 0 : p.tail().deviation() * kernel.mass(period);
        return new Approximation(sum.re(), sum.im(), fixed, reducible, 0);
    }

    Outcome integrate(MomentSource kernel, int amplitude, Goal goal) {
        Approximation integral = approximate(kernel, amplitude);
        Complex sum = new Complex(integral.re(), integral.im());
        if (!sum.isFinite()) {
            return Outcome.failed(Status.NOT_FINITE, "the kernel or the integral overflows; scale the amplitude");
        }
        double error = integral.fixed() + integral.reducible();
        Status status = goal.verdict(sum.abs(), integral.fixed(), integral.reducible());
        return status != null
                ? Outcome.answered(sum.re(), sum.im(), error, status)
                : new Outcome(
                        sum.re(),
                        sum.im(),
                        error,
                        Status.BUDGET,
                        "the evaluation budget ran out; the Fourier basis needs a smooth, periodic amplitude");
    }
}
