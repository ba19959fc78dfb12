package org.relayloop.relay.internal.estimate;

import org.relayloop.relay.State;

/** Compares one leg's reactance with its baseline. Errors that have not changed since then cancel. */
final class DriftAlarm {
    private static final int CONFIRMING_CYCLES = 5;

    private final LegCircuit circuit;
    private final double threshold;
    private final int learningCycles;

    /** The loading and the excitation at the baseline, as real and imaginary parts. */
    private final double[] conditions = new double[4];

    private double baselinePu;
    private double baselineNoisePu;
    private int cycles;
    private int driftedCycles;
    private double drift;

    /** With a baseline of 0 it learns one. */
    DriftAlarm(LegCircuit circuit, double threshold, double baselinePu, int learningCycles) {
        this.circuit = circuit;
        this.threshold = threshold;
        this.baselinePu = baselinePu;
        this.learningCycles = learningCycles;
    }

    void update() {
        if (!circuit.loaded()) {
            return;
        }
        double reactancePu = circuit.series.im();
        cycles = Math.min(cycles + 1, learningCycles);
        if (baselinePu == 0) {
            if (cycles == learningCycles && circuit.seriesNoise() < threshold * reactancePu) {
                learn(reactancePu);
            }
            return;
        }
        double doubtPu = circuit.seriesNoise()
                + baselineNoisePu
                + circuit.seriesBias(moved(circuit.loading, 0), moved(circuit.excitation, 2));
        drift = reactancePu / baselinePu - 1;
        boolean drifted = Math.abs(drift) > Math.max(threshold, doubtPu / baselinePu);
        driftedCycles = drifted ? Math.min(driftedCycles + 1, CONFIRMING_CYCLES) : 0;
    }

    private void learn(double reactancePu) {
        baselinePu = reactancePu;
        baselineNoisePu = circuit.seriesNoise();
        conditions[0] = circuit.loading.re();
        conditions[1] = circuit.loading.im();
        conditions[2] = circuit.excitation.re();
        conditions[3] = circuit.excitation.im();
    }

    private double moved(PhasorRatio now, int at) {
        return StrictMath.hypot(now.re() - conditions[at], now.im() - conditions[at + 1]);
    }

    boolean raised() {
        return driftedCycles == CONFIRMING_CYCLES;
    }

    double drift() {
        return drift;
    }

    void transfer(State state) {
        state.transfer(conditions);
        baselinePu = state.transfer(baselinePu);
        baselineNoisePu = state.transfer(baselineNoisePu);
        cycles = state.transfer(cycles);
        driftedCycles = state.transfer(driftedCycles);
        drift = state.transfer(drift);
    }
}
