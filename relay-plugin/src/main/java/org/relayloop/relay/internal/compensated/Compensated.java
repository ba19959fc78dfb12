package org.relayloop.relay.internal.compensated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.SlidingDft;
import org.relayloop.relay.internal.dsp.Triple;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;
import org.relayloop.relay.internal.winding.Bases;
import org.relayloop.relay.internal.winding.FluxIncrements;
import org.relayloop.relay.internal.winding.WindingParameters;
import org.relayloop.relay.internal.winding.WindingView;

/** A differential on each leg's winding currents, less what the core draws. Equation numbers are the paper's. */
final class Compensated implements Element {
    record Tuning(double pickupPu, double slope, double saturationPu, double correctionCycles) {}

    private static final int DIFFERENCE = 0;
    private static final int OPERATE = 3;
    private static final int RESTRAINT = 6;
    private static final int THRESHOLD = 9;
    private static final int FLUX = 12;
    private static final int MAGNETIZING = 15;
    private static final int CORE_LOSS = 18;
    private static final int SATURATED = 21;
    private static final int DELTAS = 24;

    private final Tuning tuning;
    private final WindingParameters parameters;
    private final FluxIncrements[] sides;
    private final FluxIncrements star;
    private final CirculatingCurrents circulating;
    private final LegFlux[] legs = new LegFlux[3];
    private final double lossPerVs;
    private final double ratedA;

    /** The three modified differential currents, and then three currents for each winding. */
    private final double[] currentsA;

    private final SlidingDft fundamental;
    private final Guard guard =
            new Guard(Hazard.FUSE_FAILURE, Hazard.EXTERNAL_FAULT, Hazard.OPEN_CT, Hazard.CLIPPING, Hazard.TAP_MOVED);
    private boolean primed;
    private int untrustedSamples;

    Compensated(
            Tuning tuning, Nameplate nameplate, int starSide, WindingParameters parameters, double samplesPerCycle) {
        this.tuning = tuning;
        this.parameters = parameters;
        double periodS = 1 / (samplesPerCycle * nameplate.frequencyHz());
        sides = FluxIncrements.ofEverySide(nameplate, parameters, periodS);
        star = sides[starSide];
        circulating = new CirculatingCurrents(nameplate, parameters, tuning.correctionCycles(), samplesPerCycle);
        Arrays.setAll(legs, unused -> new LegFlux(nameplate, tuning, samplesPerCycle));
        lossPerVs = nameplate.iron().lossSiemens()
                / Math.pow(1 + nameplate.windings().get(0).tap(), 2)
                / periodS;
        ratedA = Bases.of(nameplate).rmsA();
        currentsA = new double[3 + 3 * sides.length];
        fundamental = new SlidingDft(samplesPerCycle, 1, currentsA.length);
    }

    @Override
    public void connect(Peers peers) {
        parameters.connect(peers);
        guard.connect(peers);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        boolean known = parameters.refresh();
        for (FluxIncrements side : sides) {
            side.add(sample); // (13) to (16)
        }
        if (!primed) {
            primed = true;
            return;
        }
        compensate(verdict);
        fundamental.add(currentsA);
        untrustedSamples = known ? Math.max(0, untrustedSamples - 1) : 2 * fundamental.windowSamples();
        int faultedLegs = 0;
        for (int leg = 0; leg < 3; leg++) {
            double operatePu = fundamental.rms(leg) / ratedA;
            double restraintPu = 0;
            for (int k = 3 + leg; k < currentsA.length; k += 3) {
                restraintPu += fundamental.rms(k) / (2 * ratedA); // (8)
            }
            double thresholdPu = tuning.pickupPu() + tuning.slope() * restraintPu; // (9)
            faultedLegs |= operatePu >= thresholdPu ? 1 << leg : 0;
            verdict.signal(OPERATE + leg, operatePu);
            verdict.signal(RESTRAINT + leg, restraintPu);
            verdict.signal(THRESHOLD + leg, thresholdPu);
        }
        if (untrustedSamples > 0) {
            verdict.block("the leakage has not been learnt yet");
        } else if (!guard.blocks(verdict) && faultedLegs != 0) {
            verdict.trip("current that the core does not explain", faultedLegs);
        }
    }

