package org.relayloop.relay.internal.card;

import org.relayloop.relay.State;

/** The card's own clock. Each instant is counted from the start, so rounding and jitter do not add up. */
final class SamplingClock {
    /** Jitter is cut off at this many standard deviations, which keeps the samples in order. */
    static final double JITTER_LIMIT = 4;

    private final double periodNs;
    private final double skewNs;
    private final double jitterNs;
    private final Noise noise;

    private long originNs;
    private long index;
    private double shiftNs;

    SamplingClock(double rateHz, double skewS, double jitterS, Noise noise) {
        periodNs = 1e9 / rateHz;
        skewNs = skewS * 1e9;
        jitterNs = jitterS * 1e9;
        this.noise = noise;
    }

    void start(long timeNs) {
        originNs = timeNs;
    }

    /** Returns when a channel of the coming set is sampled. */
    long instantNs(int channel) {
        return originNs + Math.round(index * periodNs + shiftNs + channel * skewNs);
    }

    boolean simultaneous() {
        return skewNs == 0;
    }

    /** Returns how many sets have been taken. */
    long count() {
        return index;
    }

    void nextSet() {
        index++;
        if (jitterNs > 0) {
            shiftNs = jitterNs * Math.max(-JITTER_LIMIT, Math.min(JITTER_LIMIT, noise.gaussian()));
        }
    }

    void transfer(State state) {
        originNs = state.transfer(originNs);
        index = state.transfer(index);
        shiftNs = state.transfer(shiftNs);
        noise.transfer(state);
    }
}
