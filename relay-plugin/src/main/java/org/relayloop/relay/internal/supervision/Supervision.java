package org.relayloop.relay.internal.supervision;

import java.util.Arrays;
import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.SignalTable;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.ct.CtRatings;
import org.relayloop.relay.internal.ct.LegDifferences;
import org.relayloop.relay.internal.ct.LineCts;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.winding.CurrentCompensation;

/** Reports the hazards. It neither trips nor blocks by itself. */
final class Supervision implements Element {
    /** An outside fault leaves less than this share of its current as a difference, until a CT saturates. */
    private static final double THROUGH_SHARE = 0.25;

    /** A CT is stressed when it can have lost this share of the zone's largest current, and this much more. */
    private static final double STRESSED_SHARE = 0.25;

    private static final double STRESSED_PU = 0.05;

    /** A fault can look like a lost signal for a moment. That blocks at once, and is announced after this time. */
    private static final double CONFIRMING_CYCLES = 1.1;

    /** The 87T is freed by evidence that has lasted this long, by when its own window is full of the fault. */
    private static final double LASTING_CYCLES = 0.75;

    /** The flat stretch before a current began, and a CT's first saturation, have left the dwell's window by then. */
    private static final double RETURNING_GAP_CYCLES = 2.5;

    /** A fault between two lines puts this much more into one pair of legs than into a line. */
    private static final double PAIR_OVER_LINE = 2 / Math.sqrt(3);

    private final SignalTable signals = new SignalTable();
    private final SignalTable.Handle[] hazardSignals =
            signals.add(Arrays.stream(Hazard.values()).map(Hazard::signal).toList());
    private final SignalTable.Handle frequencySignal;
    private final SignalTable.Handle tapSignal;
    private final SignalTable.Handle sinusoidSignal;
    private final SignalTable.Handle bothWaysSignal;
    private final SignalTable.Handle gaplessSignal;
    private final SignalTable.Handle openPhaseSignal;
    private final SignalTable.Handle[] raisedSignals;
    private final SignalTable.Handle[] loweredSignals;
    private final SignalTable.Handle gradingSignal;
    private final SignalTable.Handle throughPeakSignal;
    private final SignalTable.Handle openCtSignal;
    private final SignalTable.Handle fuseSignal;
    private final Timer openCtConfirmed;
    private final Timer fuseConfirmed;
    private final double tappedPu;
    private final double tappedS;
    private final double throughPu;
    private final boolean byWaveshape;
    private final boolean findsFuses;
    private final boolean findsOpenCts;
    private final double frequencyBand;
    private final double tapBand;
    private final double ratedHz;
    private final double samplesPerCycle;
    private final CurrentCompensation currents;
    private final Waveshapes shapes;
    private final CtRatings ratings;
    private final LineCts cts;
    private final LegDifferences legs;
    private final FaultEvidence evidence;
    private final OpenCtBackUp backUp;
    private final Timer flowing;
    private final Timer stress;
    private final Timer lasting;
    private final Timer recentFault;
    private final Timer gapAfterPulse;
    private final LostSignals lost;
    private final SteadyPhasors steady;
    private final Timer throughBegins;
    private final Timer throughEnds;
    private final Timer hugeDifference;
    private final Timer clipping;
    private boolean through;
    private double throughPeakPu;

