package org.relayloop.internal.distribution;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where the links stand otherwise than in the latest snapshot. */
final class Switchings {
    private final Map<String, Boolean> closed = new HashMap<>();
    private final Map<String, Set<Integer>> blown = new HashMap<>();

    void set(String link, boolean close) {
        closed.put(link, close);
    }

    void blow(String fuse, int conductor) {
        blown.computeIfAbsent(fuse, name -> new HashSet<>()).add(conductor);
    }

    /** Leaves a link to the model once that has it as it was set, so that the model's own controls can move it again. */
    void agreeWith(Snapshot snapshot) {
        for (Snapshot.Link link : snapshot.links()) {
            if (closed.containsKey(link.name()) && stamp(link).equals(without(link, link.open()))) {
                closed.remove(link.name());
            }
        }
    }

    boolean asInTheSnapshot() {
        return closed.isEmpty() && blown.isEmpty();
    }

    Stamp stamp(Snapshot.Link link) {
        Boolean close = closed.get(link.name());
        Set<Integer> open = new HashSet<>(close == null ? link.open() : close ? List.of() : List.of(0, 1, 2));
        open.addAll(blown.getOrDefault(link.name(), Set.of()));
        return without(link, List.copyOf(open));
    }

    private static Stamp without(Snapshot.Link link, List<Integer> open) {
        Stamp whole = new Stamp(link.terminals(), link.siemens());
        // A split-phase transformer's legs are not numbered as its phase is.
        boolean allOpen = link.terminals().stream()
                .filter(terminal -> terminal / 3 == link.from())
                .allMatch(terminal -> open.contains(terminal % 3));
        return open.isEmpty() ? whole : whole.without(terminal -> allOpen || open.contains(terminal % 3));
    }
}
