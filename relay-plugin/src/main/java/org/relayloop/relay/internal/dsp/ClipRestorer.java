package org.relayloop.relay.internal.dsp;

import org.relayloop.relay.State;

/**
 * Continues a current past the end of the card's range, as the sinusoid and offset that it followed before. A cut-off
 * crest would otherwise put harmonics into a heavy fault's current, and pass for inrush.
 */
public final class ClipRestorer {
    /** Points closer than this share of a cycle would magnify the noise too much. */
    private static final int POINTS_PER_CYCLE = 32;

    /** Bounds the harm where the waveform changed just before it clipped. */
    private static final double MOST_RANGES = 4;

    private final int stride;
    private final double weight;
    private final int longestRun;
    private final double[] history;
    private int oldest;
    private int run;

    public ClipRestorer(double samplesPerCycle) {
        stride = (int) Math.max(1, Math.round(samplesPerCycle / POINTS_PER_CYCLE));
        weight = 1 + 2 * StrictMath.cos(2 * Math.PI * stride / samplesPerCycle);
        longestRun = (int) samplesPerCycle;
        history = new double[3 * stride];
    }

    /** Returns the sample itself, or an estimate beyond it if it is clipped. */
    public double restore(double sample, boolean clipped) {
        run = clipped ? Math.min(run, longestRun) + 1 : 0;
        double kept = sample;
        double restored = sample;
        if (clipped && run <= longestRun) {
            // Any constant plus any sinusoid at rated frequency obeys this recurrence.
            kept = weight * (back(1) - back(2)) + back(3);
            restored = sample * Math.max(1, Math.min(kept / sample, MOST_RANGES));
        }
        history[oldest] = kept;
        oldest = oldest + 1 == history.length ? 0 : oldest + 1;
        return restored;
    }

    private double back(int strides) {
        return history[(oldest + (3 - strides) * stride) % history.length];
    }

    public void transfer(State state) {
        state.transfer(history);
        oldest = state.transfer(oldest);
        run = state.transfer(run);
    }
}
