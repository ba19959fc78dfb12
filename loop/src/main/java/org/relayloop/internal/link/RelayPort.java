package org.relayloop.internal.link;

import org.jspecify.annotations.Nullable;
import org.relayloop.relay.Relay;

/** One relay at the end of a link. Steps count from 0 within each exchange. */
public interface RelayPort {
    /** Hands over the values of one step. */
    void offer(long timeNs, double[] inputs, long binaryInputs);

    /** Returns the relay's status if it changed in a step of the last exchange. */
    @Nullable
    RelayStatus changeAt(int step);

    /** Returns since when its breakers have its trip, given the status of {@link #changeAt}. A network may delay that. */
    default long trippedSinceNs(int step, RelayStatus status) {
        return status.trip() ? status.tripNs() : Relay.NEVER;
    }

    /** Tells whether the relay blocks at the end of the last exchange. */
    boolean block();

    /** Copies the values of {@link Relay#outputs} after a step. The last step's are always at hand. */
    void readOutputs(int step, double[] into, int offset);
}
