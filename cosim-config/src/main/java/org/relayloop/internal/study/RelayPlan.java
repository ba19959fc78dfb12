package org.relayloop.internal.study;

import java.util.List;
import org.relayloop.relay.RelaySettings;

/**
 * A relay and its wiring. Parts are named by their place in the study's lists.
 *
 * @param breakers those whose state it reads
 * @param closedLoop whether its trip reaches those breakers
 * @param blockedBy the relays whose block holds it
 */
public record RelayPlan(
        String name,
        int transformer,
        List<Integer> breakers,
        boolean closedLoop,
        List<Integer> blockedBy,
        RelaySettings settings) {
    RelayPlan inOpenLoop() {
        return new RelayPlan(name, transformer, breakers, false, blockedBy, settings);
    }

    public List<String> elementNames() {
        return settings.elements().stream()
                .map(element -> element.type().name())
                .toList();
    }
}
