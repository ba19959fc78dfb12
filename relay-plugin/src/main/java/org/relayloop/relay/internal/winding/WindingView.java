package org.relayloop.relay.internal.winding;

import org.relayloop.relay.Connection;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Winding;

/**
 * The voltage across and the current into each leg's winding of one side, referred to the HV turns in use. The line
 * currents of a delta do not show what circulates in it, and the terminals of a floating star do not show its neutral,
 * so there the three values sum to zero.
 */
public final class WindingView {
    public final double[] voltageV = new double[3];
    public final double[] currentA = new double[3];
    public final Winding winding;

    /** Multiplies its own volts, and divides its own amperes. */
    public final double toHvTurns;

    private final int side;
    private final int firstLeg;

    public WindingView(Nameplate nameplate, int side) {
        this.side = side;
        winding = nameplate.windings().get(side);
        firstLeg = nameplate.leg(side, 0);
        toHvTurns = nameplate.polarity(side) * nameplate.windings().get(0).turns() / winding.turns();
    }

    public void read(Sample sample) {
        boolean delta = winding.connection() == Connection.DELTA;
        double neutralV = winding.connection() == Connection.STAR
                ? (sample.voltageV(side, 0) + sample.voltageV(side, 1) + sample.voltageV(side, 2)) / 3
                : 0;
        for (int phase = 0; phase < 3; phase++) {
            int next = phase == 2 ? 0 : phase + 1;
            double acrossV = sample.voltageV(side, phase) - (delta ? sample.voltageV(side, next) : neutralV);
            double intoA = delta
                    ? (sample.currentA(side, phase) - sample.currentA(side, next)) / 3
                    : sample.currentA(side, phase);
            voltageV[leg(phase)] = toHvTurns * acrossV;
            currentA[leg(phase)] = intoA / toHvTurns;
        }
    }

    public int leg(int phase) {
        return (firstLeg + phase) % 3;
    }

    /** Refers one of its own resistances or inductances. */
    public double referred(double impedance) {
        return impedance * toHvTurns * toHvTurns;
    }
}
