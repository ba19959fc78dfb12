package org.relayloop.relay.internal.negativesequence;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.relayloop.relay.Element;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Rotation;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.SignalTable;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.SlidingDft;
import org.relayloop.relay.internal.dsp.StandingError;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.supervision.FuseGrading;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;
import org.relayloop.relay.internal.winding.CurrentCompensation;

/** A differential on the negative sequence, which load does not restrain. */
final class NegativeSequence implements Element {
    /** Off rated frequency the DFT shows some of the positive sequence as negative, and gain errors make more. */
    private static final double POSITIVE_SHARE = 0.06;

    private static final double LOAD_SHARE = 0.008;

    /** The negative sequence that three class 10P CTs make of a balanced current, at 3 % and a degree each. */
    private static final double CT_ERROR_SHARE = 0.025;

    /** Direct current in a CT turns the load's phasor. */
    private static final double STRESSED_LOAD_SHARE = 0.1;

    /** Uneven overexcitation has negative sequence, with much third harmonic. */
    private static final double THIRD_SHARE = 1.25;

    /** A fault on one leg has as much negative sequence as positive, and none has more. The rest is for the DFT's leakage. */
    private static final double MOST_OVER_POSITIVE = 1.25;

    /** A second harmonic of this size that stands for so long with no negative sequence is GIC's, and not inrush. */
    private static final double BIASED_PU = 0.02;

    private static final double BIASED_CYCLES = 25;

    /** For this long after such a state, a new negative sequence is judged as with CTs that are not stressed. */
    private static final double AFTER_BIAS_CYCLES = 5;

    private final SignalTable signals = new SignalTable();
    private final SignalTable.Handle operateSignal = signals.add(
            Signal.analog("operate", Unit.PER_UNIT_CURRENT, "Negative sequence of the differential current"));
    private final SignalTable.Handle restraintSignal =
            signals.add(Signal.analog("restraint", Unit.PER_UNIT_CURRENT, "Largest negative sequence of a CT set"));
    private final SignalTable.Handle thresholdSignal = signals.add(
            Signal.analog("threshold", Unit.PER_UNIT_CURRENT, "Operating current that the characteristic allows"));

    private final double pickupPu;
    private final double slope;
    private final double secondShare;
    private final CurrentCompensation currents;
    private final SlidingDft fundamental;
    private final SlidingDft second;
    private final SlidingDft third;
    private final SlidingDft offset;
    private final SlidingDft zeroSequence;
    private final double[] zeroSequencePu;
    private final double[] perResidualA;
    private final Timer timer;
    private final Timer bias;
    private final Timer recentBias;
    private final StandingError standing;
    private final FuseGrading grading;
    private DoubleSupplier stressed = () -> 0;
    private boolean supervised;
    private final Guard guard =
            new Guard(Hazard.EXTERNAL_FAULT, Hazard.GAP, Hazard.OPEN_CT, Hazard.CLIPPING, Hazard.OFF_FREQUENCY);

    /** Real and imaginary parts. */
    private final double[] sum = new double[2];

    /** Those of each CT set. */
    private final double[] ofSets;

    NegativeSequence(Settings settings, double samplesPerCycle) {
        pickupPu = settings.number(NegativeSequenceType.PICKUP);
        slope = settings.number(NegativeSequenceType.SLOPE);
        secondShare = settings.limit(NegativeSequenceType.SECOND_HARMONIC);
        currents = new CurrentCompensation(settings.nameplate(), 0, false, true, samplesPerCycle);
        ofSets = new double[2 * currents.windingPu.length / 3];
        fundamental = new SlidingDft(samplesPerCycle, 1, currents.windingPu.length);
        second = new SlidingDft(samplesPerCycle, 2, 3);
        third = new SlidingDft(samplesPerCycle, 3, 3);
        offset = new SlidingDft(samplesPerCycle, 0, 3);
        standing = new StandingError(currents.windingPu.length / 3, CT_ERROR_SHARE, samplesPerCycle);
        grading = new FuseGrading(settings.nameplate().frequencyHz(), samplesPerCycle);
        perResidualA = settings.nameplate().ctSets().stream()
                .mapToDouble(set -> 1 / (3 * settings.nameplate().ratedCurrentA(set.winding())))
                .toArray();
        zeroSequencePu = new double[perResidualA.length];
        zeroSequence = new SlidingDft(samplesPerCycle, 1, perResidualA.length);
        bias = new Timer(BIASED_CYCLES * samplesPerCycle);
        recentBias = new Timer(AFTER_BIAS_CYCLES * samplesPerCycle);
        timer = new Timer(settings.number(NegativeSequenceType.DELAY) * samplesPerCycle);
    }

