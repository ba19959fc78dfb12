package org.relayloop.internal.plant;

import org.relayloop.internal.network.Breaker;

/** Turns a breaker's trip input into the time at which its contacts part. */
public final class BreakerMechanism {
    public static final long NEVER = Long.MAX_VALUE;

    private final Breaker breaker;
    private boolean tripped;
    private long closedNs;
    private long partingNs = NEVER;

    public BreakerMechanism(Breaker breaker) {
        this.breaker = breaker;
    }

    /** Once released, the mechanism runs on, however short the trip. */
    public void setTrip(boolean on, long sinceNs) {
        if (on && !tripped) {
            partingNs = Math.min(partingNs, Math.max(sinceNs, closedNs) + breaker.openingNs());
        }
        tripped = on;
    }

    /** A breaker that closes against a standing trip opens again. */
    public void close(long timeNs) {
        closedNs = timeNs;
        partingNs = tripped ? Math.min(partingNs, timeNs + breaker.openingNs()) : partingNs;
    }

    /** Returns when the contacts will part, or {@link #NEVER}. */
    public long partingNs() {
        return partingNs;
    }

    public void parted() {
        partingNs = NEVER;
    }
}
