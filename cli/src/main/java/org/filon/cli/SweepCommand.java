package org.filon.cli;

import java.io.IOException;
import java.util.List;
import org.filon.api.Complex;
import org.filon.cli.formula.Constants;
import org.filon.cli.output.Csv;
import org.filon.cli.output.OrderedWork;
import org.filon.cli.output.Output;
import org.filon.cli.output.Progress;
import org.filon.cli.plot.Plot;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.engine.Sweep;
import org.filon.formula.Formula;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One amplitude at many frequencies, streamed in portions. */
@Command(
        name = "sweep",
        description = "Integrate a formula or measured data at many frequencies, as omega,re,im,error,status.",
        footer = {
            "  filon sweep --kernel linear --omega 1:1e6:601 --log --from 0 --to 1 'exp(-x)' --plot decay.svg",
            "  filon sweep --kernel cos --omega 0:50:501 --data correlation.csv"
        })
final class SweepCommand extends Subcommand {
    /** The frequencies in one call of the engine. It is fixed, so that results do not depend on the threads. */
    private static final int PORTION = 16_384;

    /** The rows that one task prints. Printing costs more than computing, so it is shared out too. */
    private static final int TASK_ROWS = 2048;

    private static final Complex GAP = new Complex(Double.NaN, Double.NaN);

    private record Integrand(Amplitude amplitude, double from, double to, String description) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Printed(byte[] bytes, Failures failures, long done) {}

    @Mixin
    private KernelChoice kernel = new KernelChoice();

    @Option(
            names = "--omega",
            required = true,
            paramLabel = "START:STOP:COUNT",
            order = 10,
            description = "The frequencies, with both ends included.")
    private String omega = "";

    @Option(names = "--log", order = 11, description = "Space them by equal ratios.")
    private boolean logarithmic;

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

    @Parameters(paramLabel = "F", arity = "0..1", description = "The amplitude, as a formula in x.")
    private @Nullable String formula;

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private PlotFile plotFile = new PlotFile();

    SweepCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Frequencies frequencies = Frequencies.parse(omega, logarithmic);
        Options options = accuracy.options();
        plotFile.check(this);
        Data table = data.read(this, from, to);
        Integrand integrand = table == null ? fromFormula() : fromData(table);
        Filon filon = loadFilon();
        Sweep sweep = filon.sweep(integrand.amplitude, kernel.from(filon), integrand.from, integrand.to, options);
        Plot plot = new Plot(
                        integrand.description + " against " + kernel.describe(),
                        "integral",
                        "\u03c9",
                        frequencies.start(),
                        frequencies.stop(),
                        logarithmic)
                .function("")
                .bands("error");
        Failures failures = new Failures();
        try (Output output = openOutput()) {
            output.write(new Csv()
                    .texts(List.of("omega", "re", "im", "error", "status"))
                    .endRow()
                    .bytes());
            try (Progress progress = streams.progress("frequencies", frequencies.count());
                    OrderedWork<Printed> work = new OrderedWork<>(options.threads(), printed -> {
                        progress.write(output, printed.bytes, printed.done);
                        failures.add(printed.failures);
                    })) {
                for (int first = 0; first < frequencies.count(); first += PORTION) {
                    Spectrum spectrum = sweep.at(frequencies.portion(first, PORTION));
                    submitPrinting(spectrum, first, work);
                    if (plotFile.isWanted()) {
                        draw(spectrum, plot);
                    }
                }
                work.finish();
            }
            output.commit();
        }
        plotFile.write(plot, streams);
        failures.explainRoundoff(streams);
        return failures.report(streams);
    }

    private Integrand fromFormula() {
        if (formula == null || from == null || to == null) {
            throw new IllegalArgumentException("a sweep needs either --from A --to B 'F', or --data FILE");
        }
        return new Integrand(
                Integrals.amplitude(Formula.parse("the amplitude", formula)),
                Constants.limit("--from", from),
                Constants.limit("--to", to),
                formula + " from " + from + " to " + to);
    }

    private Integrand fromData(Data table) {
        if (formula != null || table.columns().size() > 1) {
            throw new IllegalArgumentException("a sweep takes one column of --data, or a formula");
        }
        return new Integrand(table.columns().get(0).y(), table.from(), table.to(), table.name());
    }

    private static void submitPrinting(Spectrum spectrum, int before, OrderedWork<Printed> work) throws IOException {
        for (int start = 0; start < spectrum.size(); start += TASK_ROWS) {
            int first = start;
            int end = Math.min(spectrum.size(), start + TASK_ROWS);
            work.submit(() -> {
                Csv csv = new Csv();
                Failures failures = new Failures();
                for (int index = first; index < end; index++) {
                    double frequency = spectrum.omega(index);
                    Integral integral = spectrum.get(index);
                    csv.number(frequency)
                            .number(integral.value().re())
                            .number(integral.value().im())
                            .number(integral.error())
                            .text(integral.status().label())
                            .endRow();
                    failures.count(integral, () -> "omega = " + Csv.digits(frequency) + ": ");
                }
                return new Printed(csv.bytes(), failures, (long) before + end);
            });
        }
    }

    private static void draw(Spectrum spectrum, Plot plot) {
        for (int index = 0; index < spectrum.size(); index++) {
            Integral integral = spectrum.get(index);
            plot.add(
                    0, spectrum.omega(index), integral.status().isFailure() ? GAP : integral.value(), integral.error());
        }
    }
}