    @Override
    public void connect(Peers peers) {
        guard.connect(peers);
        grading.connect(peers);
        stressed = Hazard.CT_STRESS.in(peers);
        supervised = Guard.supervised(peers);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        currents.read(sample);
        fundamental.add(currents.windingPu);
        second.add(currents.differencePu);
        third.add(currents.differencePu);
        offset.add(currents.differencePu);
        int way = way(sample.rotation());
        double loadPu = sequence(way);
        double positivePu = sumPu();
        System.arraycopy(ofSets, 0, standing.phasors, 0, ofSets.length);
        double restraintPu = sequence(-way);
        System.arraycopy(sum, 0, standing.phasors, ofSets.length, sum.length);
        standing.compare();
        double operatePu = standing.rmsPu();
        double thresholdPu = Math.max(
                pickupPu
                        + (stressed.getAsDouble() == 0 ? LOAD_SHARE : STRESSED_LOAD_SHARE) * loadPu
                        + Math.max(POSITIVE_SHARE * positivePu, standing.doubtPu() + zeroSequenceErrorPu(sample)),
                slope * restraintPu);
        verdict.signal(operateSignal, sumPu());
        verdict.signal(restraintSignal, restraintPu);
        // The signal is the whole negative sequence, so its threshold takes in what has been learnt.
        verdict.signal(thresholdSignal, thresholdPu + sumPu() - operatePu);
        boolean operating = operatePu > thresholdPu;
        standing.learn(!operating);
        boolean biased = recentBias.hold(bias.delay(!operating && largest(second) > BIASED_PU));
        if (operating) {
            verdict.pickup();
            boolean harmonic = operatePu < doubtfulPu(biased);
            if (harmonic) {
                verdict.block("harmonics of a saturated core");
            }
            operating = !guard.blocks(verdict) && !harmonic;
        }
        if (grading.allows(timer.delay(operating), verdict)) {
            verdict.trip("negative-sequence difference", 0);
        }
    }

    /** The compensation removes an external ground fault's zero sequence, but not what unequal CTs make of it. */
    private double zeroSequenceErrorPu(Sample sample) {
        for (int set = 0; set < zeroSequencePu.length; set++) {
            zeroSequencePu[set] = perResidualA[set]
                    * (sample.ctCurrentA(set, 0) + sample.ctCurrentA(set, 1) + sample.ctCurrentA(set, 2));
        }
        zeroSequence.add(zeroSequencePu);
        double sumPu = 0;
        for (int set = 0; set < zeroSequencePu.length; set++) {
            sumPu += zeroSequence.rms(set);
        }
        return CT_ERROR_SHARE * sumPu;
    }

    /** Returns the operating current that the harmonics and the offset put in doubt. */
    private double doubtfulPu(boolean biased) {
        // A fault on one leg has twice as much in that phase as in its negative sequence.
        double doubtPu = Math.max(largest(second) / (2 * secondShare), THIRD_SHARE * largest(third));
        // Deep inrush has less second harmonic, and a CT near saturation makes an error that is mostly offset.
        return supervised && (biased || stressed.getAsDouble() == 0)
                ? doubtPu
                : Math.max(2 * doubtPu, largest(offset) / Math.sqrt(2));
    }

    /** Returns 1 for ABC and -1 for ACB. Until that is known, a difference that is mostly ACB is no fault's. */
    private int way(Rotation rotation) {
        if (rotation != Rotation.UNKNOWN) {
            return rotation == Rotation.ABC ? 1 : -1;
        }
        sequence(1);
        double abcPu = sumPu();
        sequence(-1);
        return sumPu() > MOST_OVER_POSITIVE * abcPu ? -1 : 1;
    }

    private double sumPu() {
        return Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1]);
    }

    /** Sums the part of the CT sets' currents that turns ABC (1) or ACB (-1), and returns the largest. */
    private double sequence(int way) {
        Arrays.fill(sum, 0);
        double largestSquare = 0;
        for (int a = 0; a < currents.windingPu.length; a += 3) {
            double re = fundamental.re(a) / 2 - way * (fundamental.im(a + 1) - fundamental.im(a + 2)) / Math.sqrt(12);
            double im = fundamental.im(a) / 2 + way * (fundamental.re(a + 1) - fundamental.re(a + 2)) / Math.sqrt(12);
            ofSets[2 * a / 3] = re;
            ofSets[2 * a / 3 + 1] = im;
            sum[0] += re;
            sum[1] += im;
            largestSquare = Math.max(largestSquare, re * re + im * im);
        }
        return Math.sqrt(largestSquare);
    }

    private static double largest(SlidingDft harmonic) {
        return harmonic.largestRms(0, 1);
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
        currents.transfer(state);
        fundamental.transfer(state);
        second.transfer(state);
        third.transfer(state);
        offset.transfer(state);
        zeroSequence.transfer(state);
        timer.transfer(state);
        bias.transfer(state);
        recentBias.transfer(state);
        standing.transfer(state);
        grading.transfer(state);
    }
}
