package org.relayloop.relay.internal.differential;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;

/** What the relay's supervision adds to the differential. With none, it changes nothing. */
final class SupervisedPhases {
    private final DoubleSupplier[] distorted = new DoubleSupplier[3];
    private final Guard openCt = new Guard(Hazard.OPEN_CT);
    private final Guard externalFault = new Guard(Hazard.EXTERNAL_FAULT);
    private DoubleSupplier sinusoid = () -> 0;

    void connect(Peers peers) {
        Arrays.setAll(distorted, phase -> Guard.signal(peers, "distorted-" + "abc".charAt(phase)));
        sinusoid = Guard.signal(peers, "sinusoid");
        openCt.connect(peers);
        externalFault.connect(peers);
    }

    boolean distorted(int phase) {
        return distorted[phase].getAsDouble() != 0;
    }

    /** A lasting sinusoid above a threshold trips through another leg's inrush, and during an outside fault. */
    boolean allows(boolean operating, double sinusoidThresholdPu, Verdict verdict) {
        boolean lasting = sinusoid.getAsDouble() > sinusoidThresholdPu;
        return (operating || lasting) && !openCt.blocks(verdict) && (lasting || !externalFault.blocks(verdict));
    }
}
