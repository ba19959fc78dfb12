package org.relayloop.relay.internal.estimate;

import org.relayloop.relay.State;

/** The least-squares ratio of two phasors over the latest cycles, and its scatter. */
final class PhasorRatio {
    private final double keep;
    private double crossRe;
    private double crossIm;
    private double aboveSquares;
    private double belowSquares;
    private double count;

    PhasorRatio(double memoryCycles) {
        keep = 1 - 1 / memoryCycles;
    }

    /** Adds a cycle. The imaginary part of its ratio is multiplied by a factor, which brings it to rated frequency. */
    void add(LegPhasors phasors, int above, int below, double imaginaryFactor) {
        double weight = phasors.size(below) * phasors.size(below);
        double re = phasors.re[above] * phasors.re[below] + phasors.im[above] * phasors.im[below];
        double im = imaginaryFactor * (phasors.im[above] * phasors.re[below] - phasors.re[above] * phasors.im[below]);
        if (weight > 0) {
            crossRe = keep * crossRe + re;
            crossIm = keep * crossIm + im;
            aboveSquares = keep * aboveSquares + (re * re + im * im) / weight;
            belowSquares = keep * belowSquares + weight;
            count = keep * count + 1;
        }
    }

    /** With fewer cycles the scatter says nothing. */
    boolean ready() {
        return count > 2.5;
    }

    double re() {
        return crossRe / belowSquares;
    }

    double im() {
        return crossIm / belowSquares;
    }

    double size() {
        return Math.sqrt(re() * re() + im() * im());
    }

    /** Returns the RMS size of the divisor. */
    double divisor() {
        return Math.sqrt(belowSquares / count);
    }

    /** Returns the half-width of a 95 % interval for either part, widened as Student's t is for few cycles. */
    double scatter() {
        double leftOver = Math.max(0, aboveSquares - size() * size() * belowSquares);
        return (2 + 4 / (count - 1)) * Math.sqrt(leftOver / (count - 1) / belowSquares);
    }

    void transfer(State state) {
        crossRe = state.transfer(crossRe);
        crossIm = state.transfer(crossIm);
        aboveSquares = state.transfer(aboveSquares);
        belowSquares = state.transfer(belowSquares);
        count = state.transfer(count);
    }
}
