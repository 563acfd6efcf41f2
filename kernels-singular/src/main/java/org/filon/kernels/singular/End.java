package org.filon.kernels.singular;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.special.Phase;

/**
 * An end of a panel, as the closed forms see it.
 *
 * @param u its place x − c, rounded
 * @param z its phase ωu, rounded
 * @param turn exp(iωu), from the exact u
 */
record End(double u, double z, Complex turn) {
    static End at(double x, double centre, double omega) {
        DD u = DD.ofDifference(x, centre);
        return new End(u.hi(), omega * u.hi(), Phase.ofProduct(omega, 0, u.hi(), u.lo()));
    }

    /** Whether the other end lies strictly on the same side of c. */
    boolean isBeside(End other) {
        return Math.signum(u) * Math.signum(other.u) > 0;
    }
}
