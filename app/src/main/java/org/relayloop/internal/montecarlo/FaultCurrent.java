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
    private long cycleFromNs;
    private boolean visible;
    private boolean settled;
    private int looks;
    private double rmsPu = Double.NaN;

    /** @param paths the columns of its currents */
    FaultCurrent(int[] paths, double baseA, long startNs, long cycleNs) {
        this.paths = paths;
        this.baseA = baseA;
        this.startNs = startNs;
        this.cycleNs = cycleNs;
        onsetNs = startNs;
        cycleFromNs = startNs;
        sums = new double[paths.length];
        squares = new double[paths.length];
    }

    void add(long timeNs, double[] row) {
        if (!settled && timeNs - cycleFromNs >= cycleNs) {
            endCycle();
            beginCycle(timeNs);
        }
        if (!visible && passesPickup(row)) {
            visible = true;
            if (timeNs - startNs >= cycleNs) {
                onsetNs = timeNs;
                beginCycle(timeNs);
            }
        }
        looks++;
        for (int k = 0; k < paths.length; k++) {
            sums[k] += row[paths[k]];
            squares[k] += row[paths[k]] * row[paths[k]];
        }
    }

    private void beginCycle(long timeNs) {
        cycleFromNs = timeNs;
        looks = 0;
        Arrays.fill(sums, 0);
        Arrays.fill(squares, 0);
    }

    private void endCycle() {
        for (int k = 0; k < paths.length; k++) {
            double meanA = sums[k] / looks;
            double pathPu = Math.sqrt(Math.max(0, squares[k] / looks - meanA * meanA)) / baseA;
            rmsPu = Double.isNaN(rmsPu) ? pathPu : Math.max(rmsPu, pathPu);
        }
        settled = visible;
    }

    private boolean passesPickup(double[] row) {
        for (int path : paths) {
            if (Math.abs(row[path]) > Math.sqrt(2) * VISIBLE_PU * baseA) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a whole cycle has passed since the onset. */
    boolean measured() {
        return settled || (!visible && cycleFromNs > startNs);
    }

    /** Returns the fault's start, or the moment at which it first passed the pickup if that was a cycle or more later. */
    long onsetNs() {
        return onsetNs;
    }

    /**
     * Returns the largest path's RMS current, less its DC offset, in the cycle from the onset. For a fault that stays
     * under the pickup it is that of its largest cycle, and with no paths NaN.
     */
    double rmsPu() {
        return rmsPu;
    }
}
