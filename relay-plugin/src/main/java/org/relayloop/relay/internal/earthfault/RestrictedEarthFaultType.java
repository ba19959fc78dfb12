package org.relayloop.relay.internal.earthfault;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Setting;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Unit;

/** Declares the restricted earth fault element, 87N. */
public final class RestrictedEarthFaultType implements ElementType {
    static final Setting PICKUP = Setting.number(
                    "pickup",
                    Unit.PER_UNIT_CURRENT,
                    0.01,
                    5,
                    "Operating current, and least neutral current, in rated currents of its own side. Amperes are those of its first earthed side")
            .onWinding(settings -> EarthZone.measured(settings.nameplate()).stream()
                    .map(EarthZone::side)
                    .findFirst()
                    .orElse(0))
            .onOwnRating()
            .byDefault(0.15);
    static final Setting SLOPE = Setting.number(
                    "slope", Unit.RATIO, 0, 0.95, "Share of the largest line or neutral current that restrains")
            .byDefault(0.3);
    static final Setting DELAY = Setting.number("cycles", Unit.NONE, 0, 1000, "For how long it must operate")
            .byDefault(0.5);
    static final Setting RESISTOR_PICKUP = Setting.number(
                    "resistor-pickup",
                    Unit.RATIO,
                    0.01,
                    1,
                    "Behind a neutral impedance or an earthing transformer: the pickup as a share of the current that it lets through, where that is less")
            .orOff()
            .byDefault(
                    "10 %, or off if pickup is changed",
                    settings -> settings.number(PICKUP) == PICKUP.fixedDefault().orElseThrow() ? 0.1 : Setting.OFF);
    static final Setting EARTHING_CURRENT = Setting.number(
                    "earthing-current",
                    Unit.PER_UNIT,
                    0.01,
                    50,
                    "What an earthing transformer in the zone lets through, in rated currents of its side")
            .byDefault(0.15);

    @Override
    public String name() {
        return "restricted-earth-fault";
    }

    @Override
    public List<Setting> settings() {
        return List.of(PICKUP, SLOPE, DELAY, RESISTOR_PICKUP, EARTHING_CURRENT);
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        List<EarthZone> zones = EarthZone.measured(settings.nameplate());
        if (zones.isEmpty()) {
            throw new SettingException(
                    "",
                    EarthZone.earthed(settings.nameplate()).stream()
                            .findFirst()
                            .map(RestrictedEarthFaultType::whyNot)
                            .orElse(
                                    "it needs a grounded star, and this vector group has none: remove it, or give a point the neutral of an earthing transformer in the zone"));
        }
        return new RestrictedEarthFault(settings, zones, samplesPerCycle);
    }

    private static String whyNot(EarthZone zone) {
        return zone.lacking().isEmpty()
                ? "it needs the residual current of the " + zone.describe()
                        + ", which CTs in delta do not pass: connect them in star, or remove it"
                : "it needs " + String.join(", ", zone.lacking())
                        + ", which the relay does not have: supply those, or remove it";
    }
}
