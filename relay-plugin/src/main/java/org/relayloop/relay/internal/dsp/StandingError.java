package org.relayloop.relay.internal.dsp;

import org.relayloop.relay.State;

/**
 * Learns the false difference that the CTs' ratio and phase errors make of a steady load, and takes it off. That error is
 * linear in the currents, so what remains of it is at most the CTs' error on what has changed since.
 */
public final class StandingError {
    /** Long beside the cycle in which a fault fills the window, so that next to nothing of one is learnt. */
    private static final double LEARNING_CYCLES = 20;

    /** The real and imaginary parts of each current, and last those of the difference. The caller fills them in. */
    public final double[] phasors;

    private final double[] learnt;
    private final int difference;
    private final double errorShare;
    private final double rate;
    private final int fillingSamples;
    private int samples;
    private double sizesPu;
    private double changesPu;

    /** @param errorShare the most false difference that one per unit of one current makes */
    public StandingError(int currents, double errorShare, double samplesPerCycle) {
        this.errorShare = errorShare;
        difference = 2 * currents;
        phasors = new double[difference + 2];
        learnt = new double[phasors.length];
        rate = 1 / (LEARNING_CYCLES * samplesPerCycle);
        fillingSamples = (int) Math.ceil(samplesPerCycle) + 1;
    }

    /** Turns what it has learnt to the present angle of the currents, and compares. */
    public void compare() {
        double cos = 0;
        double sin = 0;
        for (int k = 0; k < difference; k += 2) {
            cos += phasors[k] * learnt[k] + phasors[k + 1] * learnt[k + 1];
            sin += phasors[k + 1] * learnt[k] - phasors[k] * learnt[k + 1];
        }
        double size = size(cos, sin);
        double perSize = size > Float.MIN_NORMAL ? 1 / size : 0;
        for (int k = 0; k < learnt.length; k += 2) {
            double re = perSize * (learnt[k] * cos - learnt[k + 1] * sin);
            learnt[k + 1] = perSize * (learnt[k] * sin + learnt[k + 1] * cos);
            learnt[k] = re;
        }
        sizesPu = 0;
        changesPu = 0;
        for (int k = 0; k < difference; k += 2) {
            sizesPu += size(phasors[k], phasors[k + 1]);
            changesPu += size(phasors[k] - learnt[k], phasors[k + 1] - learnt[k + 1]);
        }
    }

    /** Learns from this sample if it is quiet, and if the CTs could have made its difference. The first window counts whole. */
    public void learn(boolean quiet) {
        samples = Math.min(samples + 1, fillingSamples + 1);
        if (samples >= fillingSamples
                && quiet
                && size(phasors[difference], phasors[difference + 1]) <= errorShare * sizesPu) {
            double share = samples == fillingSamples ? 1 : rate;
            for (int k = 0; k < learnt.length; k++) {
                learnt[k] += share * (phasors[k] - learnt[k]);
            }
        }
    }

    /** Returns the real part of the difference, less what it has learnt. */
    public double re() {
        return phasors[difference] - learnt[difference];
    }

    public double im() {
        return phasors[difference + 1] - learnt[difference + 1];
    }

    public double rmsPu() {
        return size(re(), im());
    }

    /** Returns how much of that the CTs can still have made. */
    public double doubtPu() {
        return errorShare * changesPu;
    }

    private static double size(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }

    public void transfer(State state) {
        state.transfer(learnt);
        samples = state.transfer(samples);
    }
}
