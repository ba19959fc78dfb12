package org.relayloop.relay.internal.card;

/**
 * The exact response of one filter mode, z' = p (z - u), to an input that runs straight from u0 to u1:
 * z1 = u0 + decay (z0 - u0) + ramp (u1 - u0), with decay = exp(x), ramp = 1 - (exp(x) - 1) / x and x = p t.
 */
final class ModeResponse {
    /** 1 / (k + 1)!: the series of (exp(x) - 1) / x, good to rounding for |x| up to 1/4. */
    private static final double[] SERIES = {
        1,
        1 / 2.0,
        1 / 6.0,
        1 / 24.0,
        1 / 120.0,
        1 / 720.0,
        1 / 5040.0,
        1 / 40320.0,
        1 / 362880.0,
        1 / 3628800.0,
        1 / 39916800.0,
        1 / 479001600.0
    };

    double decayRe;
    double decayIm;
    double rampRe;
    double rampIm;

    /** Uses plain arithmetic alone, so that every platform gets the same bits. */
    void set(double xRe, double xIm) {
        int halvings = 0;
        while (xRe * xRe + xIm * xIm > 1 / 16.0) {
            xRe /= 2;
            xIm /= 2;
            halvings++;
        }
        double meanRe = 0;
        double meanIm = 0;
        for (int k = SERIES.length - 1; k >= 0; k--) {
            double re = meanRe * xRe - meanIm * xIm + SERIES[k];
            meanIm = meanRe * xIm + meanIm * xRe;
            meanRe = re;
        }
        decayRe = 1 + xRe * meanRe - xIm * meanIm;
        decayIm = xRe * meanIm + xIm * meanRe;
        for (; halvings > 0; halvings--) {
            double re = (meanRe * (decayRe + 1) - meanIm * decayIm) / 2;
            meanIm = (meanRe * decayIm + meanIm * (decayRe + 1)) / 2;
            meanRe = re;
            re = decayRe * decayRe - decayIm * decayIm;
            decayIm = 2 * decayRe * decayIm;
            decayRe = re;
        }
        rampRe = 1 - meanRe;
        rampIm = -meanIm;
    }
}
