package org.relayloop.internal.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The parts into which open links divide a network, and what sets the voltage of each. */
final class Areas {
    /** In rising order: an area has the highest that any of its nodes gives. */
    enum Supply {
        NONE,
        STANDBY,
        GENERATORS,
        GRID
    }

    private static final int UNSEEN = -1;

    private final int[] areaOf;
    private final List<Supply> supplies = new ArrayList<>();

    /** Each node comes after the one through which it is fed. */
    private final List<Integer> outwards = new ArrayList<>();

    /** @param offers by node */
    Areas(List<Snapshot.Link> closed, List<Supply> offers, IntPredicate isRoot) {
        List<List<Integer>> neighbours = IntStream.range(0, offers.size())
                .<List<Integer>>mapToObj(node -> new ArrayList<>())
                .toList();
        for (Snapshot.Link link : closed) {
            neighbours.get(link.from()).add(link.to());
            neighbours.get(link.to()).add(link.from());
        }
        areaOf = new int[offers.size()];
        Arrays.fill(areaOf, UNSEEN);
        IntStream.range(0, areaOf.length)
                .boxed()
                .sorted(Comparator.comparing(node -> !isRoot.test(node)))
                .forEachOrdered(root -> {
                    if (areaOf[root] == UNSEEN) {
                        spread(root, neighbours, offers);
                    }
                });
    }

    private void spread(int root, List<List<Integer>> neighbours, List<Supply> offers) {
        Supply supply = Supply.NONE;
        areaOf[root] = supplies.size();
        outwards.add(root);
        for (int next = outwards.size() - 1; next < outwards.size(); next++) {
            Supply own = offers.get(outwards.get(next));
            supply = own.compareTo(supply) > 0 ? own : supply;
            for (int neighbour : neighbours.get(outwards.get(next))) {
                if (areaOf[neighbour] == UNSEEN) {
                    areaOf[neighbour] = areaOf[root];
                    outwards.add(neighbour);
                }
            }
        }
        supplies.add(supply);
    }

    Supply supplyOf(int node) {
        return supplies.get(areaOf[node]);
    }

    boolean joined(int node, int other) {
        return areaOf[node] == areaOf[other];
    }

    /** Returns the nodes from the leaves to the roots. */
    IntStream inwards() {
        return IntStream.range(0, outwards.size()).map(k -> outwards.get(outwards.size() - 1 - k));
    }
}
