package org.relayloop.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;

/** What one solution comes to. */
record View(Snapshot snapshot, Flow flow, Loads loads, List<Generator> running) {
    record Overload(Snapshot.Link fuse, int conductor, double currentA) {}

    private IntStream nodes() {
        return IntStream.range(0, snapshot.nodes().size());
    }

    double drawnW() {
        return nodes().filter(node -> snapshot.nodes().get(node).role() == Snapshot.Role.SWING)
                .mapToDouble(flow::givenW)
                .sum();
    }

    /** A battery that charges is a load. */
    double takenW() {
        return loads.takenW(flow.voltagesV())
                + running.stream()
                        .filter(generator -> generator.data.outVa().re() < 0)
                        .mapToDouble(generator -> Math.max(0, -generator.outW(flow.voltagesV())))
                        .sum();
    }

    double generationW() {
        return running.stream()
                        .mapToDouble(generator -> Math.max(0, generator.outW(flow.voltagesV())))
                        .sum()
                + standingBy().mapToDouble(flow::givenW).sum();
    }

    IntStream standingBy() {
        return nodes().filter(flow::standsBy);
    }

    boolean generatorsHoldAnIsland() {
        return running.stream()
                .anyMatch(generator -> generator.formsTheVoltage()
                        ? generator.islanded()
                        : generator.exports() && generator.unsupplied());
    }

    boolean islandLive() {
        return generatorsHoldAnIsland() || standingBy().findAny().isPresent();
    }

    /** Returns the least voltage of some nodes: to ground, or between the phases of three wires. */
    double lowestPu(IntPredicate counts) {
        Phasor[] voltagesV = flow.voltagesV();
        return nodes().filter(counts)
                .mapToDouble(number -> lowestPu(snapshot.nodes().get(number), 3 * number, voltagesV))
                .min()
                .orElse(0);
    }

    static double lowestPu(Snapshot.Node node, int first, Phasor[] voltagesV) {
        List<Integer> own = node.conductors();
        double lowestV = own.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (int k = 0; k < own.size(); k++) {
            Phasor toGroundV = voltagesV[first + own.get(k)];
            Phasor nextV = voltagesV[first + own.get((k + 1) % own.size())];
            lowestV = Math.min(
                    lowestV,
                    node.delta() && own.size() > 1 ? toGroundV.plus(-1, nextV).abs() / Math.sqrt(3) : toGroundV.abs());
        }
        return lowestV / node.baseV();
    }

    List<Overload> overloadedFuses() {
        List<Overload> overloads = new ArrayList<>();
        for (Snapshot.Link link : snapshot.links()) {
            for (int conductor = 0; link.limitA() > 0 && conductor < 3; conductor++) {
                double currentA = flow.stamp(link.name())
                        .currentA(3 * link.from() + conductor, flow.voltagesV())
                        .abs();
                if (currentA > link.limitA()) {
                    overloads.add(new Overload(link, conductor, currentA));
                }
            }
        }
        return overloads;
    }
}
