package org.relayloop.internal.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Shape;

/** A user's GridLAB-D model, and where the study names it. */
public record GlmReference(Path file, Place place) {
    static final Shape PATH = new Shape.Text("a .glm file, from the study's folder", 2000);

    static GlmReference read(Value value, Path studyFile) {
        String text = Scalars.text(value, PATH);
        try {
            Path file = studyFile
                    .toAbsolutePath()
                    .resolveSibling(text.replace('\\', '/'))
                    .normalize();
            if (!Files.isRegularFile(file)) {
                throw value.place().error("there is no file " + file + ": give its path from the study's folder");
            }
            if (file.toString().matches(".*[\"$<>].*")) {
                throw value.place()
                        .error("GridLAB-D cannot include a path that holds \", $, < or >: move or rename " + file);
            }
            return new GlmReference(file, value.place());
        } catch (InvalidPathException e) {
            throw value.place().error(Spelling.quote(text) + " is no path: " + e.getReason());
        }
    }
}
