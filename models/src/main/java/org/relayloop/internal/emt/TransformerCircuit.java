package org.relayloop.internal.emt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.relayloop.internal.network.CoilNetwork;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Transformer;
import org.relayloop.relay.Coil;
import org.relayloop.relay.Winding;

/**
 * A {@link CoilNetwork} as branches. Each leg has a node whose voltage is the one induced in the nominal HV turns, and each
 * path through the air has one too.
 */
final class TransformerCircuit {
    private final Circuit circuit;
    private final Transformer transformer;
    private final CoilNetwork coils;

    /** By the coil network's own numbers. */
    private final int[] nodes;

    private final List<CoreLeg> legs = new ArrayList<>();
    private final int[] legNodes = new int[3];
    private final int[] airNodes;
    private final Map<Event.WindingFault, Contact> faultPaths = new HashMap<>();
    private final Map<Integer, Integer> neutralBranches = new HashMap<>();

    /** On their present taps. */
    private final List<Winding> windings;

    private final int firstAirPath;
    private final int firstSection;
    private final int endBranch;

    TransformerCircuit(Circuit circuit, Transformer transformer, int[] busNodes, List<Event.WindingFault> faults) {
        this.circuit = circuit;
        this.transformer = transformer;
        coils = new CoilNetwork(transformer, List.copyOf(faults));
        windings = new ArrayList<>(transformer.windings());
        addCore();
        nodes = new int[coils.nodeCount()];
        Arrays.setAll(nodes, node -> node < 3 * busNodes.length ? busNodes[node / 3] + node % 3 : circuit.addNode());
        for (int side = 0; side < busNodes.length; side++) {
            Winding winding = windings.get(side);
            if (winding.connection().hasOwnGround()) {
                neutralBranches.put(
                        side,
                        circuit.addSeries(
                                circuit.across(Circuit.GROUND, nodes[coils.neutral(side)]),
                                winding.neutralResistanceOhm(),
                                winding.neutralInductanceH()));
            }
        }
        firstAirPath = circuit.branches.size();
        airNodes = coils.airPaths().stream().mapToInt(this::addAirPath).toArray();
        firstSection = circuit.branches.size();
        coils.sections().forEach(this::addSection);
        faults.forEach(this::addFault);
        endBranch = circuit.branches.size();
    }

    private void addCore() {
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
    }

    private int addAirPath(CoilNetwork.AirPath path) {
        int node = circuit.addNode();
        circuit.branches.add(new Branch(
                Branch.Kind.SERIES, circuit.across(node, Circuit.GROUND).subList(0, 1), 0, path.inductanceH()));
        return node;
    }

    private void addSection(CoilNetwork.Section section) {
        Coil coil = coils.coils().get(section.coil());
        List<Branch.Term> terms = new ArrayList<>(circuit.alongWinding(nodes[section.top()], nodes[section.bottom()]));
        terms.add(new Branch.Term(legNodes[coil.leg()], -section.shareOfCoil() * coil.turns()));
        section.inAir().forEach(linkage -> terms.add(new Branch.Term(airNodes[linkage.path()], -linkage.turns())));
        circuit.addSeries(terms, section.resistanceOhm(), section.leakageH());
    }

    private void addFault(Event.WindingFault fault) {
        int to = fault.to().isPresent() ? nodes[coils.node(fault, fault.to().getAsDouble())] : Circuit.GROUND;
        faultPaths.put(fault, circuit.addFaultPath(nodes[coils.node(fault, fault.from())], to, fault));
    }

    Transformer transformer() {
        return transformer;
    }

    List<Coil> coils() {
        return coils.coils();
    }

    List<CoreLeg> legs() {
        return legs;
    }

    int terminalNode(int side, int phase) {
        return nodes[3 * side + phase];
    }

    Contact faultPath(Event.WindingFault fault) {
        return requireNonNull(faultPaths.get(fault));
    }

    /** The windings keep their resistance and leakage. */
    void changeTap(Event.TapChange change) {
        Winding first = transformer.sides().get(change.side()).winding();
        windings.set(change.side(), first.withTap(change.turnsFactor() * (1 + first.tap()) - 1));
        List<Coil> rewound = CoilNetwork.coilsOf(transformer.with(windings));
        int branch = firstSection;
        for (CoilNetwork.Section section : coils.sections()) {
            Coil coil = rewound.get(section.coil());
            Branch.Term induced = new Branch.Term(legNodes[coil.leg()], -section.shareOfCoil() * coil.turns());
            Branch was = circuit.branches.get(branch);
            circuit.branches.set(
                    branch++,
                    new Branch(
                            was.kind(),
                            was.terms().stream()
                                    .map(term -> term.node() == induced.node() ? induced : term)
                                    .toList(),
                            was.resistanceOhm(),
                            was.storage()));
        }
    }

    void deform(Event.Deformation change, Transient simulation) {
        List<CoilNetwork.Section> sections = coils.sections();
        for (int k = 0; k < sections.size(); k++) {
            Coil coil = coils.coils().get(sections.get(k).coil());
            if (coil.winding() == change.side() && coil.phase() == change.phase()) {
                deform(firstSection + k, change, simulation);
            }
        }
        for (CoilNetwork.Linkage linkage :
                sections.get(coils.topSection(change.side(), change.phase())).inAir()) {
            if (coils.airPaths().get(linkage.path()).leg() != CoilNetwork.ALL_LEGS) {
                deform(firstAirPath + linkage.path(), change, simulation);
            }
        }
    }

    private void deform(int branch, Event.Deformation change, Transient simulation) {
        Branch was = circuit.branches.get(branch);
        simulation.replace(
                branch,
                new Branch(
                        was.kind(),
                        was.terms(),
                        change.resistanceFactor() * was.resistanceOhm(),
                        change.leakageFactor() * was.storage()));
    }

    /** Returns the branch of a winding's section at its terminal. */
    int topCoil(int side, int phase) {
        return firstSection + coils.topSection(side, phase);
    }

    /** Returns the weight of each branch in a terminal's current. A fault at the very end of a winding is in the zone. */
    Map<Integer, Double> terminalCurrent(int side, int phase) {
        Map<Integer, Double> weights = new TreeMap<>();
        for (int branch = firstSection; branch < endBranch; branch++) {
            for (Branch.Term term : circuit.branches.get(branch).terms()) {
                if (term.node() == terminalNode(side, phase)) {
                    weights.merge(branch, term.weight(), Double::sum);
                }
            }
        }
        return weights;
    }

    OptionalInt neutralBranch(int side) {
        Integer branch = neutralBranches.get(side);
        return branch == null ? OptionalInt.empty() : OptionalInt.of(branch);
    }
}
