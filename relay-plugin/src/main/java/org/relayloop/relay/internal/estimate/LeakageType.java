package org.relayloop.relay.internal.estimate;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Unit;

/** Declares the estimator of the two leakage inductances. */
public final class LeakageType implements ElementType {
    static final Setting MEMORY = Setting.number(
                    "memory",
                    Unit.NONE,
                    1,
                    1e9,
                    "Cycles with current after which a cycle's weight has fallen to 37 %. With 1, each cycle stands alone, as in the paper")
            .byDefault(3000);
    static final Setting TOLERANCE = Setting.number(
                    "tolerance",
                    Unit.RATIO,
                    0.001,
                    1,
                    "They are identifiable once both intervals are within this share of their mean")
            .byDefault(0.1);

    @Override
    public String name() {
        return "leakage";
    }

    @Override
    public boolean estimator() {
        return true;
    }

    @Override
    public List<Setting> settings() {
        return List.of(MEMORY, TOLERANCE, LegWatch.AVERAGING, LegWatch.DRIFT, LegWatch.BASELINE);
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        return new Leakage(settings, samplesPerCycle);
    }
}
