package org.relayloop.internal.network;

import java.util.List;

/**
 * A whole network as its bus sees it, which can be changed during a run. At some RMS voltages it draws some currents, and
 * about that point it is a passive admittance.
 *
 * @param ratedV from a phase to ground
 * @param siemens three rows of three, at the network's frequency
 * @param invertersVa the rating of the inverters that run in it
 * @param singlePhaseVa the part of that which gives zero-sequence current
 * @param generates whether anything in it can keep its bus live
 */
public record Shunt(
        String bus,
        double ratedV,
        List<Phasor> siemens,
        List<Phasor> voltagesV,
        List<Phasor> drawnA,
        double invertersVa,
        double singlePhaseVa,
        boolean generates) {

    /** Returns the admittance that it shows to the zero sequence. */
    public Phasor zeroSiemens() {
        return siemens.stream().reduce(Phasor.ZERO, (sum, entry) -> sum.plus(1.0 / 3, entry));
    }

    /** Returns the size of its largest admittance, with its inverters as a load of their rating. */
    public double largestSiemens() {
        return Math.max(
                siemens.stream().mapToDouble(Phasor::abs).max().orElseThrow(), invertersVa / (3 * ratedV * ratedV));
    }
}
