package org.relayloop.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Component;
import org.relayloop.internal.network.Inverter;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.plant.Plant;

/** Follows which buses a source reaches, as the breakers move. A breaker joins its buses while any pole conducts. */
final class Supply {
    private final Plant plant;
    private final boolean known;
    private final List<String> buses;
    private final int[] sourceBuses;
    private final int[] inverterBuses;
    private final int[][] breakerEnds;
    private final boolean[] conducting;
    private final int[] fixedParent;
    private final int[] parent;
    private final boolean[] fed;

    Supply(Network network, Plant plant) {
        this.plant = plant;
        known = plant.network().isPresent();
        buses = network.buses();
        Map<String, Integer> places = new HashMap<>();
        buses.forEach(bus -> places.put(bus, places.size()));
        ToIntFunction<String> place = bus -> requireNonNull(places.get(bus));
        sourceBuses =
                network.sources().stream().map(Source::bus).mapToInt(place).toArray();
        inverterBuses =
                network.inverters().stream().map(Inverter::bus).mapToInt(place).toArray();
        breakerEnds = network.breakers().stream()
                .map(breaker ->
                        Stream.of(breaker.from(), breaker.to()).mapToInt(place).toArray())
                .toArray(int[][]::new);
        conducting = new boolean[breakerEnds.length];
        parent = IntStream.range(0, buses.size()).toArray();
        fed = new boolean[parent.length];
        for (Component component : network.components()) {
            if (!(component instanceof Breaker)) {
                component
                        .buses()
                        .forEach(bus -> join(place.applyAsInt(component.buses().get(0)), place.applyAsInt(bus)));
            }
        }
        fixedParent = parent.clone();
        regroup();
    }

    /** Returns the number by which {@link #reaches} knows a bus. */
    int numberOf(String bus) {
        return buses.indexOf(bus);
    }

    /** Reads the breakers anew. */
    void update() {
        boolean moved = false;
        for (int breaker = 0; known && breaker < conducting.length; breaker++) {
            if (conducting[breaker] != plant.conducts(breaker)) {
                conducting[breaker] = !conducting[breaker];
                moved = true;
            }
        }
        if (moved) {
            regroup();
        }
    }

    /** Where the plant solves a network of its own, every bus may be reached. */
    boolean reaches(int bus) {
        return !known || fed[bus];
    }

    /** An inverter or a feeder's generation is no steady supply, but it feeds a fault in its island until it stops. */
    boolean feedsAFaultAt(int bus) {
        boolean feeds = reaches(bus);
        for (int inverter = 0; inverter < inverterBuses.length && !feeds; inverter++) {
            feeds = plant.inverterRuns(inverter) && root(inverterBuses[inverter]) == root(bus);
        }
        for (int other = 0; other < parent.length && !feeds; other++) {
            feeds = plant.backFeeds(buses.get(other)) && root(other) == root(bus);
        }
        return feeds;
    }

    private void regroup() {
        System.arraycopy(fixedParent, 0, parent, 0, parent.length);
        for (int breaker = 0; breaker < conducting.length; breaker++) {
            if (conducting[breaker]) {
                join(breakerEnds[breaker][0], breakerEnds[breaker][1]);
            }
        }
        Arrays.fill(fed, false);
        for (int bus : sourceBuses) {
            fed[root(bus)] = true;
        }
        for (int bus = 0; bus < fed.length; bus++) {
            fed[bus] = fed[root(bus)];
        }
    }

    private void join(int one, int other) {
        parent[root(one)] = root(other);
    }

    private int root(int bus) {
        int at = bus;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
