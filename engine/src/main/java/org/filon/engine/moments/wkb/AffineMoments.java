package org.filon.engine.moments.wkb;

import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.composed.WaveValues;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;

/**
 * The moments of w(sx + c) on a part, from those of w(y). The ends in y are no doubles. So the moments are taken between the
 * nearest doubles, and corrected to first order for what that does to the interval and to its t.
 */
record AffineMoments(CheckedWave wave, Argument argument) {
    /** Takes the moments of w on any interval of y. */
    MomentVector of(Function<Interval, MomentVector> inY, Interval part) {
        double scale = argument.map().scale().hi();
        End first = endOf(scale > 0 ? part.from() : part.to());
        End last = endOf(scale > 0 ? part.to() : part.from());
        Interval span = Doubles.hull(first.y, last.y);
        MomentVector moments = inY.apply(span);
        shift(moments, first.rest / span.halfWidth(), last.rest / span.halfWidth());
        addEnd(moments, first, -1);
        addEnd(moments, last, 1);
        for (int n = 0; n < moments.count(); n++) {
            double factor = (scale < 0 && n % 2 == 1 ? -1 : 1) / Math.abs(scale);
            double error = moments.error()[n] + Doubles.EPSILON * moments.scale();
            moments.set(n, moments.get(n).times(factor), error / Math.abs(scale));
        }
        moments.setScale(moments.scale() / Math.abs(scale));
        return moments;
    }

    /** An end of the interval in y, and how far beyond it the end of the part lies. */
    private record End(double y, double rest) {}

    /** At the double nearest to the preimage of a singular point, the interval ends at that point. */
    private End endOf(double x) {
        DD y = argument.at(DD.of(x));
        for (SpecialPoint point : wave.specialPoints()) {
            if (point.isSingular() && argument.preimages(point.x()).contains(x)) {
                return new End(point.x(), y.subtract(point.x()).hi());
            }
        }
        return new End(y.hi(), y.lo());
    }

    /**
     * Takes the moments to the variable that is −1 and 1 at t = −1 + left and 1 + right. With Dₙ = ∫ Tₙ′ w / n, it uses
     * Dₙ₊₁ = Dₙ₋₁ + 2σₙ and t Tₙ′ = n Tₙ + n Tₙ₋₁′/(n − 1).
     */
    private static void shift(MomentVector moments, double left, double right) {
        Complex before = Complex.ZERO;
        Complex current = moments.get(0);
        for (int n = 1; n < moments.count(); n++) {
            Complex moment = moments.get(n);
            Complex change =
                    current.times(left + right).plus(moment.plus(before).times(right - left));
            double secondOrder = Math.pow((Math.abs(left) + Math.abs(right)) * n * n, 2) * moments.scale();
            moments.set(n, moment.minus(change.times(0.5 * n)), moments.error()[n] + secondOrder);
            Complex next = before.plus(moment.times(2));
            before = current;
            current = next;
        }
    }

    /** Adds ∫ w over the rest at an end, by the midpoint rule. Beside a singular point the next part has it. */
    private void addEnd(MomentVector moments, End end, int side) {
        if (end.rest == 0 || SpecialPoints.isSingular(wave.specialPoints(), end.y)) {
            return;
        }
        Ode ode = wave.odeNear(end.y).orElse(null);
        Complex integral =
                WaveValues.value(wave, ode, DD.ofSum(end.y, 0.5 * end.rest)).times(side * end.rest);
        double turn = ode == null ? 1 : ode.rate(end.y) * end.rest;
        double error = integral.abs() * Math.min(2, turn * turn);
        for (int n = 0; n < moments.count(); n++) {
            moments.set(n, moments.get(n).plus(integral.times(n % 2 == 1 ? side : 1)), moments.error()[n] + error);
        }
    }
}
