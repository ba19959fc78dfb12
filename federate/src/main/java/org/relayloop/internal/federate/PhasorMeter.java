package org.relayloop.internal.federate;

import org.relayloop.internal.network.Phasor;

/** Fits an RMS phasor to the last cycle of each signal, by least squares, since a cycle need not be a whole number of steps. */
final class PhasorMeter {
    /** A run starts in steady state, so this share of a cycle gives the first phasors. Less would magnify harmonics. */
    private static final double LEAST_WINDOW_CYCLES = 0.25;

    private final double turnPerStepRad;
    private final double[][] window;
    private final double[] ofSin;
    private final double[] ofCos;
    private double sinSin;
    private double sinCos;
    private double cosCos;
    private long steps;

    PhasorMeter(int signals, double frequencyHz, long stepNs) {
        turnPerStepRad = 2 * Math.PI * frequencyHz * stepNs / 1e9;
        window = new double[(int) Math.round(2 * Math.PI / turnPerStepRad)][signals];
        ofSin = new double[signals];
        ofCos = new double[signals];
    }

    /** Takes the next step's values from an offset on, and tells whether there are phasors yet. */
    boolean add(double[] values, int offset) {
        double[] row = window[(int) (steps % window.length)];
        if (steps >= window.length) {
            weigh(row, steps - window.length, -1);
        }
        System.arraycopy(values, offset, row, 0, row.length);
        weigh(row, steps++, 1);
        return steps > Math.max(1, LEAST_WINDOW_CYCLES * window.length);
    }

    /** Adds a step to the sums, or with a weight of -1 takes it out again. */
    private void weigh(double[] row, long step, int weight) {
        double sin = StrictMath.sin(turnPerStepRad * step);
        double cos = StrictMath.cos(turnPerStepRad * step);
        sinSin += weight * sin * sin;
        sinCos += weight * sin * cos;
        cosCos += weight * cos * cos;
        for (int k = 0; k < row.length; k++) {
            ofSin[k] += weight * row[k] * sin;
            ofCos[k] += weight * row[k] * cos;
        }
    }

    Phasor phasor(int signal) {
        return new Phasor(
                        ofSin[signal] * cosCos - ofCos[signal] * sinCos,
                        ofCos[signal] * sinSin - ofSin[signal] * sinCos)
                .times(1 / (Math.sqrt(2) * (sinSin * cosCos - sinCos * sinCos)));
    }
}
