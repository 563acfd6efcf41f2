package org.filon.engine.adaptive;

import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.support.Refusal;

/** An integral over a range taken from left to right. */
public record Outcome(double re, double im, double error, Status status, String message) {
    private static final String ROUNDOFF =
            "rounding errors exceed the tolerance; if the integral is far smaller than its parts, give an absolute tolerance";

    public static final String ALL_ZERO =
            "every sample of the amplitude was zero; if it has a narrow peak, name its place as a break point";

    public static final String KERNEL_TOO_COSTLY = "the kernel's moments need more work than is allowed; "
            + "shorten the range, lower the frequency, or declare the kernel's special points";

    public static final Outcome NOT_FINITE = failed(Status.NOT_FINITE, "the kernel or the integral is not finite");

    /** An estimate that could not be computed bounds nothing. */
    public Outcome {
        error = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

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
    public static Outcome refused(Refusal refusal) {
        return failed(Status.INVALID, String.valueOf(refusal.getMessage()));
    }

    static Outcome diverges(double x) {
        String advice = Double.isFinite(x)
                ? "for a principal value, put the pole into the kernel; otherwise change the variable"
                : "if its oscillations do not die away, ask for the Abel value; otherwise change the variable";
        return failed(
                Status.DIVERGES,
                "the integral diverges at x = " + place(x) + ", or converges too slowly to tell; " + advice);
    }

    static String place(double x) {
        return Double.isFinite(x) ? Double.toString(x) : x > 0 ? "inf" : "-inf";
    }

    static Outcome of(SamplingFailure failure) {
        return switch (failure.reason()) {
            case BUDGET ->
                new Outcome(
                        0,
                        0,
                        Double.POSITIVE_INFINITY,
                        Status.BUDGET,
                        "the evaluation budget is too small for a first estimate; raise it");
            case NOT_A_NUMBER ->
                failed(
                        Status.NOT_FINITE,
                        "narrow the range, or write f so that it stays real and does not overflow: "
                                + "the amplitude is NaN at x = " + failure.x());
            case OVERFLOW, SINGULAR_POINT ->
                failed(
                        Status.NOT_FINITE,
                        "narrow the range, or scale f so that it does not overflow: "
                                + "the amplitude is not finite at x = " + failure.x());
        };
    }
}
