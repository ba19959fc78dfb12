package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The buses' voltages. A group with no path to ground gets those that equal stray capacitances at its buses would give. */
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
            ofNodeV[floating[k]] -= sumV[rootOf[k]] / members[rootOf[k]];
        }
    }

    DoubleSupplier at(int node) {
        double[] values = ofNodeV;
        return () -> values[node];
    }
}
