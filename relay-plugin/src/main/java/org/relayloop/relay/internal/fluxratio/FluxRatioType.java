package org.relayloop.relay.internal.fluxratio;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Unit;
import org.relayloop.relay.internal.winding.VoltageSides;
import org.relayloop.relay.internal.winding.WindingParameters;

/** Declares the flux-ratio element and its settings. */
public final class FluxRatioType implements ElementType {
    private static final Setting THRESHOLD = Setting.number(
                    "threshold", Unit.RATIO, 0.001, 1, "Size of a detector above which its counter counts up")
            .byDefault(0.05);
    private static final Setting COUNT =
            Setting.integer("count", 0, 10_000, "A counter above this trips").byDefault(4);

    @Override
    public String name() {
        return "flux-ratio";
    }

    @Override
    public List<Setting> settings() {
        return List.of(THRESHOLD, COUNT, WindingParameters.SOURCE);
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        Nameplate nameplate = settings.nameplate();
        VoltageSides.requireBetweenLines(nameplate);

        FluxRatio.Tuning tuning = new FluxRatio.Tuning(settings.number(THRESHOLD), settings.integer(COUNT));
        return new FluxRatio(
                tuning, nameplate, new WindingParameters(settings), 1 / (samplesPerCycle * nameplate.frequencyHz()));
    }
}
