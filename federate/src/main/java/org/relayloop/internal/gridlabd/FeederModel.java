package org.relayloop.internal.gridlabd;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relayloop.internal.distribution.Distribution;
import org.relayloop.internal.distribution.Snapshot;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Shunt;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.study.Feeder;
import org.relayloop.internal.study.Study;

/** A user's feeder as its bus sees it. The model keeps its own angles, so the bus's phasors are turned to those and back. */
final class FeederModel implements AutoCloseable {
    /** Below this, GridLAB-D's loads of constant power may have no solution, so it is not given the voltage. */
    static final double DEEP_SAG_PU = 0.8;

    /** A tenth of a regulator's usual band. GridLAB-D need not be told of a smaller change. */
    private static final double NOTICED_PU = 0.002;

    /** A change of less shows in no result. */
    private static final double UNCHANGED_PU = 1e-6;

    private static final int NAMES_SHOWN = 5;

    final Feeder feeder;
    private final PlantListener listener;
    private final ModelRun run;
    private final int head;
    private Distribution network;

    /** The unit by which the bus leads the model. */
    private Phasor turn = new Phasor(1, 0);

    private List<Phasor> busV;
    private boolean supplied = true;
    private boolean loadsFollowed = true;
    private long timeNs;

    FeederModel(Feeder feeder, Study study, Duration patience, PlantListener listener) {
        this.feeder = feeder;
        this.listener = listener;
        run = new ModelRun(feeder.name(), feeder.model(), study, false, patience);
        try {
            Snapshot first = run.start(ModelRun.Orders.NONE);
            head = findHead(first);
            network = networkOf(first);
            busV = headNode().voltagesV();
        } catch (RuntimeException e) {
            run.close();
            throw e;
        }
    }

    private Distribution networkOf(Snapshot first) {
        return new Distribution(feeder.name(), first, OptionalInt.of(head), feeder.inverters(), listener);
    }

    private int findHead(Snapshot snapshot) {
        List<String> swings = snapshot.nodes().stream()
                .filter(node -> node.role() == Snapshot.Role.SWING && !node.split())
                .filter(node -> !node.conductors().isEmpty())
                .map(Snapshot.Node::name)
                .toList();
        String problem = swings.isEmpty()
                ? "the model has no swing node with the phases A, B or C: give its head 'bustype SWING'"
                : feeder.head()
                        .map(name -> swings.contains(name)
                                ? ""
                                : "the model has no swing node " + Spelling.quote(name) + ": "
                                        + Spelling.offer(name, swings))
                        .orElse(
                                swings.size() == 1
                                        ? ""
                                        : "the model has " + swings.size() + " swing nodes, such as "
                                                + String.join(
                                                        ", ", swings.subList(0, Math.min(swings.size(), NAMES_SHOWN)))
                                                + ": name the one on the bus as 'head'");
        if (!problem.isEmpty()) {
            throw feeder.model().place().error(problem);
        }
        return snapshot.nodeCalled(feeder.head().orElse(swings.get(0))).orElseThrow();
    }

    private Snapshot.Node headNode() {
        return network.snapshot().nodes().get(head);
    }

    /** Returns the nominal voltage of its head, to ground. */
    double nominalV() {
        return headNode().baseV();
    }

    /** Returns the turn that lays some voltages on the model's own. */
    private Phasor turnOf(List<Phasor> voltagesV) {
        Phasor sum = Phasor.ZERO;
        for (int phase : headNode().conductors()) {
            sum = sum.plus(
                    1,
                    voltagesV.get(phase).times(headNode().voltagesV().get(phase).conjugate()));
        }
        return Phasor.polar(1, sum.angleRad());
    }

    private static List<Phasor> turned(List<Phasor> phasors, Phasor by) {
        return phasors.stream().map(by::times).toList();
    }

    private List<Phasor> upright(List<Phasor> voltagesV) {
        return turned(voltagesV, turnOf(voltagesV).conjugate());
    }

