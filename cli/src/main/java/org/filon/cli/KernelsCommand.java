package org.filon.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.filon.api.Parameter;
import org.filon.cli.output.Csv;
import org.filon.cli.output.Output;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The catalogue of kernels. */
@Command(
        name = "kernels",
        description = "Describe the kernels: formula, parameters, domain, and the jar that each came from.",
        footer = "  filon kernels algebraic")
final class KernelsCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "One kernel (default: all).")
    private @Nullable String name;

    KernelsCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Filon filon = loadFilon();
        List<Kernel> kernels = name == null ? filon.kernels() : List.of(filon.kernel(name));
        try (Output output = openOutput()) {
            output.write(kernels.stream().map(KernelsCommand::describe).collect(Collectors.joining("\n")));
            output.commit();
        }
        return SUCCESS;
    }

    private static String describe(Kernel kernel) {
        StringBuilder text = new StringBuilder(kernel.name() + "\n  formula    " + kernel.formula() + "\n");
        for (Parameter parameter : kernel.parameters()) {
            String fallback = parameter.defaultValue().isPresent()
                    ? "default "
                            + Csv.digits(parameter.defaultValue().getAsDouble()).replaceFirst("\\.0$", "")
                    : "required";
            text.append("  parameter  " + parameter.name() + ": " + parameter.description() + "; " + parameter.range()
                    + "; " + fallback + "\n");
        }
        return text + "  domain     " + kernel.domain() + "\n  from       " + kernel.origin() + "\n";
    }
}
