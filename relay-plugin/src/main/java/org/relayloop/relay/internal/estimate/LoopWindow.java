package org.relayloop.relay.internal.estimate;

import org.relayloop.relay.State;
import org.relayloop.relay.internal.dsp.Triple;

/**
 * The integrated loop equation of Kang, Lee and Hwang (2010), their (21), over one cycle and in per unit. The three
 * loops sum to zero, so their two independent modes say all that they do.
 */
final class LoopWindow {
    /** Before these two come the ratio and the phase error of each mode's voltages. They are how the legs differ. */
    static final int ASYMMETRY = 4;

    static final int HV_RESISTANCE = 6;
    static final int LV_RESISTANCE = 7;
    static final int HV_LEAKAGE = 8;
    static final int LV_LEAKAGE = 9;
    static final int UNKNOWNS = 10;

    private static final double[][] MODES = {
        {Math.sqrt(2.0 / 3), -Math.sqrt(1.0 / 6), -Math.sqrt(1.0 / 6)}, {0, Math.sqrt(0.5), -Math.sqrt(0.5)}
    };
    private static final double[][] ONE_LEG = {{1, 0, 0}};

    /** No measurement is better than this. */
    private static final double LEAST_NOISE_PU = 1e-8;

    /** A corner between two samples upsets the integral by about this share of it, even where the fit hides that. */
    private static final double ALIASING = 0.02;

    final LeastSquares problem = new LeastSquares(UNKNOWNS);
    private final CycleBuffer cycle;
    private final double[][] modes;
    private final int samples;

    /** By mode, column and sample. */
    private final double[][][] columns;

    private final double[][] raw;
    private final double[] row = new double[UNKNOWNS + 1];
    private final double[] solution = new double[UNKNOWNS + 1];
    private final double[] residuals;
    private double sharpestPu;

    /** The deviation of a row, raised for the correlation from sample to sample. */
    double noisePu;

    /** The part of the rows' weight that could be noise on the currents, which would even out the split. */
    double whiteRows;

    /** How much of the residual the cycle before had too. That part does not average out. */
    double repetition;

    /** The exciting current's energy over the noise's. */
    double information;

    LoopWindow(CycleBuffer cycle) {
        this.cycle = cycle;
        modes = cycle.legs == 1 ? ONE_LEG : MODES;
        samples = cycle.length() - 2;
        columns = new double[modes.length][UNKNOWNS + 1][samples];
        raw = new double[4][cycle.length()];
        residuals = new double[modes.length * samples];
    }

