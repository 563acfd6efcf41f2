package org.filon.cli;

import java.io.IOException;
import java.util.List;
import org.filon.cli.formula.Constants;
import org.filon.cli.table.Samples;
import org.filon.formula.Formula;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The formula, the limits and the data file, which integrate and sweep take alike. */
final class ProblemOptions {
    @Option(
            names = "--from",
            paramLabel = "A",
            order = 12,
            description = "The lower limit, or -inf (for data: the least x).")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "B",
            order = 13,
            description = "The upper limit, or inf (for data: the greatest x).")
    private @Nullable String to;

    @Parameters(
            paramLabel = "F",
            arity = "0..1",
            description = "The integrand, or with --kernel the amplitude, as a formula in x (for data: y).")
    private @Nullable String text;

    @Mixin
    private DataOptions data = new DataOptions();

    TableOptions table() {
        return data.table();
    }

    /** Whether there is a data file, with no formula around it. */
    boolean isBareTable() {
        return data.isGiven() && (text == null || text.equals("y"));
    }

    Problem read(Subcommand command, boolean withKernel) throws IOException {
        Formula formula = Formula.parse(withKernel ? "the amplitude" : "the integrand", text == null ? "y" : text);
        double a = from == null ? Double.NEGATIVE_INFINITY : Constants.limit("--from", from);
        double b = to == null ? Double.POSITIVE_INFINITY : Constants.limit("--to", to);
        if (!data.isGiven()) {
            data.requireUnused();
            if (text == null || from == null || to == null) {
                throw new IllegalArgumentException((text == null ? "the formula F" : from == null ? "--from" : "--to")
                        + " is missing; give either --from A --to B 'F', or --data FILE");
            }
            return new Problem(
                    formula, a, b, List.of(), Result.Extras.NONE, 0, text + " from " + from + " to " + to, "integral");
        } else if (!formula.uses("y")) {
            throw new IllegalArgumentException(
                    "the formula has no y, so --data plays no part; write the table as y, as in 'y*exp(-x)'");
        } else if (data.hasTails() && from == null && to == null) {
            throw new IllegalArgumentException("--tails needs a limit beyond the data, as in --from 0 --to inf");
        }
        Samples samples = data.read(command, Math.min(a, b), Math.max(a, b));
        List<String> names = samples.series().stream().map(Samples.Series::name).toList();
        boolean named = names.size() == 1 && !names.get(0).matches("\\d+");
        return new Problem(
                formula,
                from == null ? samples.least() : data.limit(samples, a),
                to == null ? samples.greatest() : data.limit(samples, b),
                data.amplitudes(samples),
                new Result.Extras(samples.series().get(0).sigma() != null, names),
                samples.x().length,
                text == null ? data.name() : text + " with y from " + data.name(),
                "transform of " + (named ? names.get(0) : "y") + " over " + samples.variable());
    }
}
