package org.filon.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.filon.formula.FormulaException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code filon} command: it chooses a subcommand, and turns what goes wrong into a message and an exit code. */
public final class Main {
    private Main() {}

    private static Map<String, Function<Streams, Object>> commands() {
        Map<String, Function<Streams, Object>> commands = new LinkedHashMap<>();
        commands.put("integrate", IntegrateCommand::new);
        commands.put("batch", BatchCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("moments", MomentsCommand::new);
        commands.put("kernels", KernelsCommand::new);
        commands.put("scatter", ScatterCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /**
     * Runs a command and exits.
     *
     * @param arguments the command's name, and its arguments
     */
    public static void main(String[] arguments) {
        // Keeps Guice away from sun.misc.Unsafe, about which JDK 25 warns.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // Spares picocli a search for converters that no option needs.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        boolean terminal = Boolean.getBoolean("filon.terminal");
        // Unlike System.out, this stream reports a full disk or a closed pipe.
        System.exit(
                run(new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, terminal), arguments));
    }

    static int run(Streams streams, String... arguments) {
        CommandLine line = new CommandLine(root());
        // Reading a command's annotations takes time, so only the one that is asked for is set up.
        Map<String, Function<Streams, Object>> commands = commands();
        boolean named =
                arguments.length > 0 && commands.containsKey(arguments[0]) && !arguments[0].equals("completion");
        commands.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                // An amplitude may start with a minus.
                line.addSubcommand(
                        name, new CommandLine(command.apply(streams)).setUnmatchedOptionsArePositionalParams(true));
            }
        });
        Converters.register(line);
        line.setExpandAtFiles(false);
        // Both "--from=0" and "--from 0" are read. Help, which is made after the reading, shows the second.
        line.setHelpFactory((spec, colours) -> {
            spec.parser().separator(" ");
            return new CommandLine.Help(spec, colours);
        });
        line.setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8));
        line.setErr(new PrintWriter(streams.err(), true, StandardCharsets.UTF_8));
        line.setParameterExceptionHandler((mistake, words) -> Mistakes.explain(streams, mistake, words));
        line.setExecutionExceptionHandler((failure, command, parsed) -> report(streams, failure));
        if (arguments.length == 0) {
            line.usage(line.getErr());
            return Subcommand.BAD_USAGE;
        }
        try {
            return line.execute(Arrays.stream(arguments).map(Main::guarded).toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            streams.note("out of memory; ask for less, or allow more, as with JAVA_OPTS=-Xmx8g");
            return Subcommand.BAD_USAGE;
        } catch (LinkageError | AssertionError | StackOverflowError e) {
            return report(streams, e);
        }
    }

    /** Gives a formula that starts like the option -P or -h a true minus sign, which formulas read and picocli ignores. */
    private static String guarded(String argument) {
        boolean suspect = argument.startsWith("-P") || argument.startsWith("-hankel");
        return suspect && argument.matches("(?s)-(?:P[Ii]\\b(?!\\s*=)|hankel).*")
                ? '\u2212' + argument.substring(1)
                : argument;
    }

    private static CommandSpec root() {
        CommandSpec root = CommandSpec.create().name("filon").version("filon " + version());
        root.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .width(100)
                .description("Highly oscillatory integrals, at a cost that hardly grows with the frequency.")
                .footerHeading("%nExample:%n")
                .footer(
                        "  filon integrate --from 0 --to 1 'sin(1e6*x)/(1+x^2)'",
                        "",
                        "'filon COMMAND --help' describes a command. The exit code is 0 if every status is ok or roundoff,",
                        "1 if one is a failure, and 2 for bad usage or an unreadable file.");
        return root;
    }

    private static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return version != null || !Main.class.getModule().isNamed()
                ? String.valueOf(version)
                : Main.class.getModule().getDescriptor().rawVersion().orElse("");
    }

    private static int report(Streams streams, Throwable failure) {
        if (!(failure instanceof IllegalArgumentException || failure instanceof IOException)) {
            streams.note(Integrals.describeFault(failure));
            return Subcommand.FAILED_INTEGRAL;
        }
        String message = String.valueOf(failure.getMessage());
        // A reader such as head has seen enough, which needs no comment.
        if (!message.equals("Broken pipe")) {
            streams.note(failure instanceof FormulaException mistake ? message + "\n" + mistake.pointer() : message);
        }
        return Subcommand.BAD_USAGE;
    }
}
