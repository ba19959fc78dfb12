package org.relayloop.internal.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.relayloop.internal.network.Phasor;

/**
 * The loads, each as an admittance that follows its voltage. Constant power and current have no solution in a deep sag,
 * and real loads do not keep them there, so between two voltages they pass over into the impedance that they had.
 */
final class Loads {
    /** Where GridLAB-D's own conversion to impedance begins, as a share of a load's solved voltage. */
    private static final double CONSTANT_DOWN_TO = 0.7;

    /** A wide band keeps the current from changing so steeply that the iteration would swing. */
    private static final double IMPEDANCE_BELOW = 0.4;

    private final List<Snapshot.Load> loads;
    private final Phasor[] solvedSiemens;
    private final Phasor[] siemens;

    Loads(List<Snapshot.Load> loads) {
        this.loads = loads;
        solvedSiemens = loads.stream().map(load -> siemensAt(load, 1)).toArray(Phasor[]::new);
        siemens = solvedSiemens.clone();
    }

    private static Phasor siemensAt(Snapshot.Load load, double share) {
        double held = Math.max(share, CONSTANT_DOWN_TO);
        double constant = Math.max(0, Math.min(1, (share - IMPEDANCE_BELOW) / (CONSTANT_DOWN_TO - IMPEDANCE_BELOW)));
        return load.impedanceVa()
                .plus(1 + constant * (1 / held - 1), load.currentVa())
                .plus(1 + constant * (1 / (held * held) - 1), load.powerVa())
                .conjugate()
                .times(1 / (load.voltageV() * load.voltageV()));
    }

    /** Returns them as they were solved. */
    Stream<Stamp> stamps() {
        return Stream.iterate(0, k -> k < loads.size(), k -> k + 1)
                .map(k -> Stamp.across(loads.get(k).leg(), solvedSiemens[k]));
    }

    /** Gives each the admittance that its voltage calls for. */
    void follow(Phasor[] voltagesV) {
        Arrays.setAll(siemens, k -> {
            Snapshot.Load load = loads.get(k);
            return siemensAt(load, load.leg().across(voltagesV).abs() / load.voltageV());
        });
    }

    /** Makes plain impedances of those on some nodes. */
    void relax(IntPredicate onNode) {
        Arrays.setAll(siemens, k -> onNode.test(loads.get(k).leg().from() / 3) ? solvedSiemens[k] : siemens[k]);
    }

    /** Adds the currents by which they differ from their stamps. */
    void inject(Phasor[] voltagesV, Phasor[] injectedA) {
        for (int k = 0; k < siemens.length; k++) {
            Snapshot.Leg leg = loads.get(k).leg();
            leg.inject(solvedSiemens[k].plus(-1, siemens[k]).times(leg.across(voltagesV)), injectedA);
        }
    }

    double takenW(Phasor[] voltagesV) {
        double sumW = 0;
        for (int k = 0; k < siemens.length; k++) {
            double voltageV = loads.get(k).leg().across(voltagesV).abs();
            sumW += voltageV * voltageV * siemens[k].re();
        }
        return sumW;
    }
}
