package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.TextFiles;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.ElementType;

/** Reads the winding-fault example, changed in some way. */
final class Studies {
    static final Path ROOT = Path.of(System.getProperty("relayloop.root"));
    static final Path EXAMPLE = ROOT.resolve("examples/flux-winding-fault.yaml");
    static final StudyFormat FORMAT = new StudyFormat(ElementType.discover(Studies.class.getClassLoader()));

    private Studies() {}

    static Study with(String... assignments) {
        return FORMAT.read(EXAMPLE, List.of(assignments));
    }

    static Study parse(String text) {
        return FORMAT.read(YamlReader.parse(text, new Place("study.yaml", 1, "")), Path.of("study"));
    }

    static String text() {
        return TextFiles.read(EXAMPLE, 1 << 20);
    }

    /** Returns all that a study means, in a form that can be compared. */
    static List<Object> meaning(Study study) {
        List<Object> parts =
                new ArrayList<>(List.of(study.name(), study.steps(), study.scenario(), study.expectations()));
        for (RelayPlan relay : study.relays()) {
            Stream.concat(
                            Stream.of(relay.settings().card().common()),
                            relay.settings().elements().stream().map(ElementSettings::settings))
                    .forEach(settings -> settings.declared().forEach(setting -> parts.add(settings.number(setting))));
        }
        return parts;
    }
}
