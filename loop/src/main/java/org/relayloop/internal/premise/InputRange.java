package org.relayloop.internal.premise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;

/** Notes when a relay's true inputs pass the range of its card. */
public final class InputRange {
    private final RelayPlan plan;
    private final double[] ratedPeaks;
    private final double[] limits;
    private final double[] peaks;
    private final long[] stepsBeyond;

    /** By side, and within it the voltages and then the currents. */
    private final long[] firstNs;

    public InputRange(RelayPlan plan) {
        this.plan = plan;
        Nameplate nameplate = plan.settings().nameplate();
        List<Signal> inputs = nameplate.inputs();
        CardSpecs card = CardSpecs.of(plan);
        ratedPeaks = new double[inputs.size()];
        limits = new double[inputs.size()];
        for (int k = 0; k < limits.length; k++) {
            int side = k / Plant.SIGNALS_PER_SIDE;
            ratedPeaks[k] = Math.sqrt(2)
                    * (isCurrent(k)
                            ? nameplate.ratedCurrentA(side)
                            : nameplate.windings().get(side).voltageV() / Math.sqrt(3));
            boolean wired = !nameplate.missingInputs().contains(inputs.get(k).name());
            limits[k] = wired
                    ? ratedPeaks[k] * (isCurrent(k) ? card.currentRangePu() : card.voltageRangePu())
                    : Double.MAX_VALUE;
        }
        peaks = new double[limits.length];
        stepsBeyond = new long[limits.length];
        firstNs = new long[2 * nameplate.windings().size()];
        Arrays.fill(firstNs, Relay.NEVER);
    }

    static boolean isCurrent(int input) {
        return input % Plant.SIGNALS_PER_SIDE >= Plant.FIRST_CURRENT;
    }

    private static int group(int input) {
        return 2 * (input / Plant.SIGNALS_PER_SIDE) + (isCurrent(input) ? 1 : 0);
    }

    /** Tells whether a value is a number within the range. */
    public boolean holds(int input, double value) {
        return Math.abs(value) <= limits[input];
    }

    /** Notes a value that is not, and tells whether it is the first of its side's currents or voltages. */
    public boolean noteBeyond(int input, double value, long timeNs) {
        peaks[input] = Math.max(peaks[input], Math.abs(value));
        stepsBeyond[input]++;
        boolean first = firstNs[group(input)] == Relay.NEVER;
        firstNs[group(input)] = Math.min(firstNs[group(input)], timeNs);
        return first;
    }

    /** Returns the timeline's words for that. */
    public String describe(int input) {
        return plan.name() + "'s card clips " + name(input) + " at "
                + Premise.about(limits[input] / ratedPeaks[input], Unit.PER_UNIT);
    }

    String name(int input) {
        return plan.settings().nameplate().inputs().get(input).name();
    }

    /** Returns the inputs that have passed the range. */
    IntStream clipped() {
        return IntStream.range(0, peaks.length).filter(input -> peaks[input] > 0);
    }

    double peakPu(int input) {
        return peaks[input] / ratedPeaks[input];
    }

    long stepsBeyond(int input) {
        return stepsBeyond[input];
    }

    /** Returns when the first of its side's currents, or voltages, passed it. */
    long firstNs(int input) {
        return firstNs[group(input)];
    }
}
