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
import org.relayloop.internal.schema.Doubts;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.InstrumentSettings;
import org.relayloop.testing.Checkout;

/** Reads the winding-fault example, changed in some way. */
public final class Studies {
    public static final Path EXAMPLE = Checkout.ROOT.resolve("examples/flux-winding-fault.yaml");
    public static final StudyFormat FORMAT = new StudyFormat(ElementType.discover(Studies.class.getClassLoader()));

    private Studies() {}

    public static Study with(String... assignments) {
        return FORMAT.read(EXAMPLE, List.of(assignments));
    }

    /** Opens a 30 MVA Dyn1 substation of 138 to 13.8 kV at 60 Hz, with assignments that semicolons part. */
    public static StudyFile substation(String assignments) {
        return StudyFile.open(FORMAT, Checkout.ROOT.resolve("cosim-config/src/test/resources/studies/ansi.yaml"))
                .with(assignments.isBlank() ? List.of() : List.of(assignments.split(" *; *", -1)));
    }

    public static Study parse(String text) {
        return FORMAT.read(YamlReader.parse(text, new Place("study.yaml", 1, "")), Path.of("study"));
    }

    public static String text() {
        return TextFiles.read(EXAMPLE, 1 << 20);
    }

    /** Returns a study's meaning as text, with its numbers to nine digits. */
    public static String roundedMeaning(Study study) {
        return Pattern.compile("-?[0-9]+\\.[0-9]+(E-?[0-9]+)?")
                .matcher(meaning(study).toString())
                .replaceAll(number -> String.format(Locale.ROOT, "%.8e", Double.parseDouble(number.group())));
    }

    /** Returns all that a study means, in a form that can be compared. */
    public static List<Object> meaning(Study study) {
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

    public static List<String> doubts(StudyFile file) {
        Doubts doubts = new Doubts();
        file.format().doubted(file.document(), doubts);
        return doubts.warnings();
    }
}
