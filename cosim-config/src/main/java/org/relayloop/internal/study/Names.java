package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Shape;

/** The names of one kind of part, in order, for the keys that refer to them. */
record Names(String kind, List<String> names) {
    static <T> Names of(String kind, List<T> parts, Function<T, String> name) {
        return new Names(kind, parts.stream().map(name).toList());
    }

    int indexOf(Value reference) {
        return indexOf(Scalars.text(reference, Shape.NAME), reference.place());
    }

    int indexOf(String name, Place place) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw place.error("there is no " + kind + " " + Spelling.quote(name) + ": " + Spelling.offer(name, names));
        }
        return index;
    }

    List<Integer> indicesOf(List<Value> references) {
        List<Integer> indices = new ArrayList<>();
        for (Value reference : references) {
            int index = indexOf(reference);
            if (indices.contains(index)) {
                throw reference.place().error(Spelling.quote(names.get(index)) + " is named twice: remove one");
            }
            indices.add(index);
        }
        return List.copyOf(indices);
    }
}
