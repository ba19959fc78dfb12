package org.relayloop.internal.network;

import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;

/** An option of a study that not every plant has. */
public enum Feature {
    TRIP_TROUBLE("trip-delay and trip-lost"),
    FAILED_BREAKER("stuck"),
    SINGLE_POLES("a stuck pole and pole-scatter"),
    CLOSING_SCATTER("closing-scatter");

    private final String keys;

    Feature(String keys) {
        this.keys = keys;
    }

    public String keys() {
        return keys;
    }

    public boolean usedBy(Network network) {
        Stream<BreakerTrouble> troubles = network.breakers().stream().map(Breaker::trouble);
        return switch (this) {
            case TRIP_TROUBLE -> troubles.anyMatch(trouble -> trouble.tripDelayNs() > 0);
            case FAILED_BREAKER -> troubles.anyMatch(trouble -> Collections.max(trouble.partingDelaysNs()) > 0);
            case SINGLE_POLES ->
                troubles.anyMatch(
                        trouble -> Set.copyOf(trouble.partingDelaysNs()).size() > 1);
            case CLOSING_SCATTER -> troubles.anyMatch(trouble -> Collections.max(trouble.closingDelaysNs()) > 0);
        };
    }
}
