package org.relayloop.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.papers.Papers;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "reproduce",
        description = "Runs the simulated cases of the five papers, and prints their figures beside ours.")
final class ReproduceCommand extends Subcommand {
    @CommandLine.Parameters(
            paramLabel = "METHOD",
            description = "flux-ratio, compensated, leakage, rocopa or t-circuit. Default: all.")
    private List<String> methods = new ArrayList<>();

    @Override
    public Integer call() {
        methods.forEach(method -> Words.require("reproduce", method, Papers.METHODS));
        for (String method : methods.isEmpty() ? Papers.METHODS : methods) {
            Papers.reproduce(method).forEach(table -> out().println(table.text()));
        }
        return Main.OK;
    }
}
