package org.filon.engine.adaptive.amplitude;

/** Ends a step of sampling early. It is caught inside the engine, and never reaches a caller. */
public final class SamplingFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why the step ended. */
    public enum Reason {
        /** It would pass the evaluation budget. */
        BUDGET,
        /** The amplitude is NaN around x. */
        NOT_A_NUMBER,
        /** The amplitude is infinite around x. */
        OVERFLOW,
        /** The amplitude is singular at x alone, which must become an open end. */
        SINGULAR_POINT
    }

    private final Reason reason;
    private final double x;
    private final int amplitude;

    public SamplingFailure(Reason reason, double x, int amplitude) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.x = x;
        this.amplitude = amplitude;
    }

    public Reason reason() {
        return reason;
    }

    public double x() {
        return x;
    }

    /** Which of the amplitudes is at fault. */
    public int amplitude() {
        return amplitude;
    }
}
