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
import org.relayloop.internal.plant.SimulatorException;

/** Solves the circuit at its frequency, with every core on its first segment. A quantity is Im(X exp(jwt)). */
final class PhasorSolution {
    private record Complex(double re, double im) {
        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Complex plus(double weight, Complex other) {
            return new Complex(re + weight * other.re, im + weight * other.im);
        }

        Complex inverse() {
            double square = re * re + im * im;
            return new Complex(re / square, -im / square);
        }
    }

    private static final Complex ZERO = new Complex(0, 0);

    private final Circuit circuit;
    private final Transient simulation;
    private final double radPerS;
    private final Complex[] admittances;
    private final Complex[] emfs;

    private PhasorSolution(Circuit circuit, Transient simulation, double frequencyHz) {
        this.circuit = circuit;
        this.simulation = simulation;
        radPerS = 2 * Math.PI * frequencyHz;
        admittances = circuit.branches.stream()
                .map(branch -> switch (branch.kind()) {
                    case SERIES -> new Complex(branch.resistanceOhm(), radPerS * branch.storage()).inverse();
                    case CAPACITOR -> new Complex(0, radPerS * branch.storage());
                    case CONTACT, LEG -> ZERO;
                })
                .toArray(Complex[]::new);
        circuit.contacts.forEach(contact -> admittances[contact.branch] = new Complex(contact.siemens(), 0));
        for (CoreLeg leg : circuit.legs()) {
            admittances[leg.branch] = new Complex(leg.core.lossSiemens(), -leg.slopePerH() / radPerS);
        }
        emfs = new Complex[admittances.length];
        Arrays.fill(emfs, ZERO);
        for (Circuit.Drive drive : circuit.drives) {
            Oscillator oscillator = drive.oscillator();
            oscillator.lookAt(0);
            emfs[drive.branch()] =
                    new Complex(oscillator.cosV, oscillator.sinV).times(new Complex(drive.ofSin(), drive.ofCos()));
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
            Complex injected = admittances[b].times(emfs[b]);
            for (Branch.Term one : circuit.branches.get(b).terms()) {
                currents.add(row(one.node()), 0, one.weight() * injected.re());
                currents.add(row(one.node()) + 1, 0, one.weight() * injected.im());
                for (Branch.Term other : circuit.branches.get(b).terms()) {
                    stamp(
                            entries,
                            row(one.node()),
                            row(other.node()),
                            ZERO.plus(one.weight() * other.weight(), admittances[b]));
                }
            }
        }
        for (int node = 0; node < circuit.nodeCount(); node++) {
            if (simulation.groups.pinned(node)) {
                stamp(entries, row(node), row(node), new Complex(1, 0));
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

    private static void stamp(DMatrixSparseTriplet entries, int row, int column, Complex admittance) {
        entries.addItem(row, column, admittance.re());
        entries.addItem(row, column + 1, -admittance.im());
        entries.addItem(row + 1, column, admittance.im());
        entries.addItem(row + 1, column + 1, admittance.re());
    }

    private double state(int b, DMatrixRMaj voltages) {
        Branch branch = circuit.branches.get(b);
        Complex across = ZERO;
        for (Branch.Term term : branch.terms()) {
            int row = row(term.node());
            across = across.plus(term.weight(), new Complex(voltages.get(row), voltages.get(row + 1)));
        }
        return switch (branch.kind()) {
            case SERIES, CONTACT ->
                admittances[b].times(across.plus(-1, emfs[b])).im();
            case CAPACITOR -> across.im();
            case LEG -> -across.re() / radPerS;
        };
    }
}
