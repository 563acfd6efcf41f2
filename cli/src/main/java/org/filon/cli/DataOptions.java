package org.filon.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.filon.cli.output.Csv;
import org.filon.cli.table.DataRequest;
import org.filon.cli.table.DataTable;
import org.filon.cli.table.LineRange;
import org.filon.cli.table.Samples;
import org.filon.cli.table.TableSource;
import org.filon.engine.Amplitude;
import org.filon.formula.Formula;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make a data file the function y of a formula. */
final class DataOptions {
    /** How a table goes on beyond its ends. */
    enum Tails {
        POWER
    }

    /** A limit this many ulps beyond the data is taken for their end, since --x rounds. */
    private static final int END_ULPS = 4;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            order = 60,
            description = "A table, whose spline is y in F; - is standard input.")
    private @Nullable Path file;

    @Option(
            names = "--columns",
            paramLabel = "X,Y[,IM]",
            order = 61,
            description = "Its columns, by name or by number from 1. An X of 0 counts the rows from 0. For several"
                    + " functions, give Y as FIRST:LAST, or repeat the option.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--sigma",
            paramLabel = "COLUMN",
            order = 62,
            description = "The column of y's error bars, which gives each result a standard deviation.")
    private @Nullable String sigma;

    @Option(
            names = "--x",
            paramLabel = "FORMULA",
            order = 63,
            description = "Replace the table's x by this function of it, such as '1e-3*x'.")
    private @Nullable String transform;

    @Option(
            names = "--block",
            paramLabel = "N",
            order = 64,
            description = "Of several tables in the file, read this one; -1 is the last.")
    private @Nullable String block;

    @Option(
            names = "--lines",
            paramLabel = "FIRST:LAST",
            order = 65,
            description = "Read only the rows on these lines of the file; either number may be left out.")
    private @Nullable String lines;

    @Option(
            names = "--tails",
            paramLabel = "power",
            order = 66,
            description = "Continue the table as a power of x beyond its ends, out to --from and --to.")
    private @Nullable Tails tails;

    @Mixin
    private TableOptions table = new TableOptions();

    TableOptions table() {
        return table;
    }

    boolean isGiven() {
        return file != null;
    }

    boolean hasTails() {
        return tails != null;
    }

    /** The file's name, for a title. */
    String name() {
        return file == null || TableOptions.isStandardInput(file)
                ? "standard input"
                : String.valueOf(file.getFileName());
    }

    /** Reads the file, in which values may be missing outside the range from low to high. */
    Samples read(Subcommand command, double low, double high) throws IOException {
        command.requireOutputApartFrom("--data", file);
        DoubleUnaryOperator x =
                transform == null ? null : Formula.parse("--x", transform).realFunction();
        DataRequest request = new DataRequest(columns, sigma, block(), lines(), x, low, high);
        TableSource source = table.open(Objects.requireNonNull(file), command.streams);
        try {
            return DataTable.read(source, request);
        } finally {
            source.bytes().close();
        }
    }

    void requireUnused() {
        String option = !columns.isEmpty() ? "--columns" : sigma != null ? "--sigma" : transform != null ? "--x" : null;
        option = block != null ? "--block" : lines != null ? "--lines" : tails != null ? "--tails" : option;
        if (option != null) {
            throw new IllegalArgumentException(option + " goes with --data");
        }
    }

    private int block() {
        int number = block == null ? 0 : Converters.count("--block", block, -Integer.MAX_VALUE, Integer.MAX_VALUE);
        if (block != null && number == 0) {
            throw new IllegalArgumentException("--block counts from 1, or back from -1 for the last");
        }
        return number;
    }

    private LineRange lines() {
        if (lines == null) {
            return LineRange.ALL;
        }
        String[] ends = lines.split(":", -1);
        if (ends.length != 2) {
            throw new IllegalArgumentException("--lines needs FIRST:LAST, such as 12:400 or 12:, not '" + lines + "'");
        }
        int first = ends[0].isBlank() ? 1 : Converters.count("the FIRST of --lines", ends[0], 1, Integer.MAX_VALUE);
        return new LineRange(
                first,
                ends[1].isBlank()
                        ? Long.MAX_VALUE
                        : Converters.count("the LAST of --lines", ends[1], first, Integer.MAX_VALUE));
    }

    /** Checks a limit of integration against the samples. */
    double limit(Samples samples, double limit) {
        double nearest = Math.max(samples.least(), Math.min(limit, samples.greatest()));
        if (Math.abs(limit - nearest) <= END_ULPS * Math.ulp(nearest)) {
            return nearest;
        } else if (tails == null) {
            throw new IllegalArgumentException("--from and --to must lie within the data, from "
                    + Csv.digits(samples.least()) + " to " + Csv.digits(samples.greatest())
                    + ", unless --tails power continues them");
        }
        return limit;
    }

    List<Amplitude> amplitudes(Samples samples) {
        List<Amplitude> amplitudes = new ArrayList<>();
        for (Samples.Series y : samples.series()) {
            Amplitude amplitude = y.im() == null
                    ? Amplitude.samples(samples.x(), y.re())
                    : Amplitude.samples(samples.x(), y.re(), y.im());
            amplitude = y.sigma() == null ? amplitude : amplitude.withStandardDeviations(y.sigma());
            amplitudes.add(tails == null ? amplitude : amplitude.withPowerTails());
        }
        return amplitudes;
    }
}
