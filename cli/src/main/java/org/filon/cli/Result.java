package org.filon.cli;

import java.util.ArrayList;
import java.util.List;
import org.filon.cli.output.Csv;
import org.filon.engine.Integral;
import org.filon.engine.Spectrum;

/**
 * An integral, and what a data file adds to it.
 *
 * @param integral the integral
 * @param sigma its standard deviation, or NaN
 */
record Result(Integral integral, double sigma) {
    Result(Integral integral) {
        this(integral, Double.NaN);
    }

    static Result of(Spectrum spectrum, int index) {
        return new Result(spectrum.get(index), spectrum.standardDeviation(index).orElse(Double.NaN));
    }

    /**
     * The columns that follow the usual ones: sigma if the data have error bars, and column if there are several.
     *
     * @param deviations whether there is a column sigma
     * @param names the name of each function
     */
    record Extras(boolean deviations, List<String> names) {
        static final Extras NONE = new Extras(false, List.of(""));

        boolean areSeveral() {
            return names.size() > 1;
        }

        List<String> after(List<String> usual) {
            List<String> header = new ArrayList<>(usual);
            header.addAll(deviations ? List.of("sigma") : List.of());
            header.addAll(areSeveral() ? List.of("column") : List.of());
            return header;
        }

        /** Ends the row of one function's result. */
        Csv endRow(Csv csv, Result result, int function) {
            if (deviations) {
                csv.number(result.sigma);
            }
            return (areSeveral() ? csv.text(names.get(function)) : csv).endRow();
        }
    }
}
