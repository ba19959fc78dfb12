package org.relayloop.internal.emt;

import java.util.Arrays;
import org.relayloop.internal.network.Hysteresis;

/**
 * The state of a leg's hysteresis. For a whole step each stop operator is linear: it slips at a constant current if it
 * stands at its end and the flux goes on that way, and else it is elastic. One that has passed its end is put back after
 * the step, which only takes energy away. So the loop is passive at any step.
 */
final class StopOperators {
    private final double[] widthsVs;
    private final double eachA;

    /** From -1 to 1. */
    private final double[] positions;

    private double fluxVs;

    /** The end at which they slip: 1 or -1, or 0 while none does. */
    private double slipsAt;

    private double slopePerH;
    private double interceptA;

    StopOperators(Hysteresis hysteresis) {
        widthsVs = Hysteresis.WIDTHS.stream()
                .mapToDouble(width -> width * hysteresis.ratedFluxVs())
                .toArray();
        eachA = hysteresis.coerciveA() / widthsVs.length;
        positions = new double[widthsVs.length];
        linearise(0);
    }

    /** Moves to a flux, and expects it to go on that way. */
    void follow(double toVs) {
        double changeVs = toVs - fluxVs;
        for (int k = 0; k < positions.length; k++) {
            positions[k] = limit(positions[k] + changeVs / widthsVs[k]);
        }
        fluxVs = toVs;
        linearise(changeVs == 0 ? slipsAt : Math.signum(changeVs));
    }

    /** Makes them all elastic if a step to a flux goes against their slipping, and tells whether it must be tried again. */
    boolean turnFor(double toVs) {
        boolean turns = slipsAt * (toVs - fluxVs) < 0;
        if (turns) {
            linearise(0);
        }
        return turns;
    }

    private void linearise(double way) {
        slipsAt = 0;
        slopePerH = 0;
        double currentA = 0;
        for (int k = 0; k < positions.length; k++) {
            currentA += eachA * positions[k];
            if (way * positions[k] == 1) {
                slipsAt = way;
            } else {
                slopePerH += eachA / widthsVs[k];
            }
        }
        interceptA = currentA - slopePerH * fluxVs;
    }

    private static double limit(double position) {
        return Math.max(-1, Math.min(position, 1));
    }

    /** Half a cycle of a steady state ends in the negative of its start. */
    void restart(double atVs) {
        for (int k = 0; k < positions.length; k++) {
            positions[k] = -positions[k];
        }
        fluxVs = atVs;
        linearise(-slipsAt);
    }

    /** Rests at a flux, drawing as near to a current as it can. Returns what it draws. */
    double rest(double atVs, double wantedA) {
        Arrays.fill(positions, limit(wantedA / (eachA * positions.length)));
        fluxVs = atVs;
        linearise(0);
        return eachA * positions.length * positions[0];
    }

    double slopePerH() {
        return slopePerH;
    }

    double interceptA() {
        return interceptA;
    }
}
