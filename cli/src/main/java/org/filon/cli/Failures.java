package org.filon.cli;

import java.util.function.Supplier;
import org.filon.api.Status;
import org.filon.engine.Integral;

/** A count of the rows that failed, with the first of them, for one message at the end of a long output. */
final class Failures {
    private static final int LONGEST_MESSAGE = 400;

    private long rows;
    private long failed;
    private long digitless;
    private String first = "";
    private String firstDigitless = "";
    private String roundoff = "";

    /** Counts a row. The place, which ends in a colon, is asked for only if the row is the first to fail. */
    void count(Integral integral, Supplier<String> place) {
        rows++;
        if (integral.status() == Status.ROUNDOFF) {
            if (integral.error() >= integral.value().abs()) {
                firstDigitless = digitless++ == 0 ? place.get() + integral.message() : firstDigitless;
            } else if (roundoff.isEmpty()) {
                roundoff = integral.message();
            }
        }
        if (integral.status().isFailure() && failed++ == 0) {
            String message = integral.message();
            first = integral.status().label() + ", " + place.get()
                    + (message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message);
        }
    }

    /** Whether no row has been counted. */
    boolean isEmpty() {
        return rows == 0;
    }

    /** Counts rows that come after these. */
    void add(Failures later) {
        first = failed == 0 ? later.first : first;
        roundoff = roundoff.isEmpty() ? later.roundoff : roundoff;
        firstDigitless = digitless == 0 ? later.firstDigitless : firstDigitless;
        digitless += later.digitless;
        rows += later.rows;
        failed += later.failed;
    }

    /** Says what limits the rows with the status roundoff, for output that has no column of messages. */
    void explainRoundoff(Streams streams) {
        if (!roundoff.isEmpty()) {
            streams.note("where the status is roundoff, " + roundoff);
        }
        warnOfNoDigit(streams);
    }

    /** Warns of the results that are no larger than their errors, which the exit code does not show. */
    void warnOfNoDigit(Streams streams) {
        if (digitless > 0) {
            streams.note("warning: "
                    + (rows == 1
                            ? "the result has no correct digit by its own estimate"
                            : "by their own estimates, " + digitless + " of " + rows
                                    + " results have no correct digit; the first is " + firstDigitless));
        }
    }

    /** Tells the user of any failure, and gives the exit code. */
    int report(Streams streams) {
        if (failed == 0) {
            return Subcommand.SUCCESS;
        }
        streams.note(failed + " of " + rows + " rows failed; the first is " + first);
        return Subcommand.FAILED_INTEGRAL;
    }
}
