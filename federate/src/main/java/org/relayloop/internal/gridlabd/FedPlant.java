package org.relayloop.internal.gridlabd;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.relayloop.internal.emt.EmbeddedPlant;
import org.relayloop.internal.network.Component;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Shunt;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.Trace;
import org.relayloop.internal.study.Study;

/**
 * The embedded plant with GridLAB-D feeders on it. Several times a cycle each feeder gets its bus's voltages, and the bay
 * then sees its admittance and its sources' currents.
 */
public final class FedPlant implements Plant {
    /** A cycle that differs more from the one before holds a transient, which the loads should not answer. */
    private static final double STEADY_PU = 0.01;

    private final class Attached {
        final FeederModel model;
        final CycleMeter meter = new CycleMeter(scenario);

        /** The last cycle's readings, the oldest first. */
        final Deque<List<Phasor>> readings = new ArrayDeque<>();

        boolean generates;

        Attached(FeederModel model) {
            this.model = model;
        }
    }

    private final Scenario scenario;
    private final List<Attached> feeders = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final EmbeddedPlant bay;

    /** With the feeders as loads. */
    private final Network start;

    private long timeNs;

    public FedPlant(Study study, Duration patience, PlantListener listener) {
        scenario = study.scenario();
        try {
            study.surroundings()
                    .feeders()
                    .forEach(feeder -> feeders.add(new Attached(new FeederModel(feeder, study, patience, listener))));
            CommonStart common = new CommonStart(scenario, models().toList(), listener);
            if (!common.agreed) {
                warnings.add(
                        "the bay and its feeders did not agree before the start, so the first cycles drift: the supply may be too weak");
            }
            Network dispatched = common.dispatched();
            start = common.withFeeders().with(Source.class, dispatched.sources());
            bay = new EmbeddedPlant(scenario.on(dispatched), common.shunts(), listener);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        for (Attached feeder : feeders) {
            feeder.readings.addAll(Collections.nCopies(CycleMeter.READINGS_PER_CYCLE, feeder.model.busV()));
            feeder.generates = feeder.model.shunt().generates();
        }
        measure();
    }

    private Stream<FeederModel> models() {
        return feeders.stream().map(feeder -> feeder.model);
    }

    @Override
    public void step() {
        bay.step();
        timeNs += scenario.stepNs();
        measure();
    }

    private void measure() {
        for (int index = 0; index < feeders.size(); index++) {
            Attached feeder = feeders.get(index);
            List<Phasor> voltages = feeder.meter.add(phase -> bay.busVoltageV(feeder.model.feeder.bus(), phase));
            if (voltages != null) {
                boolean steady = feeder.model.changePu(voltages, feeder.readings.remove()) < STEADY_PU;
                feeder.readings.add(voltages);
                if (feeder.model.follow(timeNs, voltages, bay.supplies(index), steady)) {
                    Shunt shunt = feeder.model.shunt();
                    feeder.generates = shunt.generates();
                    bay.adjust(index, shunt);
                }
            }
        }
    }

    @Override
    public List<FeederResult> feeders() {
        return models().map(FeederModel::result).toList();
    }

    @Override
    public boolean backFeeds(String bus) {
        for (Attached feeder : feeders) {
            if (feeder.generates && feeder.model.feeder.bus().equals(bus)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Map<String, Path> recorded() {
        Map<String, Path> files = new TreeMap<>();
        models().forEach(model -> files.putAll(model.recorded()));
        return files;
    }

    @Override
    public void measure(int transformer, double[] into) {
        bay.measure(transformer, into);
    }

    @Override
    public void setTrip(int breaker, boolean on, long sinceNs) {
        bay.setTrip(breaker, on, sinceNs);
    }

    @Override
    public void retrip(int breaker, long timeNs) {
        bay.retrip(breaker, timeNs);
    }

    @Override
    public void setLocked(int breaker, boolean on) {
        bay.setLocked(breaker, on);
    }

    @Override
    public boolean conducts(int breaker) {
        return bay.conducts(breaker);
    }

    @Override
    public List<DoubleSupplier> busVoltages(String bus) {
        return bay.busVoltages(bus);
    }

    @Override
    public List<DoubleSupplier> breakerCurrents(int breaker) {
        return bay.breakerCurrents(breaker);
    }

    @Override
    public List<DoubleSupplier> currentsInto(Component part, String bus) {
        return bay.currentsInto(part, bus);
    }

    @Override
    public List<DoubleSupplier> faultCurrents(Event.Fault fault) {
        return bay.faultCurrents(fault);
    }

    @Override
    public boolean inverterRuns(int inverter) {
        return bay.inverterRuns(inverter);
    }

    @Override
    public List<Trace> traces() {
        return bay.traces();
    }

    @Override
    public Optional<Network> network() {
        return Optional.of(start);
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        bay.warnings().stream(),
                        warnings.stream(),
                        models().flatMap(model -> model.warnings().stream()))
                .flatMap(each -> each)
                .toList();
    }

    @Override
    public void close() {
        feeders.forEach(feeder -> feeder.model.close());
    }
}
