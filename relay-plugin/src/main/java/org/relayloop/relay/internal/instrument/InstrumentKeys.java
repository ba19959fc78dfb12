package org.relayloop.relay.internal.instrument;

import java.util.List;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Unit;

/** Declares the settings of the instrument transformers. */
public final class InstrumentKeys {
    static final Setting RATIO_ERROR = Setting.number(
                    "ratio-error", Unit.RATIO, -0.2, 0.2, "How much too high it reads")
            .byDefault(0);
    static final Setting PHASE_ERROR = Setting.number(
                    "phase-error", Unit.RADIAN, -0.1, 0.1, "How far its output leads at rated frequency")
            .byDefault(0);
    static final Setting FAILS_AT = Setting.number(
                    "fails-at", Unit.SECOND, 1e-9, 1e7, "When its secondary opens or its fuse blows")
            .orOff()
            .byDefault(Setting.OFF);

    static final Setting PRIMARY = Setting.number("primary", Unit.AMPERE, 0.1, 1e6, "Rated primary current")
            .byDefault(1000);
    static final Setting SECONDARY = Setting.number("secondary", Unit.AMPERE, 0.01, 100, "Rated secondary current")
            .byDefault(5);
    static final Setting RESISTANCE = Setting.number("resistance", Unit.OHM, 0, 1e3, "Of the secondary winding");
    static final Setting BURDEN = Setting.number("burden", Unit.OHM, 0, 1e4, "Resistance of the leads and the relay");
    static final Setting INDUCTANCE = Setting.number("inductance", Unit.HENRY, 0, 10, "Of the whole secondary circuit");
    static final Setting SATURATION = Setting.number(
                    "saturation-voltage", Unit.VOLT, 1, 1e5, "RMS voltage at which the core draws 10 A RMS")
            .orOff()
            .byDefault(Setting.OFF);
    static final Setting EXPONENT = Setting.number(
                    "exponent", Unit.NONE, 2, 60, "The power of the flux with which the exciting current rises")
            .byDefault(22);
    static final Setting REMANENCE = Setting.number(
                    "remanence", Unit.RATIO, -0.95, 0.95, "Flux at the start, as a share of the saturation flux")
            .byDefault(0);

    static final Setting TYPE = Setting.choice("type", List.of("magnetic", "capacitive"), "How it is built");
    static final Setting CAPACITANCE = Setting.number(
                    "capacitance", Unit.FARAD, 1e-9, 1e-5, "Of a capacitive one: the divider's two parts in parallel")
            .byDefault(100e-9);
    static final Setting TAP_VOLTAGE = Setting.number(
                    "intermediate-voltage",
                    Unit.VOLT,
                    1e3,
                    1e5,
                    "Of a capacitive one: RMS at the divider's tap, at rated voltage")
            .byDefault(10e3);
    static final Setting LOAD = Setting.number(
                    "burden", Unit.VOLT_AMPERE, 1, 5e3, "Of a capacitive one: its resistive load, damping included")
            .byDefault(200);

    public static final List<Setting> CURRENT = List.of(
            PRIMARY,
            SECONDARY,
            RESISTANCE,
            BURDEN,
            INDUCTANCE,
            SATURATION,
            EXPONENT,
            REMANENCE,
            RATIO_ERROR,
            PHASE_ERROR,
            FAILS_AT);
    public static final List<Setting> VOLTAGE =
            List.of(TYPE, CAPACITANCE, TAP_VOLTAGE, LOAD, RATIO_ERROR, PHASE_ERROR, FAILS_AT);

    private InstrumentKeys() {}
}
