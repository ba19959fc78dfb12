package org.relayloop.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.federate.FederationFiles;
import org.relayloop.internal.fmu.export.RelayFmu;
import org.relayloop.internal.fmu.export.Shim;
import org.relayloop.internal.host.AtomicFiles;
import org.relayloop.internal.host.Shell;
import org.relayloop.internal.modelica.Library;
import org.relayloop.internal.modelica.Model;
import org.relayloop.internal.modelica.Syntax;
import org.relayloop.internal.rig.PlantChoice;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a study's relay or network for another tool.",
        subcommands = {ExportCommand.Fmu.class, ExportCommand.Modelica.class, ExportCommand.Helics.class})
final class ExportCommand {
    private ExportCommand() {}

    abstract static class Kind extends Subcommand {
        @Mixin
        StudyOptions studyOptions = new StudyOptions();

        @Option(names = "--out", paramLabel = "PATH", required = true, description = "Where it goes.")
        Path target = Path.of("");

        @Override
        public final Integer call() {
            Study study = studyOptions.read();
            Main.warn(study.warnings(), err());
            try {
                out().println(export(study));
            } catch (IOException | UncheckedIOException e) {
                throw Words.cannotWrite(target, e);
            }
            return Main.OK;
        }

        /** Returns what was written, in words. */
        abstract String export(Study study) throws IOException;
    }

    @Command(name = "fmu", description = "Writes a relay as an FMI 2.0 co-simulation FMU.")
    static final class Fmu extends Kind {
        @Option(names = "--relay", paramLabel = "NAME", description = "Which relay, if the study has several.")
        private @Nullable String relayName;

        @Option(
                names = "--bundle-runtime",
                description = "Adds a trimmed Java for this platform, so that the FMU needs none installed.")
        private boolean bundleRuntime;

        @Override
        String export(Study study) throws IOException {
            RelayPlan relay = Words.relay(study, relayName);
            List<Shim> shims = Arrays.stream(Shim.values())
                    .filter(shim -> shim == Shim.here() || shim.available())
                    .toList();
            RelayFmu fmu = new RelayFmu(relay, study.scenario().stepNs(), studyOptions.plugins.jars(), shims, false);
            if (bundleRuntime) {
                fmu.bundleRuntime();
            }
            Path file = Files.isDirectory(target) ? target.resolve(Syntax.plain(relay.name()) + ".fmu") : target;
            AtomicFiles.write(file, fmu::write);
            return "Wrote " + file + " for "
                    + shims.stream().map(Shim::platform).collect(Collectors.joining(" and "));
        }
    }

    @Command(name = "modelica", description = "Writes the network as a Modelica model, with the library beside it.")
    static final class Modelica extends Kind {
        @Override
        String export(Study study) throws IOException {
            study.requireNetwork();
            new PlantChoice("modelica", "", Duration.ZERO).refuseMissingFeatures(study);
            Model model = new Model(study.scenario());
            Main.warn(model.warnings(), err());
            Path file = target.toString().endsWith(".mo") ? target : target.resolve(Model.NAME + ".mo");
            for (Map.Entry<String, byte[]> part : Library.files().entrySet()) {
                AtomicFiles.write(file.resolveSibling(part.getKey()), out -> out.write(part.getValue()));
            }
            AtomicFiles.writeText(file, model.text(study.name(), study.durationNs()));
            return "Wrote the model " + Model.NAME + " in " + file + ", and the library in "
                    + file.resolveSibling("RelayLoop");
        }
    }

    @Command(name = "helics", description = "Writes the federates' configurations, and a runner file for 'helics run'.")
    static final class Helics extends Kind {
        @Option(
                names = "--command",
                paramLabel = "PROGRAM",
                description = "How the runner calls RelayLoop. Default: this one, by its whole path.")
        private @Nullable String program;

        @Override
        String export(Study study) throws IOException {
            List<String> plugins = studyOptions.plugins.words();
            Map<String, String> files = FederationFiles.of(
                    studyOptions.open(), program == null ? Main.command() : List.of(program), plugins);
            for (Map.Entry<String, String> file : files.entrySet()) {
                AtomicFiles.writeText(target.resolve(file.getKey()), file.getValue());
            }
            return "Wrote the federation. Run it with: "
                    + Shell.line(List.of(
                            "helics",
                            "run",
                            "--path",
                            target.resolve("runner.json").toString()));
        }
    }
}
