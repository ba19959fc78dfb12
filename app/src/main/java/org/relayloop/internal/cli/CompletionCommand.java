package org.relayloop.internal.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that completes these commands in bash and zsh: source <(relayloop completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("relayloop", Main.commandLine("")));
        return Main.OK;
    }
}
