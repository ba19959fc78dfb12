package org.example;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.relayloop.relay.CardSettings;
import org.relayloop.relay.Connection;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.Winding;

/** Feeds the default scheme with half load, and from 100 ms on with a fault inside the transformer. */
@NullMarked
public final class OwnSimulator {
    private static final long STEP_NS = 100_000;
    private static final long FAULT_NS = 100_000_000;

    private OwnSimulator() {}

    public static void main(String[] arguments) {
        Winding hv = new Winding("hv", Connection.GROUNDED_STAR, 0, 110e3, 0, 0, 0, 0, 0);
        Winding lv = new Winding("lv", Connection.DELTA, 1, 21e3, 0, 0, 0, 0, 0);
        Nameplate nameplate = new Nameplate(40e6, 50, List.of(hv, lv));
        CardSettings card = CardSettings.of(nameplate, Map.of("bits", 16.0));
        Relay relay = new Relay(new RelaySettings(card, ElementSettings.defaultScheme(nameplate), true, 0, 0));

        // For each side: va, vb, vc, ia, ib, ic and in, as primary values into the transformer.
        double[] inputs = new double[nameplate.inputs().size()];
        for (long timeNs = 0; timeNs < 2 * FAULT_NS && !relay.trip(); timeNs += STEP_NS) {
            for (int phase = 0; phase < 3; phase++) {
                double faultA = timeNs < FAULT_NS ? 0 : wave(1000, 80, phase, timeNs);
                inputs[phase] = wave(110e3 / Math.sqrt(3), 0, phase, timeNs);
                inputs[3 + phase] = wave(105, 0, phase, timeNs) + faultA;
                inputs[7 + phase] = wave(21e3 / Math.sqrt(3), 33, phase, timeNs);
                inputs[10 + phase] = wave(-550, 30, phase, timeNs);
            }
            relay.step(timeNs, inputs);
        }
        System.out.println(
                relay.trip()
                        ? String.format(Locale.ROOT, "Tripped after %.1f ms", (relay.tripNs() - FAULT_NS) * 1e-6)
                        : "No trip");
    }

    private static double wave(double rms, double lagDeg, int phase, long timeNs) {
        return Math.sqrt(2) * rms * Math.sin(2 * Math.PI * 50 * timeNs * 1e-9 - Math.toRadians(lagDeg + 120 * phase));
    }
}
