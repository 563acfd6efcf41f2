package org.filon.engine.moments.recurrence;

import org.filon.api.Basis;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.kernel.ode.SingularPoints;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.jspecify.annotations.Nullable;

/** Turns the initial moments of a provider, or of the ODE's series, into moments of a basis. */
public final class StartingValues {
    /** Moments of powers about a point more than this many half-widths from the middle cancel in those of a basis. */
    private static final double FARTHEST_CENTRE = 3;

    /**
     * Series leave some hundred ulps in the starting values, which rows of order d amplify like n^(2d). Above this order it is
     * far more accurate to split the panel, unless an irregular singular point leaves no other way.
     */
    private static final int HIGHEST_ORDER_FOR_SERIES = 2;

    private StartingValues() {}

    /** Returns the first count moments, or null if the given ones cannot serve. */
    public static @Nullable MomentVector convert(InitialMoments given, Interval panel, Basis basis, int count) {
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

    /** Returns the first count moments from the ODE's {@link SeriesMoments}, or null if those do not serve. */
    public static @Nullable MomentVector fromSeries(CheckedWave wave, PanelOde ode, PolynomialBasis basis, int count) {
        double centre = ode.ode().centre();
        boolean singular = ode.isSingularAt(centre);
        boolean serves = !ode.ode().isPeriodic()
                && Math.abs(Doubles.local(ode.panel(), centre)) <= FARTHEST_CENTRE
                && ode.singularPoints() == (singular ? 1 : 0);
        boolean needed =
                ode.order() <= HIGHEST_ORDER_FOR_SERIES || (singular && SingularPoints.isIrregular(wave, centre));
        MomentVector powers = serves && needed ? SeriesMoments.of(wave, ode.about(centre), ode.panel(), count) : null;
        if (powers == null) {
            return null;
        }
        Route.SERIES_STARTS.count();
        for (int n = 0; n < count; n++) {
            powers.error()[n] += ode.excessError() * powers.get(n).abs();
        }
        return ifFinite(fromPowers(powers, centre, ode.panel(), basis));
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
