package org.relayloop.relay.internal.estimate;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;

/** Declares the estimator of each leg's T-circuit. */
public final class TCircuitType implements ElementType {
    @Override
    public String name() {
        return "t-circuit";
    }

    @Override
    public boolean estimator() {
        return true;
    }

    @Override
    public List<Setting> settings() {
        return List.of(LegWatch.AVERAGING, LegWatch.DRIFT, LegWatch.BASELINE);
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        return new TCircuit(settings, samplesPerCycle);
    }
}
