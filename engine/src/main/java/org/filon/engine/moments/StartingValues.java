package org.filon.engine.moments;

import org.filon.api.Basis;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.recurrence.PanelOde;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** Turns the initial moments of a provider, or of the ODE's series, into moments of a basis. */
final class StartingValues {
    private StartingValues() {}

    /** Returns the first count moments, or null if the given ones cannot serve. */
    static @Nullable MomentVector convert(InitialMoments given, Interval panel, Basis basis, int count) {
        MomentVector moments = new MomentVector(count);
        double factor = 1;
        for (int k = 0; k < count; k++, factor /= given.centre().isPresent() ? panel.halfWidth() : 1) {
            moments.set(k, given.value(k).times(factor), given.error(k) * factor);
        }
        if (given.centre().isEmpty()) {
            return ifFinite(moments);
        }
        return basis == Basis.FOURIER
                ? null
                : ifFinite(fromPowers(moments, given.centre().getAsDouble(), panel, PolynomialBasis.of(basis)));
    }

    /** Returns the first count moments from the ODE's series, or null if those do not serve. */
    static @Nullable MomentVector fromSeries(PanelOde ode, Interval panel, PolynomialBasis basis, int count) {
        MomentVector powers = ode.powerMoments(count);
        return powers == null ? null : ifFinite(fromPowers(powers, ode.centre(), panel, basis));
    }

    private static @Nullable MomentVector ifFinite(MomentVector moments) {
        return Double.isFinite(moments.largest() + Doubles.peak(moments.error(), null)) ? moments : null;
    }

    /** Expands each φₙ(t) in powers of v = (x − centre)/w, through its recurrence with t = v + t(centre). */
    private static MomentVector fromPowers(MomentVector powers, double centre, Interval panel, PolynomialBasis basis) {
        int count = powers.count();
        if (count == 1) {
            return powers;
        }
        double shift = Doubles.local(panel, centre);
        MomentVector moments = new MomentVector(count);
        double[] previous = new double[count + 1];
        double[] current = new double[count + 1];
        current[0] = 1;
        for (int n = 0; n < count; n++) {
            for (int k = 0; k <= n; k++) {
                double factor = current[k];
                double rounding = Doubles.EPSILON * Doubles.size(powers.re()[k], powers.im()[k]);
                moments.re()[n] += factor * powers.re()[k];
                moments.im()[n] += factor * powers.im()[k];
                moments.error()[n] += Math.abs(factor) * (powers.error()[k] + rounding);
            }
            double raising = basis.raising(n);
            double[] next = previous;
            for (int k = 0; k <= n + 1; k++) {
                next[k] = ((k > 0 ? current[k - 1] : 0) + shift * current[k] - (1 - raising) * previous[k]) / raising;
            }
            previous = current;
            current = next;
        }
        return moments;
    }
}
