package org.relayloop.internal.network;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A three-phase network. A bus exists by being named. */
public record Network(
        double frequencyHz,
        List<Source> sources,
        List<Line> lines,
        List<Load> loads,
        List<Capacitor> capacitors,
        List<Breaker> breakers,
        List<Transformer> transformers) {

    public Network {
        sources = List.copyOf(sources);
        lines = List.copyOf(lines);
        loads = List.copyOf(loads);
        capacitors = List.copyOf(capacitors);
        breakers = List.copyOf(breakers);
        transformers = List.copyOf(transformers);
    }

    public Network withSources(List<Source> others) {
        return new Network(frequencyHz, others, lines, loads, capacitors, breakers, transformers);
    }

    public Network withShunts(List<Load> otherLoads, List<Capacitor> otherCapacitors) {
        return new Network(frequencyHz, sources, lines, otherLoads, otherCapacitors, breakers, transformers);
    }

    public Network withLines(List<Line> others) {
        return new Network(frequencyHz, sources, others, loads, capacitors, breakers, transformers);
    }

    public Network withTransformers(List<Transformer> others) {
        return new Network(frequencyHz, sources, lines, loads, capacitors, breakers, others);
    }

    /** Returns it with just those breakers closed whose places in the list pass a test. */
    public Network withClosed(IntPredicate closed) {
        List<Breaker> switched = IntStream.range(0, breakers.size())
                .mapToObj(b -> breakers.get(b).starting(closed.test(b)))
                .toList();
        return new Network(frequencyHz, sources, lines, loads, capacitors, switched, transformers);
    }

    /** Returns the buses in a fixed order. */
    public List<String> buses() {
        Set<String> buses = new LinkedHashSet<>();
        sources.forEach(source -> buses.add(source.bus()));
        lines.forEach(line -> buses.addAll(List.of(line.from(), line.to())));
        breakers.forEach(breaker -> buses.addAll(List.of(breaker.from(), breaker.to())));
        transformers.forEach(transformer -> transformer.sides().forEach(side -> buses.add(side.bus())));
        loads.forEach(load -> buses.add(load.bus()));
        capacitors.forEach(capacitor -> buses.add(capacitor.bus()));
        return List.copyOf(buses);
    }

    public Transformer transformer(String name) {
        return transformers.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Tells whether a bus holds one winding, its breakers and nothing else, and so lies between them. */
    public boolean isTerminal(String bus) {
        return windingsOn(bus) == 1
                && breakers.stream()
                        .anyMatch(breaker ->
                                breaker.from().equals(bus) || breaker.to().equals(bus))
                && Stream.of(
                                sources.stream().map(Source::bus),
                                lines.stream().map(Line::from),
                                lines.stream().map(Line::to),
                                loads.stream().map(Load::bus),
                                capacitors.stream().map(Capacitor::bus))
                        .flatMap(buses -> buses)
                        .noneMatch(bus::equals);
    }

    /** Returns the bus of a fault, or that of the winding in which it lies. */
    public String busOf(Event.Fault fault) {
        return fault instanceof Event.WindingFault inside
                ? transformer(inside.place()).sides().get(inside.side()).bus()
                : fault.place();
    }

    public long windingsOn(String bus) {
        return transformers.stream()
                .flatMap(transformer -> transformer.sides().stream())
                .filter(side -> side.bus().equals(bus))
                .count();
    }
}
