package org.filon.engine.sweep;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.api.Status;
import org.filon.engine.quadrature.Outcome;

/** A page of the results of a sweep, one array for each column. Threads may write to different places at once. */
public final class SweepResults {
    private static final Status[] STATUSES = Status.values();

    private final double[] omega;
    private final double[] re;
    private final double[] im;
    private final double[] error;
    private final byte[] status;
    private final Map<Integer, String> messages = new ConcurrentHashMap<>();

    private String roundoff = Outcome.messageOf(Status.ROUNDOFF);

    /** Makes results for a part of the frequencies. They are all exactly zero, with status {@link Status#OK}. */
    public SweepResults(double[] omegas, int from, int to) {
        omega = Arrays.copyOfRange(omegas, from, to);
        re = new double[omega.length];
        im = new double[omega.length];
        error = new double[omega.length];
        status = new byte[omega.length];
    }

    public double[] omega() {
        return omega;
    }

    public double[] re() {
        return re;
    }

    public double[] im() {
        return im;
    }

    public double[] error() {
        return error;
    }

    public Status status(int index) {
        return STATUSES[status[index]];
    }

    public String message(int index) {
        return status(index).isFailure()
                ? messages.getOrDefault(index, "")
                : status(index) == Status.ROUNDOFF ? roundoff : "";
    }

    /** Says what limits the results that have status {@link Status#ROUNDOFF}, if it is not rounding. */
    public void explainRoundoff(String message) {
        roundoff = message;
    }

    public void set(int index, Outcome outcome) {
        re[index] = outcome.re();
        im[index] = outcome.im();
        error[index] = outcome.error();
        setStatus(index, outcome.status(), outcome.message());
    }

    @SuppressWarnings("EnumOrdinal") // A byte for each frequency, and never stored.
    public void setStatus(int index, Status outcome, String message) {
        status[index] = (byte) outcome.ordinal();
        if (outcome.isFailure()) {
            messages.put(index, message);
        }
    }
}
