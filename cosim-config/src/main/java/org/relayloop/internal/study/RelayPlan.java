package org.relayloop.internal.study;

import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.Signal;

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
        RelaySettings settings, List<Signal> outputs) {
    RelayPlan inOpenLoop() {
        return new RelayPlan(name, transformer, breakers, false, blockedBy, settings, outputs);
    }

    /** Returns the places of the elements that are no estimators. */
public List<Integer> protectingElements() {
    return IntStream.range(0, settings.elements().size()).filter(e -> !settings.elements().get(e).type().estimator()).boxed().toList();
}

public List<String> elementNames() {
        return settings.elements().stream()
                .map(element -> element.type().name())
                .toList();
    }
}
