package org.relayloop.relay.internal.dsp;

/** Statistics of three values. */
public final class Triple {
    private Triple() {}

    public static double mean(double[] values) {
        return (values[0] + values[1] + values[2]) / 3;
    }

    public static double median(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }
}
