package org.relayloop.relay.internal.supervision;

import java.util.function.DoubleSupplier;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;

/** Makes an element wait for the fuse of a load that is tapped off inside the zone. */
public final class FuseGrading {
    static final Signal WAIT = Signal.analog(
            "grading-time", Unit.SECOND, "How long to wait, while a tapped load's fault could be the whole difference");

    private final double sampleS;
    private DoubleSupplier waitS = () -> 0;
    private double waitedS;

    public FuseGrading(double frequencyHz, double samplesPerCycle) {
        sampleS = 1 / (frequencyHz * samplesPerCycle);
    }

    public void connect(Peers peers) {
        waitS = Guard.signal(peers, WAIT);
    }

    /** Takes whether the element operates at this sample, and tells whether it may trip. */
    public boolean allows(boolean operating, Verdict verdict) {
        waitedS = operating ? waitedS + sampleS : 0;
        boolean waiting = operating && waitedS <= waitS.getAsDouble();
        if (waiting) {
            verdict.block("a tapped load's fuse may clear it");
        }
        return operating && !waiting;
    }

    public void transfer(State state) {
        waitedS = state.transfer(waitedS);
    }
}
