package org.filon.engine.moments.recurrence;

import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;

/**
 * Values of a recurrence's unknowns, each with the factor by which its error exceeds that of rounding one row. The solvers
 * take their starting values in this form too. Only a caller that knows the size of that rounding can turn a solution into
 * a {@link MomentVector}.
 */
record Solution(double[] re, double[] im, double[] growth) {
    /** Makes this many unknowns, all zero. */
    Solution(int count) {
        this(new double[count], new double[count], new double[count]);
    }

    int count() {
        return re.length;
    }

    /** The size of the largest value. */
    double largest() {
        return Doubles.peak(re, im);
    }
}
