package org.relayloop.relay.internal.flux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;

/** Trips when the two windings disagree on how much the core's flux grew. Equation numbers are the paper's. */
final class FluxRatio implements Element {
    record Tuning(double threshold, int count) {}

    private static final int DETECTOR = 0;
    private static final int COUNTER = 3;
    /** A detector below this share of the largest one is taken to be untouched by the fault. */
    private static final double QUIET_SHARE = 0.25;

    private final Tuning tuning;
    /** Only between two grounded stars is each leg's own flux known from both sides. */
    private final boolean perLeg;

    private final double ratedIncrementVs;
    private final FluxIncrements hv;
    private final FluxIncrements lv;

    private final int[] counters = new int[3];
    /** Each detector's size, summed since the pickup. */
    private final double[] evidence = new double[3];

    private boolean primed;

    FluxRatio(Tuning tuning, Nameplate nameplate, double periodS) {
        this.tuning = tuning;
        perLeg = nameplate.windings().stream().allMatch(winding -> winding.connection() == Connection.GROUNDED_STAR);
        double ratedPeakV = Math.sqrt(2) * nameplate.windings().get(0).turns();
        ratedIncrementVs = (perLeg ? 1 : Math.sqrt(3)) * ratedPeakV * periodS;
        hv = new FluxIncrements(nameplate, 0, periodS);
        lv = new FluxIncrements(nameplate, 1, periodS);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        hv.add(sample);
        lv.add(sample);
        if (!primed) {
            primed = true;
            return;
        }
        int highest = 0;
        for (int d = 0; d < 3; d++) {
            // (6) for one leg; (23) to (25) for the legs C - A, A - B and B - C.
            double mismatchVs = perLeg ? mismatchVs(d) : mismatchVs((d + 2) % 3) - mismatchVs(d);
            double detector = mismatchVs / ratedIncrementVs;
            int counted = counters[d] + (Math.abs(detector) > tuning.threshold() ? 1 : -1);
            // The paper's counter has no ceiling. With one, the element drops out soon after a long fault.
            counters[d] = Math.max(0, Math.min(counted, 2 * (tuning.count() + 1)));
            evidence[d] += Math.abs(detector);
            highest = Math.max(highest, counters[d]);
            verdict.signal(DETECTOR + d, detector);
            verdict.signal(COUNTER + d, counters[d]);
        }
        if (highest > tuning.count()) {
            verdict.trip("flux linkages disagree", faultedLegs());
        } else if (highest > 0) {
            verdict.pickup();
        } else {
            Arrays.fill(evidence, 0);
        }
    }

    private double mismatchVs(int leg) {
        return hv.ofLegVs(leg) - lv.ofLegVs(leg);
    }

    /** A fault on one leg leaves quiet the detector that compares the other two. Any other pattern names no leg. */
    private int faultedLegs() {
        double quiet = QUIET_SHARE * Math.max(evidence[0], Math.max(evidence[1], evidence[2]));
        int legs = 0;
        for (int d = 0; d < 3; d++) {
            if (perLeg && evidence[d] >= quiet) {
                legs |= 1 << d;
            } else if (!perLeg && evidence[d] < quiet) {
                legs |= 1 << ((d + 1) % 3);
            }
        }
        return legs;
    }

    @Override
    public List<Signal> signals() {
        List<String> legs =
                perLeg ? List.of("leg A", "leg B", "leg C") : List.of("legs C - A", "legs A - B", "legs B - C");
        List<Signal> signals = new ArrayList<>();
        for (int d = 0; d < 3; d++) {
            signals.add(
                    Signal.analog("detector-" + (d + 1), Unit.RATIO, "Mismatch of the flux increments, " + legs.get(d))
                            .against(tuning.threshold()));
        }
        for (int d = 0; d < 3; d++) {
            signals.add(Signal.analog("counter-" + (d + 1), Unit.NONE, "Up/down counter, " + legs.get(d))
                    .against(tuning.count()));
        }
        return signals;
    }

    @Override
    public int windowSamples() {
        return 2;
    }

    @Override
    public void transfer(State state) {
        hv.transfer(state);
        lv.transfer(state);
        state.transfer(counters);
        state.transfer(evidence);
        primed = state.transfer(primed);
    }
}
