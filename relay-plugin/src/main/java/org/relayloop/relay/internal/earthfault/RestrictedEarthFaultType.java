package org.relayloop.relay.internal.earthfault;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Setting;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** Declares the restricted earth fault element, 87N. */
public final class RestrictedEarthFaultType implements ElementType {
    static final Setting PICKUP = Setting.number(
                    "pickup",
                    Unit.PER_UNIT_CURRENT,
                    0.01,
                    5,
                    "Operating current, and least neutral current, in rated currents of its own side. Amperes are those of its first grounded star")
            .onWinding(settings ->
                    Arrays.stream(sides(settings.nameplate())).findFirst().orElse(0))
            .byDefault(0.15);
    static final Setting SLOPE = Setting.number(
                    "slope", Unit.RATIO, 0, 0.95, "Share of the largest line or neutral current that restrains")
            .byDefault(0.3);
    static final Setting DELAY = Setting.number("cycles", Unit.NONE, 0, 1000, "For how long it must operate")
            .byDefault(0.5);

    @Override
    public String name() {
        return "restricted-earth-fault";
    }

    @Override
    public List<Setting> settings() {
        return List.of(PICKUP, SLOPE, DELAY);
    }

    /** Returns the grounded stars whose four currents are wired. */
    public static int[] sides(Nameplate nameplate) {
        return IntStream.range(0, nameplate.windings().size())
                .filter(side -> nameplate.windings().get(side).connection() == Connection.GROUNDED_STAR
                        && nameplate.has(nameplate.windings().get(side).name() + "\\.i."))
                .toArray();
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        Nameplate nameplate = settings.nameplate();
        if (sides(nameplate).length == 0) {
            Winding star = nameplate.windings().stream()
                    .filter(winding -> winding.connection() == Connection.GROUNDED_STAR)
                    .findFirst()
                    .orElseThrow(() -> new SettingException(
                            "", "it needs a grounded star, and this vector group has none: remove it"));
            nameplate.require(star.name() + "\\.i.");
        }
        return new RestrictedEarthFault(settings, samplesPerCycle);
    }
}
