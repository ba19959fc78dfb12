package org.relayloop.relay.internal.instrument;

import org.jspecify.annotations.Nullable;
import org.relayloop.relay.Channel;
import org.relayloop.relay.InstrumentSettings;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Point;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;
import org.relayloop.relay.State;

/** One instrument transformer: its response, then its ratio and phase errors, then its failure. */
final class Instrument {
    /** Bounds the harm where the first two values are no part of one sinusoid. */
    private static final double MOST_LAGGING_PU = 2;

    private final @Nullable Response response;
    private final double gain;
    private final double leadS;
    private final long failsNs;
    private final double radPerS;
    private final double ratedPeak;
    private double lastInput;
    private double lastResponse;

    Instrument(InstrumentSettings given, Channel channel) {
        Settings settings = given.settings();
        ratedPeak = settings.nameplate().ratedPeak(channel);
        radPerS = 2 * Math.PI * settings.nameplate().frequencyHz();
        double leadRad = settings.number(InstrumentKeys.PHASE_ERROR);
        gain = (1 + settings.number(InstrumentKeys.RATIO_ERROR)) * StrictMath.cos(leadRad);
        leadS = StrictMath.tan(leadRad) / radPerS;
        double failsS = settings.number(InstrumentKeys.FAILS_AT);
        failsNs = failsS == Setting.OFF ? Long.MAX_VALUE : Math.round(failsS * 1e9);
        if (channel.measured() == Measured.VOLTAGES) {
            response =
                    settings.choice(InstrumentKeys.TYPE).equals("capacitive") ? new CapacitiveDivider(settings) : null;
        } else {
            response = saturates(given) ? new SaturatingCore(settings, given.curve(), inDelta(channel)) : null;
        }
    }

    static boolean saturates(InstrumentSettings ct) {
        return !ct.curve().isEmpty() || ct.settings().number(InstrumentKeys.SATURATION) != Setting.OFF;
    }

    static boolean inDelta(Channel channel) {
        return channel.measured() == Measured.CURRENTS && channel.point().cts() == Point.Cts.DELTA;
    }

    void passResidual(double residualAs) {
        if (response != null) {
            response.passResidual(residualAs);
        }
    }

    /** Takes the value at a time. The steps count from 0, which has no length. */
    double convert(double input, long timeNs, double stepS, int step) {
        double output = input;
        if (response != null && step == 1) {
            double angleRad = radPerS * stepS;
            double lagging = (lastInput * StrictMath.cos(angleRad) - input) / StrictMath.sin(angleRad);
            double most = MOST_LAGGING_PU * ratedPeak;
            response.start(lastInput, Math.max(-most, Math.min(lagging, most)));
        }
        if (response != null && step > 0) {
            output = response.advance(lastInput, input, stepS);
        }
        double turned = step == 0 ? output : output + leadS * (output - lastResponse) / stepS;
        lastInput = input;
        lastResponse = output;
        return timeNs > failsNs ? 0 : gain * turned;
    }

    void transfer(State state) {
        lastInput = state.transfer(lastInput);
        lastResponse = state.transfer(lastResponse);
        if (response != null) {
            response.transfer(state);
        }
    }
}
