package org.filon.engine.quadrature;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.amplitude.PeriodicInterpolant;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.recurrence.MomentVector;
import org.filon.special.Phase;

/** The Filon rule in the Fourier basis: Σ c_k exp(−ika) σ_k over a period that starts at a. */
final class PeriodicRule {
    private PeriodicRule() {}

    static Outcome integrate(PeriodicInterpolant p, MomentSource kernel, Interval period, Goal goal) {
        int count = p.count();
        MomentVector moments = kernel.fourierMoments(period, count);
        MomentVector defect = kernel.periodDefect(period);
        Complex sum = p.atEnd().times(defect.get(0)).negate();
        double fixed = p.atEnd().abs() * defect.error()[0] + 2 * p.noise() * moments.scale();
        for (int k = 1 - count; k < count; k++) {
            Complex coefficient = p.coefficient(k).times(Phase.ofProduct(-k, period.from()));
            Complex moment = moments.get(k + count - 1);
            sum = sum.plus(coefficient.times(moment));
            fixed += coefficient.abs() * moments.error()[k + count - 1] + 0.25 * p.noise() * moment.abs();
        }
        if (!sum.isFinite()) {
            return Outcome.failed(Status.NOT_FINITE, "the kernel or the integral is not finite");
        }
        double reducible = p.deviation() == 0 ? 0 : p.deviation() * kernel.mass(period);
        Status status = goal.verdict(sum.abs(), fixed, reducible);
        return status != null
                ? Outcome.answered(sum.re(), sum.im(), fixed + reducible, status)
                : new Outcome(
                        sum.re(),
                        sum.im(),
                        fixed + reducible,
                        Status.BUDGET,
                        "the evaluation budget ran out; the Fourier basis needs a smooth, periodic amplitude");
    }
}
