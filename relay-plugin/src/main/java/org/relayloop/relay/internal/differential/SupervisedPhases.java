package org.relayloop.relay.internal.differential;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.relayloop.relay.Peers;
import org.relayloop.relay.State;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.supervision.FuseGrading;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;
import org.relayloop.relay.internal.supervision.Waveshapes;

/** What the relay's supervision adds to the differential. With none, it changes nothing. */
final class SupervisedPhases {
    private final DoubleSupplier[] distorted = new DoubleSupplier[3];
    private final Guard openCt = new Guard(Hazard.OPEN_CT);
    private final Guard externalFault = new Guard(Hazard.EXTERNAL_FAULT);
    private DoubleSupplier sinusoid = () -> 0;
    private DoubleSupplier stressed = () -> 0;
    private DoubleSupplier throughPeak = () -> 0;
    private DoubleSupplier bipolar = () -> 0;
    private final FuseGrading grading;
    private final Timer recentStress;
    private final Timer longStress;
    private final Timer steadilyOperating;

    SupervisedPhases(double frequencyHz, double samplesPerCycle) {
        grading = new FuseGrading(frequencyHz, samplesPerCycle);
        recentStress = new Timer(samplesPerCycle);
        longStress = new Timer(1.5 * samplesPerCycle);
        steadilyOperating = new Timer(samplesPerCycle);
    }

    void connect(Peers peers) {
        Arrays.setAll(distorted, phase -> Guard.signal(peers, Waveshapes.DISTORTED_PHASES.get(phase)));
        sinusoid = Guard.signal(peers, Waveshapes.SINUSOID);
        stressed = Hazard.CT_STRESS.in(peers);
        bipolar = Guard.signal(peers, Waveshapes.BIPOLAR);
        throughPeak = Guard.signal(peers, Waveshapes.THROUGH_PEAK);
        grading.connect(peers);
        openCt.connect(peers);
        externalFault.connect(peers);
    }

    /** A saturated CT can lose all of an outside fault's current, and no more. */
    boolean explains(double operatePu) {
        return operatePu < throughPeak.getAsDouble();
    }

    boolean distorted(int phase) {
        return distorted[phase].getAsDouble() != 0;
    }

    /**
     * An unexplained current above a threshold trips through inrush and during an external fault, unless a current that
     * passes between two CT sets of one side could be its cause.
     */
    boolean allows(boolean operating, double sinusoidThresholdPu, boolean passing, Verdict verdict) {
        boolean lasting = sinusoid.getAsDouble() > sinusoidThresholdPu;
        // Through CTs that have long been saturated, inrush can look like a fault for a moment.
        boolean doubtful = longStress.delay(recentStress.hold(stressed.getAsDouble() != 0));
        boolean sure = steadilyOperating.delay(operating) || (operating && !doubtful) || bipolar.getAsDouble() != 0;
        return grading.allows(
                (sure || lasting)
                        && !openCt.blocks(verdict)
                        && ((lasting && !passing) || !externalFault.blocks(verdict)),
                verdict);
    }

    void transfer(State state) {
        grading.transfer(state);
        recentStress.transfer(state);
        longStress.transfer(state);
        steadilyOperating.transfer(state);
    }
}
