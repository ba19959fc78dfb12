package org.relayloop.internal.emt;

import java.util.Arrays;
import org.relayloop.internal.network.Hysteresis;

/**
 * The state of a leg's hysteresis. The matrix always holds every stop as if it were free, so it never changes. What
 * those at their ends then draw too much is taken off beforehand, by the flux's last rate.
 */
final class Stops {
    private final double[] widthsVs;
    private final double eachA;
    private final double slopePerH;

    /** From -1 to 1. */
    private final double[] positions;

    private double fluxVs;
    private double interceptA;

    Stops(Hysteresis hysteresis) {
        widthsVs = Hysteresis.WIDTHS.stream()
                .mapToDouble(width -> width * hysteresis.ratedFluxVs())
                .toArray();
        eachA = hysteresis.coerciveA() / widthsVs.length;
        slopePerH = Arrays.stream(widthsVs).map(widthVs -> eachA / widthVs).sum();
        positions = new double[widthsVs.length];
    }

    /** Moves to a flux, and prepares for a step that changes it by about so much. */
    void follow(double toVs, double expectedVs) {
        interceptA = -slopePerH * (toVs + expectedVs);
        for (int k = 0; k < positions.length; k++) {
            positions[k] = limit(positions[k] + (toVs - fluxVs) / widthsVs[k]);
            interceptA += eachA * limit(positions[k] + expectedVs / widthsVs[k]);
        }
        fluxVs = toVs;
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
        follow(atVs, 0);
    }

    /** Rests at a flux, drawing as near to a current as it can. Returns what it draws. */
    double rest(double atVs, double wantedA) {
        Arrays.fill(positions, limit(wantedA / (eachA * positions.length)));
        fluxVs = atVs;
        follow(atVs, 0);
        return eachA * positions.length * positions[0];
    }

    double slopePerH() {
        return slopePerH;
    }

    double interceptA() {
        return interceptA;
    }
}
