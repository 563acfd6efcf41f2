package org.filon.engine;

import org.filon.api.Complex;
import org.filon.api.Status;

/**
 * The outcome of an integration. The status is {@link Status#OK} when error ≤ max(atol, rtol·|value|). Later releases keep these
 * five components.
 *
 * @param value the integral; NaN for {@link Status#DIVERGES}, {@link Status#NOT_FINITE} and {@link Status#INVALID}
 * @param error an estimate, meant to err on the high side, of the absolute error from interpolation, moments and
 *     rounding together; infinite where nothing is known
 * @param evaluations how many times the amplitude was called
 * @param status how it ended
 * @param message the cause and the place of a failure, for a person; its wording may change between releases
 */
public record Integral(Complex value, double error, int evaluations, Status status, String message) {}
