package org.relayloop.internal.recording;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relayloop.internal.document.Place;

/** Counts each kind of trouble in a record, and remembers where it first was. */
public final class Troubles {
    private static final class Kind {
        final String first;
        long count;

        Kind(String first) {
            this.first = first;
        }
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** Notes one case, at a place such as "line" 7. */
    public void add(String what, String unit, long place) {
        kinds.computeIfAbsent(what, unused -> new Kind(unit + " " + place)).count++;
    }

    public List<String> warnings(Path file) {
        return kinds.entrySet().stream()
                .map(kind -> Place.of(file.toString())
                        .describe(kind.getKey()
                                + (kind.getValue().count == 1 ? ", at " : ", " + kind.getValue().count + " times from ")
                                + kind.getValue().first))
                .toList();
    }
}
