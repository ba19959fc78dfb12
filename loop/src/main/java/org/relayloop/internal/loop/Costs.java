package org.relayloop.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a run's events cost. NaN stands for what the plant cannot tell, and for a fault that is never cleared.
 *
 * @param faults how often fault current began to flow
 * @param clearingS how long it flowed in all
 * @param sagDepth the share of its undisturbed voltage that the worst phase of the worst bus lost
 * @param generationLostW nothing where the study has no inverter, feeder or GridLAB-D model
 */
public record Costs(
        OptionalInt faults,
        double clearingS,
        double faultEnergyJ,
        List<OfSide> sides,
        double sagDepth,
        double sagS,
        double loadLostW,
        OptionalDouble generationLostW) {
    static final Costs UNKNOWN = new Costs(
            OptionalInt.empty(),
            Double.NaN,
            Double.NaN,
            List.of(),
            Double.NaN,
            Double.NaN,
            Double.NaN,
            OptionalDouble.empty());

    /** Returns those that the plant cannot tell, by their names in the results. A fault that burns on is known to. */
    public List<String> notKnown() {
        List<String> names = new ArrayList<>();
        if (faults.isEmpty()) {
            names.addAll(List.of("clearing-time", "fault-energy"));
        }
        if (Double.isNaN(sagDepth)) {
            names.addAll(List.of("sag-depth", "sag-duration"));
        }
        if (Double.isNaN(loadLostW)) {
            names.add("load-lost");
        }
        return names;
    }

    /**
     * The worst phase of one side of a protected transformer.
     *
     * @param peakA from the network's first event on
     * @param squareAmpereSeconds while faults burn, or from that event on if none does
     */
    public record OfSide(String transformer, String side, double peakA, double squareAmpereSeconds) {}
}
