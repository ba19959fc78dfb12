package org.relayloop.internal.emt;

import java.util.List;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Shunt;

/** One phase of a {@link Shunt}: R in series with L, beside C. Whichever is not needed stays in, and draws nothing. */
record ShuntBranches(int series, int capacitor, double radPerS) {
    private static final double LEAST_SIEMENS = 1e-9;

    static ShuntBranches add(Circuit circuit, int node, Phasor siemens, double frequencyHz) {
        ShuntBranches added =
                new ShuntBranches(circuit.branches.size(), circuit.branches.size() + 1, 2 * Math.PI * frequencyHz);
        List<Branch.Term> terms = circuit.across(node, Circuit.GROUND).subList(0, 1);
        circuit.branches.add(added.series(terms, siemens));
        circuit.branches.add(added.capacitor(terms, siemens));
        return added;
    }

    Branch series(List<Branch.Term> terms, Phasor siemens) {
        Phasor ohm = new Phasor(Math.max(siemens.re(), LEAST_SIEMENS), Math.min(siemens.im(), 0)).inverse();
        return new Branch(Branch.Kind.SERIES, terms, ohm.re(), Math.abs(ohm.im()) / radPerS);
    }

    Branch capacitor(List<Branch.Term> terms, Phasor siemens) {
        return new Branch(Branch.Kind.CAPACITOR, terms, 0, Math.max(siemens.im(), 0) / radPerS);
    }
}