    Supervision(Settings settings, double samplesPerCycle) {
        Nameplate nameplate = settings.nameplate();
        this.samplesPerCycle = samplesPerCycle;
        throughPu = settings.limit(SupervisionType.THROUGH);
        byWaveshape = settings.flag(SupervisionType.WAVESHAPE);
        findsFuses = settings.flag(SupervisionType.FUSE);
        findsOpenCts = settings.flag(SupervisionType.OPEN_CT);
        frequencyBand = settings.limit(SupervisionType.FREQUENCY);
        tapBand = settings.limit(SupervisionType.TAP);
        ratedHz = nameplate.frequencyHz();
        currents = new CurrentCompensation(nameplate, 0, false, true, samplesPerCycle);
        shapes = new Waveshapes(samplesPerCycle, signals);
        frequencySignal = signals.add(Signal.analog("frequency", Unit.HERTZ, "Measured frequency"));
        tapSignal = signals.add(Signal.analog("tap", Unit.RATIO, "Measured HV turns beyond the nameplate's"));
        sinusoidSignal = signals.add(Waveshapes.SINUSOID);
        bothWaysSignal = signals.add(Waveshapes.BOTH_WAYS);
        gaplessSignal = signals.add(Waveshapes.GAPLESS);
        openPhaseSignal = signals.add(Waveshapes.OPEN_PHASE_FAULTED);
        raisedSignals = signals.add(PairErrors.RAISED);
        loweredSignals = signals.add(PairErrors.LOWERED);
        gradingSignal = signals.add(FuseGrading.WAIT);
        throughPeakSignal = signals.add(Waveshapes.THROUGH_PEAK);
        openCtSignal = signals.add(Signal.state("open-ct", "Found: a CT is open"));
        fuseSignal = signals.add(Signal.state("fuse-failure", "Found: a fuse has blown"));
        fuseConfirmed = new Timer(CONFIRMING_CYCLES * samplesPerCycle);
        openCtConfirmed = new Timer(CONFIRMING_CYCLES * samplesPerCycle);
        tappedPu = settings.number(SupervisionType.TAPPED_FAULT);
        tappedS = settings.number(SupervisionType.TAPPED_TIME);
        ratings = new CtRatings(nameplate, samplesPerCycle);
        cts = new LineCts(nameplate, settings.number(SupervisionType.CT_REMANENCE), samplesPerCycle);
        legs = new LegDifferences(nameplate, cts);
        evidence = new FaultEvidence(nameplate.ctSets().size(), samplesPerCycle);
        backUp = new OpenCtBackUp(nameplate, cts, samplesPerCycle);
        flowing = new Timer(samplesPerCycle);
        stress = new Timer(samplesPerCycle);
        lasting = new Timer(LASTING_CYCLES * samplesPerCycle);
        recentFault = new Timer(settings.number(SupervisionType.THROUGH_HOLD) * samplesPerCycle);
        gapAfterPulse = new Timer(RETURNING_GAP_CYCLES * samplesPerCycle);
        lost = new LostSignals(nameplate, cts, legs, samplesPerCycle);
        steady = new SteadyPhasors(nameplate, samplesPerCycle);
        throughBegins = new Timer(Math.floor(samplesPerCycle / 48));
        throughEnds = new Timer(settings.number(SupervisionType.THROUGH_HOLD) * samplesPerCycle);
        hugeDifference = new Timer(0.75 * samplesPerCycle);
        clipping = new Timer(samplesPerCycle);
    }

    @Override
    public void connect(Peers peers) {
        cts.connect(peers);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        currents.read(sample);
        cts.add(sample);
        steady.add(sample);
        lost.add(sample, samplesPerCycle / steady.frequencyPu, findsOpenCts, through);
        double differencePu = 0;
        for (int phase = 0; phase < 3; phase++) {
            differencePu = Math.max(differencePu, Math.abs(currents.differencePu[phase]));
        }
        findExternalFault(sample, differencePu, verdict);
        boolean faulted = recentFault.hold(weighEvidence(sample, verdict));
        boolean gap = byWaveshape && shapes.add(currents.differencePu, differencePu, verdict);
        show(verdict, Hazard.GAP, gap);
        show(verdict, Hazard.INRUSH, gapAfterPulse.delay(gap) && !faulted);
        double errorPu = cts.mostErrorPu();
        show(
                verdict,
                Hazard.CT_STRESS,
                stress.hold(
                        errorPu > STRESSED_PU && errorPu > STRESSED_PU + STRESSED_SHARE * cts.peakPu(LineCts.NO_SET)));
        show(verdict, Hazard.FUSE_FAILURE, findsFuses && lost.voltageLost);
        show(verdict, Hazard.OPEN_CT, lost.currentLost());
        verdict.signal(openCtSignal, openCtConfirmed.delay(lost.currentLost()));
        verdict.signal(fuseSignal, fuseConfirmed.delay(findsFuses && lost.voltageLost));
        show(verdict, Hazard.CLIPPING, clipping.hold(sample.clipped()));
        show(verdict, Hazard.OFF_FREQUENCY, Math.abs(steady.frequencyPu - 1) > frequencyBand);
        show(verdict, Hazard.TAP_MOVED, Math.abs(steady.tap) > tapBand);
        verdict.signal(frequencySignal, ratedHz * steady.frequencyPu);
        verdict.signal(tapSignal, steady.tap);
    }

