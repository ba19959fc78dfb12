package org.relayloop.internal.emt;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.network.Phasor;

/**
 * Parts a symmetric admittance matrix G + jB into scalar admittances, each across a weighted sum of the voltages. One
 * real transformation makes both G and B diagonal, so each mode is a resistance with an inductance or a capacitance,
 * however unbalanced the matrix is.
 */
final class PassiveModes {
    /** @param shape of unit length */
    record Mode(List<Double> shape, Phasor siemens) {}

    private PassiveModes() {}

    /** Any conductance below the least, a negative one too, is raised to that. */
    static List<Mode> of(DMatrixRMaj conductance, DMatrixRMaj susceptance, double leastSiemens) {
        int size = conductance.numRows;
        EigenDecomposition_F64<DMatrixRMaj> ofG = decompose(conductance);
        DMatrixRMaj root = new DMatrixRMaj(size, size);
        DMatrixRMaj inverseRoot = new DMatrixRMaj(size, size);
        for (int k = 0; k < size; k++) {
            double scale = Math.sqrt(Math.max(ofG.getEigenvalue(k).real, leastSiemens));
            for (int row = 0; row < size; row++) {
                root.set(row, k, ofG.getEigenVector(k).get(row) * scale);
                inverseRoot.set(row, k, ofG.getEigenVector(k).get(row) / scale);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> ofB = decompose(
                CommonOps_DDRM.multTransA(inverseRoot, CommonOps_DDRM.mult(susceptance, inverseRoot, null), null));
        return IntStream.range(0, size)
                .mapToObj(k -> {
                    DMatrixRMaj shape = CommonOps_DDRM.mult(root, ofB.getEigenVector(k), null);
                    double square = CommonOps_DDRM.dot(shape, shape);
                    return new Mode(
                            IntStream.range(0, size)
                                    .mapToObj(row -> shape.get(row) / Math.sqrt(square))
                                    .toList(),
                            new Phasor(square, square * ofB.getEigenvalue(k).real));
                })
                .toList();
    }

    private static EigenDecomposition_F64<DMatrixRMaj> decompose(DMatrixRMaj matrix) {
        DMatrixRMaj symmetric = new DMatrixRMaj(matrix.numRows, matrix.numCols);
        CommonOps_DDRM.add(0.5, matrix, 0.5, CommonOps_DDRM.transpose(matrix, null), symmetric);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
        if (!eigen.decompose(symmetric)) {
            throw new SimulatorException("a feeder's admittance is not finite: check its model's impedances");
        }
        return eigen;
    }
}
