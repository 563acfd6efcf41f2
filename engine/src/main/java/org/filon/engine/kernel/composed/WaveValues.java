package org.filon.engine.kernel.composed;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.engine.kernel.CheckedWave;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** Values of a wave at arguments in twice the precision of a double. */
public final class WaveValues {
    /** Over the low part of its argument, Taylor's series follows a wave through this many radians. */
    static final double FURTHEST_TURN = 4;

    /** With these the series reaches rounding at {@link #FURTHEST_TURN}. */
    private static final int MOST_TERMS = 32;

    /** Below this, the square of a correction is under an ulp. */
    private static final double FIRST_ORDER = 1e-8;

    private WaveValues() {}

    /** Returns h(y), with the low part of y taken up by Taylor's series, for which the ODE's coefficients are frozen. */
    public static Complex value(CheckedWave wave, @Nullable Ode ode, DD y) {
        Complex[] known = wave.values(y.hi(), ode == null ? 1 : ode.order());
        if (y.lo() == 0 || ode == null) {
            return known[0];
        }
        int order = ode.order();
        if (order > 1 && Math.abs(y.lo()) * Doubles.size(known[1]) <= FIRST_ORDER * Doubles.size(known[0])) {
            return known[0].plus(known[1].times(y.lo()));
        }
        // The entries are the derivatives times the powers of the step, which cannot overflow.
        Complex[] terms = new Complex[MOST_TERMS];
        Complex[] weights = new Complex[order];
        Complex leading = ode.coefficientAt(order, y.hi()).negate();
        for (int k = 0; k < order; k++) {
            terms[k] = known[k].times(Math.pow(y.lo(), k));
            weights[k] = ode.coefficientAt(k, y.hi())
                    .times(Math.pow(y.lo(), order - k))
                    .dividedBy(leading);
        }
        Complex sum = known[0];
        double factorial = 1;
        for (int n = 1; n < MOST_TERMS; n++) {
            if (n >= order) {
                terms[n] = Complex.ZERO;
                for (int k = 0; k < order; k++) {
                    terms[n] = terms[n].plus(weights[k].times(terms[n - order + k]));
                }
            }
            factorial *= n;
            sum = sum.plus(terms[n].times(1 / factorial));
            if (n >= order
                    && Doubles.size(terms[n]) + Doubles.size(terms[n - 1])
                            <= Doubles.EPSILON * factorial * Doubles.size(sum)) {
                break;
            }
        }
        return sum.isFinite() ? sum : known[0];
    }
}
