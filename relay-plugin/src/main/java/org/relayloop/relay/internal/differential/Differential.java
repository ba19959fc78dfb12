package org.relayloop.relay.internal.differential;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayloop.relay.Element;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.SlidingDft;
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
            int delaySamples) {}

    private static final int INSTANT = 0;
    private static final int OPERATE = 3;
    private static final int RESTRAINT = 6;
    private static final int THRESHOLD = 9;
    private static final int SECOND = 12;
    private static final int FIFTH = 15;
    /** Below this the harmonic shares are those of rounding noise, and are shown as zero. */
    private static final double MEASURABLE_PU = 0.002;

    private final Tuning tuning;
    private final CurrentCompensation compensation;
    private final double[] windingPu;
    private final double[] differencePu;

    private final SlidingDft fundamental;
    private final SlidingDft second;
    private final SlidingDft fifth;
    private int operatingSamples;

    /** RoCoPA's, where the relay has that. */
    private @Nullable DoubleSupplier release;

    private final SupervisedPhases supervised;

    Differential(Tuning tuning, CurrentCompensation compensation, double samplesPerCycle) {
        this.tuning = tuning;
        this.compensation = compensation;
        supervised = new SupervisedPhases(samplesPerCycle);

        windingPu = compensation.windingPu;
        differencePu = compensation.differencePu;
        fundamental = new SlidingDft(samplesPerCycle, 1, windingPu.length);
        second = new SlidingDft(samplesPerCycle, 2, 3);
        fifth = new SlidingDft(samplesPerCycle, 5, 3);
    }

    @Override
    public void connect(Peers peers) {
        supervised.connect(peers);
        release = peers.acts("rocopa") ? peers.find("rocopa.release").orElseThrow() : null;
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        measure(sample);
        boolean free = false;
        boolean held = false;
        double mostRestraintPu = 0;
        boolean unrestrained = false;
        for (int phase = 0; phase < 3; phase++) {
            double operatePu = operatePu(phase);
            double restraintPu = restraintPu(phase);
            double thresholdPu = tuning.characteristic().thresholdPu(restraintPu);
            show(verdict, phase, operatePu, restraintPu, thresholdPu);
            unrestrained |= operatePu > tuning.unrestrainedPu();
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
        double sum = 0;
        double largest = 0;
        for (int i = phase; i < windingPu.length; i += 3) {
            double rms = fundamental.rms(i);
            sum += rms;
            largest = Math.max(largest, rms);
        }
        return switch (tuning.restraint()) {
            case MAXIMUM -> largest;
            case AVERAGE -> sum / 2;
            case SUM -> sum;
        };
    }

    private void show(Verdict verdict, int phase, double operatePu, double restraintPu, double thresholdPu) {
        double perFundamental = operatePu > MEASURABLE_PU ? 1 / operatePu : 0;
        verdict.signal(INSTANT + phase, differencePu[phase]);
        verdict.signal(OPERATE + phase, operatePu);
        verdict.signal(RESTRAINT + phase, restraintPu);
        verdict.signal(THRESHOLD + phase, thresholdPu);
        verdict.signal(SECOND + phase, second.rms(phase) * perFundamental);
        verdict.signal(FIFTH + phase, fifth.rms(phase) * perFundamental);
    }

    @Override
    public List<Signal> signals() {
        return Stream.of(
                        Signal.perPhase("difference", Unit.PER_UNIT_CURRENT, "Instantaneous differential current"),
                        Signal.perPhase("operate", Unit.PER_UNIT_CURRENT, "Fundamental of the differential current"),
                        Signal.perPhase("restraint", Unit.PER_UNIT_CURRENT, "Restraint current"),
                        Signal.perPhase(
                                "threshold", Unit.PER_UNIT_CURRENT, "Operating current that the characteristic allows"),
                        Signal.against(
                                tuning.secondHarmonicShare(),
                                Signal.perPhase("second-harmonic", Unit.RATIO, "Second harmonic over the fundamental")),
                        Signal.perPhase("fifth-harmonic", Unit.RATIO, "Fifth harmonic over the fundamental"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public int windowSamples() {
        return fundamental.windowSamples();
    }

    @Override
    public void transfer(State state) {
        compensation.transfer(state);
        supervised.transfer(state);

        fundamental.transfer(state);
        second.transfer(state);
        fifth.transfer(state);
        operatingSamples = state.transfer(operatingSamples);
    }
}
