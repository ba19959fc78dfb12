package org.relayloop.relay.internal.dsp;

import org.relayloop.relay.State;

/** The greatest of some values, and at least zero, over the last cycle and up to a third more. */
public final class RecentPeak {
    private static final int BLOCKS = 4;

    /** A cycle at the lowest frequency that the elements allow for. */
    private static final double CYCLES = 1.05;

    private final double[] blocks = new double[BLOCKS];
    private final int blockSamples;
    private int oldest;
    private int filled;
    private double ofBlock;
    private double peak;

    public RecentPeak(double samplesPerCycle) {
        blockSamples = (int) Math.ceil(CYCLES * samplesPerCycle / BLOCKS);
    }

    /** Takes a value, and returns the peak. */
    public double add(double value) {
        ofBlock = value > ofBlock ? value : ofBlock;
        peak = value > peak ? value : peak;
        if (++filled == blockSamples) {
            blocks[oldest] = ofBlock;
            oldest = (oldest + 1) % BLOCKS;
            filled = 0;
            ofBlock = 0;
            peak = 0;
            for (double block : blocks) {
                peak = block > peak ? block : peak;
            }
        }
        return peak;
    }

    public double peak() {
        return peak;
    }

    public void transfer(State state) {
        state.transfer(blocks);
        oldest = state.transfer(oldest);
        filled = state.transfer(filled);
        ofBlock = state.transfer(ofBlock);
        peak = state.transfer(peak);
    }
}
