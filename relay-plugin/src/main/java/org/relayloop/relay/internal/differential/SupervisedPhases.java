package org.relayloop.relay.internal.differential;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.relayloop.relay.Peers;
import org.relayloop.relay.State;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;

/** What the relay's supervision adds to the differential. With none, it changes nothing. */
final class SupervisedPhases {
    /** No inrush and no saturated CT gives a clean current to both sides for so long. */
    private static final double LASTING_CYCLES = 2;

    private final DoubleSupplier[] rests = new DoubleSupplier[3];
    private final DoubleSupplier[] bipolar = new DoubleSupplier[3];
    private final Timer[] timers = new Timer[3];
    private final Guard openCt = new Guard(Hazard.OPEN_CT);
    private final Guard externalFault = new Guard(Hazard.EXTERNAL_FAULT);

    SupervisedPhases(double samplesPerCycle) {
        Arrays.setAll(timers, unused -> new Timer(LASTING_CYCLES * samplesPerCycle));
    }

    void connect(Peers peers) {
        Arrays.setAll(rests, phase -> Guard.signal(peers, "rests-" + "abc".charAt(phase)));
        Arrays.setAll(bipolar, phase -> Guard.signal(peers, "bipolar-" + "abc".charAt(phase)));
        openCt.connect(peers);
        externalFault.connect(peers);
    }

    boolean rests(int phase) {
        return rests[phase].getAsDouble() != 0;
    }

    /** Takes whether a phase is above the first slope with no sign of saturation, and tells whether that has lasted. */
    boolean lasts(int phase, boolean clean) {
        return timers[phase].delay(clean && bipolar[phase].getAsDouble() != 0);
    }

    /** A phase that has lasted trips through another's inrush, and during an outside fault. */
    boolean allows(boolean operating, boolean lasting, Verdict verdict) {
        return (operating || lasting) && !openCt.blocks(verdict) && (lasting || !externalFault.blocks(verdict));
    }

    void transfer(State state) {
        for (Timer timer : timers) {
            timer.transfer(state);
        }
    }
}
