package org.filon.engine.compose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.moments.DirectMoments;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.moments.WorkBudget;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;

/** The wave αw + βw̄ for one kernel w(x). Its moments come from the kernel's own, at the kernel's speed. */
record Multiple(Multiple.Coefficients coefficients, FactorOperand factor, Operands operands) implements DirectMoments {
    /**
     * Moments this far below the kernel's have cancelled, as Im w does where w is nearly real. But where the scale is this far
     * below ∫ |h|, the kernel oscillates, and small moments are a chance of its phase.
     */
    private static final double CANCELLED = 1.0 / 16;

    /** The map z ↦ αz + βz̄. */
    record Coefficients(Complex alpha, Complex beta) {
        /** Returns the map that an expression of one leaf is, if it is of that kind. */
        static Optional<Coefficients> of(Tree tree) {
            if (tree.leaves().size() != 1
                    || tree.evaluate(Algebra.DEGREES, k -> 1.0) != 1
                    || tree.evaluate(Algebra.VALUES, k -> Complex.ZERO).abs() != 0) {
                return Optional.empty();
            }
            Complex ofOne = tree.evaluate(Algebra.VALUES, k -> Complex.ONE);
            Complex ofI = tree.evaluate(Algebra.VALUES, k -> Complex.I).times(Complex.I);
            return Optional.of(new Coefficients(
                    ofOne.minus(ofI).times(0.5), ofOne.plus(ofI).times(0.5)));
        }

        Complex apply(Complex z) {
            return alpha.plus(beta).times(z.re()).plus(alpha.minus(beta).times(Complex.imaginary(z.im())));
        }
    }

    @Override
    public Complex[] values(double x) {
        Complex[] own = factor.wave().values(x);
        Complex[] values = new Complex[isProportional() ? own.length : 1];
        Arrays.setAll(values, k -> coefficients.apply(own[k]));
        return values;
    }

    private boolean isProportional() {
        return coefficients.beta.abs() == 0;
    }

    @Override
    public Optional<Ode> ode() {
        return isProportional() ? factor.wave().ode() : Optional.empty();
    }

    @Override
    public Optional<Ode> odeNear(double x) {
        return isProportional() ? factor.wave().odeNear(x) : Optional.empty();
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return factor.specialPoints();
    }

    @Override
    public double accuracy(double x) {
        return factor.wave().accuracy(x) + Doubles.EPSILON;
    }

    @Override
    public boolean isExhausted() {
        return operands.isExhausted();
    }

    @Override
    public boolean isZero() {
        return operands.isZero();
    }

    @Override
    public double scale(Interval panel) {
        return moments(panel, ComposedWave.SCALE_COUNT, GrowthLimit.SMOOTH_SERIES, new WorkBudget())
                .scale();
    }

    @Override
    public MomentVector moments(Interval part, int count, GrowthLimit limit, WorkBudget budget) {
        MomentVector moments = factor.moments(part, count, limit);
        double alpha = coefficients.alpha.abs();
        double beta = coefficients.beta.abs();
        double own = moments.largest();
        for (int n = 0; n < count; n++) {
            Complex moment = moments.get(n);
            double error = moments.error()[n] + Doubles.EPSILON * Sampling.size(moment);
            moments.set(n, coefficients.apply(moment), (alpha + beta) * error);
        }
        moments.setScale((alpha + beta) * moments.scale());
        boolean small = moments.largest() < CANCELLED * (alpha + beta) * own;
        boolean cancelled = small && moments.scale() > CANCELLED * operands.mass(part);
        return cancelled ? new ComposedWave(operands).moments(part, count, limit, budget) : moments;
    }
}
