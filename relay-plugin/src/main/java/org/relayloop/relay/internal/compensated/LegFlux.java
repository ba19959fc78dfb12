package org.relayloop.relay.internal.compensated;

import org.relayloop.relay.Nameplate;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.dsp.OddCurve;
import org.relayloop.relay.internal.dsp.Triple;
import org.relayloop.relay.internal.winding.Bases;

/** Follows one leg's flux, and gives the magnetizing current that it explains. */
final class LegFlux {
    /** What the measured current may lack before the flux is taken to have drifted. */
    private static final double MARGIN_PU = 0.02;

    /** Below this share of rated voltage for a quarter of a cycle, the leg is off and its flux is lost. */
    private static final double DEAD_PU = 0.1;

    /** Below this share for some cycles, the knees no longer confine the flux closely. */
    private static final double SAGGING_PU = 0.7;

    private final OddCurve currentAt;
    private final OddCurve fluxAt;
    private final double thresholdA;
    private final double noticeableA;
    private final double marginA;
    private final double ratedVs;
    private final double ratedIncrementVs;
    private final int cycleSamples;

    /** The filter rounds the knee off, so the first sample past it alone would misplace the flux. */
    private final int anchorSamples;

    private double fluxVs;
    private boolean anchored;
    private int quietSamples;
    private int saggingSamples;
    private int liveSamples;

    /** How long the leg has been saturated, with the sign of its current. */
    private int saturatedSamples;

    LegFlux(Nameplate nameplate, Compensated.Tuning tuning, double samplesPerCycle) {
        Bases bases = Bases.of(nameplate);
        double turns = 1 + nameplate.windings().get(0).tap();
        currentAt = OddCurve.of(nameplate.iron().curve(), turns, 1 / turns);
        fluxAt = currentAt.inverse();
        thresholdA = tuning.saturationPu() * bases.rmsA();
        noticeableA = tuning.pickupPu() * bases.peakA();
        marginA = MARGIN_PU * bases.peakA();
        ratedVs = bases.peakV() / bases.radPerS();
        ratedIncrementVs = bases.peakV() / nameplate.frequencyHz() / samplesPerCycle;
        cycleSamples = (int) samplesPerCycle;
        anchorSamples = Math.max(2, (int) (samplesPerCycle / 32));
    }

    /** Takes the flux's increment and the differential current of (19). */
    double magnetizingA(double incrementVs, double measuredA) {
        fluxVs += incrementVs; // (22)
        followVoltage(Math.abs(incrementVs) / ratedIncrementVs);
        if (Math.abs(measuredA) < thresholdA) {
            saturatedSamples = 0;
            return belowThresholdA(incrementVs, measuredA);
        }
        int sign = measuredA > 0 ? 1 : -1;
        int samples = Math.min(Math.max(0, sign * saturatedSamples), anchorSamples) + 1;
        saturatedSamples = sign * samples;
        // A fault's current goes from one saturation to the other with no swing of the flux between.
        boolean possible = liveSamples < cycleSamples || Math.abs(fluxAt.at(measuredA) - fluxVs) < ratedVs;
        if (samples <= anchorSamples && possible) {
            fluxVs = fluxAt.at(measuredA);
            anchored = true;
        }
        return currentAt.at(fluxVs);
    }

    private void followVoltage(double voltagePu) {
        quietSamples = voltagePu < DEAD_PU ? Math.min(quietSamples + 1, cycleSamples) : 0;
        saggingSamples = voltagePu < SAGGING_PU ? Math.min(saggingSamples + 1, 3 * cycleSamples) : 0;
        boolean lost = 4 * quietSamples >= cycleSamples || saggingSamples == 3 * cycleSamples;
        liveSamples = lost ? 0 : Math.min(liveSamples + 1, cycleSamples);
        anchored &= !lost;
    }

    /** The flux cannot lie where it would draw more than is measured, which keeps its integral from drifting. */
    private double belowThresholdA(double incrementVs, double measuredA) {
        fluxVs = Triple.median(
                fluxAt.at(Math.min(measuredA, 0) - marginA), fluxVs, fluxAt.at(Math.max(measuredA, 0) + marginA));
        if (!anchored && Math.abs(measuredA) > noticeableA) {
            anchored = incrementVs * measuredA < 0;
            fluxVs = fluxAt.at(measuredA);
        }
        return Triple.median(0, currentAt.at(fluxVs), measuredA);
    }

    double fluxVs() {
        return fluxVs;
    }

    boolean saturated() {
        return saturatedSamples != 0;
    }

    void transfer(State state) {
        fluxVs = state.transfer(fluxVs);
        anchored = state.transfer(anchored);
        quietSamples = state.transfer(quietSamples);
        saggingSamples = state.transfer(saggingSamples);
        liveSamples = state.transfer(liveSamples);
        saturatedSamples = state.transfer(saturatedSamples);
    }
}
