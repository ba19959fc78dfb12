package org.relayloop.relay.internal.supervision;

import org.relayloop.relay.State;

/** Looks at the last cycle of one phase's differential current, for a flat stretch, which no sinusoid has. */
final class Dwell {
    /** A sinusoid moves by 3.8 % of its swing within the flattest eighth of a cycle. */
    private static final double FLAT_SHARE = 0.028;

    private final double[] history;
    private final int flatSamples;
    private int newest;

    /** Of the last cycle. */
    private double highestPu;

    private double lowestPu;

    Dwell(double samplesPerCycle) {
        flatSamples = (int) Math.ceil(samplesPerCycle / 8 - 1e-9) + 1;
        history = new double[(int) Math.ceil(1.05 * samplesPerCycle) + flatSamples - 1];
    }

    void add(double differencePu) {
        newest = newest + 1 == history.length ? 0 : newest + 1;
        history[newest] = differencePu;
    }

    void findPeaks() {
        highestPu = 0;
        lowestPu = 0;
        for (double value : history) {
            highestPu = value > highestPu ? value : highestPu;
            lowestPu = value < lowestPu ? value : lowestPu;
        }
    }

    double peakPu() {
        return Math.max(highestPu, -lowestPu);
    }

    /** Tells whether the current rests somewhere, away from its crest: a core draws nothing until it saturates. */
    boolean rests() {
        double flatPu = FLAT_SHARE * (highestPu - lowestPu);
        for (int start = 1; start + flatSamples <= history.length + 1; start++) {
            double high = history[(newest + start) % history.length];
            double low = high;
            for (int k = 1; k < flatSamples && high - low < flatPu; k++) {
                double value = history[(newest + start + k) % history.length];
                high = Math.max(high, value);
                low = Math.min(low, value);
            }
            if (high - low < flatPu && Math.abs(high) < peakPu() / 2) {
                return true;
            }
        }
        return false;
    }

    void transfer(State state) {
        state.transfer(history);
        newest = state.transfer(newest);
    }
}
