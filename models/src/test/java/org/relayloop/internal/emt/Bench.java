package org.relayloop.internal.emt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.BreakerTrouble;
import org.relayloop.internal.network.Component;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.plant.PlantListener;

/** An embedded plant that is read by its traces' names. */
final class Bench implements PlantListener {
    final EmbeddedPlant plant;
    private final Map<String, DoubleSupplier> traces = new HashMap<>();
    private final long stepNs;
    private long nowNs;

    Bench(Network network, long stepNs, Event... events) {
        this.stepNs = stepNs;
        plant = new EmbeddedPlant(new Scenario(network, List.of(events), stepNs, network.buses(), List.of()), this);
        plant.traces().forEach(trace -> traces.put(trace.name(), trace.value()));
    }

    static Network network(double frequencyHz, List<?>... kinds) {
        return new Network(
                frequencyHz,
                Stream.of(kinds)
                        .flatMap(List::stream)
                        .map(Component.class::cast)
                        .toList());
    }

    static Breaker breaker(String from, String to) {
        return new Breaker("CB", from, to, true, 0, 1, BreakerTrouble.NONE);
    }

    double read(String name) {
        return traces.get(name).getAsDouble();
    }

    /** Steps up to a time, and returns a quantity's value after each step. */
    DoubleStream until(double endS, DoubleSupplier quantity) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (; nowNs < Math.round(endS * 1e9); nowNs += stepNs) {
            plant.step();
            values.add(quantity.getAsDouble());
        }
        return values.build();
    }

    void skipTo(double endS) {
        until(endS, () -> 0);
    }

    double rmsUntil(double endS, String name) {
        return Math.sqrt(until(endS, () -> read(name) * read(name)).average().orElseThrow());
    }

    @Override
    public void poleOpened(int breaker, int phase, long timeNs, double choppedA) {}

    @Override
    public void faultEnded(int eventNumber, long timeNs) {}
}
