package org.relayloop.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Nameplate;

/** The names of a side's voltages, where line-to-line ones stand in for those to ground. */
public final class LineVoltages {
    private LineVoltages() {}

    /** Returns hv.vab, hv.vbc and hv.vca, or those of another side. */
    public static List<String> of(String side) {
        return List.of(side + ".vab", side + ".vbc", side + ".vca");
    }

    /** Returns the three inputs that they feed. */
    public static List<String> toGround(String side) {
        return List.of(side + ".va", side + ".vb", side + ".vc");
    }

    /** Returns the name under which a relay lacks a side's zero-sequence voltage. */
    public static String zeroSequence(String side) {
        return side + ".v0";
    }

    /** Tells whether a side's voltages come from line-to-line ones, among the signals that are mapped. */
    public static boolean standIn(String side, Set<String> mapped) {
        return of(side).stream().anyMatch(mapped::contains) && !mapped.containsAll(toGround(side));
    }

    /** Returns the inputs that a relay's channels supply, each with where it is mapped. */
    static Map<String, Place> supplied(Section channels, Nameplate nameplate) {
        Map<String, Place> supplied = new LinkedHashMap<>();
        channels.values().forEach((name, value) -> supplied.put(name, value.place()));
        for (String side : NameplateReader.SIDES) {
            List<Place> lines = of(side).stream()
                    .map(supplied::remove)
                    .filter(Objects::nonNull)
                    .toList();
            if (!standIn(side, channels.values().keySet())) {
                continue;
            }
            if (nameplate.singlePhase()) {
                throw lines.get(0).error("a single-phase unit has one voltage a side: map it as " + side + ".va");
            } else if (lines.size() == 1) {
                throw lines.get(0)
                        .error("one line-to-line voltage is not enough: map two or all of "
                                + String.join(", ", of(side)));
            }
            toGround(side).forEach(input -> supplied.put(input, lines.get(0)));
        }
        return supplied;
    }
}
