package org.relayloop.relay.internal.winding;

import java.util.Arrays;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;
import org.relayloop.relay.Winding;
import org.relayloop.relay.internal.dsp.ClipRestorer;

/** Brings every winding's line currents to per unit and to one phase angle, so that through current sums to zero. */
public final class CurrentCompensation {
    /** Three for each winding, in multiples of rated RMS current. */
    public final double[] windingPu;

    /** Their sum in each phase. */
    public final double[] differencePu = new double[3];

    /** Three rows of three for each winding. */
    private final double[] matrix;

    private final ClipRestorer[] restorers;
    private final boolean restoreClipped;

    public CurrentCompensation(
            Nameplate nameplate,
            int reference,
            boolean keepZeroSequence,
            boolean restoreClipped,
            double samplesPerCycle) {
        this.restoreClipped = restoreClipped;
        int windings = nameplate.windings().size();
        windingPu = new double[3 * windings];
        restorers = new ClipRestorer[windingPu.length];
        Arrays.setAll(restorers, unused -> new ClipRestorer(samplesPerCycle));
        matrix = new double[9 * windings];
        for (int w = 0; w < windings; w++) {
            Winding winding = nameplate.windings().get(w);
            int steps = Math.floorMod(
                    winding.clock() - nameplate.windings().get(reference).clock(), 12);
            double perAmpere = (1 + winding.tap()) / nameplate.ratedCurrentA(w);
            // An even turn relabels the phases and may reverse them. An odd one cannot carry zero sequence.
            double zeroSequence =
                    !(keepZeroSequence || nameplate.singlePhase()) || steps % 2 != 0 ? 0 : steps % 4 == 0 ? 1 : -1;
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    double angle = (steps + 4 * (column - row)) * Math.PI / 6;
                    matrix[9 * w + 3 * row + column] = perAmpere * (2 * StrictMath.cos(angle) + zeroSequence) / 3;
                }
            }
        }
    }

    public void read(Sample sample) {
        Arrays.fill(differencePu, 0);
        for (int w = 0; 3 * w < windingPu.length; w++) {
            double a = restored(sample, w, 0);
            double b = restored(sample, w, 1);
            double c = restored(sample, w, 2);
            for (int phase = 0, row = 3 * w; phase < 3; phase++, row++) {
                windingPu[row] = matrix[3 * row] * a + matrix[3 * row + 1] * b + matrix[3 * row + 2] * c;
                differencePu[phase] += windingPu[row];
            }
        }
    }

    private double restored(Sample sample, int winding, int phase) {
        return restorers[3 * winding + phase].restore(
                sample.currentA(winding, phase), restoreClipped && sample.currentClipped(winding, phase));
    }

    public void transfer(State state) {
        for (ClipRestorer restorer : restorers) {
            restorer.transfer(state);
        }
    }
}
