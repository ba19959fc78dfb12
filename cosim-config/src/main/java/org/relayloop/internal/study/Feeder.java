package org.relayloop.internal.study;

import java.nio.file.Path;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;

/** A GridLAB-D model whose swing node hangs on a bus of the embedded plant. */
public record Feeder(String name, String bus, GlmReference model) {
    private static final Key BUS = Key.reference("bus", "The bus that feeds its swing node");
    private static final Key MODEL = Key.of(
                    "gridlabd", GlmReference.PATH, "The feeder's model, which is used unchanged")
            .needed();
    static final Key KEY = Key.of(
            "feeders", new Shape.Named(Shape.Group.of(BUS, MODEL), 16), "GridLAB-D feeders on the embedded plant");

    static Feeder read(String name, Section section, BusUses buses, Path studyFile) {
        return new Feeder(name, buses.addShunt(section.value(BUS)), GlmReference.read(section.value(MODEL), studyFile));
    }
}
