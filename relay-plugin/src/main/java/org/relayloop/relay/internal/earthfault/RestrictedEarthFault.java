package org.relayloop.relay.internal.earthfault;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.SlidingDft;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;

/** Trips when the currents into a grounded star's three lines and its neutral do not sum to zero. */
final class RestrictedEarthFault implements Element {
    private static final int NEUTRAL = 3;
    private static final int SUM = 4;
    private static final int PER_SIDE = 5;

    /** A saturated CT's error comes in pulses of one sign. */
    private static final double MOST_SECOND_HARMONIC = 0.15;

    private static final double DIRECTION_SHARE = 0.9;

    private final double pickupPu;
    private final double slope;
    private final int[] sides;
    private final List<String> names;
    private final List<String> reasons;
    private final double[] perAmpere;
    private final double[] currentsPu;
    private final double[] sumsPu;
    private final SlidingDft fundamental;
    private final SlidingDft second;
    private final Timer[] timers;
    private final Guard guard = new Guard(Hazard.EXTERNAL_FAULT, Hazard.OPEN_CT, Hazard.CT_STRESS, Hazard.CLIPPING);

    RestrictedEarthFault(Settings settings, double samplesPerCycle) {
        Nameplate nameplate = settings.nameplate();
        pickupPu = settings.number(RestrictedEarthFaultType.PICKUP);
        slope = settings.number(RestrictedEarthFaultType.SLOPE);
        sides = RestrictedEarthFaultType.sides(nameplate);
        names = Arrays.stream(sides)
                .mapToObj(side -> nameplate.windings().get(side).name())
                .toList();
        reasons = names.stream()
                .map(name -> "earth fault in the " + name + " star")
                .toList();
        perAmpere = Arrays.stream(sides)
                .mapToDouble(side -> 1 / nameplate.ratedCurrentA(side))
                .toArray();
        currentsPu = new double[PER_SIDE * sides.length];
        sumsPu = new double[sides.length];
        fundamental = new SlidingDft(samplesPerCycle, 1, currentsPu.length);
        second = new SlidingDft(samplesPerCycle, 2, sides.length);
        timers = Arrays.stream(sides)
                .mapToObj(side -> new Timer(settings.number(RestrictedEarthFaultType.DELAY) * samplesPerCycle))
                .toArray(Timer[]::new);
    }

    @Override
    public void connect(Peers peers) {
        guard.connect(peers);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        for (int s = 0; s < sides.length; s++) {
            sumsPu[s] = 0;
            for (int c = 0; c < SUM; c++) {
                currentsPu[PER_SIDE * s + c] =
                        perAmpere[s] * (c == NEUTRAL ? sample.neutralCurrentA(sides[s]) : sample.currentA(sides[s], c));
                sumsPu[s] += currentsPu[PER_SIDE * s + c];
            }
            currentsPu[PER_SIDE * s + SUM] = sumsPu[s];
        }
        fundamental.add(currentsPu);
        second.add(sumsPu);
        for (int s = 0; s < sides.length; s++) {
            if (timers[s].delay(operates(s, verdict))) {
                verdict.trip(reasons.get(s), 0);
            }
        }
    }

    private static double square(double value) {
        return value * value;
    }

    private boolean operates(int s, Verdict verdict) {
        int at = PER_SIDE * s;
        double operatePu = fundamental.rms(at + SUM);
        double neutralPu = fundamental.rms(at + NEUTRAL);
        double restraintPu = Math.max(
                Math.max(neutralPu, fundamental.rms(at)), Math.max(fundamental.rms(at + 1), fundamental.rms(at + 2)));
        verdict.signal(2 * s, operatePu);
        verdict.signal(2 * s + 1, restraintPu);
        double linesPu = Math.sqrt(square(fundamental.re(at + SUM) - fundamental.re(at + NEUTRAL))
                + square(fundamental.im(at + SUM) - fundamental.im(at + NEUTRAL)));
        // A fault's current comes from both ends, where a CT's error only takes from one. And a line CT makes no
        // neutral current.
        if (operatePu < Math.max(pickupPu, slope * restraintPu)
                || operatePu < DIRECTION_SHARE * Math.max(neutralPu, linesPu)
                || neutralPu < pickupPu) {
            return false;
        }
        verdict.pickup();
        if (second.rms(s) > MOST_SECOND_HARMONIC * operatePu) {
            verdict.block("harmonics of a saturated CT");
            return false;
        }
        return !guard.blocks(verdict);
    }

    @Override
    public List<Signal> signals() {
        return names.stream()
                .flatMap(name -> Stream.of(
                        Signal.analog(
                                        name + "-operate",
                                        Unit.PER_UNIT,
                                        "Sum of the " + name + " line and neutral currents")
                                .against(pickupPu),
                        Signal.analog(
                                name + "-restraint",
                                Unit.PER_UNIT,
                                "Largest of the " + name + " line and neutral currents")))
                .toList();
    }

    @Override
    public int windowSamples() {
        return fundamental.windowSamples();
    }

    @Override
    public void transfer(State state) {
        fundamental.transfer(state);
        second.transfer(state);
        for (Timer timer : timers) {
            timer.transfer(state);
        }
    }
}
