package org.filon.engine.kernel.composed;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.algebra.Expression;
import org.filon.engine.kernel.algebra.Substitution;
import org.filon.engine.kernel.algebra.Value;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.LocalExponent;

/** Evaluates an expression at one point, for which each kernel is set up on a short range from its argument. */
public final class PointValue {

    /** The length of that range, relative to 1 + |y|. It is irregular, so that no singular point is at its end by chance. */
    private static final double SHORT = 0.9371e-6;

    /** The distances from a singular point at zero at which a limit is looked for. Neither makes h′ overflow. */
    private static final double NEAR = 1e-70;

    private static final double NEARER = 1e-140;

    /** Away from zero, the farther distance is this many ulps and the nearer is one. */
    private static final double NEAR_ULPS = 16;

    /** Values that agree to this at the two distances have converged. A logarithm or a power changes far more. */
    private static final double CONVERGED = 1e-6;

    private PointValue() {}

    /** Returns h(x). */
    public static Complex of(Expression expression, double omega, double x) {
        return Value.ALGEBRA
                .evaluate(
                        expression,
                        leaf -> leaf instanceof Expression.Coefficient coefficient
                                ? Value.of(coefficient
                                        .function()
                                        .apply(leaf.argument().at(x)))
                                : of(
                                        (Expression.Factor) leaf,
                                        omega,
                                        leaf.argument().at(DD.of(x))))
                .total();
    }

    private static Value of(Expression.Factor factor, double omega, DD y) {
        if (!y.isFinite()) {
            return Value.of(Doubles.NOT_A_NUMBER);
        }
        double step = SHORT * (1 + Math.abs(y.hi()));
        try {
            return of(factor, omega, y, step);
        } catch (Refusal refusal) {
            // The point may be the upper end of the kernel's domain.
            try {
                return of(factor, omega, y, -step);
            } catch (Refusal again) {
                refusal.addSuppressed(again);
                throw refusal;
            }
        }
    }

    private static Value of(Expression.Factor factor, double omega, DD y, double step) {
        Interval range = Doubles.hull(y.hi(), y.hi() + step);
        CheckedWave wave =
                new FactorFamily(factor, new Argument(Substitution.IDENTITY, range, factor.range())).at(omega);
        Harmonic harmonic = wave.asSinusoid().orElse(null);
        if (harmonic != null) {
            return Value.of(harmonic, y);
        }
        if (factor.range() == null && SpecialPoints.isSingular(wave.specialPoints(), y.hi() + step)) {
            throw new Refusal("the kernel " + factor.wired().kernel().name()
                    + " depends on the range of integration; give that with over(a, b)");
        }
        return Value.of(
                SpecialPoints.isSingular(wave.specialPoints(), y.hi())
                        ? limit(wave, y.hi(), step)
                        : WaveValues.value(wave, wave.odeNear(y.hi()).orElse(null), y));
    }

    /** A {@link LocalExponent} would not do: exp(i/x) has the exponent 0, and no limit. */
    private static Complex limit(CheckedWave wave, double y, double side) {
        double ulp = Math.ulp(y);
        Complex near = wave.values(y + Math.copySign(Math.max(NEAR, NEAR_ULPS * ulp), side))[0];
        Complex nearer = wave.values(y + Math.copySign(Math.max(NEARER, ulp), side))[0];
        if (nearer.minus(near).abs() <= CONVERGED * near.abs()) {
            return nearer;
        }
        return nearer.abs() < near.abs() ? Complex.ZERO : Doubles.NOT_A_NUMBER;
    }
}
