package org.relayloop.relay.internal.supervision;

import java.util.function.DoubleSupplier;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Signal;

/** A condition that the supervision reports. Each element heeds those that make it unsafe. */
public enum Hazard {
    EXTERNAL_FAULT("external-fault", "an outside fault, which may saturate a CT"),
    THROUGH_CURRENT("through-current", "an outside fault's current flows"),
    GAP("gap", "inrush, by its waveshape"),
    INRUSH("inrush", "inrush, by gaps that come back"),
    FUSE_FAILURE("voltage-lost", "a voltage is lost"),
    OPEN_CT("current-lost", "a CT is open, or seems so"),
    CT_STRESS("ct-stress", "a CT may be saturated"),
    CLIPPING("clipping", "the card clips"),
    OFF_FREQUENCY("off-frequency", "the frequency is far from rated"),
    TAP_MOVED("tap-moved", "the tap is not where the nameplate has it");

    private final String signalName;
    final String reason;

    Hazard(String signalName, String reason) {
        this.signalName = signalName;
        this.reason = reason;
    }

    Signal signal() {
        return Signal.state(signalName, "Found: " + reason);
    }

    /** Returns what is 1 while it is present, and always 0 where no supervision acts. */
    public DoubleSupplier in(Peers peers) {
        return Guard.signal(peers, signal());
    }
}
