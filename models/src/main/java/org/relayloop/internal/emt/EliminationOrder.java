package org.relayloop.internal.emt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.relayloop.internal.host.SimulatorException;

/** Orders the nodes by least degree, which keeps the factors of a grid's matrix sparse. EJML has no such ordering. */
final class EliminationOrder {
    /** Bounds the time and the memory of one factorisation. */
    private static final int MAX_FACTOR_ENTRIES = 2_000_000;

    private EliminationOrder() {}

    /** Returns each node's place in the order. */
    static int[] of(Circuit circuit) {
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (int node = 0; node < circuit.nodeCount(); node++) {
            neighbours.add(new HashSet<>());
        }
        for (Branch branch : circuit.branches) {
            for (Branch.Term one : branch.terms()) {
                branch.terms().forEach(other -> neighbours.get(one.node()).add(other.node()));
                neighbours.get(one.node()).remove(one.node());
            }
        }
        NavigableSet<Integer> waiting = new TreeSet<>(
                Comparator.<Integer>comparingInt(node -> neighbours.get(node).size())
                        .thenComparingInt(node -> node));
        IntStream.range(0, circuit.nodeCount()).forEach(waiting::add);
        int[] place = new int[circuit.nodeCount()];
        long entries = 0;
        for (int next = 0; next < place.length; next++) {
            Integer node = requireNonNull(waiting.pollFirst());
            place[node] = next;
            Set<Integer> clique = neighbours.get(node);
            entries += clique.size() + 1;
            if (entries > MAX_FACTOR_ENTRIES) {
                throw new SimulatorException("the network is too densely meshed for the embedded plant: its factors"
                        + " would pass " + MAX_FACTOR_ENTRIES + " entries. Replace its remote parts by sources");
            }
            for (Integer other : clique) {
                waiting.remove(other);
                neighbours.get(other).addAll(clique);
                neighbours.get(other).remove(other);
                neighbours.get(other).remove(node);
                waiting.add(other);
            }
        }
        return place;
    }
}
