package org.relayloop.relay.internal.supervision;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Unit;
import org.relayloop.relay.internal.ct.LineCts;

/** Declares the supervision and its settings. */
public final class SupervisionType implements ElementType {
    static final Setting THROUGH = Setting.number(
                    "through-current",
                    Unit.PER_UNIT_CURRENT,
                    1,
                    50,
                    "A current that passes the peak of this, with little differential current, is an outside fault")
            .orOff()
            .byDefault(1.8);
    static final Setting THROUGH_HOLD = Setting.number(
                    "through-hold",
                    Unit.NONE,
                    1,
                    1000,
                    "Cycles for which an outside fault counts after its current has gone")
            .byDefault(10);
    static final Setting WAVESHAPE =
            Setting.flag("waveshape", true, "Whether the shape of the differential current is judged");
    static final Setting FUSE = Setting.flag("fuse-failure", true, "Whether a lost voltage is looked for");
    static final Setting OPEN_CT = Setting.flag("open-ct", true, "Whether a lost current is looked for");
    static final Setting FREQUENCY = Setting.number(
                    "frequency-band", Unit.RATIO, 0.005, 0.2, "How far from rated the frequency may be")
            .orOff()
            .byDefault(0.08);
    static final Setting TAP = Setting.number(
                    "tap-band", Unit.RATIO, 0.005, 0.5, "How far the turns ratio may be from the nameplate's")
            .orOff()
            .byDefault(0.025);
    static final Setting CT_REMANENCE = Setting.number(
                    "ct-remanence",
                    Unit.RATIO,
                    0.05,
                    0.95,
                    "The most flux that a CT may keep, as a share of its saturation flux")
            .byDefault(LineCts.USUAL_REMANENCE);
    static final Setting TAPPED_FAULT = Setting.number(
                    "tapped-fault-current",
                    Unit.PER_UNIT_CURRENT,
                    0.01,
                    5,
                    "The most that a fault draws behind a load in the zone, such as an auxiliary transformer")
            .orOff()
            .byDefault(Setting.OFF);
    static final Setting TAPPED_TIME = Setting.number(
                    "tapped-fault-time", Unit.SECOND, 0.01, 100, "How long such a fault is left to that load's fuse")
            .byDefault(0.5);

    @Override
    public String name() {
        return "supervision";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                THROUGH,
                THROUGH_HOLD,
                WAVESHAPE,
                FUSE,
                OPEN_CT,
                FREQUENCY,
                TAP,
                CT_REMANENCE,
                TAPPED_FAULT,
                TAPPED_TIME);
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        settings.nameplate().requireCurrents();
        return new Supervision(settings, samplesPerCycle);
    }
}
