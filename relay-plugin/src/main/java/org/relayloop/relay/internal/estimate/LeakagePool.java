package org.relayloop.relay.internal.estimate;

import org.relayloop.relay.State;

/** Pools the cycles by their information, and gives the leakages in per unit with their 95 % intervals. */
final class LeakagePool {
    static final int HV = 0;
    static final int LV = 1;
    static final int TOTAL = 2;

    /** Priors about zero that any transformer meets. They keep the problem regular. */
    private static final double ANY_LEAKAGE_PU = 0.3;

    private static final double ANY_RESISTANCE_PU = 0.1;
    private static final double ASYMMETRY_PU = 0.005;
    private static final double EXACT_PU = 1e-9;
    private static final double[] NO_ERRORS = new double[LoopWindow.ASYMMETRY];

    /** The method's own error, as a share of the two leakages together. */
    private static final double METHOD_ERROR = 0.002;

    /** By {@link #HV}, {@link #LV} and {@link #TOTAL}. A half-width is infinite where nothing is known. */
    final double[] valuePu = new double[3];

    final double[] halfWidthPu = new double[3];
    private final double keep;
    private final double accuracy;
    private final double[] resistancePu;
    private final LeastSquares pool = new LeastSquares(LoopWindow.UNKNOWNS);
    private final LeastSquares trial = new LeastSquares(LoopWindow.UNKNOWNS);
    private final LeastSquares before = new LeastSquares(LoopWindow.UNKNOWNS);
    private final double[] solution = new double[LoopWindow.UNKNOWNS];
    private final double[] hvRoot = new double[LoopWindow.UNKNOWNS];
    private final double[] lvRoot = new double[LoopWindow.UNKNOWNS];
    private double cycles;
    private double whiteRows;
    private double information;
    private double informationSquares;
    private double repeatedInformation;

    LeakagePool(double memoryCycles, double accuracy, double hvResistancePu, double lvResistancePu) {
        keep = 1 - 1 / memoryCycles;
        this.accuracy = accuracy;
        resistancePu = new double[] {hvResistancePu, lvResistancePu};
    }

    void forget() {
        age(0);
    }

    private void age(double share) {
        pool.scale(Math.sqrt(share));
        cycles *= share;
        whiteRows *= share;
        information *= share;
        informationSquares *= share * share;
        repeatedInformation *= share;
    }

    void add(LoopWindow window) {
        age(keep);
        pool.add(window.problem, 1 / window.noisePu);
        cycles++;
        whiteRows += window.whiteRows;
        information += window.information;
        informationSquares += window.information * window.information;
        repeatedInformation += window.information * window.repetition;

        double countingCycles = informationSquares > 0 ? information * information / informationSquares : 1;
        double repetition = information > 0 ? Math.max(0, repeatedInformation / information) : 1;
        solveFreely(1);
        double disagreement = trial.residualSquares() / (4 * cycles);
        double variance = (1 + Math.max(0, countingCycles - 1) * repetition) * Math.max(1, disagreement);
        solveFreely(variance);
        findIntervals(variance);
        sharpen();
    }

    private void solveFreely(double variance) {
        trial.copy(pool, 1 / Math.sqrt(variance));
        for (int unknown = 0; unknown < LoopWindow.UNKNOWNS; unknown++) {
            trial.addPrior(
                    unknown,
                    0,
                    unknown >= LoopWindow.HV_LEAKAGE
                            ? ANY_LEAKAGE_PU
                            : unknown >= LoopWindow.HV_RESISTANCE
                                    ? ANY_RESISTANCE_PU
                                    : unknown >= LoopWindow.ASYMMETRY ? ASYMMETRY_PU : accuracy + EXACT_PU);
        }
        trial.solve(solution);
        valuePu[HV] = solution[LoopWindow.HV_LEAKAGE];
        valuePu[LV] = solution[LoopWindow.LV_LEAKAGE];
        valuePu[TOTAL] = valuePu[HV] + valuePu[LV];
    }

    private void findIntervals(double variance) {
        trial.covarianceRoot(LoopWindow.HV_LEAKAGE, hvRoot);
        trial.covarianceRoot(LoopWindow.LV_LEAKAGE, lvRoot);
        double hvHv = LeastSquares.dot(hvRoot, hvRoot);
        double lvLv = LeastSquares.dot(lvRoot, lvRoot);
        double hvLv = LeastSquares.dot(hvRoot, lvRoot);
        // The most noise that the currents can have, given the residual.
        double sizePu = Math.abs(valuePu[HV]) + Math.abs(valuePu[LV]) + EXACT_PU;
        double noise = 2 * whiteRows / (variance * sizePu * sizePu);
        halfWidthPu[HV] = halfWidth(hvHv, noise, hvHv * valuePu[HV] + hvLv * valuePu[LV], valuePu[HV], sizePu);
        halfWidthPu[LV] = halfWidth(lvLv, noise, hvLv * valuePu[HV] + lvLv * valuePu[LV], valuePu[LV], sizePu);
        halfWidthPu[TOTAL] = halfWidth(
                Math.max(0, hvHv + 2 * hvLv + lvLv),
                noise,
                (hvHv + hvLv) * valuePu[HV] + (hvLv + lvLv) * valuePu[LV],
                valuePu[TOTAL],
                sizePu);
    }

    /** Noise on the currents pulls the estimates towards an equal split. Where it may outweigh the signal, nothing is known. */
    private double halfWidth(double variance, double noise, double pull, double value, double sizePu) {
        double noiseShare = 2 * noise * variance;
        return noiseShare > 0.5
                ? Double.POSITIVE_INFINITY
                : (2 * Math.sqrt(variance) + noise * Math.abs(pull)) / (1 - noiseShare)
                        + 2 * accuracy * Math.abs(value)
                        + METHOD_ERROR * sizePu;
    }

    /**
     * The paper takes the instruments as exact and the resistances as known, which sharpens a weak estimate but can
     * mislead it. So each may move the estimates only where the data agree with it, and neither narrows an interval.
     */
    private void sharpen() {
        if (2 * Math.sqrt(LeastSquares.dot(hvRoot, hvRoot) + LeastSquares.dot(lvRoot, lvRoot))
                < METHOD_ERROR * valuePu[TOTAL]) {
            return;
        }
        assume(0, NO_ERRORS);
        if (resistancePu[HV] + resistancePu[LV] > 0) {
            assume(LoopWindow.HV_RESISTANCE, resistancePu);
        }
        trial.solve(solution);
        move(HV, solution[LoopWindow.HV_LEAKAGE]);
        move(LV, solution[LoopWindow.LV_LEAKAGE]);
        move(TOTAL, valuePu[HV] + valuePu[LV]);
    }

    private void assume(int first, double[] values) {
        before.copy(trial, 1);
        for (int k = 0; k < values.length; k++) {
            trial.addPrior(first + k, values[k], EXACT_PU);
        }
        // About the 95 % point of chi-squared.
        if (trial.residualSquares() - before.residualSquares() > 2 + 2 * values.length) {
            trial.copy(before, 1);
        }
    }

    private void move(int which, double toPu) {
        halfWidthPu[which] += Math.abs(toPu - valuePu[which]);
        valuePu[which] = toPu;
    }

    void transfer(State state) {
        pool.transfer(state);
        cycles = state.transfer(cycles);
        whiteRows = state.transfer(whiteRows);
        information = state.transfer(information);
        informationSquares = state.transfer(informationSquares);
        repeatedInformation = state.transfer(repeatedInformation);
    }
}
