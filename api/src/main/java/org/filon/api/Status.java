package org.filon.api;

import java.util.Locale;

/** How an integral ended. Later releases may add kinds of failure. */
public enum Status {
    /** The error estimate meets the tolerance. */
    OK,
    /** The tolerance is beyond what doubles, or a table of samples, allow here. The error estimate says how good the value is. */
    ROUNDOFF,
    /** The evaluation budget ran out, or a fixed rule is too coarse. The error estimate covers the value given. */
    BUDGET,
    /** The integral has no finite value, or converges too slowly to tell. */
    DIVERGES,
    /** The amplitude or the kernel is NaN or infinite on more than isolated points. */
    NOT_FINITE,
    /** One member of a sweep or a batch was refused. A single call throws instead. */
    INVALID;

    /** {@return false for {@link #OK} and {@link #ROUNDOFF}, and true otherwise} */
    public boolean isFailure() {
        return this != OK && this != ROUNDOFF;
    }

    /** {@return the name that the command line prints, such as {@code not-finite}} */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
