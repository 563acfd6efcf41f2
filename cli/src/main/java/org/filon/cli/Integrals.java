package org.filon.cli;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.cli.output.Csv;
import org.filon.engine.Integral;

/** What the commands that integrate have in common. */
final class Integrals {
    static final List<String> COLUMNS = List.of("re", "im", "error", "evaluations", "status", "message");

    private Integrals() {}

    static Integral invalid(String message) {
        return new Integral(new Complex(Double.NaN, Double.NaN), Double.POSITIVE_INFINITY, 0, Status.INVALID, message);
    }

    /** Describes what a faulty kernel threw, with the place for its author. */
    static String describeFault(Throwable fault) {
        StackTraceElement[] trace = fault.getStackTrace();
        return "the computation failed with " + fault + (trace.length > 0 ? " at " + trace[0] : "");
    }

    /** Continues a row with the {@link #COLUMNS}. */
    static Csv append(Csv csv, Integral integral) {
        return csv.number(integral.value().re())
                .number(integral.value().im())
                .number(integral.error())
                .count(integral.evaluations())
                .text(integral.status().label())
                .text(integral.message());
    }
}
