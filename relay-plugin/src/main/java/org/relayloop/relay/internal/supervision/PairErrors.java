package org.relayloop.relay.internal.supervision;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.internal.ct.LegDifferences;
import org.relayloop.relay.internal.ct.LineCts;

/** Gives an element what the CTs can have added to each pair of legs: the supervision's bounds, or with none its own. */
public final class PairErrors {
    static final List<Signal> RAISED = perPair("ct-raised-", "raised");
    static final List<Signal> LOWERED = perPair("ct-lowered-", "lowered");

    private final LineCts cts;
    private final LegDifferences legs;
    private final DoubleSupplier[] raisedPu = new DoubleSupplier[3];
    private final DoubleSupplier[] loweredPu = new DoubleSupplier[3];
    private boolean supervised;

    public PairErrors(Nameplate nameplate, double samplesPerCycle) {
        cts = new LineCts(nameplate, LineCts.USUAL_REMANENCE, samplesPerCycle);
        legs = new LegDifferences(nameplate, cts);
    }

    private static List<Signal> perPair(String stem, String verb) {
        return Stream.of(0, 1, 2)
                .map(pair -> Signal.analog(
                        stem + (pair + 1),
                        Unit.PER_UNIT,
                        "The most by which saturated CTs can have " + verb + " the differential current, legs "
                                + "ABC".charAt(pair) + " - " + "BCA".charAt(pair)))
                .toList();
    }

    public void connect(Peers peers) {
        supervised = Guard.supervised(peers);
        if (!supervised) {
            cts.connect(peers);
        }
        for (int p = 0; p < raisedPu.length; p++) {
            LegDifferences.Pair own = legs.pairs[p];
            raisedPu[p] = peers.find(RAISED.get(p)).orElse(() -> own.raisedPu);
            loweredPu[p] = peers.find(LOWERED.get(p)).orElse(() -> own.loweredPu);
        }
    }

    public void add(Sample sample) {
        if (!supervised) {
            cts.add(sample);
            legs.read(sample);
        }
    }

    /** Returns it in the peaks of one winding's current. */
    public double raisedPu(int pair) {
        return Math.sqrt(3) * raisedPu[pair].getAsDouble();
    }

    public double loweredPu(int pair) {
        return Math.sqrt(3) * loweredPu[pair].getAsDouble();
    }

    public void transfer(State state) {
        if (!supervised) {
            cts.transfer(state);
        }
    }
}
