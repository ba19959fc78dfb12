package org.relayloop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Winding;

/**
 * The measure of agreement between two solvers: the worst RMS difference of a signal, over the largest value of its
 * three-phase group or its rated peak, leaving out the 0.5 ms after each event.
 */
public final class Agreement {
    private Agreement() {}

    /** The reference names its columns as the signals are named; ours lead with the relay's name. */
    public static double worstError(Waves reference, Waves ours, Study study) {
        RelayPlan relay = study.relays().get(0);
        Nameplate nameplate = relay.settings().nameplate();
        double worst = 0;
        for (int side = 0; side < nameplate.windings().size(); side++) {
            Winding winding = nameplate.windings().get(side);
            double ratedV = winding.voltageV() * Math.sqrt(2.0 / 3);
            double ratedA = nameplate.ratedCurrentA(side) * Math.sqrt(2);
            worst = Math.max(worst, groupError(reference, ours, study, winding.name() + ".v", ratedV));
            worst = Math.max(worst, groupError(reference, ours, study, winding.name() + ".i", ratedA));
        }
        return worst;
    }

    private static double groupError(Waves reference, Waves ours, Study study, String stem, double ratedPeak) {
        double scale = ratedPeak;
        double worstRms = 0;
        double[] timeS = reference.timeS();
        assertThat(timeS.length).isGreaterThan(100);
        for (String phase : List.of("a", "b", "c")) {
            double[] values = reference.get(stem + phase);
            String name = study.relays().get(0).name() + "." + stem + phase;
            scale = Math.max(scale, reference.peak(stem + phase, 0, timeS[timeS.length - 1]));
            worstRms = Math.max(
                    worstRms,
                    Math.sqrt(IntStream.range(0, timeS.length)
                            .filter(k -> study.eventTexts().stream()
                                    .noneMatch(event ->
                                            timeS[k] * 1e9 >= event.atNs() - 1 && timeS[k] * 1e9 < event.atNs() + 5e5))
                            .mapToDouble(k -> Math.pow(values[k] - ours.at(name, timeS[k]), 2))
                            .average()
                            .orElseThrow()));
        }
        return worstRms / scale;
    }
}
