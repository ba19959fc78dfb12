package org.relayloop.relay.internal.supervision;

import org.relayloop.relay.State;

/** Looks at the last cycle of one phase's differential current, for a flat stretch, which no sinusoid has. */
final class Dwell {
    /** A sinusoid moves by 3.8 % of its swing within the flattest eighth of a cycle. */
    private static final double FLAT_SHARE = 0.028;

    /** Each sample stands twice, a window apart, so that the window is in one piece. */
    private final double[] history;

    private final int length;
    private final int flatSamples;
    private int newest;

    /** Of the last cycle. */
    private double highestPu;

    private double lowestPu;

    Dwell(double samplesPerCycle) {
        flatSamples = (int) Math.ceil(samplesPerCycle / 8 - 1e-9) + 1;
        length = (int) Math.ceil(1.05 * samplesPerCycle) + flatSamples - 1;
        history = new double[2 * length];
    }

    void add(double differencePu) {
        newest = newest + 1 == length ? 0 : newest + 1;
        history[newest] = differencePu;
        history[newest + length] = differencePu;
    }

    void findPeaks() {
        double high = history[0];
        double low = high;
        for (int k = 0; k < length; k++) {
            high = history[k] > high ? history[k] : high;
            low = history[k] < low ? history[k] : low;
        }
        highestPu = high;
        lowestPu = low;
    }

    double peakPu() {
        return Math.max(highestPu, -lowestPu);
    }

    double lesserPeakPu() {
        return Math.min(highestPu, -lowestPu);
    }

    /** A fault's offset is at most its amplitude, so its current reaches zero. A CT that direct current saturates leaves more. */
    boolean keepsOneSign() {
        return lowestPu > 0 || highestPu < 0;
    }

    /** Tells whether the current rests somewhere, away from its crest: a core draws nothing until it saturates. */
    boolean rests() {
        double flatPu = FLAT_SHARE * (highestPu - lowestPu);
        for (int start = newest + 1; start + flatSamples <= newest + length + 1; start++) {
            if (Math.abs(history[start] - history[start + flatSamples - 1]) < flatPu && restsFrom(start, flatPu)) {
                return true;
            }
        }
        return false;
    }

    private boolean restsFrom(int start, double flatPu) {
        double high = history[start];
        double low = high;
        for (int k = start + 1; k < start + flatSamples; k++) {
            high = Math.max(high, history[k]);
            low = Math.min(low, history[k]);
        }
        return high - low < flatPu && Math.abs(high) < peakPu() / 2;
    }

    void transfer(State state) {
        state.transfer(history);
        newest = state.transfer(newest);
    }
}
