package org.filon.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.Iterator;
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

    void write(Integral integral, Output output) throws IOException {
        switch (this) {
            case TEXT -> output.write(text(integral));
            case CSV ->
                output.write(Integrals.append(new Csv().texts(Integrals.COLUMNS).endRow(), integral)
                        .bytes());
            case JSON -> output.write(json(integral));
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
        return "{\"re\": " + json(integral.value().re())
                + ", \"im\": " + json(integral.value().im())
                + ", \"error\": " + json(integral.error())
                + ", \"evaluations\": " + integral.evaluations()
                + ", \"status\": \"" + integral.status().label()
                + "\", \"message\": \""
                + new String(JsonStringEncoder.getInstance().quoteAsString(integral.message()))
                + "\"}\n";
    }

    /** JSON has no NaN or infinity. */
    private static String json(double value) {
        return Double.isFinite(value) ? Csv.digits(value) : "null";
    }
}
