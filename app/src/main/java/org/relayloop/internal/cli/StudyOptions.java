package org.relayloop.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.batch.SweepFolder;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.study.GlmFiles;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import picocli.CommandLine;

/** The arguments that name a study and change it. */
final class StudyOptions {
    @CommandLine.Parameters(index = "0", paramLabel = "STUDY", description = "The study file.")
    Path file = Path.of("");

    @CommandLine.Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Overrides a value, as in relays.R1.card.bits=12. A list's items count from 0, and null removes a key.")
    List<String> assignments = new ArrayList<>();

    @CommandLine.Mixin
    PluginOptions plugins = new PluginOptions();

    private @Nullable StudyFile opened;

    StudyFile open() {
        if (opened == null) {
            opened = SweepFolder.atItsOrigin(StudyFile.open(plugins.format(), file))
                    .with(assignments);
        }
        return opened;
    }

    Study read() {
        return open().read();
    }

    /** Returns the guard of a command that reads the study with all that it includes, the plug-ins, and these files. */
    FileGuard guard(List<Path> otherInputs, PrintWriter err) {
        return Words.guard(
                Stream.of(List.of(file), GlmFiles.of(open()), plugins.jars(), otherInputs)
                        .flatMap(List::stream)
                        .toList(),
                err);
    }
}
