package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.Optional;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;

/** A GridLAB-D model whose head, a swing node, hangs on a bus of the embedded plant. */
public record Feeder(String name, String bus, GlmReference model, Optional<String> head, DropOut inverters) {
    private static final Key BUS = Key.reference("bus", "The bus that feeds its swing node");
    private static final Key MODEL = Key.of(
                    "gridlabd", GlmReference.PATH, "The feeder's model, which is used unchanged")
            .needed();
    private static final Key HEAD = Key.of("head", GlmMapping.OBJECT, "The swing node that hangs on the bus")
            .otherwise("the model's only one");
    static final Key KEY = Key.of(
            "feeders",
            new Shape.Named(Shape.Group.of(BUS, MODEL, HEAD, DropOut.KEY), 16),
            "GridLAB-D feeders on the embedded plant");

    static Feeder read(String name, Section section, BusUses buses, Path studyFile) {
        return new Feeder(
                name,
                buses.addShunt(section.value(BUS)),
                GlmReference.read(section.value(MODEL), studyFile),
                Optional.of(HEAD).filter(section::has).map(section::text),
                DropOut.read(section.section(DropOut.KEY)));
    }
}
