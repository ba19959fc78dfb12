package org.relayloop.relay.internal.differential;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Signal;
import org.relayloop.relay.SignalTable;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.SlidingDft;
import org.relayloop.relay.internal.rocopa.RocopaType;
import org.relayloop.relay.internal.winding.CurrentCompensation;

/** The percentage differential, on full-cycle phasors, with harmonic blocking or restraint. */
final class Differential implements Element {
    enum Restraint {
        MAXIMUM,
        AVERAGE,
        SUM
    }

    /** A threshold that is off is infinite. */
    record Tuning(
            Characteristic characteristic,
            Restraint restraint,
            double secondHarmonicShare,
            double fifthHarmonicShare,
            boolean harmonicsRestrain,
            boolean crossBlocking,
            boolean rocopaReplaces,
            double unrestrainedPu,
            boolean directional,
            int delaySamples) {}

    /** Below this the harmonic shares are those of rounding noise, and are shown as zero. */
    private static final double MEASURABLE_PU = 0.002;

    private final SignalTable signals = new SignalTable();
    private final SignalTable.Handle[] differenceSignals =
            signals.add(Signal.perPhase("difference", Unit.PER_UNIT_CURRENT, "Instantaneous differential current"));
    private final SignalTable.Handle[] operateSignals =
            signals.add(Signal.perPhase("operate", Unit.PER_UNIT_CURRENT, "Fundamental of the differential current"));
    private final SignalTable.Handle[] restraintSignals =
            signals.add(Signal.perPhase("restraint", Unit.PER_UNIT_CURRENT, "Restraint current"));
    private final SignalTable.Handle[] thresholdSignals = signals.add(
            Signal.perPhase("threshold", Unit.PER_UNIT_CURRENT, "Operating current that the characteristic allows"));
    private final SignalTable.Handle[] secondSignals;
    private final SignalTable.Handle[] fifthSignals;

    private final Tuning tuning;
    private final PassingCurrent passing;
    private final CurrentCompensation compensation;
    private final double[] windingPu;
    private final double[] differencePu;

    private final double[] operatesPu = new double[3];

    private final SlidingDft fundamental;
    private final SlidingDft second;
    private final SlidingDft fifth;
    private int operatingSamples;

    /** RoCoPA's, where the relay has that. */
    private @Nullable DoubleSupplier release;

    private final SupervisedPhases supervised;

    Differential(Tuning tuning, Nameplate nameplate, CurrentCompensation compensation, double samplesPerCycle) {
        secondSignals = signals.add(Signal.against(
                tuning.secondHarmonicShare(),
                Signal.perPhase("second-harmonic", Unit.RATIO, "Second harmonic over the fundamental")));
        fifthSignals =
                signals.add(Signal.perPhase("fifth-harmonic", Unit.RATIO, "Fifth harmonic over the fundamental"));
        passing = new PassingCurrent(nameplate, samplesPerCycle);
        this.tuning = tuning;
        this.compensation = compensation;
        supervised = new SupervisedPhases(nameplate.frequencyHz(), samplesPerCycle);

        windingPu = compensation.windingPu;
        differencePu = compensation.differencePu;
        fundamental = new SlidingDft(samplesPerCycle, 1, windingPu.length);
        second = new SlidingDft(samplesPerCycle, 2, 3);
        fifth = new SlidingDft(samplesPerCycle, 5, 3);
    }

