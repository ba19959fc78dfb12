package org.relayloop.relay.internal.dsp;

import org.relayloop.relay.State;

/** Counts for how many samples a condition has held, or has been gone. */
public final class Timer {
    private final int samples;
    private int count;

    public Timer(double samples) {
        this.samples = (int) Math.min(1e9, Math.ceil(samples - 1e-9));
    }

    /** Tells whether a condition has held for the whole time. */
    public boolean delay(boolean on) {
        count = on ? Math.min(count, samples) + 1 : 0;
        return count > samples;
    }

    /** Tells whether a condition holds, or did within the time. */
    public boolean hold(boolean on) {
        count = on ? samples + 1 : Math.max(0, count - 1);
        return count > 0;
    }

    public void transfer(State state) {
        count = state.transfer(count);
    }
}
