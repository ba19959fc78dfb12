package org.relayloop.internal.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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

/** Solves YV = I for the terminals whose voltage is not held. Each has a real and an imaginary row. */
final class NodalSolver {
    /** From each terminal to ground, so that a section with no earth has a solution. It draws 0.1 mA at 10 kV. */
    private static final double LEAK_SIEMENS = 1e-8;

    private static final int HELD = -1;

    private record Entry(int row, int column, Phasor siemens) {}

    private final int[] rowOf;
    private final int size;

    /** The entries that have a held terminal's row or column. */
    private final List<Entry> edges = new ArrayList<>();

    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);

    /** @param free the terminals to solve for, leaves first, so that a radial network makes no new entries */
    NodalSolver(int terminals, List<Integer> free, BitSet held, List<Stamp> stamps) {
        rowOf = new int[terminals];
        Arrays.fill(rowOf, HELD);
        size = 2 * free.size();
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, 16 * size);
        for (int k = 0; k < free.size(); k++) {
            rowOf[free.get(k)] = 2 * k;
            add(entries, 2 * k, 2 * k, new Phasor(LEAK_SIEMENS, 0));
        }
        for (Stamp stamp : stamps) {
            for (int row = 0; row < stamp.terminals().size(); row++) {
                for (int column = 0; column < stamp.terminals().size(); column++) {
                    int one = stamp.terminals().get(row);
                    int other = stamp.terminals().get(column);
                    if (held.get(one) || held.get(other)) {
                        edges.add(new Entry(one, other, stamp.entry(row, column)));
                    } else if (rowOf[one] != HELD && rowOf[other] != HELD) {
                        add(entries, rowOf[one], rowOf[other], stamp.entry(row, column));
                    }
                }
            }
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        if (size > 0 && !factors.setA(matrix)) {
            throw new SimulatorException("the GridLAB-D model's network has no solution: check its impedances");
        }
    }

    private static void add(DMatrixSparseTriplet entries, int row, int column, Phasor siemens) {
        entries.addItem(row, column, siemens.re());
        entries.addItem(row, column + 1, -siemens.im());
        entries.addItem(row + 1, column, siemens.im());
        entries.addItem(row + 1, column + 1, siemens.re());
    }

    /** Returns all voltages, given those that are held and the currents that enter at each terminal. */
    Phasor[] solve(Phasor[] heldV, Phasor[] injectedA) {
        DMatrixRMaj currents = new DMatrixRMaj(size, 1);
        for (int terminal = 0; terminal < rowOf.length; terminal++) {
            inject(currents, terminal, injectedA[terminal]);
        }
        for (Entry edge : edges) {
            inject(currents, edge.row, edge.siemens.times(heldV[edge.column]).times(-1));
        }
        DMatrixRMaj solved = new DMatrixRMaj(size, 1);
        if (size > 0) {
            factors.solve(currents, solved);
        }
        Phasor[] voltagesV = new Phasor[rowOf.length];
        Arrays.setAll(
                voltagesV,
                terminal -> rowOf[terminal] == HELD
                        ? heldV[terminal]
                        : new Phasor(solved.get(rowOf[terminal]), solved.get(rowOf[terminal] + 1)));
        return voltagesV;
    }

    private void inject(DMatrixRMaj currents, int terminal, Phasor currentA) {
        if (rowOf[terminal] != HELD) {
            currents.data[rowOf[terminal]] += currentA.re();
            currents.data[rowOf[terminal] + 1] += currentA.im();
        }
    }

    /** Returns the current that a held terminal gives to the admittances. */
    Phasor givenA(int terminal, Phasor[] voltagesV) {
        Phasor sumA = Phasor.ZERO;
        for (Entry edge : edges) {
            if (edge.row == terminal) {
                sumA = sumA.plus(1, edge.siemens.times(voltagesV[edge.column]));
            }
        }
        return sumA;
    }
}
