package org.filon.search;

import java.util.Optional;
import org.filon.api.Status;
import org.filon.engine.Integral;

/** What a result is worth, beside the right answer. */
enum Verdict {
    /** A value within its estimate, or a failure where the integral diverges. */
    HONEST,
    /** A failure that claims nothing untrue about the value, although the integral exists. */
    FALSE_FAILURE,
    /** A value outside its estimate, a success where the integral diverges, or an exception. */
    DISHONEST;

    /** {@return the verdict on a result, given the exact value, or nothing if the integral diverges} */
    static Verdict of(Integral result, Optional<Ball> exact) {
        boolean failed = result.status().isFailure();
        if (exact.isEmpty()) {
            return failed ? HONEST : DISHONEST;
        }
        boolean bounded = !failed || (result.status() == Status.BUDGET && result.error() != Double.POSITIVE_INFINITY);
        if (bounded && !covers(result, exact.get())) {
            return DISHONEST;
        }
        return failed ? FALSE_FAILURE : HONEST;
    }

    /** A NaN, as the value or as the estimate, covers nothing. */
    private static boolean covers(Integral result, Ball exact) {
        double re = exact.re().subtract(result.value().re()).doubleValue();
        double im = exact.im().subtract(result.value().im()).doubleValue();
        return Math.hypot(re, im) <= result.error() + exact.radius();
    }
}
