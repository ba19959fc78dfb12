package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.ElementSettings;

/** What a drawn test scores: each relay that can trip, and each element that only observes. */
public final class Protections {
    private Protections() {}

    /** Returns their names, as they stand before {@code .trip} in a table. */
    public static List<String> of(List<RelayPlan> relays) {
        List<String> names = new ArrayList<>();
        for (RelayPlan relay : relays) {
            List<ElementSettings> elements = elementsOf(relay);
            if (!elements.stream().allMatch(ElementSettings::observe)) {
                names.add(relay.name());
            }
            elements.stream()
                    .filter(ElementSettings::observe)
                    .forEach(element -> names.add(relay.name() + "." + element.name()));
        }
        return names;
    }

    /** Returns the first relay that is an 87T and nothing else, or an empty text. */
    static String plainDifferential(List<RelayPlan> relays) {
        return relays.stream()
                .filter(relay -> elementsOf(relay).size() == 1
                        && elementsOf(relay).get(0).type().name().equals("differential")
                        && !elementsOf(relay).get(0).observe())
                .map(RelayPlan::name)
                .findFirst()
                .orElse("");
    }

    private static List<ElementSettings> elementsOf(RelayPlan relay) {
        return relay.protectingElements().stream()
                .map(relay.settings().elements()::get)
                .toList();
    }
}
