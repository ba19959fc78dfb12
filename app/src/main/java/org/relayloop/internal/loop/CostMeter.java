package org.relayloop.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.study.Study;

/** Adds up a run's costs, step by step. */
final class CostMeter {
    /** A fault counts as cleared once its current stays below this share of its peak. */
    private static final double CLEARED_SHARE = 0.01;

    private final Study study;
    private final double stepS;
    private final double stepsPerHalf;
    private final long firstFaultNs;
    private final DoubleSupplier[] faultCurrents;
    private final double[] faultOhms;
    private final WiredRelay[] measuring;
    private final Map<String, SagMeter> sagsByBus = new LinkedHashMap<>();
    private final SagMeter[] sags;

    // By relay, then by input.
    private final double[][] peaksA;
    private final double[][] squares;
    private final double[][] squaresWhileFaulted;

    private double faultPeakA;
    private double faultEnergyJ;
    private long faultedUntilNs;
    private double stepsInHalf;
    private long halves;

    CostMeter(Study study, Plant plant, WiredRelay[] relays) {
        this.study = study;
        Scenario scenario = study.scenario();
        stepS = scenario.stepNs() * 1e-9;
        stepsPerHalf = 0.5 / scenario.network().frequencyHz() / stepS;
        firstFaultNs = scenario.faults().stream().mapToLong(Event::atNs).min().orElse(Long.MAX_VALUE);
        faultCurrents = scenario.faults().stream()
                .flatMap(fault -> plant.faultCurrents(fault).stream())
                .toArray(DoubleSupplier[]::new);
        faultOhms = scenario.faults().stream()
                .flatMapToDouble(
                        fault -> plant.faultCurrents(fault).stream().mapToDouble(path -> fault.resistanceOhm()))
                .toArray();
        Set<String> seen = new HashSet<>();
        measuring = Arrays.stream(relays)
                .filter(relay -> seen.add(scenario.network()
                        .transformers()
                        .get(relay.plan.transformer())
                        .name()))
                .toArray(WiredRelay[]::new);
        peaksA = perInput();
        squares = perInput();
        squaresWhileFaulted = perInput();
        for (String bus : scenario.meteredBuses()) {
            if (!plant.busVoltages(bus).isEmpty()) {
                sagsByBus.put(bus, new SagMeter(plant.busVoltages(bus)));
            }
        }
        sags = sagsByBus.values().toArray(SagMeter[]::new);
    }

    private double[][] perInput() {
        return Arrays.stream(measuring)
                .map(relay -> new double[relay.inputs.length])
                .toArray(double[][]::new);
    }

    void add(long timeNs) {
        addVoltages();
        if (timeNs >= study.firstEventNs()) {
            addCurrents();
        }
        if (timeNs >= firstFaultNs) {
            addFaults(timeNs);
        }
    }

    private void addVoltages() {
        double share = Math.min(1, stepsPerHalf - stepsInHalf);
        stepsInHalf += 1;
        boolean ends = stepsInHalf >= stepsPerHalf;
        if (ends) {
            stepsInHalf -= stepsPerHalf;
            halves++;
        }
        for (SagMeter sag : sags) {
            sag.add(share);
            if (ends) {
                sag.endHalf(halves, 2 * stepsPerHalf);
                sag.add(1 - share);
            }
        }
    }

    private void addCurrents() {
        for (int r = 0; r < measuring.length; r++) {
            double[] inputs = measuring[r].inputs;
            for (int first = 3; first < inputs.length; first += Plant.SIGNALS_PER_SIDE) {
                for (int k = first; k < first + 3; k++) {
                    if (Math.abs(inputs[k]) > peaksA[r][k]) {
                        peaksA[r][k] = Math.abs(inputs[k]);
                    }
                    squares[r][k] += inputs[k] * inputs[k];
                }
            }
        }
    }

    private void addFaults(long timeNs) {
        for (int k = 0; k < faultCurrents.length; k++) {
            double currentA = Math.abs(faultCurrents[k].getAsDouble());
            faultEnergyJ += currentA * currentA * faultOhms[k] * stepS;
            if (currentA > CLEARED_SHARE * faultPeakA) {
                faultPeakA = Math.max(faultPeakA, currentA);
                faultedUntilNs = timeNs;
            }
        }
        for (int r = 0; faultedUntilNs == timeNs && r < measuring.length; r++) {
            System.arraycopy(squares[r], 0, squaresWhileFaulted[r], 0, squares[r].length);
        }
    }

    Costs costs(long endNs, List<FeederResult> feeders) {
        double halfCycleS = stepsPerHalf * stepS;
        boolean cleared = faultPeakA > 0 && (endNs - faultedUntilNs) * 1e-9 > halfCycleS;
        boolean faultsKnown = faultCurrents.length > 0 || study.hasNetwork();
        return new Costs(
                cleared ? (faultedUntilNs - firstFaultNs) * 1e-9 : Double.NaN,
                faultsKnown ? faultEnergyJ : Double.NaN,
                sides(cleared ? squaresWhileFaulted : squares),
                Arrays.stream(sags)
                        .mapToDouble(sag -> Math.rint(1e4 * sag.depth()) / 1e4)
                        .max()
                        .orElse(Double.NaN),
                Arrays.stream(sags)
                        .mapToDouble(sag -> sag.halvesInSag() * halfCycleS)
                        .max()
                        .orElse(Double.NaN),
                sags.length == 0 ? Double.NaN : loadLostW(feeders));
    }

    private List<Costs.OfSide> sides(double[][] sums) {
        List<Costs.OfSide> sides = new ArrayList<>();
        for (int r = 0; r < measuring.length; r++) {
            Transformer transformer = study.scenario().network().transformers().get(measuring[r].plan.transformer());
            for (int side = 0; side < transformer.sides().size(); side++) {
                int first = side * Plant.SIGNALS_PER_SIDE + 3;
                sides.add(new Costs.OfSide(
                        transformer.name(),
                        transformer.sides().get(side).name(),
                        Arrays.stream(peaksA[r], first, first + 3).max().orElseThrow(),
                        stepS * Arrays.stream(sums[r], first, first + 3).max().orElseThrow()));
            }
        }
        return sides;
    }

    private double loadLostW(List<FeederResult> feeders) {
        double lostW = feeders.stream()
                .mapToDouble(feeder -> feeder.startW() - feeder.endW())
                .sum();
        double ratedW = feeders.stream().mapToDouble(FeederResult::startW).sum();
        for (Load load : study.scenario().network().loads()) {
            lostW += requireNonNull(sagsByBus.get(load.bus())).lostSquares()
                    * load.powerW()
                    / (load.voltageV() * load.voltageV());
            ratedW += load.powerW();
        }
        // Less than this is the rounding of the meter.
        return lostW > 1e-4 * ratedW ? lostW : 0;
    }
}
