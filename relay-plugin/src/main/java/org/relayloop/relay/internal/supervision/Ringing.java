package org.relayloop.relay.internal.supervision;

import org.relayloop.relay.State;

/**
 * Measures the ripple that rides on a current all the time, as from a cable that rings or a card's noise. The corner at
 * which a core or a CT saturates passes, and is not counted.
 */
final class Ringing {
    /** It takes the least of so many blocks, which make half a cycle. */
    private static final int BLOCKS = 4;

    private final double[] blocks = new double[BLOCKS];
    private final int blockSamples;
    private int oldest;
    private int filled;
    private double ofBlockPu;
    private double ripplePu;

    Ringing(double samplesPerCycle) {
        blockSamples = (int) Math.ceil(samplesPerCycle / 2 / BLOCKS);
    }

    /** Takes a third difference that leaves out any sinusoid with an offset, and returns the size that it keeps up. */
    double add(double roughnessPu) {
        ofBlockPu = Math.abs(roughnessPu) > ofBlockPu ? Math.abs(roughnessPu) : ofBlockPu;
        if (++filled == blockSamples) {
            blocks[oldest] = ofBlockPu;
            oldest = (oldest + 1) % BLOCKS;
            ripplePu = ofBlockPu;
            for (double block : blocks) {
                ripplePu = block < ripplePu ? block : ripplePu;
            }
            filled = 0;
            ofBlockPu = 0;
        }
        return ripplePu;
    }

    void transfer(State state) {
        state.transfer(blocks);
        oldest = state.transfer(oldest);
        filled = state.transfer(filled);
        ofBlockPu = state.transfer(ofBlockPu);
        ripplePu = state.transfer(ripplePu);
    }
}
