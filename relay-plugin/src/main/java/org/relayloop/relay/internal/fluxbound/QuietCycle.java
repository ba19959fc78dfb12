package org.relayloop.relay.internal.fluxbound;

import org.relayloop.relay.State;

/**
 * The least and the greatest of some values over a cycle that ended a little while ago, so that the start of a
 * disturbance is not yet in it. It is kept in blocks of a good quarter of a cycle.
 */
final class QuietCycle {
    private static final int BLOCKS = 4;

    /** The cycle, the block that waits, and the one that is being filled. */
    private static final int KEPT = BLOCKS + 2;

    final double[] lowest;
    final double[] highest;
    private final double[][] lows;
    private final double[][] highs;
    private final int blockSamples;
    private int block;
    private int filled;
    private int blocksSeen;

    QuietCycle(int values, double samplesPerCycle) {
        blockSamples = (int) Math.ceil(1.09 * samplesPerCycle / BLOCKS);
        lowest = new double[values];
        highest = new double[values];
        lows = new double[KEPT][values];
        highs = new double[KEPT][values];
    }

    int windowSamples() {
        return (BLOCKS + 1) * blockSamples;
    }

    /** Takes a sample, and tells whether the cycle has moved on. It stays while it is frozen. */
    boolean add(double[] values, boolean frozen) {
        double[] low = lows[block];
        double[] high = highs[block];
        for (int k = 0; k < values.length; k++) {
            low[k] = filled == 0 || values[k] < low[k] ? values[k] : low[k];
            high[k] = filled == 0 || values[k] > high[k] ? values[k] : high[k];
        }
        if (++filled < blockSamples) {
            return false;
        }
        filled = 0;
        block = (block + 1) % KEPT;
        blocksSeen = Math.min(blocksSeen + 1, KEPT);
        if (frozen || blocksSeen <= BLOCKS) {
            return false;
        }
        for (int k = 0; k < values.length; k++) {
            lowest[k] = Double.POSITIVE_INFINITY;
            highest[k] = Double.NEGATIVE_INFINITY;
            for (int b = 1; b <= BLOCKS; b++) {
                lowest[k] = Math.min(lowest[k], lows[(block + b) % KEPT][k]);
                highest[k] = Math.max(highest[k], highs[(block + b) % KEPT][k]);
            }
        }
        return true;
    }

    void transfer(State state) {
        state.transfer(lowest);
        state.transfer(highest);
        for (int b = 0; b < KEPT; b++) {
            state.transfer(lows[b]);
            state.transfer(highs[b]);
        }
        block = state.transfer(block);
        filled = state.transfer(filled);
        blocksSeen = state.transfer(blocksSeen);
    }
}
