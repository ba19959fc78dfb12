package org.relayloop.relay.internal.supervision;

import java.util.Arrays;
import java.util.List;
import org.relayloop.relay.Signal;
import org.relayloop.relay.SignalTable;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.Timer;

/** What the shape of the differential current says: whether it is inrush, and which phases hold the 87T. */
public final class Waveshapes {
    public static final List<Signal> DISTORTED_PHASES =
            Signal.statePerPhase("distorted", "The last cycle of the differential current is no fault's");
    public static final Signal SINUSOID = Signal.analog(
            "sinusoid",
            Unit.PER_UNIT_CURRENT,
            "Differential current that neither the core nor the CTs have explained for most of a cycle");
    public static final Signal BOTH_WAYS = Signal.analog(
            "both-ways", Unit.PER_UNIT_CURRENT, "Differential current that flows both ways in two pairs of legs");
    public static final Signal GAPLESS =
            Signal.analog("gapless", Unit.PER_UNIT_CURRENT, "Differential current that has none of a core's gaps");
    public static final Signal OPEN_PHASE_FAULTED = Signal.state(
            "open-ct-fault", "There is a fault on the phase of an open CT, on one side of it or the other");
    public static final Signal THROUGH_PEAK = Signal.analog(
            "through-peak", Unit.PER_UNIT, "Largest current that the present outside fault has passed, in rated peaks");
    public static final Signal BIPOLAR =
            Signal.state("bipolar", "The differential current has gone far beyond any inrush in both directions");

    /** Smaller inrush is narrow, and has second harmonic enough. */
    private static final double LARGE_INRUSH_PU = 1.5;

    /** Below this there is no shape to speak of. */
    private static final double SHAPELESS_PU = 0.2;

    private static final double DISTORTED = 0.11;

    /** Deep overexcitation draws a balanced current of up to this, which is nearly a sinusoid. */
    private static final double MOST_EXCITING_PU = 3;

    private static final double DISTORTED_IF_BALANCED = 0.05;
    private static final double PULSES_SHARE = 0.3;

    /** The deepest inrush of two legs gives one phase about 13 in each direction. */
    static final double BEYOND_INRUSH_PU = 16;

    /** Overexcitation is the same in every direction, to within this share. */
    private static final double BALANCED_SHARE = 0.8;

    private static final int JUDGED_PER_CYCLE = 32;

    private final SignalTable.Handle[] distortedSignals;
    private final SignalTable.Handle bipolarSignal;
    private final Dwell[] dwells = new Dwell[3];
    private final SinusoidFit fit;
    private final Timer differing;
    private final int stride;
    private int skipped;
    private boolean inrush;

    Waveshapes(double samplesPerCycle, SignalTable signals) {
        distortedSignals = signals.add(DISTORTED_PHASES);
        bipolarSignal = signals.add(BIPOLAR);
        stride = Math.max(1, (int) (samplesPerCycle / JUDGED_PER_CYCLE));
        Arrays.setAll(dwells, unused -> new Dwell(samplesPerCycle));
        fit = new SinusoidFit(samplesPerCycle);
        differing = new Timer(1.25 * samplesPerCycle);
    }

    /** Takes a sample, sets its signals, and tells whether this is large inrush. */
    boolean add(double[] differencePu, double largestPu, Verdict verdict) {
        fit.add(differencePu);
        for (int phase = 0; phase < 3; phase++) {
            dwells[phase].add(differencePu[phase]);
        }
        boolean anyCurrent = differing.hold(largestPu > SHAPELESS_PU);
        if (++skipped >= stride) {
            skipped = 0;
            if (anyCurrent) {
                fit.measure();
            }
            judgePhases(anyCurrent, verdict);
        }
        return inrush;
    }

    private void judgePhases(boolean anyCurrent, Verdict verdict) {
        double largestPu = 0;
        for (int phase = 0; anyCurrent && phase < 3; phase++) {
            dwells[phase].findPeaks();
            largestPu = Math.max(largestPu, dwells[phase].peakPu());
        }
        double mostRmsPu = Math.max(fit.rmsPu[0], Math.max(fit.rmsPu[1], fit.rmsPu[2]));
        boolean balanced = mostRmsPu < MOST_EXCITING_PU && leastRmsPu() > BALANCED_SHARE * mostRmsPu;
        double allowed = balanced ? DISTORTED_IF_BALANCED : DISTORTED;
        // Two legs' opposite pulses make a sinusoid in one phase, while the others have too little fundamental to pick
        // up.
        boolean pulses = false;
        for (int phase = 0; phase < 3; phase++) {
            pulses |= fit.distortion[phase] * fit.rmsPu[phase] > PULSES_SHARE * mostRmsPu;
        }
        boolean bipolar = false;
        inrush = false;
        for (int phase = 0; phase < 3; phase++) {
            bipolar |= anyCurrent && dwells[phase].lesserPeakPu() > BEYOND_INRUSH_PU;
            boolean rests = largestPu > LARGE_INRUSH_PU && dwells[phase].rests();
            inrush |= rests && dwells[phase].peakPu() > largestPu / 3;
            verdict.signal(
                    distortedSignals[phase],
                    rests
                            || (anyCurrent
                                    && (pulses || fit.distortion[phase] > allowed || dwells[phase].keepsOneSign())));
        }
        verdict.signal(bipolarSignal, bipolar);
    }

    private double leastRmsPu() {
        double leastPu = Double.POSITIVE_INFINITY;
        for (double rmsPu : fit.rmsPu) {
            leastPu = Math.min(leastPu, rmsPu);
        }
        return leastPu;
    }

    void transfer(State state) {
        for (Dwell dwell : dwells) {
            dwell.transfer(state);
        }
        fit.transfer(state);
        differing.transfer(state);
        skipped = state.transfer(skipped);
        inrush = state.transfer(inrush);
    }
}
