package org.relayloop.relay.internal.flux;

import java.util.Arrays;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;
import org.relayloop.relay.Winding;

/**
 * The growth of each leg's flux linkage over one sample, as one winding's terminals show it, referred to the HV
 * turns. For a delta or a floating star the three share an unknown term, so only their differences hold.
 */
final class FluxIncrements {
    private final int side;
    private final Winding winding;
    private final int[] legOfPhase = new int[3];
    private final double toHvTurns;
    private final double periodS;

    private final double[] lastDriveV = new double[3];
    private final double[] lastLeakageVs = new double[3];
    private final double[] incrementVs = new double[3];

    FluxIncrements(Nameplate nameplate, int side, double periodS) {
        this.side = side;
        this.periodS = periodS;
        winding = nameplate.windings().get(side);
        Arrays.setAll(legOfPhase, phase -> nameplate.leg(side, phase));
        toHvTurns = nameplate.polarity(side) * nameplate.windings().get(0).turns() / winding.turns();
    }

    /** Integrates (3) and (4) by the trapezoidal rule, with every current taken inwards. */
    void add(Sample sample) {
        boolean delta = winding.connection() == Connection.DELTA;
        double groundA = sample.currentA(side, 0) + sample.currentA(side, 1) + sample.currentA(side, 2);
        for (int phase = 0; phase < 3; phase++) {
            int next = phase == 2 ? 0 : phase + 1;
            double voltageV = sample.voltageV(side, phase);
            double currentA = sample.currentA(side, phase);
            if (delta) {
                // (14): the line currents give the winding's current, less the part that circulates.
                voltageV -= sample.voltageV(side, next);
                currentA = (currentA - sample.currentA(side, next)) / 3;
            }
            double driveV = voltageV - winding.resistanceOhm() * currentA - winding.neutralResistanceOhm() * groundA;
            double leakageVs = winding.leakageH() * currentA + winding.neutralInductanceH() * groundA;
            incrementVs[legOfPhase[phase]] =
                    toHvTurns * (periodS * (driveV + lastDriveV[phase]) / 2 - (leakageVs - lastLeakageVs[phase]));
            lastDriveV[phase] = driveV;
            lastLeakageVs[phase] = leakageVs;
        }
    }

    double ofLegVs(int leg) {
        return incrementVs[leg];
    }

    void transfer(State state) {
        state.transfer(lastDriveV);
        state.transfer(lastLeakageVs);
    }
}
