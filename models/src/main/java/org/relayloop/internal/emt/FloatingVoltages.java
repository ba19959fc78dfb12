package org.relayloop.internal.emt;

import java.util.Arrays;

/** Gives each group with no path to ground the voltages that equal stray capacitances at its buses would. */
final class FloatingVoltages {
    private final int[] busNodes;
    private final NodeGroups groups;
    private final Integrator integrator;
    private final int[] floating;
    private final int[] rootOf;
    private final int[] members;
    private final double[] sumV;
    private int floatingCount;

    FloatingVoltages(Circuit circuit, NodeGroups groups, Integrator integrator) {
        this.groups = groups;
        this.integrator = integrator;
        busNodes = circuit.busNodes.stream().toArray();
        floating = new int[busNodes.length];
        rootOf = new int[circuit.nodeCount()];
        members = new int[circuit.nodeCount()];
        sumV = new double[circuit.nodeCount()];
    }

    void regroup() {
        Arrays.fill(members, 0);
        floatingCount = 0;
        for (int node : busNodes) {
            rootOf[node] = groups.floats(node) ? groups.root(node) : Circuit.GROUND;
            if (rootOf[node] != Circuit.GROUND) {
                floating[floatingCount++] = node;
                members[rootOf[node]]++;
            }
        }
    }

    /** Follows the integrator's latest voltages. */
    void update() {
        for (int k = 0; k < floatingCount; k++) {
            sumV[rootOf[floating[k]]] = 0;
        }
        for (int k = 0; k < floatingCount; k++) {
            sumV[rootOf[floating[k]]] += integrator.voltageV(floating[k]);
        }
    }

    double busVoltageV(int node) {
        int root = rootOf[node];
        return root == Circuit.GROUND
                ? integrator.voltageV(node)
                : integrator.voltageV(node) - sumV[root] / members[root];
    }
}
