package org.relayloop.internal.emt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.relayloop.internal.network.Arrester;
import org.relayloop.internal.network.Event;

/** A netlist of scalar branches. */
final class Circuit {
    static final int GROUND = -1;

    /** Two nodes that metal or capacitance always joins. */
    record Link(int from, int to, boolean inWinding) {}

    /** A source's voltage in one branch, as shares of its two axes and of its zero sequence. */
    record Drive(int branch, Emf emf, double ofSin, double ofCos, double ofZero) {
        Drive(int branch, Emf emf, double ofSin, double ofCos) {
            this(branch, emf, ofSin, ofCos, 0);
        }
    }

    final List<Branch> branches = new ArrayList<>();
    final List<Link> links = new ArrayList<>();

    /** These join a bus's phases to each other, and the buses of each component but a breaker. */
    final List<Link> busLinks = new ArrayList<>();

    final List<Drive> drives = new ArrayList<>();
    final List<Oscillator> oscillators = new ArrayList<>();
    final List<InverterCircuit> inverters = new ArrayList<>();
    final List<ShuntCircuit> shunts = new ArrayList<>();
    final List<Varistor> varistors = new ArrayList<>();
    /** Those of the varistors that are no arcs: three for each set of arresters. */
    final List<Varistor> arresters = new ArrayList<>();

    final List<Contact> contacts = new ArrayList<>();
    final List<TransformerCircuit> transformers = new ArrayList<>();
    final BitSet busNodes = new BitSet();
    final BitSet sourceNodes = new BitSet();

    /** Phase A of each Thevenin source's bus. */
    final BitSet gridNodes = new BitSet();

    private int nodeCount;

    int nodeCount() {
        return nodeCount;
    }

    int addNode() {
        return nodeCount++;
    }

    /** Returns the node of phase A. B and C follow it. */
    int addBus() {
        busNodes.set(nodeCount, nodeCount + 3);
        nodeCount += 3;
        return nodeCount - 3;
    }

    void link(int from, int to) {
        links.add(new Link(from, to, false));
    }

    /** As {@link #across}, for a coil. A source on one of its ends does not make the other end live. */
    List<Branch.Term> alongWinding(int from, int to) {
        links.add(new Link(from, to, true));
        return terms(from, to);
    }

    /** Links two nodes, and returns the terms of a branch from one to the other. */
    List<Branch.Term> across(int from, int to) {
        link(from, to);
        return terms(from, to);
    }

    private static List<Branch.Term> terms(int from, int to) {
        return List.of(new Branch.Term(from, 1), new Branch.Term(to, -1));
    }

    int addSeries(List<Branch.Term> terms, double resistanceOhm, double inductanceH) {
        boolean tooStiff = resistanceOhm < Branch.LEAST_OHM && Math.abs(inductanceH) < 1e-9;
        return add(Branch.Kind.SERIES, terms, tooStiff ? Branch.LEAST_OHM : resistanceOhm, inductanceH);
    }

    void addCapacitor(List<Branch.Term> terms, double capacitanceF) {
        add(Branch.Kind.CAPACITOR, terms, 0, capacitanceF);
    }

    int addLeg(int node) {
        return add(Branch.Kind.LEG, across(node, GROUND), 0, 0);
    }

    void addArrester(int node, Arrester arrester) {
        arresters.add(addVaristor(node, GROUND, arrester.curve()));
    }

    private Varistor addVaristor(int from, int to, List<Arrester.Point> curve) {
        Varistor varistor = new Varistor(add(Branch.Kind.VARISTOR, across(from, to), 0, 0), curve);
        varistors.add(varistor);
        return varistor;
    }

    /** Adds an open contact, and behind it the fault's arc if it has one. */
    Contact addFaultPath(int from, int to, Event.Fault fault) {
        int end = to;
        if (fault.arcVoltageV() > 0) {
            end = addNode();
            addVaristor(end, to, Varistor.arc(fault.arcVoltageV()));
        }
        return addContact(from, end, fault.resistanceOhm(), NetworkCircuit.FAULT_CHOPPING_A);
    }

    Contact addContact(int from, int to, double resistanceOhm, double choppingA) {
        double ohm = Math.max(resistanceOhm, Branch.LEAST_OHM);
        Contact contact = new Contact(add(Branch.Kind.CONTACT, terms(from, to), ohm, 0), from, to, 1 / ohm, choppingA);
        contacts.add(contact);
        return contact;
    }

    CoreLeg[] legs() {
        return transformers.stream()
                .flatMap(transformer -> transformer.legs().stream())
                .toArray(CoreLeg[]::new);
    }

    private int add(Branch.Kind kind, List<Branch.Term> terms, double resistanceOhm, double storage) {
        List<Branch.Term> kept = terms.stream()
                .filter(term -> term.node() != GROUND && term.weight() != 0)
                .toList();
        branches.add(new Branch(kind, kept, resistanceOhm, storage));
        return branches.size() - 1;
    }
}