    private void findExternalFault(Sample sample, double differencePu, Verdict verdict) {
        boolean heavy = ratings.largestPu(sample) > throughPu;
        boolean begins =
                throughBegins.delay(heavy && differencePu < THROUGH_SHARE * Math.sqrt(2) * lost.largestCurrentPu);
        // Between a saturated CT's pulses an inner fault can pass for one, but its difference came first.
        boolean innerFirst = hugeDifference.hold(differencePu > Waveshapes.BEYOND_INRUSH_PU) && !through;
        through = throughEnds.hold(begins && !innerFirst);
        throughPeakPu = !through ? 0 : begins ? Math.max(throughPeakPu, lost.largestCurrentPu) : throughPeakPu;
        verdict.signal(throughPeakSignal, throughPeakPu);
        show(verdict, Hazard.EXTERNAL_FAULT, through);
        show(verdict, Hazard.THROUGH_CURRENT, flowing.hold(heavy && through));
    }

    /** Tells whether the differential current is more than the core and the CTs explain. */
    private boolean weighEvidence(Sample sample, Verdict verdict) {
        boolean open = lost.openCt != LegDifferences.NONE_OPEN;
        legs.leaveOut(lost.openCt);
        legs.read(sample);
        for (int p = 0; p < legs.pairs.length; p++) {
            verdict.signal(raisedSignals[p], legs.pairs[p].raisedPu);
            verdict.signal(loweredSignals[p], legs.pairs[p].loweredPu);
        }
        evidence.add(legs, open);
        double unexplainedPu = byWaveshape ? Math.max(evidence.bothWaysPu, evidence.gaplessPu) : 0;
        verdict.signal(bothWaysSignal, byWaveshape ? evidence.bothWaysPu : 0);
        verdict.signal(gaplessSignal, byWaveshape ? evidence.gaplessPu : 0);
        verdict.signal(sinusoidSignal, lasting.delay(unexplainedPu > 0) ? unexplainedPu : 0);
        verdict.signal(
                openPhaseSignal,
                open && backUp.faulted(sample, lost.openCt, legs.missingPu(lost.openCt), throughPu, lost.voltageLost));
        verdict.signal(gradingSignal, evidence.amplitudePu < PAIR_OVER_LINE * tappedPu ? tappedS : 0);
        return unexplainedPu > 0;
    }

    @SuppressWarnings("EnumOrdinal") // The handles were made in the enum's order.
    private void show(Verdict verdict, Hazard hazard, boolean present) {
        verdict.signal(hazardSignals[hazard.ordinal()], present);
    }

    @Override
    public List<Signal> signals() {
        return signals.signals();
    }

    @Override
    public void transfer(State state) {
        currents.transfer(state);
        shapes.transfer(state);
        openCtConfirmed.transfer(state);
        fuseConfirmed.transfer(state);
        ratings.transfer(state);
        cts.transfer(state);
        evidence.transfer(state);
        backUp.transfer(state);
        flowing.transfer(state);
        stress.transfer(state);
        lasting.transfer(state);
        recentFault.transfer(state);
        gapAfterPulse.transfer(state);
        lost.transfer(state);
        steady.transfer(state);
        throughBegins.transfer(state);
        throughEnds.transfer(state);
        hugeDifference.transfer(state);
        clipping.transfer(state);
        through = state.transfer(through);
        throughPeakPu = state.transfer(throughPeakPu);
    }
}
