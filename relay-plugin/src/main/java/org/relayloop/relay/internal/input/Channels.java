package org.relayloop.relay.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** The order of the relay's analog inputs. */
public final class Channels {
    public static final int PER_WINDING = 7;
    public static final int FIRST_CURRENT = 3;
    public static final int NEUTRAL = 6;

    private Channels() {}

    public static List<Signal> describe(Nameplate nameplate) {
        List<Signal> signals = new ArrayList<>();
        for (Winding winding : nameplate.windings()) {
            String side = winding.name();
            for (String phase : List.of("a", "b", "c")) {
                signals.add(Signal.analog(
                        side + ".v" + phase, Unit.VOLT, "Voltage to ground, " + side + " phase " + phase));
            }
            for (String phase : List.of("a", "b", "c")) {
                signals.add(Signal.analog(
                        side + ".i" + phase, Unit.AMPERE, "Current into the transformer, " + side + " phase " + phase));
            }
            signals.add(
                    Signal.analog(side + ".in", Unit.AMPERE, "Current from ground into the " + side + " star point"));
        }
        return List.copyOf(signals);
    }

    public static int count(Nameplate nameplate) {
        return PER_WINDING * nameplate.windings().size();
    }

    public static boolean isVoltage(int channel) {
        return channel % PER_WINDING < FIRST_CURRENT;
    }

    public static double ratedPeak(Nameplate nameplate, int channel) {
        int winding = channel / PER_WINDING;
        double rms = isVoltage(channel)
                ? nameplate.windings().get(winding).voltageV() / Math.sqrt(3)
                : nameplate.ratedCurrentA(winding);
        return Math.sqrt(2) * rms;
    }
}
