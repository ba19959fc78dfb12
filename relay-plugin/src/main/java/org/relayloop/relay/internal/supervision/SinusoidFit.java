package org.relayloop.relay.internal.supervision;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relayloop.relay.State;

/**
 * Measures how far the last cycle of the differential current is from a sinusoid on a ramp, in six directions: the three
 * phases, and their differences. One of these leaves out any single leg's inrush.
 */
final class SinusoidFit {
    static final int DIRECTIONS = 6;

    final double[] rmsPu = new double[DIRECTIONS];

    /** The RMS of what is left, as a share of the sinusoid's. */
    final double[] distortion = new double[DIRECTIONS];

    /** Orthonormal: a constant, a cosine, a sine and a ramp. */
    private final double[][] basis;

    private final int length;

    // Each sample stands twice, a window apart, so that the window is in one piece.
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

    SinusoidFit(double samplesPerCycle) {
        length = (int) Math.round(samplesPerCycle);
        alpha = new double[2 * length];
        beta = new double[2 * length];
        basis = new double[ofAlpha.length][length];
        for (int k = 0; k < length; k++) {
            basis[0][k] = 1;
            basis[1][k] = StrictMath.cos(2 * Math.PI * k / samplesPerCycle);
            basis[2][k] = StrictMath.sin(2 * Math.PI * k / samplesPerCycle);
            basis[3][k] = k;
        }
        for (int b = 0; b < basis.length; b++) {
            double[] shape = basis[b];
            for (double[] earlier : Arrays.copyOf(basis, b)) {
                double overlap = dot(shape, earlier);
                Arrays.setAll(shape, k -> shape[k] - overlap * earlier[k]);
            }
            double norm = Math.sqrt(dot(shape, shape));
            Arrays.setAll(shape, k -> shape[k] / norm);
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    void add(double[] differencePu) {
        alpha[oldest] = differencePu[0];
        beta[oldest] = (differencePu[1] - differencePu[2]) / Math.sqrt(3);
        alpha[oldest + length] = alpha[oldest];
        beta[oldest + length] = beta[oldest];
        oldest = oldest + 1 == length ? 0 : oldest + 1;
    }

    /** Finds how much of each shape the window holds. */
    private void project(double[] history, double[] parts) {
        double[] cosine = basis[1];
        double[] sine = basis[2];
        double[] ramp = basis[3];
        double ofConstant = 0;
        double ofCosine = 0;
        double ofSine = 0;
        double ofRamp = 0;
        for (int k = 0; k < length; k++) {
            double value = history[oldest + k];
            ofConstant += value;
            ofCosine += cosine[k] * value;
            ofSine += sine[k] * value;
            ofRamp += ramp[k] * value;
        }
        parts[0] = basis[0][0] * ofConstant;
        parts[1] = ofCosine;
        parts[2] = ofSine;
        parts[3] = ofRamp;
    }

    void measure() {
        project(alpha, ofAlpha);
        project(beta, ofBeta);
        double alphaAlpha = 0;
        double alphaBeta = 0;
        double betaBeta = 0;
        for (int k = 0; k < length; k++) {
            alphaAlpha += alpha[k] * alpha[k];
            alphaBeta += alpha[k] * beta[k];
            betaBeta += beta[k] * beta[k];
        }
        for (int d = 0; d < DIRECTIONS; d++) {
            double sinusoid = part(d, 1) + part(d, 2) + 1e-12;
            double all = cos[d] * cos[d] * alphaAlpha + 2 * cos[d] * sin[d] * alphaBeta + sin[d] * sin[d] * betaBeta;
            rmsPu[d] = Math.sqrt(sinusoid / length);
            distortion[d] = Math.sqrt(Math.max(0, all - sinusoid - part(d, 0) - part(d, 3)) / sinusoid);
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
