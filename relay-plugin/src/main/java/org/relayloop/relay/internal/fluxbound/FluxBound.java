package org.relayloop.relay.internal.fluxbound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Signal;
import org.relayloop.relay.SignalTable;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.ct.CtRatings;
import org.relayloop.relay.internal.supervision.FuseGrading;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;
import org.relayloop.relay.internal.supervision.PairErrors;
import org.relayloop.relay.internal.winding.Bases;
import org.relayloop.relay.internal.winding.BusVts;
import org.relayloop.relay.internal.winding.VoltageSides;
import org.relayloop.relay.internal.winding.WindingView;

/**
 * Trips on a differential current that no core could draw. The core's flux lies between those that the terminals show.
 * While they stay within what they swept in a quiet cycle, it draws no more than it did then, whatever its curve, its
 * remanence, the tap and the leakages are. All values are in rated peaks of a winding.
 */
final class FluxBound implements Element {
    record Tuning(double pickupPu, double slope, double cycles) {}

    // What the quiet cycle keeps. After these come three fluxes for each side with voltages.
    private static final int UNEXPLAINED = 0;
    private static final int LOAD = 1;
    private static final int FLUXES = 2;

    /** No saturated core has less reactance, with its winding. */
    private static final double LEAST_SATURATED_PU = 0.06;

    /** For the drift of the integral. */
    private static final double MARGIN_PU = 0.04;

    /** Where a side's voltage is not known, its flux may differ by this times the change in current. */
    private static final double MOST_LEAKAGE_PU = 0.2;

    /** A cycle with more unexplained current than this is inrush, and too unsteady to compare with. */
    private static final double QUIET_PU = 0.8;

    /** Two thirds of the rated swing. Less is a blown fuse or a fault. */
    private static final double LEAST_SWING_PU = 1.3;

    /** The quiet cycle is kept for this long into a disturbance. The integral drifts past its margin after that. */
    private static final double FROZEN_CYCLES = 1.5;

    private final SignalTable signals = new SignalTable();
    private final SignalTable.Handle[] excessSignals = new SignalTable.Handle[3];
    private final SignalTable.Handle armedSignal;
    private final Tuning tuning;

    /** The CT sets that share a winding, and one over the rated peak of each. */
    private final int[] sharedSets;

    private final double[] perSharedPeakA;
    private final Bases bases;
    private final int legs;
    private final double sampleRad;
    private final WindingView[] views;
    private final int[] voltageSides;
    private final double[] values;
    private final double[] lastVoltagePu;
    private final QuietCycle quiet;
    private final PairErrors errors;
    private final BusVts busVts;
    private final IdleCore idle;
    private final FaultedPhases phases;
    private final VoltageChange voltage;
    private final FuseGrading grading;
    private final Guard guard = new Guard(Hazard.THROUGH_CURRENT, Hazard.OPEN_CT);
    private final FaultOnset[] onsets = new FaultOnset[3];
    private final int frozenLimit;
    private final int provingSamples;
    private final double[] mostPu = new double[3];
    private final double[] leastPu = new double[3];
    private final double[] differencePu = new double[3];
    private final double[] restraintPu = new double[3];

    /** A bit for each of {@link #voltageSides} whose fluxes can be trusted. With none it is not armed. */
    private int healthySides;

    /** Whether a current or a breaker showed that the core was live in the quiet cycle. */
    private boolean provedLive;

    private int frozenSamples;

