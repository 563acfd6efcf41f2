package org.filon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.filon.cli.output.Output;
import org.filon.engine.Filon;
import org.filon.engine.FilonBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What every command has. {@link #call()} gives the exit code, and throws {@link IllegalArgumentException} or {@link
 * IOException}, with a message for the user, for bad usage or an unreadable file.
 */
@Command(sortOptions = false, sortSynopsis = false, usageHelpWidth = 100, footerHeading = "%nExample:%n")
abstract class Subcommand implements Callable<Integer> {
    static final int SUCCESS = 0;
    static final int FAILED_INTEGRAL = 1;
    static final int BAD_USAGE = 2;

    final Streams streams;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            order = 100,
            description = "Write here, replacing the file only once the new one is whole.")
    private @Nullable Path output;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 101,
            description = "Also load kernels from the jars in this folder.")
    private Path[] plugins = {};

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 102,
            description = "Show this help.")
    boolean help;

    Subcommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public abstract Integer call() throws IOException;

    /** Loads the kernels, and reports the plugins that failed. */
    final Filon loadFilon() {
        FilonBuilder builder = Filon.builder();
        for (Path folder : plugins) {
            builder = builder.pluginFolder(folder);
        }
        Filon filon;
        try {
            filon = builder.build();
        } catch (IllegalStateException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        filon.loadFailures().forEach(streams::note);
        return filon;
    }

    /** Refuses an --output that would replace, or be replaced by, the file of another option. */
    final void requireOutputApartFrom(String option, @Nullable Path file) throws IOException {
        if (output == null || file == null || output.toString().equals("-")) {
            return;
        }
        boolean same = (Files.exists(output) && Files.exists(file))
                ? Files.isRegularFile(file) && Files.isSameFile(output, file)
                : output.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize());
        if (same) {
            throw new IllegalArgumentException("--output and " + option + " name the same file, " + file);
        }
    }

    final Output openOutput() throws IOException {
        return output == null || output.toString().equals("-") ? Output.to(streams.out()) : streams.open(output);
    }
}
