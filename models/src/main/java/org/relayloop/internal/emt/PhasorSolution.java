package org.relayloop.internal.emt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.network.Phasor;

/** Solves the circuit at its frequency, with every core on its first segment. A quantity is Im(X exp(jwt)). */
final class PhasorSolution {

    private static final double INVERTER_LEAK_PU = 1e-7;

    private final Circuit circuit;
    private final int[] place;
    private final double radPerS;
    private final Phasor[] admittances;
    private final Phasor[] emfs;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    private final DMatrixRMaj voltages;

    PhasorSolution(Circuit circuit, int[] place, NodeGroups groups, double frequencyHz) {
        this.circuit = circuit;
        this.place = place;
        radPerS = 2 * Math.PI * frequencyHz;
        admittances = circuit.branches.stream()
                .map(branch -> switch (branch.kind()) {
                    case SERIES -> new Phasor(branch.resistanceOhm(), radPerS * branch.storage()).inverse();
                    case CAPACITOR -> new Phasor(0, radPerS * branch.storage());
                    case CONTACT, VARISTOR, LEG -> Phasor.ZERO;
                })
                .toArray(Phasor[]::new);
        circuit.contacts.forEach(contact -> admittances[contact.branch] = new Phasor(contact.siemens(), 0));
        circuit.varistors.forEach(varistor -> admittances[varistor.branch] = new Phasor(varistor.leakageSiemens(), 0));
        for (InverterCircuit inverter : circuit.inverters) {
            // It is a current source here, with just enough beside it to keep its star point from floating.
            Arrays.fill(
                    admittances,
                    inverter.firstFilter,
                    inverter.firstFilter + 3,
                    new Phasor(INVERTER_LEAK_PU * inverter.inverter.ratedCurrentA() / inverter.baseV, 0));
        }
        for (CoreLeg leg : circuit.legs()) {
            admittances[leg.branch] = new Phasor(
                    leg.core.lossSiemens() + leg.core.hysteresis().siemens(frequencyHz),
                    -leg.curveSlopePerH() / radPerS);
        }
        emfs = new Phasor[admittances.length];
        Arrays.fill(emfs, Phasor.ZERO);
        for (ShuntCircuit shunt : circuit.shunts) {
            for (int axis = 0; axis < shunt.axes(); axis++) {
                emfs[shunt.sourceBranch(axis)] = shunt.source.startingV(axis);
            }
        }
        voltages = new DMatrixRMaj(2 * circuit.nodeCount(), 1);
        factor(groups);
    }

    /** Returns every branch's state at time zero. */
    static double[] stateAtStart(Circuit circuit, Transient simulation, double frequencyHz) {
        PhasorSolution solution = atStart(circuit, simulation, frequencyHz);

        return IntStream.range(0, circuit.branches.size())
                .mapToDouble(solution::state)
                .toArray();
    }

    /** Solves for peak values at time zero, and tells the inverters the voltages from which they start. */
    static PhasorSolution atStart(Circuit circuit, Transient simulation, double frequencyHz) {
        PhasorSolution solution = new PhasorSolution(circuit, simulation.place, simulation.groups, frequencyHz);
        List<Phasor> peaksV = new ArrayList<>();
        for (Oscillator oscillator : circuit.oscillators) {
            oscillator.lookAt(0);
            peaksV.add(new Phasor(oscillator.cosV, oscillator.sinV));
        }
        InverterFlow flow = new InverterFlow(circuit, solution, Math.sqrt(2));
        flow.settle(peaksV);
        circuit.inverters.forEach(inverter -> inverter.startFrom(flow.voltagePu(inverter)));
        return solution;
    }

    /** EJML has no sparse complex solver, so each node has a real and an imaginary row. */
    private int row(int node) {
        return 2 * place[node];
    }

    private void factor(NodeGroups groups) {
        int size = 2 * circuit.nodeCount();
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, 8 * size);
        for (int b = 0; b < admittances.length; b++) {
            for (Branch.Term one : circuit.branches.get(b).terms()) {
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
            if (groups.pinned(node)) {
                stamp(entries, row(node), row(node), new Phasor(1, 0));
            }
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        if (!solver.setA(matrix)) {
            throw new SimulatorException("the network has no steady state: it resonates at its frequency with no loss."
                    + " Give its inductances some resistance");
        }
    }

    /** Makes one phase of an inverter give a current to its bus, from the next solution on. */
    void inject(InverterCircuit inverter, int phase, Phasor currentA) {
        int filter = inverter.firstFilter + phase;
        emfs[filter] = currentA.times(admittances[filter].inverse());
    }

    /** Solves for these voltages of the Thevenin sources' phase A. */
    void solve(List<Phasor> sourcesV) {
        DMatrixRMaj currents = new DMatrixRMaj(voltages.numRows, 1);
        int phases = 0;
        for (Circuit.Drive drive : circuit.drives) {
            if (drive.emf() instanceof Oscillator) {
                emfs[drive.branch()] = sourcesV.get(phases++ / 3).times(new Phasor(drive.ofSin(), drive.ofCos()));
            }

            Phasor injected = admittances[drive.branch()].times(emfs[drive.branch()]);
            for (Branch.Term term : circuit.branches.get(drive.branch()).terms()) {
                currents.add(row(term.node()), 0, term.weight() * injected.re());
                currents.add(row(term.node()) + 1, 0, term.weight() * injected.im());
            }
        }
        solver.solve(currents, voltages);
    }

    private static void stamp(DMatrixSparseTriplet entries, int row, int column, Phasor admittance) {
        entries.addItem(row, column, admittance.re());
        entries.addItem(row, column + 1, -admittance.im());
        entries.addItem(row + 1, column, admittance.im());
        entries.addItem(row + 1, column + 1, admittance.re());
    }

    Phasor voltage(int node) {
        return new Phasor(voltages.get(row(node)), voltages.get(row(node) + 1));
    }

    private Phasor across(int branch) {
        Phasor across = Phasor.ZERO;
        for (Branch.Term term : circuit.branches.get(branch).terms()) {
            across = across.plus(term.weight(), voltage(term.node()));
        }
        return across;
    }

    Phasor current(int branch) {
        return admittances[branch].times(across(branch).plus(-1, emfs[branch]));
    }

    private double state(int branch) {
        return switch (circuit.branches.get(branch).kind()) {
            case SERIES, CONTACT, VARISTOR -> current(branch).im();
            case CAPACITOR -> across(branch).im();
            case LEG -> -across(branch).re() / radPerS;
        };
    }
}
