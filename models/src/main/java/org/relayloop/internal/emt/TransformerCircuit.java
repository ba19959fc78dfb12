package org.relayloop.internal.emt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.network.Wiring;

/**
 * A transformer as branches. Each leg has a node whose voltage is the one induced in the nominal HV turns. Taps split
 * a winding into coils; a coil with a share x of the turns has x of its resistance, leakage and induced voltage.
 */
final class TransformerCircuit {
    /** Taps nearer to each other than one part in this are the same tap. */
    private static final int TAP_STEPS = 1_000_000;

    private final Circuit circuit;
    private final Transformer transformer;
    private final int[] busNodes;
    private final List<CoreLeg> legs = new ArrayList<>();
    private final int[] legNodes = new int[3];
    private final Map<Event.WindingFault, Contact> faultPaths = new HashMap<>();
    private final int[] neutralBranches;
    private final int[][] topCoils;
    private final int[][] firstCoils;
    private final double[] turnsFactors = {1, 1, 1};
    private final int firstBranch;
    private final int endBranch;

    TransformerCircuit(Circuit circuit, Transformer transformer, int[] busNodes, List<Event.WindingFault> faults) {
        this.circuit = circuit;
        this.transformer = transformer;
        this.busNodes = busNodes;
        neutralBranches = new int[busNodes.length];
        topCoils = new int[busNodes.length][3];
        firstCoils = new int[busNodes.length][3];
        firstBranch = circuit.branches.size();
        for (int leg = 0; leg < 3; leg++) {
            legNodes[leg] = circuit.addNode();
            legs.add(new CoreLeg(circuit.addLeg(legNodes[leg]), transformer.core()));
        }
        if (transformer.core().zeroSequenceH() > 0) {
            // What the three legs' fluxes do not cancel must close through the air.
            circuit.addSeries(
                    Arrays.stream(legNodes)
                            .mapToObj(node -> new Branch.Term(node, Math.sqrt(1.0 / 3)))
                            .toList(),
                    0,
                    transformer.core().zeroSequenceH());
        }
        for (int side = 0; side < busNodes.length; side++) {
            addSide(side, faults);
        }
        endBranch = circuit.branches.size();
    }

    private void addSide(int index, List<Event.WindingFault> faults) {
        Side side = transformer.sides().get(index);
        int neutral = side.wiring() == Wiring.DELTA ? Circuit.GROUND : circuit.addNode();
        if (side.wiring() == Wiring.GROUNDED_STAR) {
            neutralBranches[index] = circuit.addSeries(
                    circuit.across(Circuit.GROUND, neutral), side.neutralResistanceOhm(), side.neutralInductanceH());
        }
        for (int phase = 0; phase < (transformer.singlePhase() ? 1 : 3); phase++) {
            NavigableMap<Long, Integer> taps = new TreeMap<>();
            taps.put(position(0), side.wiring() == Wiring.DELTA ? busNodes[index] + (phase + 1) % 3 : neutral);
            taps.put(position(1), busNodes[index] + phase);
            for (Event.WindingFault fault : faults) {
                if (fault.side() == index && fault.phase() == phase) {
                    int from = tap(taps, fault.from());
                    int to = fault.to().isPresent() ? tap(taps, fault.to().getAsDouble()) : Circuit.GROUND;
                    faultPaths.put(
                            fault,
                            circuit.addContact(from, to, fault.resistanceOhm(), NetworkCircuit.FAULT_CHOPPING_A));
                }
            }
            firstCoils[index][phase] = circuit.branches.size();
            topCoils[index][phase] = addCoils(side, legNodes[side.leg(phase)], taps);
        }
    }

    private static long position(double share) {
        return Math.round(share * TAP_STEPS);
    }

    private int tap(Map<Long, Integer> taps, double share) {
        return taps.computeIfAbsent(position(share), unused -> circuit.addNode());
    }

    /** Returns the coil at the line end. */
    private int addCoils(Side side, int legNode, NavigableMap<Long, Integer> taps) {
        List<Map.Entry<Long, Integer>> upwards = List.copyOf(taps.entrySet());
        int coil = -1;
        for (int k = 1; k < upwards.size(); k++) {
            Map.Entry<Long, Integer> upper = upwards.get(k);
            Map.Entry<Long, Integer> lower = upwards.get(k - 1);
            double share = (double) (upper.getKey() - lower.getKey()) / TAP_STEPS;
            List<Branch.Term> terms = new ArrayList<>(circuit.alongWinding(upper.getValue(), lower.getValue()));
            terms.add(new Branch.Term(legNode, -share * side.turnsRatio()));
            coil = circuit.addSeries(terms, share * side.resistanceOhm(), share * side.leakageH());
        }
        return coil;
    }

    Transformer transformer() {
        return transformer;
    }

    List<CoreLeg> legs() {
        return legs;
    }

    int terminalNode(int side, int phase) {
        return busNodes[side] + phase;
    }

    Contact faultPath(Event.WindingFault fault) {
        return requireNonNull(faultPaths.get(fault));
    }

    /** The windings keep their resistance and leakage. */
    void changeTap(Event.TapChange change) {
        double factor = change.turnsFactor() / turnsFactors[change.side()];
        turnsFactors[change.side()] = change.turnsFactor();
        for (int phase = 0; phase < (transformer.singlePhase() ? 1 : 3); phase++) {
            int legNode = legNodes[transformer.sides().get(change.side()).leg(phase)];
            for (int coil = firstCoils[change.side()][phase]; coil <= topCoil(change.side(), phase); coil++) {
                Branch was = circuit.branches.get(coil);
                circuit.branches.set(
                        coil,
                        new Branch(
                                was.kind(),
                                was.terms().stream()
                                        .map(term -> term.node() == legNode
                                                ? new Branch.Term(legNode, factor * term.weight())
                                                : term)
                                        .toList(),
                                was.resistanceOhm(),
                                was.storage()));
            }
        }
    }

    void deform(Event.Deformation change, Transient simulation) {
        for (int coil = firstCoils[change.side()][change.phase()];
                coil <= topCoil(change.side(), change.phase());
                coil++) {
            Branch was = circuit.branches.get(coil);
            simulation.replace(
                    coil,
                    new Branch(
                            was.kind(),
                            was.terms(),
                            change.resistanceFactor() * was.resistanceOhm(),
                            change.leakageFactor() * was.storage()));
        }
    }

    int topCoil(int side, int phase) {
        return topCoils[side][phase];
    }

    /** Returns the weight of each branch in a terminal's current. A fault at the very end of a winding is in the zone. */
    Map<Integer, Double> terminalCurrent(int side, int phase) {
        Map<Integer, Double> weights = new TreeMap<>();
        for (int branch = firstBranch; branch < endBranch; branch++) {
            for (Branch.Term term : circuit.branches.get(branch).terms()) {
                if (term.node() == terminalNode(side, phase)) {
                    weights.merge(branch, term.weight(), Double::sum);
                }
            }
        }
        return weights;
    }

    OptionalInt neutralBranch(int side) {
        return transformer.sides().get(side).wiring() == Wiring.GROUNDED_STAR
                ? OptionalInt.of(neutralBranches[side])
                : OptionalInt.empty();
    }
}
