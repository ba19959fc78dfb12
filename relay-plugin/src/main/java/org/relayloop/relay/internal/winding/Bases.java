package org.relayloop.relay.internal.winding;

import org.relayloop.relay.Nameplate;

/** The rated peak values of one HV winding with the turns in use, against which winding values are per unit. */
public record Bases(double peakV, double peakA, double radPerS) {
    public static Bases of(Nameplate nameplate) {
        double windingV = nameplate.windings().get(0).turns();
        return new Bases(
                Math.sqrt(2) * windingV,
                Math.sqrt(2) * nameplate.ratingVa() / (3 * windingV),
                2 * Math.PI * nameplate.frequencyHz());
    }

    public double ohm() {
        return peakV / peakA;
    }

    public double henry() {
        return ohm() / radPerS;
    }

    public double rmsA() {
        return peakA / Math.sqrt(2);
    }
}
