package org.relayloop.internal.network;

import java.util.List;

/**
 * What is wrong with a breaker.
 *
 * @param tripDelayNs of the trip signal on its way, or {@link #NEVER} if it is lost
 * @param partingDelaysNs by pole, or {@link #NEVER} for one that is stuck
 * @param closingDelaysNs by pole
 */
public record BreakerTrouble(long tripDelayNs, List<Long> partingDelaysNs, List<Long> closingDelaysNs) {
    /** Long past any run's end, and small enough to add to. */
    public static final long NEVER = 1_000_000_000_000_000_000L;

    public static final BreakerTrouble NONE = new BreakerTrouble(0, List.of(0L, 0L, 0L), List.of(0L, 0L, 0L));
}
