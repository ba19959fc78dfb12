package org.relayloop.relay;

/**
 * What an element has done since the last reset. Times are sampling instants, or {@link Relay#NEVER}.
 *
 * @param pickupNs its first pickup
 * @param blockNs its first block
 * @param tripNs the start of its latest trip
 * @param faultedPhases bit 0 for phase A to bit 2 for phase C, or 0 if unknown
 */
public record ElementStatus(
        long pickupNs, long blockNs, String blockReason, long tripNs, String tripReason, int faultedPhases) {

    /** An element that has done nothing. */
    public static final ElementStatus IDLE = new ElementStatus(Relay.NEVER, Relay.NEVER, "", Relay.NEVER, "", 0);
}
