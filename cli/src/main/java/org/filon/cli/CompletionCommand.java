package org.filon.cli;

import java.io.IOException;
import java.util.List;
import org.filon.cli.output.Output;
import org.filon.engine.Kernel;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Shell completion, which knows the names of the kernels that are loaded now. */
@Command(
        name = "completion",
        description = "Print a script that makes bash or zsh complete commands, options and kernel names.",
        footer = "  source <(filon completion)")
final class CompletionCommand extends Subcommand {
    @Spec
    private CommandSpec self = CommandSpec.create();

    CompletionCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        List<String> kernels = loadFilon().kernels().stream().map(Kernel::name).toList();
        for (CommandLine command : self.root().subcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            OptionSpec option = spec.findOption("--kernel");
            if (option != null) {
                spec.remove(option)
                        .addOption(
                                option.toBuilder().completionCandidates(kernels).build());
            }
        }
        try (Output output = openOutput()) {
            output.write(AutoComplete.bash("filon", self.root().commandLine()));
            output.commit();
        }
        return SUCCESS;
    }
}
