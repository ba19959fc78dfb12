package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A weighted sum of branch currents. */
final class CurrentProbe {
    private final int[] branches;
    private final double[] weights;

    CurrentProbe(int[] branches, double[] weights) {
        this.branches = branches;
        this.weights = weights;
    }

    CurrentProbe and(int branch) {
        return new CurrentProbe(
                IntStream.concat(Arrays.stream(branches), IntStream.of(branch)).toArray(),
                DoubleStream.concat(Arrays.stream(weights), DoubleStream.of(1)).toArray());
    }

    double readA(double[] state) {
        double sumA = 0;
        for (int k = 0; k < branches.length; k++) {
            sumA += weights[k] * state[branches[k]];
        }
        return sumA;
    }
}
