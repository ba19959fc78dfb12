package org.relayloop.internal.gridlabd;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Scenario;

/** Measures a bus's three RMS phasors over the last cycle, several times in each. */
final class CycleMeter {
    static final int READINGS_PER_CYCLE = 4;

    /** The sums of least squares over a part of a cycle. */
    private static final class Part {
        final double[] ofSin = new double[3];
        final double[] ofCos = new double[3];
        double sinSin;
        double sinCos;
        double cosCos;
    }

    private final double turnPerStepRad;
    private final int stepsPerCycle;
    private final Part[] parts = new Part[READINGS_PER_CYCLE];
    private long steps;

    CycleMeter(Scenario scenario) {
        turnPerStepRad = 2 * Math.PI * scenario.network().frequencyHz() * scenario.stepNs() / 1e9;
        stepsPerCycle = (int) Math.round(2 * Math.PI / turnPerStepRad);
        Arrays.setAll(parts, unused -> new Part());
    }

    private int partOf(long step) {
        return (int) (step % stepsPerCycle * READINGS_PER_CYCLE / stepsPerCycle);
    }

    /** Takes the values of the next step, and returns the phasors if a reading is due. */
    @Nullable
    List<Phasor> add(IntToDoubleFunction voltageV) {
        double sin = StrictMath.sin(turnPerStepRad * steps);
        double cos = StrictMath.cos(turnPerStepRad * steps);
        int own = partOf(steps);
        Part part = parts[own];
        part.sinSin += sin * sin;
        part.sinCos += sin * cos;
        part.cosCos += cos * cos;
        for (int phase = 0; phase < 3; phase++) {
            part.ofSin[phase] += voltageV.applyAsDouble(phase) * sin;
            part.ofCos[phase] += voltageV.applyAsDouble(phase) * cos;
        }
        if (partOf(++steps) == own || steps < stepsPerCycle) {
            return null;
        }
        List<Phasor> phasors = fit();
        parts[partOf(steps)] = new Part();
        return phasors;
    }

    /** Least squares, because a cycle need not be a whole number of steps. */
    private List<Phasor> fit() {
        double sinSin = Arrays.stream(parts).mapToDouble(part -> part.sinSin).sum();
        double sinCos = Arrays.stream(parts).mapToDouble(part -> part.sinCos).sum();
        double cosCos = Arrays.stream(parts).mapToDouble(part -> part.cosCos).sum();
        double scale = 1 / (Math.sqrt(2) * (sinSin * cosCos - sinCos * sinCos));
        return IntStream.range(0, 3)
                .mapToObj(phase -> {
                    double ofSin = Arrays.stream(parts)
                            .mapToDouble(part -> part.ofSin[phase])
                            .sum();
                    double ofCos = Arrays.stream(parts)
                            .mapToDouble(part -> part.ofCos[phase])
                            .sum();
                    return new Phasor(ofSin * cosCos - ofCos * sinCos, ofCos * sinSin - ofSin * sinCos).times(scale);
                })
                .toList();
    }
}
