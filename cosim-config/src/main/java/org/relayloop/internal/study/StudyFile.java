package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.List;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.internal.shape.Assignment;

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

    public Study read() {
        return format.read(document, path);
    }

    /** Returns the file's name with no extension. */
    public String stem() {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
