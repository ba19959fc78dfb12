package org.relayloop.internal.loop;

import java.util.List;
import java.util.function.DoubleSupplier;

/** Follows the RMS voltage of each phase of a bus over one cycle, every half cycle. */
final class SagMeter {
    private static final double SAG_SHARE = 0.9;

    private final DoubleSupplier[] phases;
    private final double[] present = new double[3];
    private final double[] previous = new double[3];
    private final double[] first = new double[3];
    private double firstSquares;
    private double lastSquares;
    private double lowestShare = 1;
    private int halvesInSag;

    SagMeter(List<DoubleSupplier> phases) {
        this.phases = phases.toArray(DoubleSupplier[]::new);
    }

    /** Adds a step, of which a share still belongs to the present half cycle. */
    void add(double share) {
        for (int phase = 0; phase < 3; phase++) {
            double voltageV = phases[phase].getAsDouble();
            present[phase] += share * voltageV * voltageV;
        }
    }

    /** Ends a half cycle. They count from 1. */
    void endHalf(long half, double stepsPerCycle) {
        double lowest = 1;
        lastSquares = 0;
        for (int phase = 0; phase < 3; phase++) {
            double meanSquare = (present[phase] + previous[phase]) / stepsPerCycle;
            first[phase] = half == 2 ? meanSquare : first[phase];
            // A bus that starts out dead has no sag.
            lowest = first[phase] > 1 ? Math.min(lowest, Math.sqrt(meanSquare / first[phase])) : lowest;
            lastSquares += meanSquare;
            previous[phase] = present[phase];
            present[phase] = 0;
        }
        firstSquares = half == 2 ? lastSquares : firstSquares;
        lowestShare = Math.min(lowestShare, lowest);
        halvesInSag += lowest < SAG_SHARE ? 1 : 0;
    }

    double depth() {
        return 1 - lowestShare;
    }

    int halvesInSag() {
        return halvesInSag;
    }

    /** Returns how far the sum of the three mean squares has fallen since the first cycle. */
    double lostSquares() {
        return firstSquares - lastSquares;
    }
}
