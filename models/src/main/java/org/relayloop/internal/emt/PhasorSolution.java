package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.SimulatorException;

/** Solves the circuit at its frequency, with every core on its first segment. A quantity is Im(X exp(jwt)). */
final class PhasorSolution {

    private final Circuit circuit;
    private final Transient simulation;
    private final double radPerS;
    private final Phasor[] admittances;
    private final Phasor[] emfs;

    private PhasorSolution(Circuit circuit, Transient simulation, double frequencyHz) {
        this.circuit = circuit;
        this.simulation = simulation;
        radPerS = 2 * Math.PI * frequencyHz;
        admittances = circuit.branches.stream()
                .map(branch -> switch (branch.kind()) {
                    case SERIES -> new Phasor(branch.resistanceOhm(), radPerS * branch.storage()).inverse();
                    case CAPACITOR -> new Phasor(0, radPerS * branch.storage());
                    case CONTACT, LEG -> Phasor.ZERO;
                })
                .toArray(Phasor[]::new);
        circuit.contacts.forEach(contact -> admittances[contact.branch] = new Phasor(contact.siemens(), 0));
        for (CoreLeg leg : circuit.legs()) {
            admittances[leg.branch] = new Phasor(leg.core.lossSiemens(), -leg.curveSlopePerH() / radPerS);
        }
        emfs = new Phasor[admittances.length];
        Arrays.fill(emfs, Phasor.ZERO);
        for (Circuit.Drive drive : circuit.drives) {
            Oscillator oscillator = drive.oscillator();
            oscillator.lookAt(0);
            emfs[drive.branch()] =
                    new Phasor(oscillator.cosV, oscillator.sinV).times(new Phasor(drive.ofSin(), drive.ofCos()));
        }
    }

    /** Returns every branch's state at time zero. */
    static double[] stateAtStart(Circuit circuit, Transient simulation, double frequencyHz) {
        PhasorSolution solution = new PhasorSolution(circuit, simulation, frequencyHz);
        DMatrixRMaj voltages = solution.nodeVoltages();
        return IntStream.range(0, circuit.branches.size())
                .mapToDouble(b -> solution.state(b, voltages))
                .toArray();
    }

    /** EJML has no sparse complex solver, so each node has a real and an imaginary row. */
    private int row(int node) {
        return 2 * simulation.place[node];
    }

    private DMatrixRMaj nodeVoltages() {
        int size = 2 * circuit.nodeCount();
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, 8 * size);
        DMatrixRMaj currents = new DMatrixRMaj(size, 1);
        for (int b = 0; b < admittances.length; b++) {
            Phasor injected = admittances[b].times(emfs[b]);
            for (Branch.Term one : circuit.branches.get(b).terms()) {
                currents.add(row(one.node()), 0, one.weight() * injected.re());
                currents.add(row(one.node()) + 1, 0, one.weight() * injected.im());
                for (Branch.Term other : circuit.branches.get(b).terms()) {
                    stamp(
                            entries,
                            row(one.node()),
                            row(other.node()),
                            Phasor.ZERO.plus(one.weight() * other.weight(), admittances[b]));
                }
            }
        }
        for (int node = 0; node < circuit.nodeCount(); node++) {
            if (simulation.groups.pinned(node)) {
                stamp(entries, row(node), row(node), new Phasor(1, 0));
            }
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        if (!solver.setA(matrix)) {
            throw new SimulatorException("the network has no steady state: it resonates at its frequency with no loss."
                    + " Give its inductances some resistance");
        }
        DMatrixRMaj voltages = new DMatrixRMaj(size, 1);
        solver.solve(currents, voltages);
        return voltages;
    }

    private static void stamp(DMatrixSparseTriplet entries, int row, int column, Phasor admittance) {
        entries.addItem(row, column, admittance.re());
        entries.addItem(row, column + 1, -admittance.im());
        entries.addItem(row + 1, column, admittance.im());
        entries.addItem(row + 1, column + 1, admittance.re());
    }

    private double state(int b, DMatrixRMaj voltages) {
        Branch branch = circuit.branches.get(b);
        Phasor across = Phasor.ZERO;
        for (Branch.Term term : branch.terms()) {
            int row = row(term.node());
            across = across.plus(term.weight(), new Phasor(voltages.get(row), voltages.get(row + 1)));
        }
        return switch (branch.kind()) {
            case SERIES, CONTACT ->
                admittances[b].times(across.plus(-1, emfs[b])).im();
            case CAPACITOR -> across.im();
            case LEG -> -across.re() / radPerS;
        };
    }
}
