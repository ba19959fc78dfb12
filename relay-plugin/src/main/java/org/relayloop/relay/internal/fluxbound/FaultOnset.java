package org.relayloop.relay.internal.fluxbound;

import org.relayloop.relay.State;

/**
 * Tells a fault's excess current from an arrester's pulse, a cable's ringing or interference, in one pair of legs. The
 * voltage drives a fault's current through an inductance, so it grows steadily or lasts, and it pulls that voltage down.
 * Interference can alias into any shape, but draws nothing and is soon over.
 */
final class FaultOnset {
    /** An excess that does not grow must keep its sign for this long, which a ringing from the second harmonic up does not. */
    private static final double LASTING_CYCLES = 0.25;

    /** From one step to the next a fault's growth changes by less than this factor, but near the voltage's zero. */
    private static final double MOST_RATE_CHANGE = 2;

    /** There it bends by less than this share of itself in a step. A pulse of three steps bends by more. */
    private static final double MOST_BEND = 0.45;

    /** Growth is judged over two steps of this share of a cycle, or of one sample. */
    private static final double STEP_CYCLES = 1.0 / 32;

    /** Two samples cannot show a shape. */
    private static final int LEAST_SAMPLES = 3;

    /** The anti-aliasing filter leaves less of pulses of five rated peaks on two lines. */
    private static final double BEYOND_INTERFERENCE_PU = 5;

    /** With no dip of the voltage, the excess must show again in the next half-wave: so many cycles on, and no more. */
    private static final double NEXT_HALF_WAVE_CYCLES = 0.45;

    private static final double FORGOTTEN_CYCLES = 1.1;

    private final int step;
    private final int neededSamples;
    private final int lastingSamples;
    private final int nextHalfWaveSamples;
    private final int forgottenSamples;
    private final double[] historyPu;
    private int newest;
    private int count;

    /** Since the excess first had a fault's shape, or 0. */
    private int sinceSamples;

    FaultOnset(double cycles, double samplesPerCycle) {
        step = (int) Math.max(1, Math.round(STEP_CYCLES * samplesPerCycle));
        neededSamples = Math.max(LEAST_SAMPLES, (int) Math.ceil(cycles * samplesPerCycle - 1e-9) + 1);
        lastingSamples = Math.max(neededSamples, (int) Math.ceil(LASTING_CYCLES * samplesPerCycle) + 1);
        nextHalfWaveSamples = (int) Math.ceil(NEXT_HALF_WAVE_CYCLES * samplesPerCycle);
        forgottenSamples = (int) Math.ceil(FORGOTTEN_CYCLES * samplesPerCycle);
        historyPu = new double[2 * step + 1];
    }

    /** Takes a differential current and whether it is beyond its bound, and tells whether it is a fault's. */
    boolean add(double differencePu, boolean beyond, VoltageChange voltage) {
        boolean sameSign = differencePu * historyPu[newest] > 0;
        newest = newest + 1 == historyPu.length ? 0 : newest + 1;
        historyPu[newest] = differencePu;
        count = !beyond ? 0 : sameSign ? Math.min(count + 1, lastingSamples) : 1;
        boolean heavy = Math.abs(differencePu) > BEYOND_INTERFERENCE_PU;
        boolean shaped = count == lastingSamples || (count >= neededSamples && !voltage.surges && (heavy || grows()));
        if (shaped || sinceSamples > 0) {
            sinceSamples = sinceSamples < forgottenSamples ? sinceSamples + 1 : shaped ? sinceSamples : 0;
        }
        return shaped && (heavy || voltage.jumped || sinceSamples > nextHalfWaveSamples);
    }

    private boolean grows() {
        double sign = Math.signum(historyPu[newest]);
        double middlePu = historyPu[(newest + step + 1) % historyPu.length];
        double earlierPu = sign * (middlePu - historyPu[(newest + 1) % historyPu.length]);
        double laterPu = sign * (historyPu[newest] - middlePu);
        return earlierPu > 0
                && laterPu < MOST_RATE_CHANGE * earlierPu
                && (earlierPu < MOST_RATE_CHANGE * laterPu || earlierPu - laterPu < MOST_BEND * Math.abs(middlePu));
    }

    void transfer(State state) {
        state.transfer(historyPu);
        newest = state.transfer(newest);
        count = state.transfer(count);
        sinceSamples = state.transfer(sinceSamples);
    }
}
