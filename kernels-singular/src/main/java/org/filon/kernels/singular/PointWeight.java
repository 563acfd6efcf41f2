package org.filon.kernels.singular;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Scaling;
import org.filon.api.SpecialPoint;
import org.filon.special.IncompleteGamma.Estimate;

/** A weight w(u) that is singular at u = x − c = 0 and nowhere else. */
interface PointWeight {
    /** What happens at u = 0. */
    SpecialPoint.Kind kind();

    /** w(u + uLow), where uLow is the rounding error of u. */
    double at(double u, double uLow);

    /** The relative error of {@link #at}. */
    double accuracy();

    /** Whether the equation of the weight alone, at ω = 0, gives accurate moments with no starting values. */
    boolean standsAlone();

    /** The law of w(u) exp(iωu), which is ω^−α times a function of ωu if w is a power α. */
    Optional<Scaling> scaling();

    /** The equation of h = w(u) exp(iωu), in powers of u. */
    Ode ode(double omega);

    /** h and its derivatives below the order of the equation, given exp(iωx). */
    default Complex[] values(DD u, double omega, Complex turn) {
        return new Complex[] {turn.times(at(u.hi(), u.lo()))};
    }

    /** ∫ uᵏ w(u) exp(iωu) du from one end to the other, or empty if there is no closed form for it. */
    Optional<Estimate> moment(int k, End from, End to);
}
