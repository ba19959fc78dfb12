package org.relayloop.relay.internal.instrument;

import org.relayloop.relay.Settings;
import org.relayloop.relay.State;

/** A capacitive voltage transformer: the divider and its tuning reactor in series with a resistive burden. */
final class CapacitiveDivider implements Response {
    private final double radPerS;

    /** The divider's reactance over the burden's resistance. */
    private final double quality;

    private double outputV;
    private double capacitorV;

    CapacitiveDivider(Settings settings) {
        radPerS = 2 * Math.PI * settings.nameplate().frequencyHz();
        double tapV = settings.number(InstrumentKeys.TAP_VOLTAGE);
        quality = settings.number(InstrumentKeys.LOAD)
                / (radPerS * settings.number(InstrumentKeys.CAPACITANCE) * tapV * tapV);
    }

    @Override
    public void start(double value, double lagging) {
        outputV = value;
        capacitorV = quality * lagging;
    }

    /** (Q / w) y' = u - y - c and c' = Q w y, by the trapezoidal rule in parts short enough not to ring. */
    @Override
    public double advance(double from, double to, double stepS) {
        int parts = (int) Math.min(1000, 1 + stepS * radPerS / quality);
        double halfRad = radPerS * stepS / parts / 2;
        double gain = halfRad / quality;
        double damping = gain + halfRad * halfRad;
        for (int part = 0; part < parts; part++) {
            double meanV = from + (to - from) * (part + 0.5) / parts;
            double nextV = (outputV * (1 - damping) + 2 * gain * (meanV - capacitorV)) / (1 + damping);
            capacitorV += quality * halfRad * (outputV + nextV);
            outputV = nextV;
        }
        return outputV;
    }

    @Override
    public void transfer(State state) {
        outputV = state.transfer(outputV);
        capacitorV = state.transfer(capacitorV);
    }
}
