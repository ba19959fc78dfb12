package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;

/** Remembers who names each bus. A bus exists by being named, so only its neighbours can show that it is misspelt. */
final class BusUses {
    private record Use(String bus, Place place) {}

    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final List<Use> sources = new ArrayList<>();
    private final List<Use> shunts = new ArrayList<>();
    private final List<Use> windings = new ArrayList<>();

    /** Buses joined by lines, breakers and transformers. */
    private final JoinedBuses islands = new JoinedBuses();

    private final boolean networked;

    BusUses(boolean networked) {
        this.networked = networked;
    }

    boolean networked() {
        return networked;
    }

    /** Returns the bus that a key names. With no network it may be left out, and is then a bus of its own. */
    Value reference(Section section, Key key) {
        return networked || section.has(key)
                ? section.value(key)
                : new Value.Scalar(section.place(), "bus " + counts.size() + key.name());
    }

    private Use use(Value reference) {
        String bus = Scalars.text(reference, Shape.NAME);
        counts.merge(bus, 1, Integer::sum);
        return new Use(bus, reference.place());
    }

    private static String add(List<Use> uses, Use use) {
        uses.add(use);
        return use.bus();
    }

    String addSource(Value reference) {
        return add(sources, use(reference));
    }

    String addShunt(Value reference) {
        return add(shunts, use(reference));
    }

    String addWinding(Value reference) {
        return add(windings, use(reference));
    }

    void addJoint(Value from, Value to) {
        couple(use(from).bus(), use(to).bus(), to.place());
    }

    void couple(String one, String other, Place place) {
        if (one.equals(other)) {
            throw place.error("both ends are on the bus " + Spelling.quote(one) + ": name another bus here");
        }
        islands.join(one, other);
    }

    /** Tells whether a source would reach a bus with every breaker closed. */
    boolean reachable(String bus) {
        String island = islands.root(bus);
        return sources.stream().anyMatch(source -> islands.root(source.bus()).equals(island));
    }

    /** Refuses a part that stands alone, and warns of one that no source reaches. */
    void check(List<String> warnings) {
        for (Use use : Stream.concat(sources.stream(), shunts.stream()).toList()) {
            if (counts.size() > 1 && counts.getOrDefault(use.bus(), 0) == 1) {
                List<String> others = counts.keySet().stream()
                        .filter(bus -> !bus.equals(use.bus()))
                        .toList();
                throw use.place()
                        .error("nothing else is on the bus " + Spelling.quote(use.bus()) + ": "
                                + Spelling.offer(use.bus(), others));
            }
        }
        Set<String> fed =
                sources.stream().map(source -> islands.root(source.bus())).collect(Collectors.toSet());
        for (Use use :
                Stream.of(windings, shunts, sources).flatMap(List::stream).toList()) {
            if (fed.add(islands.root(use.bus()))) {
                warnings.add(use.place()
                        .describe("no source reaches the bus " + Spelling.quote(use.bus())
                                + ", even with every breaker closed: check the buses' names"));
            }
        }
    }
}
