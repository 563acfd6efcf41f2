package org.filon.api;

/**
 * The banded linear equations that the moments σₙ = ∫ φₙ h dx of one panel satisfy. With s starting values and width
 * w, row r = 0, 1, … has σ_{r+s} as its last unknown:
 *
 * <pre>c₀ σ_{r+s−w+1} + … + c_{w−1} σ_{r+s} = b.</pre>
 *
 * In a polynomial basis the coefficients of negative indices are ignored. In the Fourier basis s = w − 1, and r takes
 * either sign. The engine takes every number as correct to a few ulps, and b as accurate as the wave's values.
 */
public interface Recurrence {
    /** {@return s, the number of moments that the rows leave to the {@link InitialMomentProvider}} */
    int startingValues();

    /** {@return w, the number of consecutive moments in a row} */
    int width();

    /**
     * Writes one row. The calls for one recurrence come from one thread.
     *
     * @param r the row's number
     * @param into 2w + 2 places, to be filled with the real and imaginary parts of c₀, …, c_{w−1}, and then of b
     */
    void row(int r, double[] into);

    /**
     * Says how far the right side of a row may have cancelled, as h(to) − h(from) does at a low frequency.
     *
     * @param r the row's number
     * @return the sum of the moduli of the terms that b was formed from; by default 0, for a b that is good to a few ulps
     */
    default double rightSideTerms(int r) {
        return 0;
    }

    /**
     * Says likewise how far the coefficients of a row may have cancelled, as 1 − ν² does for ν near 1.
     *
     * @param r the row's number
     * @return the modulus of the largest term that any of them was formed from; by default 0, if none has cancelled
     */
    default double largestLeftTerm(int r) {
        return 0;
    }
}
