package org.relayloop.internal.link;

import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;

/** A relay's binary inputs as one word: a bit for each breaker that is closed, then the block and the reset. */
public final class BinaryInputs {
    public static final long BLOCK = 1L << RelaySettings.MAX_BREAKERS;
    public static final long RESET = BLOCK << 1;

    /** No input of the relay: it says that a record goes on after a gap. */
    public static final long AFTER_GAP = RESET << 1;

    private BinaryInputs() {}

    public static void apply(long word, Relay relay, int breakers) {
        for (int breaker = 0; breaker < breakers; breaker++) {
            relay.setBreakerClosed(breaker, (word >> breaker & 1) != 0);
        }
        relay.setExternalBlock((word & BLOCK) != 0);
        if ((word & RESET) != 0) {
            relay.reset();
        }
        if ((word & AFTER_GAP) != 0) {
            relay.resumeAfterGap();
        }
    }
}
