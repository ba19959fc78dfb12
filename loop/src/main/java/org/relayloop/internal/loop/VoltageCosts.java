package org.relayloop.internal.loop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.Plant;

/** Follows the sags at the metered buses, and the load and the generation that are lost. */
final class VoltageCosts {
    /** Less lost load than this share is the rounding of the meters. */
    private static final double LEAST_LOST_SHARE = 1e-4;

    /** A cycle counts as undisturbed if the last event lies this many cycles before its end. */
    private static final double CALM_CYCLES = 1.5;

    /** A feeder whose loads take less is not on supply. */
    private static final double DEAD_FEEDER_W = 1;

    /** A load that is not grounded feels only the voltages between the phases. */
    private record Point(String bus, boolean toGround) {}

    private final Network network;
    private final Plant plant;
    private final Supply supply;
    private final long stepNs;
    private final double stepsPerHalf;
    private final long[] eventsNs;
    private final boolean balanced;
    private final Map<Point, SagMeter> byPoint = new LinkedHashMap<>();
    private final SagMeter[] sags;

    /** What each feeder's loads took when it was first on supply. */
    private final Map<String, Double> feedersW = new HashMap<>();

    private final boolean[] invertersRan;

    private boolean feederIsDead;
    private int nextEvent;
    private long calmFromNs;
    private double stepsInHalf;

    VoltageCosts(Scenario scenario, Plant plant, Supply supply) {
        network = scenario.network();
        this.plant = plant;
        this.supply = supply;
        stepNs = scenario.stepNs();
        stepsPerHalf = 0.5e9 / network.frequencyHz() / stepNs;
        eventsNs = scenario.events().stream().mapToLong(Event::atNs).toArray();
        balanced = network.transformers().stream().noneMatch(Transformer::singlePhase);
        calmFromNs = (long) ((2 * stepsPerHalf - 2) * stepNs);
        Set<String> loaded = network.loads().stream().map(Load::bus).collect(Collectors.toSet());
        // The plant's own loads include its feeders.
        Set<String> threeWire = plant.network().orElse(network).loads().stream()
                .filter(load -> !load.grounded())
                .map(Load::bus)
                .collect(Collectors.toSet());
        Stream.concat(
                        network.loads().stream().map(load -> new Point(load.bus(), load.grounded())),
                        scenario.meteredBuses().stream()
                                .filter(bus -> !loaded.contains(bus))
                                .map(bus -> new Point(bus, !threeWire.contains(bus))))
                .distinct()
                .filter(point -> !plant.busVoltages(point.bus()).isEmpty())
                .forEach(point -> byPoint.put(
                        point,
                        new SagMeter(
                                supply.numberOf(point.bus()),
                                plant.busVoltages(point.bus()),
                                point.toGround(),
                                stepsPerHalf)));
        sags = byPoint.values().toArray(SagMeter[]::new);
        noteFeeders(feeder -> feeder.start().loadW());
        invertersRan = new boolean[network.inverters().size()];
        IntStream.range(0, invertersRan.length).forEach(k -> invertersRan[k] = plant.inverterRuns(k));
    }

    private void noteFeeders(ToDoubleFunction<FeederResult> powerW) {
        List<FeederResult> feeders = plant.feeders();
        feeders.stream()
                .filter(feeder -> powerW.applyAsDouble(feeder) > DEAD_FEEDER_W)
                .forEach(feeder -> feedersW.putIfAbsent(feeder.name(), powerW.applyAsDouble(feeder)));
        feederIsDead = feedersW.size() < feeders.size();
    }

    void add(long timeNs, boolean faulted) {
        double share = Math.min(1, stepsPerHalf - stepsInHalf);
        stepsInHalf += 1;
        for (SagMeter sag : sags) {
            sag.read();
            sag.add(share);
        }
        if (stepsInHalf >= stepsPerHalf) {
            stepsInHalf -= stepsPerHalf;
            supply.update();
            for (SagMeter sag : sags) {
                sag.endHalf(timeNs >= calmFromNs && supply.reaches(sag.bus));
                sag.add(1 - share);
            }
        }
        if (faulted) {
            disturb(timeNs);
        }
        for (; nextEvent < eventsNs.length && eventsNs[nextEvent] < timeNs + stepNs; nextEvent++) {
            if (!faulted) {
                keepPresentState();
            }
            disturb(eventsNs[nextEvent]);
        }
    }

    private void disturb(long timeNs) {
        calmFromNs = timeNs + (long) (CALM_CYCLES * 2 * stepsPerHalf * stepNs);
    }

    private void keepPresentState() {
        supply.update();
        for (SagMeter sag : sags) {
            if (balanced && supply.reaches(sag.bus)) {
                sag.compareWithNow(stepsInHalf);
            }
        }
        if (feederIsDead) {
            noteFeeders(feeder -> feeder.end().loadW());
        }
    }

    double sagDepth() {
        return Arrays.stream(sags)
                .mapToDouble(sag -> Math.rint(1e4 * sag.depth()) / 1e4)
                .max()
                .orElse(Double.NaN);
    }

    double sagS() {
        return Arrays.stream(sags)
                .mapToDouble(sag -> sag.halvesInSag() * stepsPerHalf * stepNs * 1e-9)
                .max()
                .orElse(Double.NaN);
    }

    double loadLostW() {
        double lostW = 0;
        double ratedW = 0;
        for (FeederResult feeder : plant.feeders()) {
            double beforeW = feedersW.getOrDefault(feeder.name(), feeder.end().loadW());
            lostW += beforeW - feeder.end().loadW();
            ratedW += beforeW;
        }
        // A user's whole model stands in place of the study's loads.
        boolean wholeModel = plant.network().isEmpty() && !plant.feeders().isEmpty();
        for (Load load : wholeModel ? List.<Load>of() : network.loads()) {
            SagMeter sag = byPoint.get(new Point(load.bus(), load.grounded()));
            lostW += sag == null ? Double.NaN : sag.lostV2() * load.powerW() / (load.voltageV() * load.voltageV());
            ratedW += load.powerW();
        }
        return sags.length == 0 && !wholeModel ? Double.NaN : lostW <= LEAST_LOST_SHARE * ratedW ? 0 : lostW;
    }

    /** Counts the feeders' generation and the inverters that have stopped. A study with neither has no such cost. */
    OptionalDouble generationLostW() {
        List<FeederResult> feeders = plant.feeders();
        double lostW =
                feeders.stream().mapToDouble(FeederResult::generationLostW).sum();
        double ratedW = feeders.stream()
                .mapToDouble(feeder -> feeder.start().generationW())
                .sum();
        for (int k = 0; k < invertersRan.length && plant.network().isPresent(); k++) {
            lostW += invertersRan[k] && !plant.inverterRuns(k)
                    ? Math.max(0, network.inverters().get(k).powerW())
                    : 0;
        }
        return feeders.isEmpty() && (invertersRan.length == 0 || plant.network().isEmpty())
                ? OptionalDouble.empty()
                : OptionalDouble.of(lostW <= LEAST_LOST_SHARE * ratedW ? 0 : lostW);
    }
}
