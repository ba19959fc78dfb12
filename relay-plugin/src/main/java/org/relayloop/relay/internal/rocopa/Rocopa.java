package org.relayloop.relay.internal.rocopa;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Signal;
import org.relayloop.relay.SignalTable;
import org.relayloop.relay.SignalTable.Handle;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.winding.CurrentCompensation;

/** Tells inrush from a fault by how much the differential current's phase angle scatters after a change. */
final class Rocopa implements Element {
    record Tuning(
            double thresholdHz,
            double pickupPu,
            double slope,
            int firstSample,
            int lastSample,
            boolean repeat,
            boolean fromEstimate) {}

    /** A phase changes if its peak is at least this share of the largest phase's. */
    private static final double CHANGING_SHARE = 0.25;

    private static final int IDLE = -1;

    private final SignalTable table = new SignalTable();
    private final Handle[] differenceSignals =
            table.add(Signal.perPhase("difference", Unit.PER_UNIT_CURRENT, "Instantaneous differential current"));
    private final Handle[] rateSignals =
            table.add(Signal.perPhase("rate", Unit.HERTZ, "Mean rate of the phase angle in the last window"));
    private final Handle[] deviationSignals =
            table.add(Signal.perPhase("deviation", Unit.HERTZ, "Its standard deviation"));
    private final Handle indexSignal;
    private final Handle firstIndexSignal;
    private final Handle releaseSignal;

    private final Tuning tuning;
    private final CurrentCompensation currents;
    private final PhaseRate rate;
    private final int cycleSamples;
    private final int fillSamples;

    private final double[][] history;
    private final double[][] window;
    private final double[] peaksPu = new double[3];
    private boolean tripsAlone;
    private int newest;
    private int age = IDLE;
    private int quietSamples;
    private boolean judged;
    private boolean everJudged;
    private boolean lookedLikeFault;
    private boolean release;

    Rocopa(Tuning tuning, Nameplate nameplate, double samplesPerCycle) {
        this.tuning = tuning;
        indexSignal = table.add(Signal.analog("index", Unit.HERTZ, "The largest deviation of the phases that change")
                .against(tuning.thresholdHz()));
        firstIndexSignal =
                table.add(Signal.analog("first-index", Unit.HERTZ, "The index of the first change, or 0 before it"));
        releaseSignal = table.add(RocopaType.RELEASE);
        currents = new CurrentCompensation(nameplate, 0, false, true, samplesPerCycle);
        rate = new PhaseRate(samplesPerCycle, nameplate.frequencyHz(), tuning.fromEstimate());
        fillSamples = PhaseRate.fillSamples(samplesPerCycle);
        cycleSamples = Math.max((int) Math.round(samplesPerCycle), tuning.lastSample() + 1);

        window = new double[3][tuning.lastSample() + 1];
        history = new double[3][window[0].length];
    }

    @Override
    public void connect(Peers peers) {
        tripsAlone = !peers.acts("differential") || !peers.acts("rocopa");
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        currents.read(sample);
        newest = newest + 1 == history[0].length ? 0 : newest + 1;
        for (int phase = 0; phase < 3; phase++) {
            history[phase][newest] = currents.differencePu[phase];
            verdict.signal(differenceSignals[phase], currents.differencePu[phase]);
        }
        boolean changing = changing();
        quietSamples = changing ? 0 : Math.min(quietSamples + 1, cycleSamples);
        if (quietSamples == cycleSamples) {
            age = IDLE;
            judged = false;
            release = false;
        } else if (age != IDLE || changing) {
            age = (age + 1) % cycleSamples;
            verdict.pickup();
        }
        if (age == tuning.lastSample() && !release && (!judged || tuning.repeat())) {
            boolean fault = index(verdict) <= tuning.thresholdHz();
            release = fault && (!judged || lookedLikeFault);
            lookedLikeFault = fault;
            judged = true;
        }
        verdict.signal(releaseSignal, release);
        if (release && tripsAlone) {
            verdict.trip("the phase advances at a constant rate", 0);
        } else if (judged && !release) {
            verdict.block("inrush, by the phase angle");
        }
    }

    private boolean changing() {
        double largestPu = 0;
        for (double windingPu : currents.windingPu) {
            largestPu = Math.max(largestPu, Math.abs(windingPu));
        }
        double levelPu = Math.max(Math.sqrt(2) * tuning.pickupPu(), tuning.slope() * largestPu);
        double[] differencePu = currents.differencePu;
        return Math.abs(differencePu[0]) > levelPu
                || Math.abs(differencePu[1]) > levelPu
                || Math.abs(differencePu[2]) > levelPu;
    }

    /** (17): the largest deviation of the phases that change. */
    private double index(Verdict verdict) {
        for (int phase = 0; phase < 3; phase++) {
            peaksPu[phase] = 0;
            for (int k = 0; k < window[phase].length; k++) {
                window[phase][k] = history[phase][(newest + 1 + k) % history[phase].length];
                peaksPu[phase] = Math.max(peaksPu[phase], Math.abs(window[phase][k]));
            }
        }
        double leastPu = CHANGING_SHARE * Math.max(peaksPu[0], Math.max(peaksPu[1], peaksPu[2]));
        double indexHz = leastPu > 0 ? 0 : 2 * tuning.thresholdHz();
        for (int phase = 0; phase < 3; phase++) {
            boolean changes = peaksPu[phase] > leastPu;
            if (changes) {
                rate.measure(window[phase], peaksPu[phase], tuning.firstSample());
                indexHz = Math.max(indexHz, rate.deviationHz);
            }
            verdict.signal(rateSignals[phase], changes ? rate.meanHz : 0);
            verdict.signal(deviationSignals[phase], changes ? rate.deviationHz : 0);
        }
        verdict.signal(indexSignal, indexHz);
        if (!everJudged) {
            verdict.signal(firstIndexSignal, Math.max(indexHz, 1e-6));
            everJudged = true;
        }
        return indexHz;
    }

    @Override
    public List<Signal> signals() {
        return table.signals();
    }

    @Override
    public int windowSamples() {
        return fillSamples;
    }

    @Override
    public void transfer(State state) {
        currents.transfer(state);
        for (double[] phase : history) {
            state.transfer(phase);
        }
        newest = state.transfer(newest);
        age = state.transfer(age);
        quietSamples = state.transfer(quietSamples);
        judged = state.transfer(judged);
        everJudged = state.transfer(everJudged);
        lookedLikeFault = state.transfer(lookedLikeFault);
        release = state.transfer(release);
    }
}
