package org.relayloop.internal.emt;

/** Tells whether a source is still joined to an inverter or a shunt, through lines, windings and any pole that conducts. */
final class Islands {
    private final NodeGroups groups;
    private final int[] gridNodes;
    private final InverterCircuit[] inverters;
    private final boolean asked;

    Islands(Circuit circuit) {
        groups = new NodeGroups(circuit, circuit.busLinks);
        gridNodes = circuit.gridNodes.stream().toArray();
        inverters = circuit.inverters.toArray(InverterCircuit[]::new);
        asked = inverters.length > 0 || !circuit.shunts.isEmpty();
    }

    void update(double timeS) {
        if (asked) {
            groups.update();
        }
        for (InverterCircuit inverter : inverters) {
            inverter.setIslanded(!supplied(inverter.busNode), timeS);
        }
    }

    boolean supplied(int busNode) {
        boolean joined = false;
        for (int node : gridNodes) {
            joined |= joined(node, busNode);
        }
        return joined;
    }

    /** Tells whether two buses are in one island. */
    boolean joined(int busNode, int otherBusNode) {
        return groups.root(busNode) == groups.root(otherBusNode);
    }
}