    FluxBound(Tuning tuning, Nameplate nameplate, double samplesPerCycle) {
        this.tuning = tuning;
        Arrays.setAll(
                excessSignals,
                pair -> signals.add(Signal.analog(
                                "excess-" + (pair + 1),
                                Unit.PER_UNIT,
                                "Differential current that nothing explains, legs " + "ABC".charAt(pair) + " - "
                                        + "BCA".charAt(pair))
                        .against(tuning.pickupPu())));
        armedSignal = signals.add(Signal.state("armed", "It has a quiet cycle to compare with, and trusts its CTs"));
        sharedSets = CtRatings.sharing(nameplate);
        perSharedPeakA = Arrays.stream(sharedSets)
                .mapToDouble(set -> 1
                        / (Math.sqrt(2)
                                * nameplate.ratedCurrentA(
                                        nameplate.ctSets().get(set).winding())))
                .toArray();
        bases = Bases.of(nameplate);
        legs = nameplate.singlePhase() ? 1 : 3;
        sampleRad = 2 * Math.PI / samplesPerCycle;
        views = IntStream.range(0, nameplate.windings().size())
                .mapToObj(side -> new WindingView(nameplate, side))
                .toArray(WindingView[]::new);
        voltageSides = VoltageSides.acrossWindings(nameplate);
        phases = new FaultedPhases(nameplate, views, bases.peakV(), samplesPerCycle);
        voltage = new VoltageChange(FLUXES, voltageSides.length, samplesPerCycle);
        idle = new IdleCore(views, voltageSides, FLUXES, bases.peakA(), samplesPerCycle);
        busVts = new BusVts(nameplate, IntStream.of(voltageSides), samplesPerCycle);
        grading = new FuseGrading(nameplate.frequencyHz(), samplesPerCycle);
        values = new double[FLUXES + 3 * voltageSides.length];
        lastVoltagePu = new double[values.length];
        quiet = new QuietCycle(values.length, samplesPerCycle);
        errors = new PairErrors(nameplate, samplesPerCycle);
        Arrays.setAll(onsets, unused -> new FaultOnset(tuning.cycles(), samplesPerCycle));
        provingSamples = quiet.windowSamples() - (int) (samplesPerCycle / 4);
        frozenLimit = (int) (FROZEN_CYCLES * samplesPerCycle);
    }

    @Override
    public void connect(Peers peers) {
        guard.connect(peers);
        grading.connect(peers);
        errors.connect(peers);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        measure(sample);
        errors.add(sample);
        busVts.add(sample);
        idle.add(values);
        phases.add(differencePu);
        boundCore();
        boolean safe = !guard.blocks(verdict) && !onlyPartedSides();
        voltage.add(lastVoltagePu);
        boolean pickedUp = false;
        boolean operating = false;
        for (int pair = 0; pair < legs; pair++) {
            int next = (pair + 1) % 3;
            double abovePu = differencePu[pair] - (mostPu[pair] - leastPu[next]) - errors.raisedPu(pair);
            double belowPu = leastPu[pair] - mostPu[next] - differencePu[pair] - errors.loweredPu(pair);
            double excessPu = healthySides == 0
                    ? 0
                    : Math.max(0, Math.max(abovePu, belowPu) - restraintPu[pair] - quiet.highest[UNEXPLAINED]);
            verdict.signal(excessSignals[pair], excessPu);
            boolean beyond = safe && excessPu > tuning.pickupPu();
            pickedUp |= beyond;
            operating |= onsets[pair].add(differencePu[pair], beyond, voltage)
                    && (provedLive || idle.faulted(pair, differencePu[pair], healthySides));
        }
        verdict.signal(armedSignal, healthySides != 0 && safe);
        if (grading.allows(operating, verdict)) {
            phases.trip(sample, verdict);
        } else if (pickedUp) {
            verdict.pickup();
        }
        boolean disturbed =
                healthySides != 0 && values[UNEXPLAINED] > quiet.highest[UNEXPLAINED] + tuning.pickupPu() / 2;
        frozenSamples = frozenSamples > 0 || disturbed ? Math.min(frozenSamples + 1, frozenLimit) : 0;
        boolean frozen = frozenSamples > 0 && frozenSamples < frozenLimit;
        if (quiet.add(values, frozen)) {
            frozenSamples = 0;
            healthySides = healthySides();
        }
    }

    private boolean onlyPartedSides() {
        for (int side = 0; side < voltageSides.length; side++) {
            if ((healthySides >> side & 1) != 0 && !busVts.poleMayBeOpen(voltageSides[side])) {
                return false;
            }
        }
        return true;
    }

