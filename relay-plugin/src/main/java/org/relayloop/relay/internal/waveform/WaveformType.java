package org.relayloop.relay.internal.waveform;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Unit;

/** Declares the waveform-based differential and its settings. */
public final class WaveformType implements ElementType {
    static final Setting PICKUP = Setting.number(
                    "pickup", Unit.PER_UNIT_CURRENT, 0.1, 50, "Least differential current on whose waveform it trips")
            .byDefault(0.15);
    static final Setting OPEN_CT_DELAY = Setting.number(
                    "open-ct-delay",
                    Unit.SECOND,
                    0.02,
                    100,
                    "With a CT open, how long a fault on its phase must last, since it may be on either side of that CT")
            .orOff()
            .byDefault(0.3);

    @Override
    public String name() {
        return "waveform";
    }

    @Override
    public List<Setting> settings() {
        return List.of(PICKUP, OPEN_CT_DELAY);
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        settings.nameplate().requireCurrents();
        return new Waveform(settings, samplesPerCycle);
    }
}
