package org.relayloop.internal.document;

import java.util.List;
import java.util.Map;

/** A node of a document. Nothing is typed by YAML's own rules: {@code off} and {@code 1:30} stay text. */
public sealed interface Value {
    Place place();

    /** Tells whether nothing was written, or {@code null}. */
    default boolean isNothing() {
        return this instanceof Nothing;
    }

    record Nothing(Place place) implements Value {}

    record Scalar(Place place, String text) implements Value {}

    record Items(Place place, List<Value> items) implements Value {}

    /** Keeps the order of its keys. An entry's place is the line of its key. */
    record Mapping(Place place, Map<String, Value> entries) implements Value {}
}
