package org.relayloop.internal.link;

import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.Relay;

/** What a relay has done since its last reset. */
public record RelayStatus(boolean trip, long tripNs, long blockNs, List<ElementStatus> elements) {
    public static RelayStatus of(Relay relay, int elements) {
        return new RelayStatus(
                relay.trip(),
                relay.tripNs(),
                relay.blockNs(),
                IntStream.range(0, elements).mapToObj(relay::status).toList());
    }
}
