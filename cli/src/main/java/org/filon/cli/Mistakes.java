package org.filon.cli;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Names the cause of a command line that cannot be read. An amplitude may start with a minus, so a misspelt option is
 * taken for one, and what picocli then complains of is not the cause.
 */
final class Mistakes {
    /** What can only be meant as an option: not a negative value, nor -P with its setting attached. */
    private static final Pattern OPTION =
            Pattern.compile("--[a-zA-Z][a-zA-Z-]+|-(?!P|(?i:x|e|i|pi|inf|infinity)$)[a-zA-Z]+");

    private Mistakes() {}

    /** Tells the user, and gives the exit code. */
    static int explain(Streams streams, ParameterException mistake, String[] words) {
        CommandLine command = mistake.getCommandLine();
        CommandSpec root = command.getCommandSpec().root();
        Map<String, CommandLine> commands = root.subcommands();
        if (!words[0].startsWith("-") && !commands.containsKey(words[0])) {
            return tell(
                    streams,
                    root.commandLine(),
                    "unknown command '" + words[0] + "'; the valid ones are " + String.join(", ", commands.keySet()));
        }
        for (String word : words) {
            String name = word.split("=", 2)[0];
            if (OPTION.matcher(name).matches() && command.getCommandSpec().findOption(name) == null) {
                return tell(
                        streams,
                        command,
                        "unknown option " + name + "; the valid ones are " + options(command.getCommandSpec()));
            }
        }
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            String hint = hasKernel(command.getCommandSpec())
                    ? "; put a formula in quotation marks, and -P before each parameter"
                    : "";
            return tell(streams, command, "unexpected '" + String.join(" ", unmatched.getUnmatched()) + "'" + hint);
        }
        return tell(streams, command, String.valueOf(mistake.getMessage()));
    }

    private static String options(CommandSpec command) {
        return command.options().stream()
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .map(OptionSpec::longestName)
                .collect(Collectors.joining(", "));
    }

    private static boolean hasKernel(CommandSpec command) {
        return command.findOption("--kernel") != null;
    }

    private static int tell(Streams streams, CommandLine command, String message) {
        streams.note(message);
        streams.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Subcommand.BAD_USAGE;
    }
}
