package org.filon.cli;

import java.util.List;
import org.filon.engine.Amplitude;
import org.filon.engine.Options;
import org.filon.formula.Formula;
import org.filon.formula.Integrand;

/**
 * What integrate and sweep are asked for: a formula on a range, for each function of a data file if there is one.
 *
 * @param formula the formula
 * @param from the lower limit
 * @param to the upper limit
 * @param tables what y stands for, in turn; none without a file
 * @param extras the further columns of the results
 * @param samples how many rows the file has
 * @param description the formula with its range or its file, for a title
 * @param quantity what the integral is, for an axis
 */
record Problem(
        Formula formula,
        double from,
        double to,
        List<Amplitude> tables,
        Result.Extras extras,
        int samples,
        String description,
        String quantity) {
    /** How many results each frequency has. */
    int functions() {
        return extras.names().size();
    }

    /** Gives the formula's integrand the y of one function. */
    Integrand bind(Integrand integrand, int function) {
        return tables.isEmpty() ? integrand : integrand.withTable(tables.get(function));
    }

    /** Integrates one function at one frequency. */
    Result integrate(Integrand integrand, int function, double omega, Options options) {
        Integrand bound = bind(integrand, function);
        // Only a sweep gives standard deviations.
        return extras.deviations()
                ? Result.of(bound.sweep(from, to, options).at(omega), 0)
                : new Result(bound.with("omega", omega).integrate(from, to, options));
    }
}
