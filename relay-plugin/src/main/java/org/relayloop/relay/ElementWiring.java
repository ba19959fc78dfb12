package org.relayloop.relay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.relayloop.relay.internal.instrument.Instruments;

/** Lets a relay's elements read each other, and finds the order in which they must take a sample. */
final class ElementWiring {
    private final Map<String, ElementRunner> runners = new LinkedHashMap<>();
    private final Map<ElementRunner, List<ElementRunner>> sources = new HashMap<>();
    private final Set<ElementRunner> visited = new HashSet<>();
    private final List<ElementRunner> order = new ArrayList<>();

    private final Map<String, InstrumentSettings> instruments;

    private ElementWiring(Map<String, InstrumentSettings> instruments) {
        this.instruments = instruments;
    }

    static ElementRunner[] connect(ElementRunner[] elements, Map<String, InstrumentSettings> instruments) {
        ElementWiring wiring = new ElementWiring(instruments);
        Arrays.stream(elements).forEach(runner -> wiring.runners.put(runner.name(), runner));
        Arrays.stream(elements).forEach(wiring::connect);
        Arrays.stream(elements).forEach(wiring::place);
        return wiring.order.toArray(ElementRunner[]::new);
    }

    private void connect(ElementRunner reader) {
        List<ElementRunner> read = new ArrayList<>();
        sources.put(reader, read);
        Peers peers = new Peers() {
            @Override
            public Optional<DoubleSupplier> find(String name) {
                int dot = name.indexOf('.');
                ElementRunner source = dot < 0 ? null : called(name.substring(0, dot));
                if (source == null) {
                    return Optional.empty();
                }
                read.add(source);
                return source.find(name.substring(dot + 1));
            }

            @Override
            public Optional<DoubleSupplier> find(Signal signal) {
                return runners.values().stream()
                        .filter(source -> source.offers(signal))
                        .findFirst()
                        .flatMap(source -> find(source.name() + "." + signal.name()));
            }

            @Override
            public Optional<CtDataSheet> ct(Channel input) {
                return Optional.ofNullable(instruments.get(input.name()))
                        .flatMap(given -> Instruments.dataSheet(given, input));
            }

            @Override
            public DoubleSupplier othersTrip() {
                ElementRunner[] others = runners.values().stream()
                        .filter(other -> !other.name().equals(reader.name()))
                        .toArray(ElementRunner[]::new);
                read.addAll(List.of(others));
                return () -> {
                    for (ElementRunner other : others) {
                        if (other.tripsRelay()) {
                            return 1;
                        }
                    }
                    return 0;
                };
            }

            @Override
            public boolean acts(String element) {
                ElementRunner runner = called(element);
                return runner != null && !runner.observes();
            }
        };
        try {
            reader.connect(peers);
        } catch (SettingException e) {
            throw new SettingException(
                    reader.name().equals("logic") ? "logic" : "elements", reader.name() + ": " + e.getMessage());
        }
    }

    private @Nullable ElementRunner called(String name) {
        List<ElementRunner> ofType = runners.values().stream()
                .filter(runner -> runner.type().name().equals(name))
                .toList();
        return runners.getOrDefault(name, ofType.size() == 1 ? ofType.get(0) : null);
    }

    /** In a ring, one element reads the sample before. */
    private void place(ElementRunner runner) {
        if (visited.add(runner)) {
            sources.getOrDefault(runner, List.of()).forEach(this::place);
            order.add(runner);
        }
    }
}
