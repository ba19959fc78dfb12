package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The network and the events of one case, while they are drawn. */
final class Draft {
    private final Map<String, Map<String, Map<String, Object>>> partsByKind = new LinkedHashMap<>();
    private final List<String> events = new ArrayList<>();
    private double firstEventS = Double.POSITIVE_INFINITY;
    private double longestStepS = Double.POSITIVE_INFINITY;

    /** Adds a part, or more keys to one that it has. */
    void part(String kind, String name, Object... pairs) {
        Map<String, Object> keys = partsByKind
                .computeIfAbsent(kind, unused -> new LinkedHashMap<>())
                .computeIfAbsent(name, unused -> new LinkedHashMap<>());
        for (int k = 0; k < pairs.length; k += 2) {
            keys.put(pairs[k].toString(), pairs[k + 1]);
        }
    }

    void breaker(String name, String from, String to, boolean closed) {
        part("breakers", name, "from", from, "to", to, "closed", closed);
    }

    /** Adds an event, and returns its number. */
    int event(double atS, Object... pairs) {
        firstEventS = Math.min(firstEventS, RandomDraws.rounded(atS));
        events.add(RandomDraws.keys(
                Stream.concat(Stream.of("at", atS), Arrays.stream(pairs)).toArray()));
        return events.size() - 1;
    }

    /** Adds a key to the last event. */
    void addToEvent(String key, double value) {
        String last = events.remove(events.size() - 1);
        events.add(last.substring(0, last.length() - 1) + ", "
                + RandomDraws.keys(key, value).substring(1));
    }

    /** Asks for a step that follows some ringing. */
    void stepAtMost(double stepS) {
        longestStepS = Math.min(longestStepS, stepS);
    }

    double longestStepS() {
        return longestStepS;
    }

    double firstEventS() {
        return firstEventS;
    }

    /** Returns the text of each of the study's keys. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        partsByKind.forEach((kind, parts) -> texts.put(kind, text(parts)));
        texts.put("events", events.toString());
        return texts;
    }

    /** Writes a map, and any maps in it, as YAML. */
    static String text(Map<?, ?> keys) {
        return RandomDraws.keys(keys.entrySet().stream()
                .flatMap(entry -> Stream.of(
                        entry.getKey(),
                        entry.getValue() instanceof Map<?, ?> inner
                                ? text(inner)
                                : Objects.requireNonNull(entry.getValue())))
                .toArray());
    }

    /** Returns a constant's name as a study or a table writes it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
