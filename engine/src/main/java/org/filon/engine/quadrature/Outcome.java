package org.filon.engine.quadrature;

import org.filon.api.Status;
import org.filon.engine.amplitude.Halt;

/** An integral over a range taken from left to right. */
public record Outcome(double re, double im, double error, Status status, String message) {
    private static final String ROUNDOFF = "rounding errors exceed the tolerance";

    static Outcome answered(double re, double im, double error, Status status) {
        return new Outcome(re, im, error, status, messageOf(status));
    }

    /** The message of a status that is not a failure. */
    public static String messageOf(Status status) {
        return status == Status.ROUNDOFF ? ROUNDOFF : "";
    }

    /** Returns an outcome that has no value. */
    public static Outcome failed(Status status, String message) {
        return new Outcome(Double.NaN, Double.NaN, Double.POSITIVE_INFINITY, status, message);
    }

    /** Returns the outcome of one member of a sweep, for which a single call would have thrown. */
    public static Outcome refused(IllegalArgumentException refusal) {
        return failed(Status.INVALID, String.valueOf(refusal.getMessage()));
    }

    static Outcome of(Halt halt) {
        return switch (halt.reason()) {
            case BUDGET ->
                new Outcome(
                        0,
                        0,
                        Double.POSITIVE_INFINITY,
                        Status.BUDGET,
                        "the evaluation budget is too small for a first estimate");
            case NOT_A_NUMBER -> failed(Status.NOT_FINITE, "the amplitude is NaN at x = " + halt.x());
            case OVERFLOW, SINGULAR_POINT ->
                failed(Status.NOT_FINITE, "the amplitude is not finite at x = " + halt.x());
        };
    }
}
