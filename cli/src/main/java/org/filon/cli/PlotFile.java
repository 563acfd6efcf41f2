package org.filon.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.filon.cli.output.Output;
import org.filon.cli.plot.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for a plot. */
final class PlotFile {
    @Option(names = "--plot", paramLabel = "FILE.svg", order = 90, description = "Also draw the results.")
    private @Nullable Path file;

    boolean isWanted() {
        return file != null;
    }

    /** Refuses, before the work, a file that could not be written after it. */
    void check(Subcommand command) throws IOException {
        if (file != null) {
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                throw new IllegalArgumentException("--plot writes SVG, so its file must end in .svg: " + file);
            }
            command.requireOutputApartFrom("--plot", file);
            command.streams.open(file).close();
        }
    }

    void write(Plot plot, Streams streams) throws IOException {
        if (file != null) {
            try (Output output = streams.open(file)) {
                output.write(plot.svg());
                output.commit();
            }
        }
    }
}
