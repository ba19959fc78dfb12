package org.relayloop.internal.emt;

/** A weighted sum of branch currents. */
final class CurrentProbe {
    private final int[] branches;
    private final double[] weights;

    CurrentProbe(int[] branches, double[] weights) {
        this.branches = branches;
        this.weights = weights;
    }

    double readA(double[] state) {
        double sumA = 0;
        for (int k = 0; k < branches.length; k++) {
            sumA += weights[k] * state[branches[k]];
        }
        return sumA;
    }
}
