package org.filon.cli;

import java.io.IOException;
import org.filon.cli.formula.Formula;
import org.filon.cli.output.Output;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One integral. */
@Command(
        name = "integrate",
        description = "Integrate F(x) h(x) from A to B, for a kernel h of frequency W.",
        footer = "  filon integrate --kernel algebraic -P alpha=-0.5 --omega 1e6 --from 0 --to 1 'exp(-x^2)'")
final class IntegrateCommand extends Subcommand {
    @Mixin
    private KernelChoice kernel = new KernelChoice();

    @Option(names = "--omega", required = true, paramLabel = "W", order = 10, description = "The frequency.")
    private String omega = "";

    @Option(names = "--from", required = true, paramLabel = "A", order = 11, description = "The lower limit, or -inf.")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "B", order = 12, description = "The upper limit, or inf.")
    private String to = "";

    @Parameters(paramLabel = "F", description = "The amplitude, as a formula in x.")
    private String amplitude = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 20,
            description = "One of ${COMPLETION-CANDIDATES} (default text).",
            completionCandidates = Format.Names.class)
    private Format format = Format.TEXT;

    @Mixin
    private Accuracy accuracy = new Accuracy();

    IntegrateCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Formula f = Formula.parse("the amplitude", amplitude);
        double frequency = Formula.constant("--omega", omega);
        double a = Formula.limit("--from", from);
        double b = Formula.limit("--to", to);
        Options options = accuracy.options();
        Filon filon = loadFilon();
        try (Output output = openOutput()) {
            Integral integral = filon.integrate(Integrals.amplitude(f), kernel.from(filon), frequency, a, b, options);
            format.write(integral, output);
            output.commit();
            return integral.status().isFailure() ? FAILED_INTEGRAL : SUCCESS;
        }
    }
}
