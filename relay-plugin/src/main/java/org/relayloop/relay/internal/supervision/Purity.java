package org.relayloop.relay.internal.supervision;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.relayloop.relay.State;

/**
 * Measures how far the last cycle of the differential current is from a sinusoid on a ramp, in six directions: the three
 * phases, and their differences. One of these leaves out any single leg's inrush.
 */
final class Purity {
    static final int DIRECTIONS = 6;

    final double[] rmsPu = new double[DIRECTIONS];

    /** The RMS of what is left, as a share of the sinusoid's. */
    final double[] distortion = new double[DIRECTIONS];

    /** The largest mean in any direction. */
    double offsetPu;

    /** Orthonormal: a constant, a cosine, a sine and a ramp. */
    private final double[][] basis;

    private final double[] alpha;
    private final double[] beta;
    private final double[] ofAlpha = new double[4];
    private final double[] ofBeta = new double[4];
    private final double[] cos = IntStream.of(0, 4, 8, 1, 5, 9)
            .mapToDouble(k -> StrictMath.cos(k * Math.PI / 6))
            .toArray();
    private final double[] sin = IntStream.of(0, 4, 8, 1, 5, 9)
            .mapToDouble(k -> StrictMath.sin(k * Math.PI / 6))
            .toArray();
    private int oldest;

    Purity(double samplesPerCycle) {
        int length = (int) Math.round(samplesPerCycle);
        alpha = new double[length];
        beta = new double[length];
        List<IntToDoubleFunction> shapes = List.of(
                k -> 1,
                k -> StrictMath.cos(2 * Math.PI * k / samplesPerCycle),
                k -> StrictMath.sin(2 * Math.PI * k / samplesPerCycle),
                k -> k);
        basis = new double[shapes.size()][];
        for (int b = 0; b < basis.length; b++) {
            double[] shape =
                    IntStream.range(0, length).mapToDouble(shapes.get(b)).toArray();
            for (double[] earlier : Arrays.copyOf(basis, b)) {
                double overlap = IntStream.range(0, length)
                        .mapToDouble(k -> shape[k] * earlier[k])
                        .sum();
                Arrays.setAll(shape, k -> shape[k] - overlap * earlier[k]);
            }
            double norm =
                    Math.sqrt(Arrays.stream(shape).map(value -> value * value).sum());
            basis[b] = Arrays.stream(shape).map(value -> value / norm).toArray();
        }
    }

    void add(double[] differencePu) {
        alpha[oldest] = differencePu[0];
        beta[oldest] = (differencePu[1] - differencePu[2]) / Math.sqrt(3);
        oldest = oldest + 1 == alpha.length ? 0 : oldest + 1;
    }

    void measure() {
        Arrays.fill(ofAlpha, 0);
        Arrays.fill(ofBeta, 0);
        double alphaAlpha = 0;
        double alphaBeta = 0;
        double betaBeta = 0;
        for (int k = 0, at = oldest; k < alpha.length; k++, at = at + 1 == alpha.length ? 0 : at + 1) {
            alphaAlpha += alpha[at] * alpha[at];
            alphaBeta += alpha[at] * beta[at];
            betaBeta += beta[at] * beta[at];
            for (int b = 0; b < basis.length; b++) {
                ofAlpha[b] += basis[b][k] * alpha[at];
                ofBeta[b] += basis[b][k] * beta[at];
            }
        }
        for (int d = 0; d < DIRECTIONS; d++) {
            double sinusoid = part(d, 1) + part(d, 2) + 1e-12;
            double all = cos[d] * cos[d] * alphaAlpha + 2 * cos[d] * sin[d] * alphaBeta + sin[d] * sin[d] * betaBeta;
            rmsPu[d] = Math.sqrt(sinusoid / alpha.length);
            distortion[d] = Math.sqrt(Math.max(0, all - sinusoid - part(d, 0) - part(d, 3)) / sinusoid);
            offsetPu = Math.max(d == 0 ? 0 : offsetPu, Math.sqrt(part(d, 0) / alpha.length));
        }
    }

    private double part(int direction, int shape) {
        double size = cos[direction] * ofAlpha[shape] + sin[direction] * ofBeta[shape];
        return size * size;
    }

    void transfer(State state) {
        state.transfer(alpha);
        state.transfer(beta);
        oldest = state.transfer(oldest);
    }
}
