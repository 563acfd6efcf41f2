package org.filon.engine.sweep.results;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.api.Status;
import org.filon.engine.adaptive.Outcome;
import org.jspecify.annotations.Nullable;

/** A chunk of the results of a sweep, one array for each column. Threads may write to different places at once. */
public final class SweepResults {
    private static final Status[] STATUSES = Status.values();

    private final double[] omega;
    private final double[] re;
    private final double[] im;
    private final double[] error;
    private final byte[] status;
    private final Map<Integer, String> messages = new ConcurrentHashMap<>();

    private String success = "";
    private String roundoff = Outcome.messageOf(Status.ROUNDOFF);
    private String roundoffAboveValue = roundoff;
    private double @Nullable [] deviations;

    /** Makes results for a part of the frequencies. They are all exactly zero, with status {@link Status#OK}. */
    public SweepResults(double[] omegas, int from, int to) {
        this(Arrays.copyOfRange(omegas, from, to));
    }

    /** Does the same for all of these frequencies, which it keeps without a copy. */
    public SweepResults(double[] omega) {
        this.omega = omega;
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
        String own = messages.get(index);
        if (own != null) {
            return own;
        } else if (status(index) == Status.ROUNDOFF) {
            return error[index] >= Math.hypot(re[index], im[index]) ? roundoffAboveValue : roundoff;
        }
        return status(index).isFailure() ? "" : success;
    }

    public Outcome get(int index) {
        return new Outcome(re[index], im[index], error[index], status(index), message(index));
    }

    /** Gives one result a message of its own, whatever its status. */
    public void explain(int index, String message) {
        if (!message.equals(message(index))) {
            messages.put(index, message);
        }
    }

    /** Gives the results that have status {@link Status#OK} a warning. */
    public void explainSuccess(String message) {
        success = message;
    }

    /** Says what limits the results that have status {@link Status#ROUNDOFF}, if it is not rounding. */
    public void explainRoundoff(String usual, String whenErrorExceedsValue) {
        roundoff = usual;
        roundoffAboveValue = whenErrorExceedsValue;
    }

    /** Gives each place the standard deviation that the samples' own deviations cause. */
    public void setDeviations(double[] sigma) {
        deviations = sigma;
    }

    public OptionalDouble deviation(int index) {
        return deviations == null ? OptionalDouble.empty() : OptionalDouble.of(deviations[index]);
    }

    public void set(int index, Outcome outcome) {
        set(index, outcome.re(), outcome.im(), outcome.error(), outcome.status(), outcome.message());
    }

    /** The message counts only for a failure. */
    public void set(int index, double valueRe, double valueIm, double estimate, Status outcome, String message) {
        re[index] = valueRe;
        im[index] = valueIm;
        error[index] = estimate;
        setStatus(index, outcome, message);
    }

    @SuppressWarnings("EnumOrdinal") // A byte for each frequency, and never stored.
    public void setStatus(int index, Status outcome, String message) {
        status[index] = (byte) outcome.ordinal();
        if (outcome.isFailure()) {
            messages.put(index, message);
        }
    }
}
