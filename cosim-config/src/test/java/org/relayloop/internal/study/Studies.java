package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.TextFiles;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.InstrumentSettings;

/** Reads the winding-fault example, changed in some way. */
final class Studies {
    static final Path ROOT = Path.of(System.getProperty("relayloop.root"));
    static final Path EXAMPLE = ROOT.resolve("examples/flux-winding-fault.yaml");
    static final StudyFormat FORMAT = new StudyFormat(ElementType.discover(Studies.class.getClassLoader()));

    private Studies() {}

    static Study with(String... assignments) {
        return FORMAT.read(EXAMPLE, List.of(assignments));
    }

    /** Opens a 30 MVA Dyn1 substation of 138 to 13.8 kV at 60 Hz, with assignments that semicolons part. */
    static StudyFile substation(String assignments) {
        return StudyFile.open(FORMAT, ROOT.resolve("cosim-config/src/test/resources/studies/ansi.yaml"))
                .with(assignments.isBlank() ? List.of() : List.of(assignments.split(" *; *", -1)));
    }

    static Study parse(String text) {
        return FORMAT.read(YamlReader.parse(text, new Place("study.yaml", 1, "")), Path.of("study"));
    }

    static String text() {
        return TextFiles.read(EXAMPLE, 1 << 20);
    }

    /** Returns a study's meaning as text, with its numbers to nine digits. */
    static String roundedMeaning(Study study) {
        return Pattern.compile("-?[0-9]+\\.[0-9]+(E-?[0-9]+)?")
                .matcher(meaning(study).toString())
                .replaceAll(number -> String.format(Locale.ROOT, "%.8e", Double.parseDouble(number.group())));
    }

    /** Returns all that a study means, in a form that can be compared. */
    static List<Object> meaning(Study study) {
        List<Object> parts =
                new ArrayList<>(List.of(study.name(), study.steps(), study.scenario(), study.expectations()));
        for (RelayPlan relay : study.relays()) {
            Stream.of(
                            Stream.of(relay.settings().card().common()),
                            relay.settings().elements().stream().map(ElementSettings::settings),
                            new TreeMap<>(relay.settings().instruments())
                                    .values().stream().map(InstrumentSettings::settings))
                    .flatMap(each -> each)
                    .forEach(settings -> settings.declared().forEach(setting -> parts.add(settings.number(setting))));
            parts.add(relay.elementNames());
        }
        return parts;
    }
}
