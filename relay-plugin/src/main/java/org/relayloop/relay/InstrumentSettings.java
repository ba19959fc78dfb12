package org.relayloop.relay;

import java.util.List;
import org.relayloop.relay.internal.instrument.ExcitationCurves;
import org.relayloop.relay.internal.instrument.InstrumentKeys;

/**
 * The current or voltage transformer before one input of the card.
 *
 * @param settings values of {@link #CURRENT} or {@link #VOLTAGE}
 * @param curve a current transformer's own, on its secondary side, in place of its saturation voltage; or none
 */
public record InstrumentSettings(Settings settings, List<CurvePoint> curve) {
    /** The settings of a current transformer. */
    public static final List<Setting> CURRENT = InstrumentKeys.CURRENT;

    /** The settings of a voltage transformer. */
    public static final List<Setting> VOLTAGE = InstrumentKeys.VOLTAGE;

    /** Checks that the curve rises. */
    public InstrumentSettings {
        curve = CurvePoint.checked(curve);
    }

    /** Returns the settings that an input's transformer has. */
    public static List<Setting> declaredFor(Signal input) {
        return input.unit() == Unit.VOLT ? VOLTAGE : CURRENT;
    }

    /** Turns a data sheet's rising points of RMS volts and RMS amperes, at a frequency, into a curve. */
    public static List<CurvePoint> fromDataSheet(double[] rmsV, double[] rmsA, double frequencyHz) {
        return ExcitationCurves.fromRms(rmsV, rmsA, frequencyHz);
    }
}
