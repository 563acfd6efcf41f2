package org.filon.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.cli.formula.Constants;
import org.filon.cli.output.Csv;
import org.filon.cli.output.Output;
import org.filon.cli.plot.Plot;
import org.filon.engine.Filon;
import org.filon.engine.Moments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The moments of a kernel. */
@Command(
        name = "moments",
        description = "Print the integrals of a kernel against the functions of a basis, as n,re,im.",
        footer = "  filon moments --kernel quadratic --omega 200 --from -1 --to 1 --basis chebyshev --count 65")
final class MomentsCommand extends Subcommand {
    private static final int MOST_MOMENTS = 10_000_000;
    private static final int ROWS_PER_WRITE = 4096;

    /** The rows have no column for the error, so one that costs half the digits is reported. */
    private static final double NOTABLE_ERROR = 1e-8;

    @Mixin
    private KernelChoice kernel = new KernelChoice();

    @Option(names = "--omega", required = true, paramLabel = "W", order = 10, description = "The frequency.")
    private String omega = "";

    @Option(names = "--from", required = true, paramLabel = "A", order = 11, description = "The lower limit.")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "B", order = 12, description = "The upper limit.")
    private String to = "";

    @Option(
            names = "--basis",
            paramLabel = "BASIS",
            order = 13,
            description = "One of ${COMPLETION-CANDIDATES} (default chebyshev).",
            completionCandidates = Converters.Bases.class)
    private Basis basis = Basis.CHEBYSHEV;

    @Option(
            names = "--count",
            required = true,
            paramLabel = "N",
            order = 14,
            description = "Print those with abs(n) < N.")
    private String count = "";

    @Mixin
    private PlotFile plotFile = new PlotFile();

    MomentsCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        double frequency = Constants.value("--omega", omega);
        double a = Constants.limit("--from", from);
        double b = Constants.limit("--to", to);
        int size = Converters.count("--count", count, 1, MOST_MOMENTS);
        plotFile.check(this);
        Filon filon = loadFilon();
        try (Output output = openOutput()) {
            Moments moments = filon.moments(kernel.from(filon), frequency, a, b, basis, size);
            output.write(new Csv().texts(List.of("n", "re", "im")).endRow().bytes());
            String title = basis.name().toLowerCase(Locale.ROOT) + " moments of " + kernel.describe() + " from " + from
                    + " to " + to + " at \u03c9 = " + omega;
            Plot plot = new Plot(title, "moment", "n", moments.first(), size - 1, false)
                    .function("")
                    .bands("error");
            boolean finite = true;
            for (int start = moments.first(); start < size; start += ROWS_PER_WRITE) {
                Csv csv = new Csv();
                for (int n = start; n < Math.min(size, start + ROWS_PER_WRITE); n++) {
                    Complex value = moments.value(n);
                    // Adding to zero leaves no negative zeros.
                    csv.count(n).number(0 + value.re()).number(0 + value.im()).endRow();
                    if (plotFile.isWanted()) {
                        plot.add(0, n, value, moments.error(n));
                    }
                    finite &= value.isFinite();
                }
                output.write(csv.bytes());
            }
            output.commit();
            plotFile.write(plot, streams);
            if (finite) {
                warnOfErrors(moments);
            } else {
                streams.note("some moments are not finite");
            }
            return finite ? SUCCESS : FAILED_INTEGRAL;
        }
    }

    private void warnOfErrors(Moments moments) {
        double largest = 0;
        int worst = moments.first();
        for (int n = moments.first(); n < moments.count(); n++) {
            largest = Math.max(largest, moments.value(n).abs());
            worst = moments.error(n) > moments.error(worst) ? n : worst;
        }
        if (moments.error(worst) > NOTABLE_ERROR * largest) {
            streams.note(String.format(
                    Locale.ROOT,
                    "the error may reach %.1e, at n = %d, where the largest moment is %.1e",
                    moments.error(worst),
                    worst,
                    largest));
        }
    }
}
