package org.relayloop.relay.internal.winding;

import java.util.stream.IntStream;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.dsp.Triple;

/**
 * The growth of each leg's flux linkage over one sample, as one winding's terminals show it, referred to the HV turns.
 * For a delta or a floating star the three share an unknown term, so only their differences hold.
 */
public final class FluxIncrements {
    public final WindingView view;
    public final double[] incrementVs = new double[3];
    private final int side;
    private final WindingParameters parameters;
    private final double periodS;
    private final double neutralOhm;
    private final double neutralH;
    private final double[] lastV = new double[3];
    private final double[] lastA = new double[3];

    private FluxIncrements(Nameplate nameplate, int side, WindingParameters parameters, double periodS) {
        this.side = side;
        this.parameters = parameters;
        this.periodS = periodS;
        view = new WindingView(nameplate, side);
        neutralOhm = view.referred(view.winding.neutralResistanceOhm());
        neutralH = view.referred(view.winding.neutralInductanceH());
    }

    public static FluxIncrements[] ofEverySide(Nameplate nameplate, WindingParameters parameters, double periodS) {
        return IntStream.range(0, nameplate.windings().size())
                .mapToObj(side -> new FluxIncrements(nameplate, side, parameters, periodS))
                .toArray(FluxIncrements[]::new);
    }

    /** Integrates v - R i - L di/dt by the trapezoidal rule. */
    public void add(Sample sample) {
        view.read(sample);
        double groundA = 3 * Triple.mean(view.currentA);
        double lastGroundA = 3 * Triple.mean(lastA);
        double neutralVs = neutralOhm * periodS * (groundA + lastGroundA) / 2 + neutralH * (groundA - lastGroundA);
        for (int leg = 0; leg < 3; leg++) {
            double driveV = view.voltageV[leg]
                    + lastV[leg]
                    - parameters.resistanceOhm[side] * (view.currentA[leg] + lastA[leg]);
            incrementVs[leg] =
                    periodS * driveV / 2 - parameters.leakageH[side] * (view.currentA[leg] - lastA[leg]) - neutralVs;
            lastV[leg] = view.voltageV[leg];
            lastA[leg] = view.currentA[leg];
        }
    }

    public void transfer(State state) {
        state.transfer(lastV);
        state.transfer(lastA);
    }
}
