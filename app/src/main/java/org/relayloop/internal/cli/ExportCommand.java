package org.relayloop.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.YamlText;
import org.relayloop.internal.federate.FederationFiles;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.fmu.export.FmiVersion;
import org.relayloop.internal.fmu.export.RelayFmu;
import org.relayloop.internal.fmu.export.Shim;
import org.relayloop.internal.host.Shell;
import org.relayloop.internal.modelica.Syntax;
import org.relayloop.internal.premise.Premises;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Cases;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a study's relay or network for another tool, or a case of its sweep as a study.",
        subcommands = {
            ExportCommand.Fmu.class,
            ModelicaExport.class,
            ExportCommand.Helics.class,
            ExportCommand.OneCase.class
        })
final class ExportCommand {
    private ExportCommand() {}

    abstract static class Kind extends Subcommand {
        @Mixin
        StudyOptions studyOptions = new StudyOptions();

        @Option(names = "--out", paramLabel = "PATH", required = true, description = "Where it goes.")
        Path target = Path.of("");

        @Mixin
        private StrictOption strict = new StrictOption();

        private boolean warned;

        final void warn(List<String> warnings) {
            Main.warn(warnings, err());
            warned |= !warnings.isEmpty();
        }

        @Override
        public final Integer call() {
            Study study = studyOptions.read();
            warn(Premises.ofStudy(study));
            try {
                out().println(export(study, studyOptions.guard(List.of(), err())));
            } catch (IOException | UncheckedIOException e) {
                throw Words.cannotWrite(target, e);
            }
            return strict.exitCode(Main.OK, warned);
        }

        /** Returns this platform, and every other for which the relay's library can be had. */
        static List<Shim> shims() {
            return Arrays.stream(Shim.values())
                    .filter(shim -> shim == Shim.here() || shim.available())
                    .toList();
        }

        /** Returns what was written, in words. */
        abstract String export(Study study, FileGuard guard) throws IOException;
    }

    @Command(name = "fmu", description = "Writes a relay as a co-simulation FMU, of FMI 2.0 or 3.0.")
    static final class Fmu extends Kind {
        @Option(names = "--relay", paramLabel = "NAME", description = "Which relay, if the study has several.")
        private @Nullable String relayName;

        @Option(
                names = "--bundle-runtime",
                description = "Adds a trimmed Java for this platform, so that the FMU needs none installed.")
        private boolean bundleRuntime;

        @Option(
                names = "--fmi",
                paramLabel = "2|3",
                converter = VersionName.class,
                description = "The version of FMI. Default: 2.")
        private FmiVersion version = FmiVersion.FMI_2;

        static final class VersionName implements CommandLine.ITypeConverter<FmiVersion> {
            @Override
            public FmiVersion convert(String text) {
                return Arrays.stream(FmiVersion.values())
                        .filter(each ->
                                each.number().equals(text) || each.number().equals(text + ".0"))
                        .findFirst()
                        .orElseThrow(() -> new CommandLine.TypeConversionException(
                                "there is no export for FMI '" + text + "': give 2 or 3"));
            }
        }

        @Override
        String export(Study study, FileGuard guard) throws IOException {
            RelayPlan relay = Words.relay(study, relayName);
            Path file = Files.isDirectory(target) ? target.resolve(Syntax.plain(relay.name()) + ".fmu") : target;
            guard.check(file);
            List<Shim> shims = shims();
            RelayFmu fmu =
                    new RelayFmu(version, relay, study.scenario().stepNs(), studyOptions.plugins.jars(), shims, false);
            if (bundleRuntime) {
                fmu.bundleRuntime();
            }
            guard.write(file, fmu::write);
            return "Wrote " + file + " for "
                    + shims.stream().map(shim -> shim.platform(version)).collect(Collectors.joining(" and "));
        }
    }

    @Command(name = "case", description = "Writes one case of a study's sweep as a study file of its own.")
    static final class OneCase extends Kind {
        @Option(names = "--case", paramLabel = "N", required = true, description = "Its number in the sweep's table.")
        private int number;

        @Override
        String export(Study study, FileGuard guard) throws IOException {
            Cases cases = CaseSources.of(studyOptions.open());
            StudyFile own = cases.number(Words.count("--case", number, 1, cases.count()))
                    .file();
            Path file = Files.isDirectory(target) ? target.resolve(own.stem() + "-case-" + number + ".yaml") : target;
            guard.write(file, FileGuard.Content.of(YamlText.of(own.portable())));
            return "Wrote " + file;
        }
    }

    @Command(name = "helics", description = "Writes the federates' configurations, and a runner file for 'helics run'.")
    static final class Helics extends Kind {
        @Option(
                names = "--command",
                paramLabel = "PROGRAM",
                description = "How the runner calls RelayLoop. Default: this one, by its whole path.")
        private @Nullable String program;

        @Option(
                names = "--plant-command",
                paramLabel = "LINE",
                description = "How the runner starts a plant of your own, in the exported folder. Default: RelayLoop's"
                        + " plant, if the study has a network.")
        private @Nullable String plantLine;

        @Override
        String export(Study study, FileGuard guard) throws IOException {
            if (plantLine != null && plantLine.isBlank()) {
                throw Place.of("--plant-command").error("this is empty: give the line that starts your plant");
            }
            List<String> plugins = studyOptions.plugins.words();
            Map<String, FileGuard.Content> files = new LinkedHashMap<>();
            FederationFiles.of(
                            studyOptions.open(),
                            program == null ? Main.command() : List.of(program),
                            plugins,
                            Optional.ofNullable(plantLine))
                    .forEach((name, text) -> files.put(name, FileGuard.Content.of(text)));
            guard.write(target, files);
            if (plantLine == null && !study.hasNetwork()) {
                Words.note(
                        "the study has no network, so the broker will wait for a plant of your own. Start it beside the"
                                + " runner, or give --plant-command. plant.json lists its keys",
                        err());
            }
            return "Wrote the federation. Run it with: "
                    + Shell.toType(List.of(
                            "helics",
                            "run",
                            "--path",
                            target.resolve("runner.json").toString()));
        }
    }
}
