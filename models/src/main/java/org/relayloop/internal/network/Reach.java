package org.relayloop.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds the buses that a source reaches at the start. */
public final class Reach {
    private Reach() {}

    public static Set<String> liveAtStart(Network network) {
        Map<String, List<String>> neighbours = new HashMap<>();
        BiConsumer<String, String> join = (one, other) -> {
            neighbours.computeIfAbsent(one, unused -> new ArrayList<>()).add(other);
            neighbours.computeIfAbsent(other, unused -> new ArrayList<>()).add(one);
        };
        network.lines().forEach(line -> join.accept(line.from(), line.to()));
        network.breakers().stream()
                .filter(Breaker::closed)
                .forEach(breaker -> join.accept(breaker.from(), breaker.to()));
        network.transformers()
                .forEach(transformer -> transformer
                        .sides()
                        .forEach(side -> join.accept(transformer.sides().get(0).bus(), side.bus())));
        Set<String> live = new HashSet<>();
        Deque<String> waiting =
                new ArrayDeque<>(network.sources().stream().map(Source::bus).toList());
        while (!waiting.isEmpty()) {
            String bus = waiting.pop();
            if (live.add(bus)) {
                waiting.addAll(neighbours.getOrDefault(bus, List.of()));
            }
        }
        return live;
    }
}
