package tollbook.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code tollbook completion}: prints the shell completion script that picocli generates. */
@Command(
        name = "completion",
        description = "Write the script that completes commands and options in bash and zsh.",
        footer = {"", "Example:", "  tollbook completion > ~/.local/share/bash-completion/completions/tollbook"})
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        terminal().print(AutoComplete.bash("tollbook", Subcommands.addTo(new CommandLine(root()))));
        return ExitCode.DONE;
    }
}
