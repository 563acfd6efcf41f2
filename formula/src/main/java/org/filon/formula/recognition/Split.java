package org.filon.formula.recognition;

import java.util.List;

/**
 * An integral as a sum of terms.
 *
 * @param complex whether the amplitudes are worked out in complex arithmetic
 * @param real whether the sum is real, though its terms may not be
 * @param asWritten whether the one term is the formula as it stands, times any kernel of the caller's
 * @param exact whether every factor's argument is a polynomial
 * @param notes what could not be done, as clauses for a person
 */
public record Split(
        List<Term> terms, boolean complex, boolean real, boolean asWritten, boolean exact, List<String> notes) {}
