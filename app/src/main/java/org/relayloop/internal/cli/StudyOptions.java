package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
            opened = StudyFile.open(plugins.format(), file).with(assignments);
        }
        return opened;
    }

    Study read() {
        return open().read();
    }
}
