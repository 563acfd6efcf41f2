package org.filon.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.filon.cli.output.Csv;
import org.filon.cli.output.Output;
import org.filon.engine.Integral;

/** The ways to print one integral. */
enum Format {
    TEXT,
    CSV,
    JSON;

    /** The names of the formats, for help and completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Converters.words(values()).iterator();
        }
    }

    /** Writes a result for each function. JSON has an object to a line. */
    void write(List<Result> results, Result.Extras extras, Output output) throws IOException {
        if (this == CSV) {
            output.write(
                    new Csv().texts(extras.after(Integrals.COLUMNS)).endRow().bytes());
        }
        for (int function = 0; function < results.size(); function++) {
            Result result = results.get(function);
            String name = extras.names().get(function);
            switch (this) {
                case TEXT ->
                    output.write((function > 0 ? "\n" : "")
                            + (extras.areSeveral() ? "column       " + name.replaceAll("\\p{Cc}", "?") + "\n" : "")
                            + text(result.integral())
                            + (extras.deviations() ? "sigma        " + Csv.digits(result.sigma()) + "\n" : ""));
                case CSV ->
                    output.write(extras.endRow(Integrals.append(new Csv(), result.integral()), result, function)
                            .bytes());
                case JSON ->
                    output.write("{" + json(result.integral())
                            + (extras.deviations() ? ", \"sigma\": " + json(result.sigma()) : "")
                            + (extras.areSeveral() ? ", \"column\": " + json(name) : "")
                            + "}\n");
            }
        }
    }

    private static String text(Integral integral) {
        double im = integral.value().im();
        return "value        " + Csv.digits(integral.value().re()) + (im < 0 ? " - " : " + ") + Csv.digits(Math.abs(im))
                + " i\nerror        " + Csv.digits(integral.error())
                + "\nevaluations  " + integral.evaluations()
                + "\nstatus       " + integral.status().label()
                + (integral.message().isEmpty() ? "" : ": " + integral.message()) + "\n";
    }

    private static String json(Integral integral) {
        return "\"re\": " + json(integral.value().re())
                + ", \"im\": " + json(integral.value().im())
                + ", \"error\": " + json(integral.error())
                + ", \"evaluations\": " + integral.evaluations()
                + ", \"status\": \"" + integral.status().label()
                + "\", \"message\": " + json(integral.message());
    }

    private static String json(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** JSON has no NaN or infinity. */
    private static String json(double value) {
        return Double.isFinite(value) ? Csv.digits(value) : "null";
    }
}
