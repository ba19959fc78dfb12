package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.internal.schema.Assignment;
import org.relayloop.internal.schema.Doubts;
import org.relayloop.internal.schema.Section;

/** A study as it was written, with any overrides. It can be changed further, and read. */
public record StudyFile(StudyFormat format, Path path, Value document) {
    public static StudyFile open(StudyFormat format, Path path) {
        return new StudyFile(format, path, YamlReader.read(path));
    }

    /** Returns this study with each KEY=VALUE applied in turn. */
    public StudyFile with(List<String> assignments) {
        Value changed = document;
        for (String assignment : assignments) {
            changed = Assignment.apply(changed, format.shape(), assignment);
        }
        return new StudyFile(format, path, changed);
    }

    public StudyFile with(String key, Value value) {
        return new StudyFile(format, path, Assignment.apply(document, format.shape(), key, value));
    }

    /** Returns this study with more of a relay's inputs not wired. */
    public StudyFile without(RelayPlan relay, Collection<String> inputs) {
        List<Value> names = Stream.concat(relay.settings().nameplate().missingInputs().stream(), inputs.stream())
                .distinct()
                .sorted()
                .map(this::scalar)
                .toList();
        return with("relays." + relay.name() + ".without", new Value.Items(document.place(), names));
    }

    private Value scalar(String text) {
        return new Value.Scalar(document.place(), text);
    }

    /** Returns a text that means the same wherever it is saved. */
    public String portableText() {
        return JsonText.of(portable());
    }

    /** Returns the document of that text. */
    public Value portable() {
        Study study = read();
        StudyFile moved = with("name", scalar(study.name()));
        for (GlmReference model : study.surroundings().models()) {
            moved = moved.with(model.place().path(), scalar(model.file().toString()));
        }
        return moved.document();
    }

    /** Checks each key and value by itself. */
    public void checkShape() {
        format.checked(document, new Doubts());
    }

    /** Returns the frequency at which its cycles count, or NaN if it gives none. */
    public double frequencyHz() {
        return StudyFormat.frequencyHz(new Section(document));
    }

    public Study read() {
        return format.read(document, path);
    }

    /** Returns the file's name with no extension. */
    public String stem() {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
