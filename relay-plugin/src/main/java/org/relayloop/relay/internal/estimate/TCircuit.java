package org.relayloop.relay.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;

/** Each leg's Steinmetz parameters, after Dirik and Gezegin (2022), in ohms of one HV winding. */
final class TCircuit implements Element {
    private static final int R = 0;
    private static final int X = 6;
    private static final int RM = 12;
    private static final int XM = 18;
    private static final int WATCH = 24;

    private final CycleBuffer cycle;
    private final LegWatch watch;

    TCircuit(Settings settings, double samplesPerCycle) {
        cycle = new CycleBuffer(settings.nameplate(), samplesPerCycle);
        watch = new LegWatch(cycle, settings);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        if (cycle.add(sample)) {
            watch.update();
            for (int leg = 0; leg < cycle.legs; leg++) {
                LegCircuit circuit = watch.circuits[leg];
                showSeries(verdict, R + leg, circuit, circuit.series.re()); // (15)
                showSeries(verdict, X + leg, circuit, circuit.series.im()); // (16)
                showShunt(verdict, RM + leg, circuit, circuit.shunt.re()); // (22)
                showShunt(verdict, XM + leg, circuit, -circuit.shunt.im()); // (23)
            }
        }
        watch.show(verdict, WATCH);
    }

    private void showSeries(Verdict verdict, int index, LegCircuit circuit, double totalPu) {
        boolean known = circuit.loaded() && totalPu > circuit.seriesMeasuringError();
        verdict.signal(index, known ? totalPu / 2 * cycle.bases.ohm() : 0);
        verdict.signal(index + 3, known ? circuit.seriesUncertainty() / 2 * cycle.bases.ohm() : 0);
    }

    /** The uncertainty is that of the longer side, where the admittance is the least that the measurement allows. */
    private void showShunt(Verdict verdict, int index, LegCircuit circuit, double admittancePu) {
        boolean known = circuit.shunt.ready() && admittancePu > circuit.shuntMeasuringError();
        double ohm = known ? cycle.bases.ohm() / admittancePu : 0;
        verdict.signal(index, ohm);
        verdict.signal(
                index + 3,
                known ? ohm * circuit.shuntUncertainty() / (admittancePu - circuit.shuntMeasuringError()) : 0);
    }

    @Override
    public List<Signal> signals() {
        List<Signal> signals = new ArrayList<>();
        addEstimate(signals, "r", "Resistance of each of the two windings");
        addEstimate(signals, "x", "Leakage reactance of each of the two windings");
        addEstimate(signals, "rm", "Core-loss resistance");
        addEstimate(signals, "xm", "Magnetizing reactance");
        signals.addAll(LegWatch.SIGNALS);
        return signals;
    }

    private static void addEstimate(List<Signal> signals, String name, String description) {
        signals.addAll(Signal.perPhase(name, Unit.OHM, description));
        signals.addAll(Signal.perPhase(name + "-uncertainty", Unit.OHM, description + ": its uncertainty"));
    }

    @Override
    public void transfer(State state) {
        cycle.transfer(state);
        watch.transfer(state);
    }
}
