package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The buses' voltages. A group with no path to ground gets those that equal stray capacitances at its buses would give.
 * Around a capacitor bank that is switched off they keep their charge. Elsewhere it is taken to drain at once, as it
 * does through voltage transformers.
 */
final class BusVoltages {
    /** By node. Only the buses' entries are filled. */
    final double[] ofNodeV;

    private final int[] busNodes;
    private final int[] busPlaces;
    private final NodeGroups groups;
    private final Integrator integrator;
    private final int[] floating;
    private final int[] rootOf;
    private final int[] members;
    private final double[] sumV;
    private final int[] capacitorNodes;
    private final int[] drainedNodes;

    /** By root: whether the group keeps its charge, and the mean voltage that this gives it. */
    private final boolean[] charged;

    private final double[] meanV;
    private int floatingCount;

    BusVoltages(Circuit circuit, int[] place, NodeGroups groups, Integrator integrator) {
        this.groups = groups;
        this.integrator = integrator;
        busNodes = circuit.busNodes.stream().toArray();
        busPlaces = Arrays.stream(busNodes).map(node -> place[node]).toArray();
        ofNodeV = new double[circuit.nodeCount()];
        floating = new int[busNodes.length];
        rootOf = new int[busNodes.length];
        members = new int[circuit.nodeCount()];
        sumV = new double[circuit.nodeCount()];
        charged = new boolean[circuit.nodeCount()];
        meanV = new double[circuit.nodeCount()];
        capacitorNodes = circuit.branches.stream()
                .filter(branch -> branch.kind() == Branch.Kind.CAPACITOR)
                .mapToInt(branch -> branch.terms().get(0).node())
                .toArray();
        drainedNodes = IntStream.concat(
                        circuit.sourceNodes.stream(),
                        circuit.links.stream().filter(Circuit.Link::inWinding).mapToInt(Circuit.Link::from))
                .toArray();
    }

    void regroup() {
        Arrays.fill(members, 0);
        floatingCount = 0;
        for (int node : busNodes) {
            if (groups.floats(node)) {
                rootOf[floatingCount] = groups.root(node);
                members[rootOf[floatingCount]]++;
                floating[floatingCount++] = node;
            }
        }
        trapCharges();
    }

    private void trapCharges() {
        Arrays.fill(charged, false);
        Arrays.fill(meanV, 0);
        for (int node : capacitorNodes) {
            charged[groups.root(node)] = true;
        }
        for (int node : drainedNodes) {
            charged[groups.root(node)] = false;
        }
        for (int k = 0; k < floatingCount; k++) {
            meanV[rootOf[k]] += charged[rootOf[k]] ? ofNodeV[floating[k]] / members[rootOf[k]] : 0;
        }
    }

    void discharge() {
        Arrays.fill(ofNodeV, 0);
    }

    /** Follows the integrator's latest voltages. */
    void update() {
        for (int k = 0; k < busNodes.length; k++) {
            ofNodeV[busNodes[k]] = integrator.voltageV(busPlaces[k]);
        }
        for (int k = 0; k < floatingCount; k++) {
            sumV[rootOf[k]] = 0;
        }
        for (int k = 0; k < floatingCount; k++) {
            sumV[rootOf[k]] += ofNodeV[floating[k]];
        }
        for (int k = 0; k < floatingCount; k++) {
            ofNodeV[floating[k]] -= sumV[rootOf[k]] / members[rootOf[k]] - meanV[rootOf[k]];
        }
    }

    DoubleSupplier at(int node) {
        double[] values = ofNodeV;
        return () -> values[node];
    }
}
