package org.relayloop.internal.distribution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.study.DropOut;

/** A network through a run: the latest snapshot, with the faults, switchings and drop-outs that the study has brought. */
public final class Distribution {
    /** A bolted fault, as the plants give it. */
    private static final double LEAST_FAULT_OHM = 1e-4;

    private final OptionalInt head;
    private final double currentLimitPu;
    private final Switchings switchings = new Switchings();
    private final Map<Event.BusFault, Stamp> faults = new LinkedHashMap<>();
    private final Set<String> stopped = new HashSet<>();
    private final DropOutTimers timers;
    private final Chronicle chronicle;
    private Snapshot snapshot;
    private Loads loads;
    private List<Generator> running = List.of();
    private List<Phasor> headV = List.of();
    private boolean headSupplied = true;
    private @Nullable Flow flow;
    private @Nullable List<Phasor> headSiemens;

    /** @param head the swing node whose voltages are given from outside */
    public Distribution(String name, Snapshot first, OptionalInt head, DropOut inverters, PlantListener listener) {
        this.head = head;
        currentLimitPu = inverters.currentLimitPu();
        timers = new DropOutTimers(inverters);
        chronicle = new Chronicle(name, first, listener);
        snapshot = first;
        loads = new Loads(List.of());
        head.ifPresent(node -> headV = first.nodes().get(node).voltagesV());
        take(first);
    }

