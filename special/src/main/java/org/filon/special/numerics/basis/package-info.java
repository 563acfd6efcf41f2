/** The polynomial bases on [−1, 1]: their recurrences, their grids, and the transforms from samples to coefficients. */
package org.filon.special.numerics.basis;
