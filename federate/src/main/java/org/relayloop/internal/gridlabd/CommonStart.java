package org.relayloop.internal.gridlabd;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.internal.emt.Dispatch;
import org.relayloop.internal.emt.EmbeddedPlant;
import org.relayloop.internal.network.Inverter;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Reach;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Shunt;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/** Goes back and forth between the bay's steady state and its feeders until they agree. */
final class CommonStart {
    private static final int MOST_ROUNDS = 60;
    private static final double AGREED_PU = 1e-6;

    /** The bus's voltage moves little after a second run. Regulators at the edge of their band could go on for ever. */
    private static final int MOST_RESTARTS = 2;

    private static final double HIGHEST_PU = 1.25;

    /** A feeder whose zero sequence has a smaller share of its admittance does not count as an earth. */
    private static final double EARTHED_SHARE = 0.1;

    /** In the load flow a feeder's generation only gives its power, well within its rating. */
    private static final double SPARE_RATING = 1.25;

    private static final Inverter.RideThrough NO_SUPPORT = new Inverter.RideThrough(0, 0, false, 1);

    final boolean agreed;
    private final Scenario scenario;
    private final List<FeederModel> feeders;
    private final PlantListener listener;
    private final Set<String> supplied;

    CommonStart(Scenario scenario, List<FeederModel> feeders, PlantListener listener) {
        this.scenario = scenario;
        this.feeders = feeders;
        this.listener = listener;
        supplied = Reach.drivenAtStart(scenario.network());
        tryOn(scenario.network(), List.of());
        boolean settled = settle();
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            if (feeders.stream().filter(FeederModel::restartAtTheBus).toList().isEmpty()) {
                break;
            }
            settled = settle();
        }
        agreed = settled;
    }

    private boolean settle() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (tryOn(dispatched(), shunts()) < AGREED_PU) {
                return true;
            }
        }
        return false;
    }

    List<Shunt> shunts() {
        return feeders.stream().map(FeederModel::shunt).toList();
    }

    /** Starts each feeder from what the bay gives it, and returns how far that has moved. */
    private double tryOn(Network network, List<Shunt> shunts) {
        Scenario quiet = new Scenario(network, List.of(), scenario.stepNs(), List.of(), List.of());
        List<List<Phasor>> busesV = firstCycle(new EmbeddedPlant(quiet, shunts, listener));
        double movedPu = 0;
        for (int k = 0; k < feeders.size(); k++) {
            FeederModel feeder = feeders.get(k);
            boolean live = supplied.contains(feeder.feeder.bus());
            if (live) {
                checkLevel(feeder, busesV.get(k));
            }
            movedPu = Math.max(movedPu, feeder.distancePu(busesV.get(k), feeder.busV()));
            feeder.startAt(busesV.get(k), live);
        }
        return movedPu;
    }

    private List<List<Phasor>> firstCycle(EmbeddedPlant plant) {
        List<CycleMeter> meters =
                feeders.stream().map(feeder -> new CycleMeter(scenario)).toList();
        List<List<Phasor>> busesV = new ArrayList<>();
        for (; busesV.isEmpty(); plant.step()) {
            for (int k = 0; k < feeders.size(); k++) {
                String bus = feeders.get(k).feeder.bus();
                Stream.ofNullable(meters.get(k).add(phase -> plant.busVoltageV(bus, phase)))
                        .forEach(busesV::add);
            }
        }
        return busesV;
    }

    private static void checkLevel(FeederModel feeder, List<Phasor> busV) {
        double levelPu = feeder.leastPu(busV);
        if (levelPu < FeederModel.DEEP_SAG_PU || levelPu > HIGHEST_PU) {
            throw feeder.feeder
                    .model()
                    .place()
                    .error("its bus starts at " + Quantities.format(levelPu, Unit.RATIO) + " of the swing node's "
                            + Quantities.format(feeder.nominalV() * Math.sqrt(3), Unit.VOLT)
                            + ": check the bus, and the transformer's voltage and rating");
        }
    }

    /** Returns the bay alone. The study found the angles of its sources with a power before the feeders' loads were known. */
    Network dispatched() {
        Network network = scenario.network();
        return network.sources().stream().anyMatch(source -> source.powerW().isPresent())
                ? network.with(Source.class, new Dispatch(withFeeders()).sources())
                : network;
    }

    /** Returns the bay with each feeder as a balanced load, and an inverter for what it exports. */
    Network withFeeders() {
        Network network = scenario.network();
        List<Load> loads = new ArrayList<>(network.loads());
        List<Inverter> inverters = new ArrayList<>(network.inverters());
        for (FeederModel feeder : feeders) {
            Shunt shunt = feeder.shunt();
            String name = feeder.feeder.name();
            double ratedV = Math.sqrt(3) * shunt.ratedV();
            double squareV2 = feeder.busV().stream()
                    .mapToDouble(phase -> phase.abs() * phase.abs())
                    .sum();
            FeederResult.State start = feeder.result().start();
            Phasor siemens = supplied.contains(shunt.bus())
                    ? new Phasor(Math.max(0, start.drawnW()), -feeder.drawnVar()).times(1 / squareV2)
                    : shunt.siemens().get(0).plus(-1, shunt.siemens().get(1));
            boolean earthed = shunt.zeroSiemens().abs() > EARTHED_SHARE * shunt.largestSiemens();
            loads.add(new Load(
                    name,
                    shunt.bus(),
                    ratedV,
                    ratedV * ratedV * siemens.re(),
                    -ratedV * ratedV * siemens.im(),
                    earthed));
            if (start.drawnW() < 0) {
                double exportW = -start.drawnW();
                inverters.add(
                        new Inverter(name, shunt.bus(), ratedV, SPARE_RATING * exportW, exportW, 0, 1, NO_SUPPORT, 0));
            }
        }
        return network.with(Load.class, loads).with(Inverter.class, inverters);
    }
}
