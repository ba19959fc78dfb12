package org.relayloop.relay.internal.estimate;

import java.util.Arrays;
import org.relayloop.relay.State;

/**
 * A least-squares problem held as the triangle of its QR factorisation, and grown row by row with Givens rotations.
 * The last column is the right-hand side. EJML cannot add rows to a factorisation without keeping Q.
 */
final class LeastSquares {
    private final int unknowns;
    private final double[][] triangle;
    private final double[] scratch;

    LeastSquares(int unknowns) {
        this.unknowns = unknowns;
        triangle = new double[unknowns + 1][unknowns + 1];
        scratch = new double[unknowns + 1];
    }

    void scale(double factor) {
        copy(this, factor);
    }

    void copy(LeastSquares other, double factor) {
        for (int row = 0; row <= unknowns; row++) {
            for (int column = row; column <= unknowns; column++) {
                triangle[row][column] = factor * other.triangle[row][column];
            }
        }
    }

    void add(double[] row, double weight) {
        for (int column = 0; column <= unknowns; column++) {
            scratch[column] = weight * row[column];
        }
        rotateIn();
    }

    /** Adds what another problem says of the unknowns, without its residual. */
    void add(LeastSquares other, double weight) {
        for (int row = 0; row < unknowns; row++) {
            add(other.triangle[row], weight);
        }
    }

    /** Adds that an unknown is a value, with a standard deviation. */
    void addPrior(int unknown, double value, double deviation) {
        Arrays.fill(scratch, 0);
        scratch[unknown] = 1 / deviation;
        scratch[unknowns] = value / deviation;
        rotateIn();
    }

    private void rotateIn() {
        for (int k = 0; k <= unknowns; k++) {
            double[] row = triangle[k];
            double length = Math.sqrt(row[k] * row[k] + scratch[k] * scratch[k]);
            if (scratch[k] != 0 && length > 0) {
                double cos = row[k] / length;
                double sin = scratch[k] / length;
                for (int column = k; column <= unknowns; column++) {
                    double kept = cos * row[column] + sin * scratch[column];
                    scratch[column] = cos * scratch[column] - sin * row[column];
                    row[column] = kept;
                }
            }
        }
    }

    double residualSquares() {
        return triangle[unknowns][unknowns] * triangle[unknowns][unknowns];
    }

    /** Every unknown needs some row or a prior. */
    void solve(double[] solution) {
        for (int row = unknowns - 1; row >= 0; row--) {
            double sum = triangle[row][unknowns];
            for (int column = row + 1; column < unknowns; column++) {
                sum -= triangle[row][column] * solution[column];
            }
            solution[row] = sum / triangle[row][row];
        }
    }

    /** Writes the vector whose product with another unknown's is their covariance. */
    void covarianceRoot(int unknown, double[] root) {
        for (int column = 0; column < unknowns; column++) {
            double sum = column == unknown ? 1 : 0;
            for (int row = 0; row < column; row++) {
                sum -= triangle[row][column] * root[row];
            }
            root[column] = sum / triangle[column][column];
        }
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    void transfer(State state) {
        for (double[] row : triangle) {
            state.transfer(row);
        }
    }
}
