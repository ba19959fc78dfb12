package org.relayloop.internal.federate;

import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;

/** Blocks of samples in one vector. */
final class BlockFeed implements Feed {
    private final Federate federate;
    private final Input samples;
    private final int width;
    private double[] block = {};

    BlockFeed(Federate federate, Study study, RelayPlan relay) {
        this.federate = federate;
        samples = federate.require(study.surroundings().helics().key(relay, "samples"));
        width = relay.settings().nameplate().inputs().size() + 1;
    }

    @Override
    public int receive(long step) {
        if (!samples.updated()) {
            throw federate.fail(samples.key() + " is stale: no block came for step " + step
                    + ", so its publisher has left or has fallen behind");
        }
        block = samples.vector();
        int count = block.length < Protocol.SAMPLES_HEAD ? 0 : (int) block[1];
        if (count < 1 || block[0] != (double) step || block.length != Protocol.SAMPLES_HEAD + (long) count * width) {
            throw federate.fail(samples.key() + " is no block for step " + step
                    + ": it must hold that step, a count, 0 or 1, and then " + width + " values for each step");
        }
        return count;
    }

    @Override
    public boolean inputs(int stepInExchange, double[] into) {
        System.arraycopy(block, Protocol.SAMPLES_HEAD + stepInExchange * width, into, 0, width - 1);
        return true;
    }

    @Override
    public long binaryInputs(int stepInExchange) {
        return (long) block[Protocol.SAMPLES_HEAD + (stepInExchange + 1) * width - 1];
    }

    @Override
    public boolean wantsEveryStep() {
        return block[2] != 0;
    }
}
