package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;

/** A user's own model for {@code --plant gridlabd}, and what the study's parts are called in it. */
public record GlmMapping(GlmReference model, Map<String, String> objects, DropOut inverters) {
    static final Shape OBJECT = new Shape.Text("an object's name", 200);
    private static final Key MODEL = Key.of("model", GlmReference.PATH, "The whole network, in place of the study's")
            .needed();
    private static final Key OBJECTS = Key.of(
                    "objects", new Shape.Named(OBJECT, 5000), "The object of each transformer and breaker")
            .otherwise("its own name");
    static final Key KEY = Key.of("gridlabd", Shape.Group.of(MODEL, OBJECTS, DropOut.KEY), "For --plant gridlabd")
            .otherwise("a model made from the study");

    static GlmMapping read(Section section, Network network, Path studyFile) {
        Names parts = new Names(
                "transformer or breaker",
                Stream.concat(
                                network.transformers().stream().map(Transformer::name),
                                network.breakers().stream().map(Breaker::name))
                        .toList());
        Map<String, String> objects = new HashMap<>();
        section.section(OBJECTS).values().forEach((name, value) -> {
            parts.indexOf(name, value.place());
            objects.put(name, Scalars.text(value, OBJECT));
        });
        return new GlmMapping(
                GlmReference.read(section.value(MODEL), studyFile),
                objects,
                DropOut.read(section.section(DropOut.KEY)));
    }

    public String objectOf(String part) {
        return objects.getOrDefault(part, part);
    }
}
