package org.relayloop.internal.fmu.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.modelica.Syntax;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.plant.OutsidePlant;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.Ports;
import org.relayloop.internal.study.FmuMapping;
import org.relayloop.internal.study.Study;

/** Finds a study's signals and breakers among the variables of a user's FMU. */
public final class UserFmu {
    private final Study study;
    private final FmuArchive archive;
    private final FmuMapping mapping;
    private final List<String> warnings = new ArrayList<>();

    private UserFmu(Study study, Path file) {
        this.study = study;
        archive = new FmuArchive(file);
        mapping = study.surroundings().fmu();
    }

    public static Plant start(Study study, Path file, Duration patience, PlantListener listener) {
        return new UserFmu(study, file).start(patience, listener);
    }

    private Plant start(Duration patience, PlantListener listener) {
        Network network = study.scenario().network();
        Ports ports = new Ports(
                IntStream.range(0, network.transformers().size())
                        .mapToObj(this::terminals)
                        .toList(),
                IntStream.range(0, network.breakers().size())
                        .mapToObj(this::breaker)
                        .toList(),
                List.of(),
                List.of(),
                Map.of(),
                mapping.leadNs(),
                Optional.empty());
        mapping.parameters().forEach(this::existing);
        if (!study.scenario().events().isEmpty() || study.hasNetwork()) {
            warnings.add(
                    "the FMU has its own network and events. The study's are not applied to it, and only date the timeline");
        }
        long stepNs = study.scenario().stepNs();
        return new OutsidePlant(
                ports,
                new FmuSolver(archive, ports, mapping.parameters(), stepNs, 0, patience),
                stepNs,
                listener,
                warnings);
    }

    private String existing(FmuMapping.Named named) {
        FmuArchive.Scalar variable = archive.variables.get(named.variable());
        if (variable == null) {
            throw named.place()
                    .error(archive.file.getFileName() + " has no variable " + Spelling.quote(named.variable()) + ": "
                            + Spelling.offer(named.variable(), archive.variables.keySet()));
        }
        if (!FmuWorker.TYPES.contains(variable.type())) {
            throw named.place()
                    .error(Spelling.quote(named.variable()) + " is a " + variable.type()
                            + ": name a number or a Boolean");
        }
        return named.variable();
    }

    private Optional<String> guess(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name, Syntax.plain(name)))
                .filter(archive.variables::containsKey)
                .findFirst()
                .map(name -> existing(new FmuMapping.Named(name, 1, mapping.place())));
    }

    private InputException unmapped(String name, String key, String otherwise) {
        return mapping.place()
                .error(archive.file.getFileName() + " has no variable for " + name + ". Name one under fmu." + key
                        + otherwise + ": " + Spelling.offer(name, archive.variables.keySet()));
    }

    private List<Ports.Reading> terminals(int index) {
        Transformer transformer = study.scenario().network().transformers().get(index);
        boolean alone = study.scenario().network().transformers().size() == 1;
        List<Ports.Reading> readings = new ArrayList<>();
        for (String signal : transformer.signalNames()) {
            String name = transformer.name() + "." + signal;
            Side side = transformer.sides().get(readings.size() / Plant.SIGNALS_PER_SIDE);
            boolean needed = (!signal.endsWith(".in") || side.wiring() == Wiring.GROUNDED_STAR)
                    && study.relays().stream()
                            .anyMatch(relay -> relay.transformer() == index
                                    && !relay.settings()
                                            .nameplate()
                                            .missingInputs()
                                            .contains(signal));
            Optional<Ports.Reading> reading = mapping.signal(name)
                    .map(named -> new Ports.Reading(existing(named), named.number()))
                    .or(() -> guess(name, alone ? signal : name).map(variable -> new Ports.Reading(variable, 1)));
            if (reading.isEmpty() && needed) {
                throw unmapped(name, "signals", ", or list " + signal + " in the relay's 'without'");
            }
            readings.add(reading.orElse(Ports.Reading.NONE));
        }
        return readings;
    }

    private Ports.OfBreaker breaker(int index) {
        String name = study.scenario().network().breakers().get(index).name();
        boolean wired = study.relays().stream()
                .anyMatch(relay -> relay.closedLoop()
                        && (relay.breakers().contains(index) || relay.backUps().contains(index)));
        String trip = mapping.trip(name)
                .map(this::existing)
                .or(() -> guess(name + ".trip"))
                .orElse("");
        if (wired && trip.isEmpty()) {
            throw unmapped(name + ".trip", "breakers." + name + ".trip", "");
        }
        if (wired && !requireNonNull(archive.variables.get(trip)).causality().equals("input")) {
            throw mapping.trip(name)
                    .map(FmuMapping.Named::place)
                    .orElse(mapping.place())
                    .error(Spelling.quote(trip) + " is no input of the FMU: name one that is");
        }
        List<String> closed = mapping.closed(name).stream().map(this::existing).toList();
        if (closed.isEmpty()) {
            closed = Stream.of("a", "b", "c")
                    .flatMap(phase -> guess(name + ".closed-" + phase, name + ".closed").stream())
                    .toList();
        } else if (closed.size() == 1) {
            closed = Collections.nCopies(3, closed.get(0));
        }
        if (closed.size() < 3) {
            warnings.add("the FMU does not show whether " + name
                    + " is closed, so it counts as closed throughout: name fmu.breakers." + name + ".closed");
        }
        return new Ports.OfBreaker(name, trip, closed.size() < 3 ? List.of() : closed);
    }
}
