package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Quantities;
import org.relayloop.internal.shape.Scalars;
import org.relayloop.internal.shape.Section;
import org.relayloop.internal.shape.Shape;
import org.relayloop.relay.Unit;

/** Remembers who names each bus. A bus exists by being named, so only its neighbours can show that it is misspelt. */
final class BusUses {
    /** Voltages on one level that differ by more than this are taken for a slip. */
    private static final double SUSPECT_RATIO = 1.6;

    /** A rated voltage of 0 is unknown. */
    private record Use(String bus, Place place, double ratedV) {}

    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final List<Use> sources = new ArrayList<>();
    private final List<Use> shunts = new ArrayList<>();
    private final List<Use> windings = new ArrayList<>();

    /** Buses joined by lines and breakers. */
    private final Map<String, String> levels = new HashMap<>();

    /** Buses joined by those and by transformers. */
    private final Map<String, String> islands = new HashMap<>();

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

    private Use use(Value reference, double ratedV) {
        String bus = Scalars.text(reference, Shape.NAME);
        counts.merge(bus, 1, Integer::sum);
        return new Use(bus, reference.place(), ratedV);
    }

    private static String add(List<Use> uses, Use use) {
        uses.add(use);
        return use.bus();
    }

    String addSource(Value reference, double voltageV) {
        return add(sources, use(reference, voltageV));
    }

    String addShunt(Value reference, double ratedV) {
        return add(shunts, use(reference, ratedV));
    }

    String addWinding(Value reference, double ratedV) {
        return add(windings, use(reference, ratedV));
    }

    void addJoint(Value from, Value to) {
        String one = use(from, 0).bus();
        String other = use(to, 0).bus();
        couple(one, other, to.place());
        levels.put(root(levels, one), root(levels, other));
    }

    void couple(String one, String other, Place place) {
        if (one.equals(other)) {
            throw place.error("both ends are on the bus " + Spelling.quote(one) + ": name another bus here");
        }
        islands.put(root(islands, one), root(islands, other));
    }

    private static String root(Map<String, String> parents, String bus) {
        String at = bus;
        while (!parents.getOrDefault(at, at).equals(at)) {
            at = parents.getOrDefault(at, at);
        }
        parents.put(bus, at);
        return at;
    }

    /** Tells whether a source would reach a bus with every breaker closed. */
    boolean reachable(String bus) {
        String island = root(islands, bus);
        return sources.stream().anyMatch(source -> root(islands, source.bus()).equals(island));
    }

    /** Refuses a part that stands alone, and warns of one that looks misplaced. */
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
                sources.stream().map(source -> root(islands, source.bus())).collect(Collectors.toSet());
        Map<String, Use> firstOnLevel = new HashMap<>();
        for (Use use :
                Stream.of(windings, shunts, sources).flatMap(List::stream).toList()) {
            if (fed.add(root(islands, use.bus()))) {
                warnings.add(use.place()
                        .describe("no source reaches the bus " + Spelling.quote(use.bus())
                                + ", even with every breaker closed: check the buses' names"));
            }
            Use first = use.ratedV() == 0 ? null : firstOnLevel.putIfAbsent(root(levels, use.bus()), use);
            if (first != null && Math.abs(Math.log(use.ratedV() / first.ratedV())) > Math.log(SUSPECT_RATIO)) {
                warnings.add(use.place()
                        .describe(Quantities.format(use.ratedV(), Unit.VOLT) + " here is joined to the "
                                + Quantities.format(first.ratedV(), Unit.VOLT) + " of "
                                + first.place().path() + ": check the buses and the voltages"));
            }
        }
    }
}