    @Override
    public void connect(Peers peers) {
        supervised.connect(peers);
        release = peers.find(RocopaType.RELEASE).orElse(null);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        measure(sample);
        boolean free = false;
        boolean held = false;
        double mostRestraintPu = 0;
        boolean unrestrained = false;
        boolean allPassing = true;
        for (int phase = 0; phase < 3; phase++) {
            double operatePu = operatesPu[phase];
            double restraintPu = restraintPu(phase);
            double thresholdPu = tuning.characteristic().thresholdPu(restraintPu);
            show(verdict, phase, operatePu, restraintPu, thresholdPu);
            boolean passes = passing.explains(operatePu);
            allPassing &= passes;
            unrestrained |= operatePu > tuning.unrestrainedPu()
                    && !(tuning.directional() && (passes || supervised.explains(operatePu)));
            mostRestraintPu = Math.max(mostRestraintPu, restraintPu);
            if (operatePu > thresholdPu) {
                verdict.pickup();
                boolean own = free(phase, operatePu, thresholdPu, verdict);
                free |= own;
                held |= !own;
            }
        }
        boolean operating = supervised.allows(
                        free && !(held && tuning.crossBlocking()),
                        tuning.characteristic().firstSlopePu(mostRestraintPu),
                        allPassing,
                        verdict)
                && (release == null || release.getAsDouble() != 0);
        operatingSamples = operating ? Math.min(operatingSamples, tuning.delaySamples()) + 1 : 0;
        if (unrestrained) {
            verdict.trip("unrestrained stage", 0);
        } else if (operatingSamples > tuning.delaySamples()) {
            verdict.trip("restrained stage", 0);
        }
    }

    /** Tells whether a phase that has picked up shows no sign of a saturated core, and blocks if it does. */
    private boolean free(int phase, double operatePu, double thresholdPu, Verdict verdict) {
        double secondPu =
                release != null && tuning.rocopaReplaces() ? 0 : second.rms(phase) / tuning.secondHarmonicShare();
        double fifthPu = fifth.rms(phase) / tuning.fifthHarmonicShare();
        if (operatePu
                <= (tuning.harmonicsRestrain() ? thresholdPu + secondPu + fifthPu : Math.max(secondPu, fifthPu))) {
            verdict.block(secondPu >= fifthPu ? "second harmonic" : "fifth harmonic");
            return false;
        }
        if (supervised.distorted(phase)) {
            verdict.block("the waveshape is no fault's");
            return false;
        }
        return true;
    }

    private void measure(Sample sample) {
        compensation.read(sample);
        fundamental.add(windingPu);
        second.add(differencePu);
        fifth.add(differencePu);
        for (int phase = 0; phase < 3; phase++) {
            operatesPu[phase] = operatePu(phase);
        }
        passing.add(fundamental, operatesPu);
    }

    private double operatePu(int phase) {
        double re = 0;
        double im = 0;
        for (int i = phase; i < windingPu.length; i += 3) {
            re += fundamental.re(i);
            im += fundamental.im(i);
        }
        return Math.sqrt(re * re + im * im);
    }

    private double restraintPu(int phase) {
        if (tuning.restraint() == Restraint.MAXIMUM) {
            return fundamental.largestRms(phase, 3);
        }
        double sum = 0;
        for (int i = phase; i < windingPu.length; i += 3) {
            sum += fundamental.rms(i);
        }
        return tuning.restraint() == Restraint.AVERAGE ? sum / 2 : sum;
    }

    private void show(Verdict verdict, int phase, double operatePu, double restraintPu, double thresholdPu) {
        double perFundamental = operatePu > MEASURABLE_PU ? 1 / operatePu : 0;
        verdict.signal(differenceSignals[phase], differencePu[phase]);
        verdict.signal(operateSignals[phase], operatePu);
        verdict.signal(restraintSignals[phase], restraintPu);
        verdict.signal(thresholdSignals[phase], thresholdPu);
        verdict.signal(secondSignals[phase], second.rms(phase) * perFundamental);
        verdict.signal(fifthSignals[phase], fifth.rms(phase) * perFundamental);
    }

    @Override
    public List<Signal> signals() {
        return signals.signals();
    }

    @Override
    public int windowSamples() {
        return fundamental.windowSamples();
    }

    @Override
    public void transfer(State state) {
        compensation.transfer(state);
        supervised.transfer(state);
        passing.transfer(state);

        fundamental.transfer(state);
        second.transfer(state);
        fifth.transfer(state);
        operatingSamples = state.transfer(operatingSamples);
    }
}
