package org.relayloop.internal.distribution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.loop.Check;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Unit;

/** Keeps what a run's solutions show: the results, the timeline's entries, and the premises that became doubtful. */
final class Chronicle {
    /** A node below this in the model's own solution is switched off, and is no part of the lowest voltage. */
    private static final double LIVE_PU = 0.2;

    /** A machine above this is feeding a fault. */
    private static final double FAULT_CURRENT_PU = 1.5;

    /** Breakers that one relay trips open within this of each other, and an island of that length matters little. */
    private static final long BRIEF_NS = 40_000_000;

    private final String name;
    private final PlantListener listener;
    private final BitSet counted = new BitSet();
    private final Map<String, String> doubts = new LinkedHashMap<>();
    private FeederResult.State start = new FeederResult.State(0, 0, 0, 0);
    private FeederResult.State end = start;
    private double lowestPu;

    /** What the supply must give for each watt that the loads take. */
    private double withLosses = 1;

    private boolean islandLive;
    private long islandFromNs = Relay.NEVER;
    private long islandUntilNs = Relay.NEVER;

    Chronicle(String name, Snapshot first, PlantListener listener) {
        this.name = name;
        this.listener = listener;
        Phasor[] voltagesV = first.voltagesV();
        // The sweep leaves a voltage standing behind an open switch.
        Areas areas = new Areas(
                first.links().stream().filter(link -> link.open().isEmpty()).toList(),
                first.nodes().stream()
                        .map(node -> node.role() == Snapshot.Role.PQ ? Areas.Supply.NONE : Areas.Supply.GRID)
                        .toList(),
                node -> false);
        for (int number = 0; number < first.nodes().size(); number++) {
            Snapshot.Node node = first.nodes().get(number);
            counted.set(
                    number,
                    !node.split()
                            && areas.supplyOf(number) == Areas.Supply.GRID
                            && View.lowestPu(node, 3 * number, voltagesV) > LIVE_PU);
        }
    }

    void start(View view, boolean settled) {
        doubts.clear();
        double takenW = view.takenW();
        withLosses = takenW > 1 ? (view.drawnW() + view.generationW()) / takenW : 1;
        start = stateOf(view);
        end = start;
        lowestPu = start.lowestPu();
        lookForDoubts(0, view, settled);
    }

    private FeederResult.State stateOf(View view) {
        // Adding zero turns a negative zero into a plain one.
        return new FeederResult.State(
                Math.rint(view.drawnW()) + 0.0,
                Math.rint(withLosses * view.takenW()) + 0.0,
                Math.rint(view.generationW()) + 0.0,
                Math.rint(1e5 * view.lowestPu(counted::get)) / 1e5);
    }

    void note(long timeNs, View view, boolean settled) {
        end = stateOf(view);
        lowestPu = Math.min(lowestPu, end.lowestPu());
        if (view.islandLive() != islandLive) {
            islandLive = !islandLive;
            listener.noted(timeNs, name + (islandLive ? " has a live island" : " has no live island any more"));
            if (islandLive) {
                islandFromNs = Math.min(islandFromNs, timeNs);
            } else {
                islandUntilNs = Math.min(islandUntilNs, timeNs);
            }
        }
        lookForDoubts(timeNs, view, settled);
    }

    private void lookForDoubts(long timeNs, View view, boolean settled) {
        String when = " at " + Check.milliseconds(timeNs);
        if (!settled) {
            doubts.putIfAbsent(
                    "unsettled",
                    "its power flow did not settle" + when
                            + ": its loads or inverters are at the edge of a voltage collapse, so treat what follows as an estimate");
        }
        view.overloadedFuses().stream()
                .findFirst()
                .ifPresent(overload -> doubts.putIfAbsent(
                        "fuse",
                        "the fuse " + Spelling.quote(overload.fuse().name()) + " carries "
                                + Quantities.format(Math.rint(overload.currentA()), Unit.AMPERE) + when
                                + ", above its current_limit. GridLAB-D's fuses have no time-current curve, so it blows only at a whole second:"
                                + " for a quicker one, end the fault with a 'clear' event"));
        view.standingBy()
                .findFirst()
                .ifPresent(
                        node -> doubts.putIfAbsent(
                                "standby",
                                "the SWING_PQ node "
                                        + Spelling.quote(view.snapshot()
                                                .nodes()
                                                .get(node)
                                                .name()) + " takes over" + when
                                        + " as an ideal source, with no limit to its power or its fault current: put a diesel_dg or a grid-forming inverter_dyn in its island"));
        view.running().stream()
                .filter(generator -> generator.data.kind() == Snapshot.Kind.MACHINE)
                .filter(machine -> machine.currentPu() > FAULT_CURRENT_PU || machine.islanded())
                .findFirst()
                .ifPresent(
                        machine -> doubts.putIfAbsent(
                                "machine",
                                "the machine " + Spelling.quote(machine.data.name()) + " feeds a fault or an island"
                                        + when
                                        + " as a fixed voltage behind Xdpp. Its decrement, exciter and governor are left out, so trust only the first cycles"));
    }

    void droppedOut(long timeNs, Map<String, String> reasons) {
        reasons.keySet().stream()
                .collect(Collectors.groupingBy(
                        inverter -> reasons.getOrDefault(inverter, ""), TreeMap::new, Collectors.toList()))
                .forEach((reason, inverters) -> listener.noted(
                        timeNs,
                        name + ": "
                                + (inverters.size() == 1
                                        ? inverters.get(0) + " drops out"
                                        : inverters.size() + " inverters drop out")
                                + " on " + reason));
    }

    void blown(long timeNs, View.Overload overload) {
        listener.noted(
                timeNs,
                name + ": the fuse " + overload.fuse().name() + " blows in phase "
                        + "ABC".charAt(overload.conductor()));
    }

    FeederResult result() {
        return new FeederResult(
                name,
                start,
                end,
                lowestPu,
                islandFromNs == Relay.NEVER
                        ? Optional.empty()
                        : Optional.of(new FeederResult.Island(islandFromNs, islandUntilNs, islandLive)));
    }

    List<String> doubts(long endNs) {
        List<String> all = new ArrayList<>(doubts.values());
        boolean explained = doubts.containsKey("standby") || doubts.containsKey("machine");
        if (islandFromNs != Relay.NEVER && Math.min(islandUntilNs, endNs) - islandFromNs > BRIEF_NS && !explained) {
            all.add(
                    "its inverters keep an island live from " + Check.milliseconds(islandFromNs)
                            + ", which is held at the rated frequency. Real ones may stop sooner, on frequency or by their own detection:"
                            + " state inverters.islanding-time and the voltage limits, and treat the island's voltage as an estimate");
        }
        return all;
    }
}
