package org.relayloop.relay.internal.rocopa;

import org.relayloop.relay.internal.dsp.Triple;

/** Estimates how fast one current's phase angle turns, by variable-step LMS, and how much that scatters. */
final class PhaseRate {
    private static final double ETA = 0.99;
    private static final double XI = 0.97;
    private static final double CHI = 0.01;
    private static final double LEAST_STEP = 0.0001;
    private static final double GREATEST_STEP = 0.18;

    private final int quarter;
    private final double turnRad;
    private final double hertzPerRad;

    /** Of the window last measured. */
    double meanHz;

    double deviationHz;

    PhaseRate(double samplesPerCycle, double frequencyHz) {
        quarter = (int) Math.round(samplesPerCycle / 4);
        turnRad = 2 * Math.PI / samplesPerCycle;
        hertzPerRad = frequencyHz / turnRad;
    }

    /** Returns how many samples it needs before the change. */
    int leadSamples() {
        return quarter + 1;
    }

    /** Takes a current whose change is at {@link #leadSamples}. The window counts from there, and runs to its end. */
    void measure(double[] current, double peak, int first) {
        double weightRe = StrictMath.cos(turnRad);
        double weightIm = StrictMath.sin(turnRad);
        double step = GREATEST_STEP;
        double errorRe = 0;
        double errorIm = 0;
        double correlationRe = 0;
        double correlationIm = 0;
        double sum = 0;

        double squares = 0;
        for (int k = leadSamples(); k < current.length; k++) {
            double lastRe = current[k - 1] / peak; // (6)
            double lastIm = current[k - 1 - quarter] / peak;
            double re = current[k] / peak - (lastRe * weightRe - lastIm * weightIm); // (10), (11)
            double im = current[k - quarter] / peak - (lastRe * weightIm + lastIm * weightRe);
            weightRe += step * (re * lastRe + im * lastIm); // (12), with its conjugate
            weightIm += step * (im * lastRe - re * lastIm);
            correlationRe = ETA * correlationRe + (1 - ETA) * (re * errorRe - im * errorIm); // (14)
            correlationIm = ETA * correlationIm + (1 - ETA) * (re * errorIm + im * errorRe);
            step = Triple.median(
                    LEAST_STEP,
                    XI * step + CHI * (correlationRe * correlationRe + correlationIm * correlationIm),
                    GREATEST_STEP); // (13)
            errorRe = re;
            errorIm = im;
            if (k >= leadSamples() + first) {
                // (15) is the weight's angle, as the paper takes the weight to lie on the unit circle.
                double rateHz = hertzPerRad * StrictMath.atan2(weightIm, weightRe);
                sum += rateHz;
                squares += rateHz * rateHz;
            }
        }
        int count = current.length - leadSamples() - first;
        meanHz = sum / count;
        deviationHz = Math.sqrt(Math.max(0, squares - sum * meanHz) / (count - 1)); // (16), with its square
    }
}
