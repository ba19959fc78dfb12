package org.relayloop.internal.loop;

import java.util.List;

/**
 * What a run's events cost. NaN stands for what the plant cannot tell, and for a fault that is never cleared.
 *
 * @param sagDepth the share of its first voltage that the worst phase of the worst bus lost
 */
public record Costs(
        double clearingS, double faultEnergyJ, List<OfSide> sides, double sagDepth, double sagS, double loadLostW) {
    /** The worst phase of one side of a protected transformer, from the first event until the fault is cleared. */
    public record OfSide(String transformer, String side, double peakA, double squareAmpereSeconds) {}
}