    /** The differences between legs leave out what circulates in a delta. */
    private void measure(Sample sample) {
        Arrays.fill(differencePu, 0);
        Arrays.fill(restraintPu, tuning.slope() * largestSharedPu(sample));
        values[LOAD] = 0;
        for (int side = 0; side < views.length; side++) {
            views[side].read(sample);
            for (int pair = 0; pair < legs; pair++) {
                double currentPu = (views[side].currentA[pair] - views[side].currentA[(pair + 1) % 3]) / bases.peakA();
                differencePu[pair] += currentPu;
                restraintPu[pair] = Math.max(restraintPu[pair], tuning.slope() * Math.abs(currentPu));
                values[LOAD] = side > 0 ? Math.max(values[LOAD], Math.abs(currentPu)) : 0;
            }
        }
        values[UNEXPLAINED] = 0;
        for (int pair = 0; pair < legs; pair++) {
            values[UNEXPLAINED] = Math.max(values[UNEXPLAINED], Math.abs(differencePu[pair]) - restraintPu[pair]);
        }
        for (int k = FLUXES; k < values.length; k++) {
            double voltagePu = views[voltageSides[(k - FLUXES) / 3]].voltageV[(k - FLUXES) % 3] / bases.peakV();
            values[k] += sampleRad * (voltagePu + lastVoltagePu[k]) / 2;
            lastVoltagePu[k] = voltagePu;
        }
    }

    /** What passes between two CT sets of one winding is in no winding's current, but their errors grow with it. */
    private double largestSharedPu(Sample sample) {
        double largestPu = 0;
        for (int k = 0; k < sharedSets.length; k++) {
            for (int phase = 0; phase < 3; phase++) {
                double betweenLinesA =
                        sample.ctCurrentA(sharedSets[k], phase) - sample.ctCurrentA(sharedSets[k], (phase + 1) % 3);
                largestPu = Math.max(largestPu, perSharedPeakA[k] * Math.abs(betweenLinesA));
            }
        }
        return largestPu;
    }

    /** Finds the most and the least that each leg may draw beyond what it did in the quiet cycle. */
    private void boundCore() {
        Arrays.fill(mostPu, 0);
        Arrays.fill(leastPu, 0);
        boolean everySide = Integer.bitCount(healthySides) == views.length;
        double marginPu = MARGIN_PU + (everySide ? 0 : MOST_LEAKAGE_PU * (values[LOAD] + quiet.highest[LOAD]) / 2);
        for (int side = 0; side < voltageSides.length; side++) {
            for (int leg = 0, k = FLUXES + 3 * side; leg < legs && (healthySides >> side & 1) != 0; leg++, k++) {
                double abovePu = values[k] - quiet.highest[k] + marginPu;
                double belowPu = values[k] - quiet.lowest[k] - marginPu;
                if (abovePu > 0) {
                    mostPu[leg] = Math.max(mostPu[leg], abovePu / LEAST_SATURATED_PU);
                }
                if (belowPu < 0) {
                    leastPu[leg] = Math.min(leastPu[leg], belowPu / LEAST_SATURATED_PU);
                }
            }
        }
    }

    private int healthySides() {
        int healthy = 0;
        provedLive = false;
        for (int side = 0; side < voltageSides.length; side++) {
            boolean proved = busVts.provedFor(voltageSides[side], provingSamples);
            boolean swings = proved || !busVts.onBus(voltageSides[side]);
            for (int k = FLUXES + 3 * side; k < FLUXES + 3 * side + legs; k++) {
                swings &= quiet.highest[k] - quiet.lowest[k] > LEAST_SWING_PU;
            }
            healthy |= swings ? 1 << side : 0;
            provedLive |= swings && proved;
        }
        return quiet.highest[UNEXPLAINED] < QUIET_PU && (provedLive || Integer.bitCount(healthy) > 1) ? healthy : 0;
    }

    @Override
    public List<Signal> signals() {
        return signals.signals();
    }

    @Override
    public void transfer(State state) {
        state.transfer(values);
        state.transfer(lastVoltagePu);
        quiet.transfer(state);
        phases.transfer(state);
        voltage.transfer(state);
        busVts.transfer(state);
        idle.transfer(state);
        provedLive = state.transfer(provedLive);
        grading.transfer(state);
        errors.transfer(state);
        healthySides = state.transfer(healthySides);
        for (FaultOnset onset : onsets) {
            onset.transfer(state);
        }
        frozenSamples = state.transfer(frozenSamples);
    }
}
