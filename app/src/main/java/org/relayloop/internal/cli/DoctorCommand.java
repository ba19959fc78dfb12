package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.fmu.export.Shim;
import org.relayloop.internal.helics.Installation;
import org.relayloop.internal.host.Host;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.modelica.OpenModelica;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Says which outside tools are found, and how to get the rest.")
final class DoctorCommand extends Subcommand {
    private static final String SETUP = "run 'relayloop setup'";

    @Override
    public Integer call() {
        show("Java", Optional.of(Runtime.version() + " in " + System.getProperty("java.home")), "", "");
        for (Shim shim : Stream.of(Shim.here(), Shim.WIN64).distinct().toList()) {
            show(
                    "FMU " + shim.platform(),
                    Optional.of(shim.compiler().map(Path::toString).orElse("prebuilt"))
                            .filter(unused -> shim.available()),
                    shim == Shim.here() ? "export fmu and --link fmu" : "FMUs that run on Windows",
                    shim == Shim.WIN64 ? "install MinGW-w64" : "install gcc or clang");
        }
        show(
                "OpenModelica",
                OpenModelica.find().map(DoctorCommand::version),
                "--modelica openmodelica",
                "install it from openmodelica.org, with omc on the path");
        show("Rumoca", wheel("rumoca"), "--modelica rumoca", SETUP);
        show(
                "HELICS",
                Installation.find().map(found -> found.library().toString()),
                "federate and --link helics",
                SETUP);
        show("GridLAB-D", wheel("gridlabd"), "--plant gridlabd and feeders", SETUP);
        out().println("The embedded plant needs none of these. Installed and built files are in " + Host.home());
        return Main.OK;
    }

    private static String version(OpenModelica tool) {
        try {
            return tool.version();
        } catch (SimulatorException e) {
            return "broken: " + e.getMessage();
        }
    }

    private static Optional<String> wheel(String module) {
        return PythonTools.find(module)
                .map(found -> found.version() + " in " + found.folder()
                        + (found.version().equals(PythonTools.PINNED.get(module))
                                ? ""
                                : " (tested: " + PythonTools.PINNED.get(module) + ")"));
    }

    private void show(String tool, Optional<String> found, String use, String mend) {
        out().printf(Locale.ROOT, "%-14s%s%n", tool, found.orElse("missing. For " + use + ", " + mend));
    }
}
