package org.relayloop.internal.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;

/** A relay in this process, called directly. */
public final class DirectPort implements RelayPort {
    private final RelaySettings settings;
    private final Relay relay;
    private long lastWord = -1;
    private long seenChanges;
    private @Nullable RelayStatus change;

    public DirectPort(RelaySettings settings) {
        this.settings = settings;
        relay = new Relay(settings);
    }

    public static Link link(Study study) {
        List<DirectPort> ports = study.relays().stream()
                .map(plan -> new DirectPort(plan.settings()))
                .toList();
        return () -> ports;
    }

    @Override
    public void offer(long timeNs, double[] inputs, long binaryInputs) {
        if (binaryInputs != lastWord) {
            BinaryInputs.apply(binaryInputs, relay, settings.breakers());
            lastWord = binaryInputs & ~BinaryInputs.RESET;
        }
        relay.step(timeNs, inputs);
        change = relay.changes() == seenChanges
                ? null
                : RelayStatus.of(relay, settings.elements().size());
        seenChanges = relay.changes();
    }

    @Override
    public @Nullable RelayStatus changeAt(int step) {
        return change;
    }

    @Override
    public boolean block() {
        return relay.block();
    }

    @Override
    public void readOutputs(int step, double[] into, int offset) {
        relay.readOutputs(into, offset);
    }
}
