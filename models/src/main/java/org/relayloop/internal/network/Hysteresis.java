package org.relayloop.internal.network;

import java.util.List;

/**
 * A current beside a core's curve that resists each turn of the flux, as friction would. It is the sum of equal stop
 * operators (Prandtl and Ishlinskii) of different widths, so minor loops close and lie within the major one.
 *
 * @param coerciveA half the width of the major loop, or 0 for none
 */
public record Hysteresis(double coerciveA, double ratedFluxVs) {
    public static final Hysteresis NONE = new Hysteresis(0, 1);

    /** How far each stop must be driven from its middle to its end, as shares of rated flux. */
    public static final List<Double> WIDTHS = List.of(0.02, 0.04, 0.08, 0.16);

    public boolean present() {
        return coerciveA > 0;
    }

    /** Returns the energy of one loop at rated flux. */
    public double loopJ() {
        return 4
                * coerciveA
                * ratedFluxVs
                * WIDTHS.stream().mapToDouble(width -> 1 - width).average().orElseThrow();
    }

    /** Returns the conductance that would lose as much at rated flux. */
    public double siemens(double frequencyHz) {
        double peakV = 2 * Math.PI * frequencyHz * ratedFluxVs;
        return 2 * loopJ() * frequencyHz / (peakV * peakV);
    }

    /** Returns the current once the flux has fallen from its rated peak to a share of that. */
    public double fallingA(double share) {
        return coerciveA
                * WIDTHS.stream()
                        .mapToDouble(width -> Math.max(-1, 1 - (1 - share) / width))
                        .average()
                        .orElseThrow();
    }
}