    private void compensate(Verdict verdict) {
        double circulatingA = circulating.advance(Triple.mean(star.incrementVs));
        for (int leg = 0; leg < 3; leg++) {
            double lossA = lossPerVs * star.incrementVs[leg]; // (20)
            double measuredA = circulatingA - lossA; // (19)
            for (int side = 0; side < sides.length; side++) {
                measuredA += sides[side].view.currentA[leg];
                currentsA[3 + 3 * side + leg] = sides[side].view.currentA[leg] + circulating.ofSideA(side); // (12)
            }
            double magnetizingA = legs[leg].magnetizingA(star.incrementVs[leg], measuredA);
            currentsA[leg] = measuredA - magnetizingA; // (21)
            verdict.signal(DIFFERENCE + leg, currentsA[leg]);
            verdict.signal(FLUX + leg, legs[leg].fluxVs());
            verdict.signal(MAGNETIZING + leg, magnetizingA);
            verdict.signal(CORE_LOSS + leg, lossA);
            verdict.signal(SATURATED + leg, legs[leg].saturated() ? 1 : 0);
        }
        showDeltas(verdict);
        circulating.correct(Triple.median(currentsA[0], currentsA[1], currentsA[2]));
    }

    private void showDeltas(Verdict verdict) {
        int at = DELTAS;
        for (int side = 0; side < sides.length; side++) {
            WindingView view = sides[side].view;
            if (view.winding.connection() == Connection.DELTA) {
                for (int phase = 0; phase < 3; phase++) {
                    verdict.signal(at++, view.toHvTurns * currentsA[3 + 3 * side + view.leg(phase)]);
                }
                verdict.signal(at++, view.toHvTurns * circulating.ofSideA(side));
            }
        }
    }

    @Override
    public List<Signal> signals() {
        List<Signal> signals = new ArrayList<>();
        signals.addAll(Signal.perPhase("difference", Unit.AMPERE, "Modified differential current"));
        signals.addAll(
                Signal.perPhase("operate", Unit.PER_UNIT_CURRENT, "Fundamental of the modified differential current"));
        signals.addAll(Signal.perPhase("restraint", Unit.PER_UNIT_CURRENT, "Restraint current"));
        signals.addAll(Signal.perPhase(
                "threshold", Unit.PER_UNIT_CURRENT, "Operating current that the characteristic allows"));
        signals.addAll(Signal.perPhase("flux", Unit.VOLT_SECOND, "Estimated flux linkage"));
        signals.addAll(Signal.perPhase("magnetizing", Unit.AMPERE, "Estimated magnetizing current"));
        signals.addAll(Signal.perPhase("core-loss", Unit.AMPERE, "Estimated core-loss current"));
        signals.addAll(Signal.statePerPhase("saturated", "The leg is saturated"));
        for (FluxIncrements side : sides) {
            if (side.view.winding.connection() == Connection.DELTA) {
                String name = side.view.winding.name();
                signals.addAll(Signal.perPhase(
                        name + "-winding", Unit.AMPERE, "Estimated current in the " + name + " delta's winding"));
                signals.add(Signal.analog(
                        name + "-circulating", Unit.AMPERE, "Estimated current around the " + name + " delta"));
            }
        }
        return signals;
    }

    /** Half a cycle more lets the flux and the circulating current find their places. */
    @Override
    public int windowSamples() {
        return fundamental.windowSamples() * 3 / 2;
    }

    @Override
    public void transfer(State state) {
        parameters.transfer(state);
        for (FluxIncrements side : sides) {
            side.transfer(state);
        }
        circulating.transfer(state);
        for (LegFlux leg : legs) {
            leg.transfer(state);
        }
        fundamental.transfer(state);
        primed = state.transfer(primed);
        untrustedSamples = state.transfer(untrustedSamples);
    }
}