    /** Fits the buffer's cycle, and tells whether it shows any current. */
    boolean fit() {
        boolean hvFlows = flows(CycleBuffer.HV_CURRENT);
        boolean lvFlows = flows(CycleBuffer.LV_CURRENT);
        if (!hvFlows && !lvFlows) {
            return false;
        }
        problem.scale(0);
        sharpestPu = 0;
        double excitingSquares = 0;
        for (int mode = 0; mode < modes.length; mode++) {
            fillColumns(mode, hvFlows, lvFlows);
            for (int k = 0; k < samples; k++) {
                problem.add(row(mode, k), 1);
                excitingSquares += (row[HV_LEAKAGE] - row[LV_LEAKAGE]) * (row[HV_LEAKAGE] - row[LV_LEAKAGE]);
            }
        }
        for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
            problem.addPrior(unknown, 0, 1e9);
        }
        judgeResiduals();
        information = excitingSquares / (noisePu * noisePu);
        return true;
    }

    /** A channel that holds only noise would fit as a winding with no leakage. */
    private boolean flows(int current) {
        double squares = 0;
        double riseSquares = 0;
        for (int c = current; c < current + 3; c++) {
            double[] values = cycle.values[c];
            double mean = 0;
            for (double value : values) {
                mean += value / values.length;
            }
            for (int k = 1; k < values.length; k++) {
                squares += (values[k] - mean) * (values[k] - mean);
                riseSquares += (values[k] - values[k - 1]) * (values[k] - values[k - 1]);
            }
        }
        return riseSquares < squares && squares > 1e-12;
    }

    private void fillColumns(int mode, boolean hvFlows, boolean lvFlows) {
        double[] shape = modes[mode];
        for (int quantity = 0; quantity < raw.length; quantity++) {
            for (int k = 0; k < cycle.length(); k++) {
                raw[quantity][k] = shape[0] * cycle.values[3 * quantity][k]
                        + shape[1] * cycle.values[3 * quantity + 1][k]
                        + shape[2] * cycle.values[3 * quantity + 2][k];
            }
        }
        double[][] own = columns[mode];
        integrate(raw[0], 1, own[2 * mode]);
        smooth(raw[0], 1, own[2 * mode + 1]);
        integrate(raw[2], hvFlows ? 1 : 0, own[HV_RESISTANCE]);
        integrate(raw[3], lvFlows ? -1 : 0, own[LV_RESISTANCE]);
        smooth(raw[2], hvFlows ? 1 : 0, own[HV_LEAKAGE]);
        smooth(raw[3], lvFlows ? -1 : 0, own[LV_LEAKAGE]);
        for (int k = 0; k < cycle.length(); k++) {
            raw[0][k] -= raw[1][k];
        }
        for (int k = 0; k < samples; k++) {
            sharpestPu = Math.max(sharpestPu, Math.abs(raw[0][k] - 2 * raw[0][k + 1] + raw[0][k + 2]));
        }
        integrate(raw[0], 1, own[UNKNOWNS]);
        for (int pattern = 0; cycle.legs == 3 && pattern < MODES.length; pattern++) {
            for (int k = 0; k < cycle.length(); k++) {
                raw[0][k] = 0;
                for (int leg = 0; leg < 3; leg++) {
                    double throughPu = (hvFlows ? cycle.values[CycleBuffer.HV_CURRENT + leg][k] : 0)
                            - (lvFlows ? cycle.values[CycleBuffer.LV_CURRENT + leg][k] : 0);
                    raw[0][k] += shape[leg] * MODES[pattern][leg] * throughPu / 2;
                }
            }
            smooth(raw[0], 1, own[ASYMMETRY + pattern]);
        }
    }

    private void integrate(double[] values, double factor, double[] column) {
        double sum = 0;
        for (int k = 0; k < samples; k++) {
            sum += factor * cycle.sampleRad * (values[k] + values[k + 1]) / 2;
            column[k] = sum;
        }
        removeLine(column);
    }

    /** Gives the current the trapezoidal rule's own error, so that the two cancel to fourth order. */
    private void smooth(double[] values, double factor, double[] column) {
        for (int k = 0; k < samples; k++) {
            column[k] = factor * (values[k] + 10 * values[k + 1] + values[k + 2]) / 12;
        }
        removeLine(column);
    }

    /** Takes out the constant of integration, and the ramp that an offset makes. */
    private void removeLine(double[] column) {
        double middle = (samples - 1) / 2.0;
        double mean = 0;
        double slope = 0;
        for (int k = 0; k < samples; k++) {
            mean += column[k] / samples;
            slope += column[k] * (k - middle) * 12 / (samples * (samples * (double) samples - 1));
        }
        for (int k = 0; k < samples; k++) {
            column[k] -= mean + slope * (k - middle);
        }
    }

    private double[] row(int mode, int sample) {
        for (int column = 0; column <= UNKNOWNS; column++) {
            row[column] = columns[mode][column][sample];
        }
        return row;
    }

    private void judgeResiduals() {
        problem.solve(solution);
        solution[UNKNOWNS] = -1;
        double earlierSquares = LeastSquares.dot(residuals, residuals);
        double squares = 0;
        double withNeighbour = 0;
        double withEarlier = 0;
        for (int k = 0; k < residuals.length; k++) {
            double residual = LeastSquares.dot(row(k / samples, k % samples), solution);
            squares += residual * residual;
            withNeighbour += k % samples == 0 ? 0 : residual * residuals[k - 1];
            withEarlier += residual * residuals[k];
            residuals[k] = residual;
        }
        double correlation =
                squares > 0 ? Triple.median(0, withNeighbour / squares, 1 - 8.0 / Math.max(8, samples)) : 0;
        double inflation = (1 + correlation) / (1 - correlation);
        double freedom = Math.max(1, residuals.length - UNKNOWNS - 2 * modes.length);
        noisePu = Math.max(
                LEAST_NOISE_PU + ALIASING * cycle.sampleRad * sharpestPu, Math.sqrt(inflation * squares / freedom));
        whiteRows = residuals.length * (1 - correlation) / inflation;
        repetition = squares * earlierSquares > 0 ? withEarlier / Math.sqrt(squares * earlierSquares) : 1;
    }

    void transfer(State state) {
        state.transfer(residuals);
        problem.transfer(state);
        noisePu = state.transfer(noisePu);
        whiteRows = state.transfer(whiteRows);
        repetition = state.transfer(repetition);
        information = state.transfer(information);
    }
}
