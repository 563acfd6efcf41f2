package org.filon.engine.sweep;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.api.Status;

/** The results of a sweep, one array for each column. Threads may write to different places at once. */
public final class SweepResults {
    private static final Status[] STATUSES = Status.values();

    private final double[] omega;
    private final double[] re;
    private final double[] im;
    private final double[] error;
    private final byte[] status;
    private final Map<Integer, String> messages = new ConcurrentHashMap<>();

    /** Makes results that are all exactly zero, with status {@link Status#OK}. */
    public SweepResults(double[] omegas) {
        omega = omegas.clone();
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
        return status(index).isFailure() ? messages.getOrDefault(index, "") : "";
    }

    @SuppressWarnings("EnumOrdinal") // A byte for each frequency, and never stored.
    public void setStatus(int index, Status outcome, String message) {
        status[index] = (byte) outcome.ordinal();
        if (outcome.isFailure()) {
            messages.put(index, message);
        }
    }
}
