package org.relayloop.internal.distribution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;

/** The power flow of a network while nothing in it switches. It iterates the injected currents on one factored matrix. */
final class Flow {
    private static final double SETTLED_PU = 1e-7;

    /** Most solutions are nearly there after these. In an island a constant power swings unless the later ones are damped. */
    private static final int UNDAMPED_ROUNDS = 4;

    private static final double DAMPING = 0.5;

    /** An inverter beside a fault may have no angle at which it locks. After so many rounds all of them coast. */
    private static final int LOCKING_ROUNDS = 100;

    private static final int MOST_ROUNDS = 400;

    final Areas areas;
    private final Snapshot snapshot;
    private final Loads loads;
    private final List<Generator> running;
    private final OptionalInt head;
    private final Map<String, Stamp> linkStamps = new HashMap<>();
    private final BitSet held = new BitSet();
    private final Phasor[] heldV;
    private final NodalSolver solver;
    private Phasor[] injectedA;
    private Phasor[] voltagesV;

    /**
     * @param head the swing node whose voltages are given from outside
     * @param headSupplied whether a source stands behind those
     */
    Flow(
            Snapshot snapshot,
            Switchings switchings,
            Collection<Stamp> faults,
            Loads loads,
            List<Generator> running,
            OptionalInt head,
            boolean headSupplied) {
        this.snapshot = snapshot;
        this.loads = loads;
        this.running = running;
        this.head = head;
        snapshot.links().forEach(link -> linkStamps.put(link.name(), switchings.stamp(link)));
        areas = new Areas(
                snapshot.links().stream()
                        .filter(link -> !stamp(link.name()).terminals().isEmpty())
                        .toList(),
                offers(headSupplied),
                node -> role(node) == Snapshot.Role.SWING);
        running.forEach(generator -> generator.suppliedBy(areas.supplyOf(generator.node())));

        voltagesV = snapshot.voltagesV();
        heldV = zeros();
        List<Integer> free = new ArrayList<>();
        areas.inwards().forEach(node -> {
            boolean holds = role(node) == Snapshot.Role.SWING || standsBy(node);
            for (int conductor : snapshot.nodes().get(node).conductors()) {
                int terminal = 3 * node + conductor;
                held.set(terminal, holds);
                if (holds) {
                    heldV[terminal] = voltagesV[terminal];
                } else {
                    free.add(terminal);
                }
            }
        });
        List<Stamp> stamps = new ArrayList<>(faults);
        snapshot.links().forEach(link -> stamps.add(stamp(link.name())));
        loads.stamps().forEach(stamps::add);
        running.stream().flatMap(Generator::stamps).forEach(stamps::add);
        solver = new NodalSolver(heldV.length, free, held, stamps);
        injectedA = zeros();
    }

    private Snapshot.Role role(int node) {
        return snapshot.nodes().get(node).role();
    }

    /** Tells whether a node has taken over as an ideal source. */
    boolean standsBy(int node) {
        return role(node) == Snapshot.Role.STANDBY && areas.supplyOf(node) == Areas.Supply.STANDBY;
    }

    private List<Areas.Supply> offers(boolean headSupplied) {
        Areas.Supply[] offers = snapshot.nodes().stream()
                .map(node -> switch (node.role()) {
                    case PQ -> Areas.Supply.NONE;
                    case STANDBY -> Areas.Supply.STANDBY;
                    case SWING -> Areas.Supply.GRID;
                })
                .toArray(Areas.Supply[]::new);
        head.ifPresent(node -> offers[node] = headSupplied ? Areas.Supply.GRID : Areas.Supply.NONE);
        for (Generator generator : running) {
            if (generator.data.kind() != Snapshot.Kind.FOLLOWING && offers[generator.node()] != Areas.Supply.GRID) {
                offers[generator.node()] = Areas.Supply.GENERATORS;
            }
        }
        return List.of(offers);
    }

    private Phasor[] zeros() {
        Phasor[] zeros = new Phasor[3 * snapshot.nodes().size()];
        Arrays.fill(zeros, Phasor.ZERO);
        return zeros;
    }

    /**
     * Solves it, and tells whether the solution settled.
     *
     * @param headV empty if it has no head
     * @param loadsFollow whether the loads answer their voltages, or keep the admittances that they have
     */
    boolean solve(List<Phasor> headV, boolean loadsFollow) {
        head.ifPresent(node -> IntStream.range(0, 3).forEach(phase -> heldV[3 * node + phase] = headV.get(phase)));
        voltagesV = solver.solve(heldV, injectedA);
        double movedPu = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && movedPu > SETTLED_PU; round++) {
            if (loadsFollow) {
                loads.follow(voltagesV);
            }
            // With nothing to hold the voltage, constant power on both sides has no steady state.
            loads.relax(node -> areas.supplyOf(node) == Areas.Supply.NONE);
            injectedA = zeros();
            loads.inject(voltagesV, injectedA);
            for (Generator generator : running) {
                generator.inject(voltagesV, round >= LOCKING_ROUNDS, injectedA);
            }
            movedPu = moveTowards(solver.solve(heldV, injectedA), round < UNDAMPED_ROUNDS ? 1 : DAMPING);
        }
        // A damped solution is not quite the network's answer to the currents, and a switch's admittance would magnify
        // that.
        voltagesV = solver.solve(heldV, injectedA);
        running.forEach(generator -> generator.lock(voltagesV));
        return movedPu <= SETTLED_PU;
    }

    private double moveTowards(Phasor[] nextV, double share) {
        double mostPu = 0;
        for (int terminal = 0; terminal < nextV.length; terminal++) {
            Phasor moveV = nextV[terminal].plus(-1, voltagesV[terminal]);
            mostPu = Math.max(
                    mostPu,
                    moveV.abs() / Math.max(1, snapshot.nodes().get(terminal / 3).baseV()));
            voltagesV[terminal] = voltagesV[terminal].plus(share, moveV);
        }
        return mostPu;
    }

    Phasor[] voltagesV() {
        return voltagesV;
    }

    Stamp stamp(String link) {
        return requireNonNull(linkStamps.get(link), link);
    }

    /** Returns the currents that a node which holds its voltage gives. */
    List<Phasor> givenA(int node) {
        return IntStream.range(3 * node, 3 * node + 3)
                .mapToObj(terminal -> solver.givenA(terminal, voltagesV).plus(-1, injectedA[terminal]))
                .toList();
    }

    double givenW(int node) {
        List<Phasor> givenA = givenA(node);
        return IntStream.range(0, 3)
                .mapToDouble(phase -> voltagesV[3 * node + phase]
                        .times(givenA.get(phase).conjugate())
                        .re())
                .sum();
    }

    /** Returns the admittance at a node that holds its voltage, with every source at rest: three rows of three. */
    List<Phasor> siemensAt(int node) {
        Phasor[] siemens = new Phasor[9];
        for (int column = 0; column < 3; column++) {
            Phasor[] unitV = zeros();
            unitV[3 * node + column] = new Phasor(1, 0);
            Phasor[] answerV = solver.solve(unitV, zeros());
            for (int row = 0; row < 3; row++) {
                siemens[3 * row + column] = solver.givenA(3 * node + row, answerV);
            }
        }
        return List.of(siemens);
    }
}
