package org.relayloop.internal.study;

import java.util.HashMap;
import java.util.Map;

/** Sets of buses that are joined to each other. */
final class JoinedBuses {
    private final Map<String, String> parents = new HashMap<>();

    void join(String one, String other) {
        parents.put(root(one), root(other));
    }

    /** Returns the bus that stands for all that are joined to one. */
    String root(String bus) {
        String at = bus;
        while (!parents.getOrDefault(at, at).equals(at)) {
            at = parents.getOrDefault(at, at);
        }
        parents.put(bus, at);
        return at;
    }
}
