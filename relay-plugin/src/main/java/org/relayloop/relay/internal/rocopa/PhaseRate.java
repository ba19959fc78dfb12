package org.relayloop.relay.internal.rocopa;

import org.relayloop.relay.internal.dsp.Triple;

/** Estimates how fast one current's phase angle turns, by variable-step LMS, and how much that scatters. */
final class PhaseRate {
    private static final double ETA = 0.99;
    private static final double XI = 0.97;
    private static final double CHI = 0.01;
    private static final double LEAST_STEP = 0.0001;
    private static final double GREATEST_STEP = 0.18;

    /** The paper's predictor has no damping. Of the starts that were tried, this step and a weight of 1 do best. */
    private static final double FIRST_STEP_FROM_ESTIMATE = 0.01;

    /** That predictor can run away. Beyond this many peaks it starts again from the measured sample. */
    private static final double RUNAWAY = 10;

    private final boolean fromEstimate;
    private final int quarter;
    private final double turnRad;
    private final double hertzPerRad;

    /** Of the window last measured. */
    double meanHz;

    double deviationHz;

    /** @param fromEstimate whether it predicts from its own last estimate, as the paper does, or from the measured sample */
    PhaseRate(double samplesPerCycle, double frequencyHz, boolean fromEstimate) {
        this.fromEstimate = fromEstimate;
        quarter = fillSamples(samplesPerCycle) - 1;
        turnRad = 2 * Math.PI / samplesPerCycle;
        hertzPerRad = frequencyHz / turnRad;
    }

    /** Returns how many samples after a change the quarter-cycle delay has filled, so that the LMS can start. */
    static int fillSamples(double samplesPerCycle) {
        return (int) Math.round(samplesPerCycle / 4) + 1;
    }

    /** Takes a current from its change on. The window runs from a sample at which the delay has filled to the end. */
    void measure(double[] current, double peak, int first) {
        double weightRe = fromEstimate ? 1 : StrictMath.cos(turnRad);
        double weightIm = fromEstimate ? 0 : StrictMath.sin(turnRad);
        double step = fromEstimate ? FIRST_STEP_FROM_ESTIMATE : GREATEST_STEP;
        double estimateRe = current[quarter] / peak;
        double estimateIm = current[0] / peak;
        double errorRe = 0;
        double errorIm = 0;
        double correlationRe = 0;
        double correlationIm = 0;
        double sum = 0;

        double squares = 0;
        for (int k = quarter + 1; k < current.length; k++) {
            boolean own = fromEstimate && Math.abs(estimateRe) + Math.abs(estimateIm) < RUNAWAY;
            double lastRe = own ? estimateRe : current[k - 1] / peak; // (6)
            double lastIm = own ? estimateIm : current[k - 1 - quarter] / peak;
            estimateRe = lastRe * weightRe - lastIm * weightIm; // (11)
            estimateIm = lastRe * weightIm + lastIm * weightRe;
            double re = current[k] / peak - estimateRe; // (10)
            double im = current[k - quarter] / peak - estimateIm;
            double inputRe = fromEstimate ? estimateRe : lastRe;
            double inputIm = fromEstimate ? estimateIm : lastIm;
            weightRe += step * (re * inputRe + im * inputIm); // (12), with its conjugate
            weightIm += step * (im * inputRe - re * inputIm);
            correlationRe = ETA * correlationRe + (1 - ETA) * (re * errorRe - im * errorIm); // (14)
            correlationIm = ETA * correlationIm + (1 - ETA) * (re * errorIm + im * errorRe);
            step = Triple.median(
                    LEAST_STEP,
                    XI * step + CHI * (correlationRe * correlationRe + correlationIm * correlationIm),
                    GREATEST_STEP); // (13)
            errorRe = re;
            errorIm = im;
            if (k >= first) {
                // (15) is the weight's angle, as the paper takes the weight to lie on the unit circle.
                double rateHz = hertzPerRad * StrictMath.atan2(weightIm, weightRe);
                sum += rateHz;
                squares += rateHz * rateHz;
            }
        }
        int count = current.length - first;
        meanHz = sum / count;
        deviationHz = Math.sqrt(Math.max(0, squares - sum * meanHz) / (count - 1)); // (16), with its square
    }
}
