package org.relayloop.relay.internal.supervision;

import java.util.stream.IntStream;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;

/** Integrates each line current, as its CT's core does. */
public final class CtStress {
    /** A CT that saturates at 15 times rated current has 6 of these left at 60 % remanence. */
    private static final double SAFE_PU = 4;

    private static final double FADING_CYCLES = 50;

    private final double[] perAmpere;
    private final double[] fluxPu;
    private final double keep;

    public CtStress(Nameplate nameplate, double samplesPerCycle) {
        fluxPu = new double[3 * nameplate.windings().size()];
        perAmpere = IntStream.range(0, fluxPu.length)
                .mapToDouble(c -> Math.sqrt(2) * Math.PI / samplesPerCycle / nameplate.ratedCurrentA(c / 3))
                .toArray();
        keep = 1 - 1 / (FADING_CYCLES * samplesPerCycle);
    }

    /** Takes a sample, and tells whether a CT may saturate. */
    public boolean add(Sample sample) {
        boolean stressed = false;
        for (int c = 0; c < fluxPu.length; c++) {
            fluxPu[c] = keep * fluxPu[c] + perAmpere[c] * sample.currentA(c / 3, c % 3);
            stressed |= Math.abs(fluxPu[c]) > SAFE_PU;
        }
        return stressed;
    }

    public void transfer(State state) {
        state.transfer(fluxPu);
    }
}
