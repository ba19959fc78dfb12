package org.relayloop.internal.plant;

import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.BreakerTrouble;

/** Turns a breaker's commands into the times at which its poles move. */
public final class BreakerMechanism {
    public static final long NEVER = BreakerTrouble.NEVER;

    /** What the poles do. */
    public interface Poles {
        void close(int phase);

        void part(int phase, long timeNs);
    }

    private final Breaker breaker;
    private final long[] partingNs = {NEVER, NEVER, NEVER};
    private final long[] closingNs = {NEVER, NEVER, NEVER};
    private boolean tripped;
    private boolean locked;
    private long closedNs;

    public BreakerMechanism(Breaker breaker) {
        this.breaker = breaker;
    }

    /** Once released, the mechanism runs on, however short the trip. */
    public void setTrip(boolean on, long sinceNs) {
        if (on && !tripped) {
            open(Math.max(sinceNs + breaker.trouble().tripDelayNs(), closedNs) + breaker.openingNs());
        }
        tripped = on && breaker.trouble().tripDelayNs() != NEVER;
    }

    /** A trip by the second path, which is neither late nor lost. */
    public void retrip(long timeNs) {
        open(Math.max(timeNs, closedNs) + breaker.openingNs());
    }

    /** While it is locked out, it does not close. */
    public void setLocked(boolean on) {
        locked = on;
    }

    /** Parts the contacts at a time, and each pole its own delay later. */
    public void open(long timeNs) {
        for (int phase = 0; phase < 3; phase++) {
            partingNs[phase] = Math.min(
                    partingNs[phase],
                    timeNs + breaker.trouble().partingDelaysNs().get(phase));
        }
    }

    /** A breaker that closes against a standing trip opens again. */
    public void close(long timeNs) {
        if (locked) {
            return;
        }
        closedNs = timeNs;
        for (int phase = 0; phase < 3; phase++) {
            closingNs[phase] = timeNs + breaker.trouble().closingDelaysNs().get(phase);
            closedNs = Math.max(closedNs, closingNs[phase]);
        }
        if (tripped) {
            open(closedNs + breaker.openingNs());
        }
    }

    /** Returns when a pole next moves, or {@link #NEVER}. */
    public long nextNs() {
        long nextNs = NEVER;
        for (int phase = 0; phase < 3; phase++) {
            nextNs = Math.min(nextNs, Math.min(partingNs[phase], closingNs[phase]));
        }
        return nextNs;
    }

    /** Moves the poles that are due by a time. */
    public void act(long nowNs, Poles poles) {
        for (int phase = 0; phase < 3; phase++) {
            if (closingNs[phase] <= nowNs) {
                closingNs[phase] = NEVER;
                poles.close(phase);
            }
            if (partingNs[phase] <= nowNs) {
                poles.part(phase, partingNs[phase]);
                partingNs[phase] = NEVER;
            }
        }
    }
}
