package org.relayloop.internal.network;

import java.util.List;

/**
 * Three poles, each of which interrupts at its own current zero.
 *
 * @param closed its state at the start
 * @param openingNs from a trip to the parting of its contacts
 * @param choppingA the current that it can force to zero, when a cycle has passed with no natural zero
 */
public record Breaker(
        String name, String from, String to, boolean closed, long openingNs, double choppingA, BreakerTrouble trouble)
        implements Component {

    public Breaker starting(boolean startsClosed) {
        return new Breaker(name, from, to, startsClosed, openingNs, choppingA, trouble);
    }

    @Override
    public List<String> buses() {
        return List.of(from, to);
    }

    @Override
    public void addTo(Component.Cases cases) {
        cases.add(this);
    }
}
