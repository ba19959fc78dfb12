package org.relayloop.internal.gridlabd;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Scenario;

/** Measures a bus's three RMS phasors over one cycle after another. */
final class CycleMeter {
    private final double turnPerStepRad;
    private final int stepsPerCycle;
    private final double[] ofSin = new double[3];
    private final double[] ofCos = new double[3];
    private double sinSin;
    private double sinCos;
    private long steps;

    CycleMeter(Scenario scenario) {
        turnPerStepRad = 2 * Math.PI * scenario.network().frequencyHz() * scenario.stepNs() / 1e9;
        stepsPerCycle = (int) Math.round(2 * Math.PI / turnPerStepRad);
    }

    /** Takes the values of the next step, and returns the phasors if that ends a cycle. */
    @Nullable
    List<Phasor> add(IntToDoubleFunction voltageV) {
        double sin = StrictMath.sin(turnPerStepRad * steps);
        double cos = StrictMath.cos(turnPerStepRad * steps);
        sinSin += sin * sin;
        sinCos += sin * cos;
        for (int phase = 0; phase < 3; phase++) {
            ofSin[phase] += voltageV.applyAsDouble(phase) * sin;
            ofCos[phase] += voltageV.applyAsDouble(phase) * cos;
        }
        return ++steps % stepsPerCycle == 0 ? fit() : null;
    }

    /** Least squares, because a cycle need not be a whole number of steps. */
    private List<Phasor> fit() {
        double cosCos = stepsPerCycle - sinSin;
        double scale = 1 / (Math.sqrt(2) * (sinSin * cosCos - sinCos * sinCos));
        List<Phasor> phasors = IntStream.range(0, 3)
                .mapToObj(phase -> new Phasor(
                                ofSin[phase] * cosCos - ofCos[phase] * sinCos,
                                ofCos[phase] * sinSin - ofSin[phase] * sinCos)
                        .times(scale))
                .toList();
        Arrays.fill(ofSin, 0);
        Arrays.fill(ofCos, 0);
        sinSin = 0;
        sinCos = 0;
        return phasors;
    }
}
