package org.relayloop.internal.premise;

import java.util.List;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.ElementStatus;

/**
 * What a run has shown. Times are nanoseconds from the start, or {@link Relay#NEVER}.
 *
 * @param relays in the study's order
 * @param faultPeakA the most that any fault's path carried
 */
public record Evidence(long endNs, List<OfRelay> relays, double faultPeakA) {

    /**
     * The first of everything that a relay did.
     *
     * @param lastOutputs at the end of the run, or none if it stopped early
     */
    public record OfRelay(
            RelayPlan plan, long tripNs, List<ElementStatus> elements, List<Double> lastOutputs, InputRange range) {}
}
