package org.relayloop.relay.internal.ct;

import java.util.Arrays;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.dsp.RecentPeak;

/**
 * What one CT can have lost. Its flux is the integral of its own secondary current, from a remanence that nobody knows,
 * and cannot pass the flux at which its core takes the whole primary current. So the flux has an upper and a lower bound,
 * and the error has too: near its upper extreme a CT can only read too low, and away from both it is right.
 */
public final class CtErrorBound {
    /** A fully offset current's peak is twice what a CT that has lost the offset shows. */
    private static final double MOST_OVER_ZONE_PEAK = 2;

    /** Direct current saturates one half-wave, and so leaves at least this share of the error as an even part. */
    private static final double LEAST_EVEN_SHARE = 0.1;

    /** The even part that noise and a frequency that is off explain, in rated peaks and as a share of the current. */
    private static final double EVEN_NOISE = 0.01;

    /** What may be left of the card's offset. The bounds drift apart by it. */
    private static final double DRIFT_PU = 0.005;

    private final CtCore core;
    private final double sampleRad;
    private final double remanencePu;
    private final double standingPu;
    private final EvenPart even;
    private final RecentPeak peak;

    // For each of the core's burdens. The lower bound is kept with its sign reversed.
    private final double[] upperPu;
    private final double[] lowerPu;

    private double currentPu;
    private double tooLowPu;
    private double tooHighPu;

    CtErrorBound(CtCore core, double remanence, double samplesPerCycle) {
        this.core = core;
        sampleRad = 2 * Math.PI / samplesPerCycle;
        remanencePu = remanence * core.saturationPu();
        standingPu = core.exciting().at(remanencePu);
        even = new EvenPart(samplesPerCycle);
        peak = new RecentPeak(samplesPerCycle);
        upperPu = new double[core.resistances().length];
        Arrays.fill(upperPu, remanencePu);
        lowerPu = upperPu.clone();
    }

    /** Takes a sample, and the recent peak of the largest current that may be the same as its primary one. */
    void add(double samplePu, double zonePeakPu) {
        double evenPu = even.add(samplePu);
        double lastPu = currentPu;
        currentPu = samplePu - even.offsetPu;
        double peakPu = peak.add(Math.abs(currentPu));
        double[] resistances = core.resistances();
        double[] reactances = core.reactances();
        double ceilingPu = ceilingPu(evenPu, peakPu, zonePeakPu);
        double areaPu = sampleRad * (currentPu + lastPu) / 2;
        double highestPu = 0;
        double lowestPu = 0;
        for (int k = 0; k < upperPu.length; k++) {
            double risePu = resistances[k] * areaPu + reactances[k] * (currentPu - lastPu);
            double driftPu = resistances[k] * sampleRad * DRIFT_PU;
            double upPu = upperPu[k] + driftPu + risePu;
            double downPu = lowerPu[k] + driftPu - risePu;
            upperPu[k] = upPu < ceilingPu ? upPu : ceilingPu;
            lowerPu[k] = downPu < ceilingPu ? downPu : ceilingPu;
            highestPu = upperPu[k] > highestPu ? upperPu[k] : highestPu;
            lowestPu = lowerPu[k] > lowestPu ? lowerPu[k] : lowestPu;
        }
        tooLowPu = highestPu > remanencePu ? core.exciting().at(highestPu) - standingPu : 0;
        tooHighPu = lowestPu > remanencePu ? core.exciting().at(lowestPu) - standingPu : 0;
    }

    /** Direct current shows as an even part. Without one, only the current's own swing takes the flux past its remanence. */
    private double ceilingPu(double evenPu, double peakPu, double zonePeakPu) {
        double byOffsetPu = (evenPu - EVEN_NOISE * (1 + peakPu)) / LEAST_EVEN_SHARE;
        double swingPu = peakPu * (core.resistances()[0] + core.reactances()[0]);
        if (byOffsetPu <= 0 && swingPu <= remanencePu) {
            return remanencePu;
        }
        double wholePu = MOST_OVER_ZONE_PEAK * zonePeakPu;
        if (swingPu > remanencePu) {
            byOffsetPu = Math.max(byOffsetPu, core.exciting().at(swingPu) - standingPu);
        }
        return core.flux().at(standingPu + Math.min(wholePu, byOffsetPu));
    }

    /** Returns the last sample, in rated peaks and less the card's offset. */
    public double currentPu() {
        return currentPu;
    }

    /** Returns the most by which the primary current can be above that. */
    public double tooLowPu() {
        return tooLowPu;
    }

    /** Returns the most by which it can be below. */
    public double tooHighPu() {
        return tooHighPu;
    }

    /** Returns by what share in a radian an exciting current of some size can decay through the burden. */
    double decayPerRad(double excitingPu) {
        return core.resistances()[0] * core.decay().at(standingPu + excitingPu);
    }

    /** Returns the recent peak of the current. */
    public double peakPu() {
        return peak.peak();
    }

    void transfer(State state) {
        even.transfer(state);
        peak.transfer(state);
        state.transfer(upperPu);
        state.transfer(lowerPu);
        currentPu = state.transfer(currentPu);
    }
}
