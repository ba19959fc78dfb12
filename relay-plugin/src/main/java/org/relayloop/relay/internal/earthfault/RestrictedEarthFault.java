package org.relayloop.relay.internal.earthfault;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.Peers;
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
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Hazard;

/** Trips when the currents into an earthed zone's lines and its neutrals do not sum to zero. */
final class RestrictedEarthFault implements Element {
    /** A saturated CT's error comes in pulses of one sign. */
    private static final double MOST_SECOND_HARMONIC = 0.15;

    private static final double DIRECTION_SHARE = 0.9;

    /** A class 10P CT's error in its load: 3 % and a degree. */
    private static final double CT_ERROR_SHARE = 0.036;

    /** Behind a resistor a fault in the zone takes all of the neutral's current, and one outside takes none. */
    private static final double IN_PHASE_SHARE = 0.5;

    // The first channels of a zone. Each CT set's three line currents follow.
    private static final int NEUTRAL = 0;
    private static final int SUM = 1;
    private static final int LINES = 2;

    private final SignalTable signals = new SignalTable();
    private final double pickupPu;
    private final double slope;
    private final Zone[] zones;
    private final Guard guard = new Guard(Hazard.EXTERNAL_FAULT, Hazard.OPEN_CT, Hazard.CT_STRESS, Hazard.CLIPPING);

    RestrictedEarthFault(Settings settings, List<EarthZone> measured, double samplesPerCycle) {
        pickupPu = settings.number(RestrictedEarthFaultType.PICKUP);
        slope = settings.number(RestrictedEarthFaultType.SLOPE);
        double delaySamples = settings.number(RestrictedEarthFaultType.DELAY) * samplesPerCycle;
        zones = measured.stream()
                .map(zone -> new Zone(
                        zone,
                        settings.limit(RestrictedEarthFaultType.RESISTOR_PICKUP)
                                * zone.limitPu(settings.number(RestrictedEarthFaultType.EARTHING_CURRENT)),
                        delaySamples,
                        samplesPerCycle))
                .toArray(Zone[]::new);
    }

    private final class Zone {
        private final int[] windings;
        private final int[] ctSets;
        private final double perAmpere;
        private final String reason;
        private final SignalTable.Handle operateSignal;
        private final SignalTable.Handle restraintSignal;
        private final double[] currentsPu;
        private final double[] sumPu = new double[1];
        private final SlidingDft fundamental;
        private final SlidingDft second;
        private final Timer timer;

        /** Whether an impedance limits its ground faults to the order of the load, or less. */
        private final boolean limited;

        private final double ownPickupPu;
        private final StandingError standing;

        Zone(EarthZone zone, double resistorPickupPu, double delaySamples, double samplesPerCycle) {
            limited = resistorPickupPu < pickupPu;
            ownPickupPu = Math.min(resistorPickupPu, pickupPu);
            String name = zone.name();
            windings = zone.windings().stream().mapToInt(Integer::intValue).toArray();
            ctSets = zone.ctSets();
            perAmpere = 1 / zone.ratedCurrentA();
            reason = "earth fault in the " + zone.describe();
            operateSignal = signals.add(
                    Signal.analog(name + "-operate", Unit.PER_UNIT, "Sum of the " + name + " line and neutral currents")
                            .against(ownPickupPu));
            restraintSignal = signals.add(Signal.analog(
                    name + "-restraint", Unit.PER_UNIT, "Largest of the " + name + " line and neutral currents"));
            currentsPu = new double[LINES + 3 * ctSets.length];
            fundamental = new SlidingDft(samplesPerCycle, 1, currentsPu.length);
            second = new SlidingDft(samplesPerCycle, 2, 1);
            standing = new StandingError(3 * ctSets.length, CT_ERROR_SHARE, samplesPerCycle);
            timer = new Timer(delaySamples);
        }

        void measure(Sample sample) {
            double linesPu = 0;
            for (int c = 0; c < 3 * ctSets.length; c++) {
                currentsPu[LINES + c] = perAmpere * sample.ctCurrentA(ctSets[c / 3], c % 3);
                linesPu += currentsPu[LINES + c];
            }
            currentsPu[NEUTRAL] = 0;
            for (int winding : windings) {
                currentsPu[NEUTRAL] += perAmpere * sample.neutralCurrentA(winding);
            }
            sumPu[0] = linesPu + currentsPu[NEUTRAL];
            currentsPu[SUM] = sumPu[0];
            fundamental.add(currentsPu);
            second.add(sumPu);
        }

        boolean operates(Verdict verdict) {
            if (!(limited ? picksUpBehindImpedance(verdict) : picksUp(verdict))) {
                return false;
            }
            verdict.pickup();
            if (second.rms(0) > MOST_SECOND_HARMONIC * (limited ? standing.rmsPu() : fundamental.rms(SUM))) {
                verdict.block("harmonics of a saturated CT");
                return false;
            }
            return !guard.blocks(verdict);
        }

        /** Load would hide such a fault, so it does not restrain: the CTs' error in it is learnt and taken off. */
        private boolean picksUpBehindImpedance(Verdict verdict) {
            for (int k = 0; 2 * k < standing.phasors.length; k++) {
                int channel = LINES + k < currentsPu.length ? LINES + k : SUM;
                standing.phasors[2 * k] = fundamental.re(channel);
                standing.phasors[2 * k + 1] = fundamental.im(channel);
            }
            standing.compare();
            double neutralPu = fundamental.rms(NEUTRAL);
            standing.learn(neutralPu < ownPickupPu);
            verdict.signal(operateSignal, standing.rmsPu());
            verdict.signal(restraintSignal, neutralPu);
            if (neutralPu < ownPickupPu) {
                return false;
            }
            // The zone's own capacitance draws at a right angle to a resistor's current.
            double inPhasePu =
                    (standing.re() * fundamental.re(NEUTRAL) + standing.im() * fundamental.im(NEUTRAL)) / neutralPu;
            return inPhasePu > standing.doubtPu() + Math.max(slope, IN_PHASE_SHARE) * neutralPu;
        }

        private boolean picksUp(Verdict verdict) {
            double operatePu = fundamental.rms(SUM);
            double neutralPu = fundamental.rms(NEUTRAL);
            double restraintPu = Math.max(neutralPu, fundamental.largestRms(LINES, 1));

            verdict.signal(operateSignal, operatePu);
            verdict.signal(restraintSignal, restraintPu);
            double linesPu = Math.sqrt(square(fundamental.re(SUM) - fundamental.re(NEUTRAL))
                    + square(fundamental.im(SUM) - fundamental.im(NEUTRAL)));
            // A fault's current comes from both ends, where a CT's error only takes from one. And a line CT makes no
            // neutral current.
            return operatePu >= Math.max(pickupPu, slope * restraintPu)
                    && operatePu >= DIRECTION_SHARE * Math.max(neutralPu, linesPu)
                    && neutralPu >= pickupPu;
        }
    }

    private static double square(double value) {
        return value * value;
    }

    @Override
    public void connect(Peers peers) {
        guard.connect(peers);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        for (Zone zone : zones) {
            zone.measure(sample);
            if (zone.timer.delay(zone.operates(verdict))) {
                verdict.trip(zone.reason, 0);
            }
        }
    }

    @Override
    public List<Signal> signals() {
        return signals.signals();
    }

    @Override
    public int windowSamples() {
        return zones[0].fundamental.windowSamples();
    }

    @Override
    public void transfer(State state) {
        for (Zone zone : zones) {
            zone.fundamental.transfer(state);
            zone.second.transfer(state);
            zone.timer.transfer(state);
            zone.standing.transfer(state);
        }
    }
}
