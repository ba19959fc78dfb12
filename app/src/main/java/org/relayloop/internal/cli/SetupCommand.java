package org.relayloop.internal.cli;

import java.util.List;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.SimulatorException;
import picocli.CommandLine.Command;

@Command(
        name = "setup",
        description = "Installs the pinned HELICS, GridLAB-D and Rumoca in a private Python environment.")
final class SetupCommand extends Subcommand {
    @Override
    public Integer call() {
        out().println("Installing into " + PythonTools.environment());
        List<String> failures = PythonTools.install(wheel -> out().println("  " + wheel));
        if (!failures.isEmpty()) {
            throw new SimulatorException(String.join("\n", failures));
        }
        out().println("Done. 'relayloop doctor' shows what can be used.");
        return Main.OK;
    }
}
