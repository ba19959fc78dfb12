package org.relayloop.relay.internal.differential;

import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Winding;

/** Brings every winding's line currents to per unit and to one phase angle, so that through current sums to zero. */
final class CurrentCompensation {
    private final int windings;
    /** Three rows of three for each winding. */
    private final double[] matrix;

    CurrentCompensation(Nameplate nameplate, int reference, boolean keepZeroSequence) {
        windings = nameplate.windings().size();
        matrix = new double[9 * windings];
        for (int w = 0; w < windings; w++) {
            Winding winding = nameplate.windings().get(w);
            int steps = Math.floorMod(
                    winding.clock() - nameplate.windings().get(reference).clock(), 12);
            double perAmpere = (1 + winding.tap()) / nameplate.ratedCurrentA(w);
            // An even turn relabels the phases and may reverse them. An odd one cannot carry zero sequence.
            double zeroSequence = !keepZeroSequence || steps % 2 != 0 ? 0 : steps % 4 == 0 ? 1 : -1;
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    double angle = (steps + 4 * (column - row)) * Math.PI / 6;
                    matrix[9 * w + 3 * row + column] = perAmpere * (2 * StrictMath.cos(angle) + zeroSequence) / 3;
                }
            }
        }
    }

    int windings() {
        return windings;
    }

    /** Turns three currents for each winding into multiples of rated RMS current. */
    void apply(double[] currentsA, double[] currentsPu) {
        for (int w = 0; w < windings; w++) {
            double a = currentsA[3 * w];
            double b = currentsA[3 * w + 1];
            double c = currentsA[3 * w + 2];
            for (int row = 3 * w; row < 3 * w + 3; row++) {
                currentsPu[row] = matrix[3 * row] * a + matrix[3 * row + 1] * b + matrix[3 * row + 2] * c;
            }
        }
    }
}