    /** Returns how far two sets of voltages are apart, in per unit. */
    double distancePu(List<Phasor> oneV, List<Phasor> otherV) {
        return headNode().conductors().stream()
                        .mapToDouble(phase ->
                                oneV.get(phase).plus(-1, otherV.get(phase)).abs())
                        .max()
                        .orElseThrow()
                / nominalV();
    }

    /** As {@link #distancePu}, but for a turn of all three phases, as a change of frequency gives. */
    double changePu(List<Phasor> oneV, List<Phasor> otherV) {
        return distancePu(upright(oneV), upright(otherV));
    }

    double leastPu(List<Phasor> voltagesV) {
        return voltagesV.stream().mapToDouble(Phasor::abs).min().orElseThrow() / nominalV();
    }

    List<Phasor> busV() {
        return busV;
    }

    /** Tries a state before the run. */
    void startAt(List<Phasor> voltagesV, boolean withSupply) {
        busV = voltagesV;
        supplied = withSupply;
        turn = withSupply ? turnOf(voltagesV) : turn;
        network.holdHead(turned(voltagesV, turn.conjugate()), withSupply);
        network.start();
    }

    private boolean sound() {
        return supplied && leastPu(busV) >= DEEP_SAG_PU;
    }

    private ModelRun.Orders orders() {
        return new ModelRun.Orders(Map.of(headNode().name(), upright(busV)), Map.of());
    }

    /**
     * Runs the model anew from the bus's voltage if that is not the one that it had, and tells whether it did. Only in
     * its first instant does a regulator take up its tap at once.
     */
    boolean restartAtTheBus() {
        boolean due = sound() && changePu(busV, headNode().voltagesV()) > NOTICED_PU;
        if (due) {
            network = networkOf(run.start(orders()));
            startAt(busV, true);
        }
        return due;
    }

    /**
     * Follows the bus's voltages over the last cycle, and tells whether its shunt has changed.
     *
     * @param steady whether that cycle holds no transient
     */
    boolean follow(long nowNs, List<Phasor> voltagesV, boolean withSupply, boolean steady) {
        timeNs = nowNs;
        boolean ticks = nowNs >= run.nextTickNs();
        boolean due = ticks
                || withSupply != supplied
                || (steady && !loadsFollowed)
                || nowNs >= network.nextDropOutNs()
                || distancePu(voltagesV, busV) > UNCHANGED_PU;
        if (due) {
            busV = voltagesV;
            supplied = withSupply;
            loadsFollowed = steady;
            if (ticks) {
                tick(steady);
            }
            network.holdHead(turned(voltagesV, turn.conjugate()), withSupply);
            network.solve(nowNs, steady);
        }
        return due;
    }

    private void tick(boolean steady) {
        network.blowFuses(timeNs);
        boolean told = sound() && steady;
        run.tick(told ? orders() : ModelRun.Orders.NONE).ifPresent(network::take);
        turn = told ? turnOf(busV) : turn;
        if (!told || network.departs()) {
            run.passOver();
        }
    }

    Shunt shunt() {
        return new Shunt(
                feeder.bus(),
                nominalV(),
                network.headSiemens(),
                busV,
                turned(network.drawnA(), turn),
                network.invertersVa(false),
                network.invertersVa(true),
                network.drivesTheHead());
    }

    /** Returns the reactive power that it draws. */
    double drawnVar() {
        Shunt shunt = shunt();
        return IntStream.range(0, 3)
                .mapToDouble(phase -> busV.get(phase)
                        .times(shunt.drawnA().get(phase).conjugate())
                        .im())
                .sum();
    }

    FeederResult result() {
        return network.result();
    }

    List<String> warnings() {
        return run.warnings(network.doubts(timeNs));
    }

    Map<String, Path> recorded() {
        return run.recorded();
    }

    @Override
    public void close() {
        run.close();
    }
}
