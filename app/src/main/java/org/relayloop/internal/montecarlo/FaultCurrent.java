package org.relayloop.internal.montecarlo;

import java.util.Arrays;

/** Finds when a fault begins to draw current, and how much it draws, from evenly spaced rows of a run. */
final class FaultCurrent {
    /** The usual pickup of an 87T. A fault that a collapsed voltage holds below it cannot be seen yet. */
    private static final double VISIBLE_PU = 0.2;

    private final int[] paths;
    private final double baseA;
    private final long startNs;
    private final long cycleNs;
    private final double[] sums;
    private final double[] squares;
    private long onsetNs;
    private boolean visible;
    private boolean measured;
    private int looks;

    /** @param paths the columns of its currents */
    FaultCurrent(int[] paths, double baseA, long startNs, long cycleNs) {
        this.paths = paths;
        this.baseA = baseA;
        this.startNs = startNs;
        this.cycleNs = cycleNs;
        onsetNs = startNs;
        sums = new double[paths.length];
        squares = new double[paths.length];
    }

    void add(long timeNs, double[] row) {
        if (!visible && passesPickup(row)) {
            visible = true;
            if (timeNs - startNs > cycleNs) {
                onsetNs = timeNs;
                looks = 0;
                Arrays.fill(sums, 0);
                Arrays.fill(squares, 0);
            }
        }
        measured = timeNs - onsetNs >= cycleNs;
        if (!measured) {
            looks++;
            for (int k = 0; k < paths.length; k++) {
                sums[k] += row[paths[k]];
                squares[k] += row[paths[k]] * row[paths[k]];
            }
        }
    }

    private boolean passesPickup(double[] row) {
        for (int path : paths) {
            if (Math.abs(row[path]) > Math.sqrt(2) * VISIBLE_PU * baseA) {
                return true;
            }
        }
        return false;
    }

    boolean measured() {
        return measured;
    }

    /** Returns the fault's start, or the moment at which it first passed the pickup if that was over a cycle later. */
    long onsetNs() {
        return onsetNs;
    }

    /** Returns the largest path's RMS current in the cycle from the onset, less its DC offset, or NaN. */
    double rmsPu() {
        double largest = paths.length == 0 || looks == 0 ? Double.NaN : 0;
        for (int k = 0; k < paths.length; k++) {
            largest = Math.max(largest, squares[k] / looks - (sums[k] / looks) * (sums[k] / looks));
        }
        return Math.sqrt(largest) / baseA;
    }
}