    /** Goes on from a later state of the same network. */
    public void take(Snapshot later) {
        snapshot = later;
        loads = new Loads(later.loads());
        switchings.agreeWith(later);
        Map<List<Object>, Generator> earlier = new HashMap<>();
        running.forEach(generator -> earlier.put(List.of(generator.data.name(), generator.data.legs()), generator));
        Phasor[] solvedV = later.voltagesV();
        running = new ArrayList<>();
        for (Snapshot.Generator data : later.generators()) {
            if (!stopped.contains(data.name())) {
                Generator generator =
                        new Generator(data, later.baseV(data.legs().get(0)), currentLimitPu, solvedV);
                generator.succeed(earlier.getOrDefault(List.of(data.name(), data.legs()), generator));
                running.add(generator);
            }
        }
        changed();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    private void changed() {
        flow = null;
        headSiemens = null;
    }

    private Flow flow() {
        if (flow == null) {
            flow = new Flow(snapshot, switchings, faults.values(), loads, running, head, headSupplied);
        }
        return flow;
    }

    public void setClosed(String link, boolean closed) {
        switchings.set(link, closed);
        switchings.agreeWith(snapshot);
        changed();
    }

    public void addFault(Event.BusFault fault, int node) {
        faults.put(
                fault,
                Stamp.star(
                        fault.phases().stream().map(phase -> 3 * node + phase).toList(),
                        Math.max(fault.resistanceOhm(), LEAST_FAULT_OHM),
                        fault.grounded()));
        changed();
    }

    public void removeFault(Event.BusFault fault) {
        faults.remove(fault);
        changed();
    }

    /** Gives its head some voltages, and says whether a source stands behind them. */
    public void holdHead(List<Phasor> voltagesV, boolean supplied) {
        headV = voltagesV;
        if (supplied != headSupplied) {
            headSupplied = supplied;
            changed();
        }
    }

    /** Solves it before the run, for as many trial states as are needed. An inverter with no voltage to follow stays off. */
    public void start() {
        flow();
        if (running.stream().anyMatch(Generator::unsupplied)) {
            stop(Generator::unsupplied);
        }
        boolean settled = flow().solve(headV, true);
        chronicle.start(view(), settled);
    }

    /** Solves it at a time. Unless the loads follow their voltages, they keep the admittances that they have. */
    public void solve(long timeNs, boolean loadsFollow) {
        Map<String, String> expired = timers.expired(timeNs);
        if (!expired.isEmpty()) {
            chronicle.droppedOut(timeNs, expired);
            stop(generator -> expired.containsKey(generator.data.name()));
        }
        boolean settled = flow().solve(headV, loadsFollow);
        timers.watch(timeNs, running, flow().voltagesV());
        chronicle.note(timeNs, view(), settled);
    }

    private void stop(Predicate<Generator> which) {
        running.stream().filter(which).forEach(generator -> stopped.add(generator.data.name()));
        running = running.stream()
                .filter(generator -> !stopped.contains(generator.data.name()))
                .toList();
        changed();
    }

    private View view() {
        return new View(snapshot, flow(), loads, running);
    }

    /** Returns when an inverter's time next runs out. */
    public long nextDropOutNs() {
        return timers.nextNs();
    }

    /** Blows each fuse that is above its limit, as GridLAB-D does at a step of its clock. */
    public void blowFuses(long timeNs) {
        for (View.Overload overload : view().overloadedFuses()) {
            switchings.blow(overload.fuse().name(), overload.conductor());
            chronicle.blown(timeNs, overload);
            changed();
        }
    }

    /** Tells whether it differs from its snapshot by a switching, or by a generator that has stopped. */
    public boolean departs() {
        return !(stopped.isEmpty() && switchings.asInTheSnapshot());
    }

    /** Tells whether a fault burns in a live part, or generators keep an island live. A power flow can hold neither. */
    public boolean inTransient() {
        return view().generatorsHoldAnIsland()
                || faults.values().stream()
                        .anyMatch(
                                fault -> flow().areas.supplyOf(fault.terminals().get(0) / 3) != Areas.Supply.NONE);
    }

    public Phasor voltageV(int node, int conductor) {
        return flow().voltagesV()[3 * node + conductor];
    }

    /** Returns the current into a link from one conductor of a node. */
    public Phasor linkCurrentA(String link, int node, int conductor) {
        return flow().stamp(link).currentA(3 * node + conductor, flow().voltagesV());
    }

    public Phasor faultCurrentA(Event.BusFault fault, int phase) {
        Stamp stamp = faults.get(fault);
        return stamp == null
                ? Phasor.ZERO
                : stamp.currentA(stamp.terminals().get(0) / 3 * 3 + phase, flow().voltagesV());
    }

    /** Returns the currents that it draws at its head. */
    public List<Phasor> drawnA() {
        return flow().givenA(head.orElseThrow());
    }

    /** Returns its admittance at its head: three rows of three. */
    public List<Phasor> headSiemens() {
        if (headSiemens == null) {
            headSiemens = flow().siemensAt(head.orElseThrow());
        }
        return headSiemens;
    }

    /** Returns the rating of the inverters that run as sources of current, or of those that are not balanced. */
    public double invertersVa(boolean onlyUnbalanced) {
        return running.stream()
                .filter(generator -> generator.exports() && !generator.formsTheVoltage())
                .filter(generator -> !onlyUnbalanced || (!generator.balanced() && grounded(generator)))
                .mapToDouble(generator -> generator.data.ratingVa())
                .sum();
    }

    /** A split phase hangs between a phase and ground. */
    private boolean grounded(Generator generator) {
        return generator.data.legs().get(0).to() == Snapshot.GROUND
                || snapshot.nodes().get(generator.node()).split();
    }

    /** Tells whether anything in it drives its head. */
    public boolean drivesTheHead() {
        int own = head.orElseThrow();
        Flow now = flow();
        return running.stream()
                        .anyMatch(generator -> (generator.exports() || generator.formsTheVoltage())
                                && now.areas.joined(generator.node(), own))
                || IntStream.range(0, snapshot.nodes().size())
                        .anyMatch(node -> node != own
                                && snapshot.nodes().get(node).role() != Snapshot.Role.PQ
                                && now.areas.joined(node, own));
    }

    public FeederResult result() {
        return chronicle.result();
    }

    /** Returns its doubtful premises so far. */
    public List<String> doubts(long endNs) {
        return chronicle.doubts(endNs);
    }
}
