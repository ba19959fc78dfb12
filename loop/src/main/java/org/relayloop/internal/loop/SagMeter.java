package org.relayloop.internal.loop;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Follows the RMS voltage of each phase of a bus over one cycle, every half cycle. It compares that with the bus's first
 * undisturbed cycle on supply or, if an event comes sooner, with the instant before that event.
 */
final class SagMeter {
    private static final double SAG_SHARE = 0.9;

    /** A mean square of less is a dead phase, which has no sag. */
    private static final double LEAST_LIVE_V2 = 1;

    /** The bus's number in {@link Supply}. */
    final int bus;

    private final DoubleSupplier[] phases;
    private final boolean toGround;
    private final double stepsPerHalf;

    // Squares of voltages, by phase: of this step, summed over this half cycle and the last, and their mean before.
    private final double[] instant = new double[3];
    private final double[] present = new double[3];
    private final double[] previous = new double[3];
    private final double[] undisturbed = new double[3];

    private boolean compares;
    private double lostV2;
    private double lowestShare = 1;
    private int halvesInSag;

    /** If it is not to ground, it takes the voltages between the phases, over the root of three. */
    SagMeter(int bus, List<DoubleSupplier> phases, boolean toGround, double stepsPerHalf) {
        this.bus = bus;
        this.phases = phases.toArray(DoubleSupplier[]::new);
        this.toGround = toGround;
        this.stepsPerHalf = stepsPerHalf;
    }

    /** Reads a step. */
    void read() {
        double a = phases[0].getAsDouble();
        double b = phases[1].getAsDouble();
        double c = phases[2].getAsDouble();
        instant[0] = toGround ? a * a : (a - b) * (a - b) / 3;
        instant[1] = toGround ? b * b : (b - c) * (b - c) / 3;
        instant[2] = toGround ? c * c : (c - a) * (c - a) / 3;
    }

    /** Adds a share of that step to the present half cycle. */
    void add(double share) {
        for (int phase = 0; phase < 3; phase++) {
            present[phase] += share * instant[phase];
        }
    }

    /** Takes this instant as the undisturbed state, if it has none: the squares of three balanced phases have a steady sum. */
    void compareWithNow(double stepsInHalf) {
        double meanV2 = (instant[0] + instant[1] + instant[2]) / 3;
        if (!compares && meanV2 > LEAST_LIVE_V2) {
            compares = true;
            Arrays.fill(undisturbed, meanV2);
            Arrays.fill(previous, meanV2 * stepsPerHalf);
            Arrays.fill(present, meanV2 * stepsInHalf);
        }
    }

    /** Ends a half cycle, and with it a cycle that was undisturbed and on supply, or not. */
    void endHalf(boolean calm) {
        boolean first = calm && !compares;
        double lowest = 1;
        lostV2 = 0;
        for (int phase = 0; phase < 3; phase++) {
            double meanV2 = (present[phase] + previous[phase]) / (2 * stepsPerHalf);
            if (first && meanV2 > LEAST_LIVE_V2) {
                undisturbed[phase] = meanV2;
                compares = true;
            }
            if (undisturbed[phase] > 0) {
                lowest = Math.min(lowest, Math.sqrt(meanV2 / undisturbed[phase]));
                lostV2 += undisturbed[phase] - meanV2;
            }
            previous[phase] = present[phase];
            present[phase] = 0;
        }
        lowestShare = Math.min(lowestShare, lowest);
        halvesInSag += lowest < SAG_SHARE ? 1 : 0;
    }

    double depth() {
        return 1 - lowestShare;
    }

    int halvesInSag() {
        return halvesInSag;
    }

    /** Returns how far the sum of the three mean squares has fallen. */
    double lostV2() {
        return lostV2;
    }
}
