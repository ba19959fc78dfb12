package org.relayloop.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Signal;

/**
 * How a study's federates talk.
 *
 * @param keys other names for keys such as R1/hv.va
 */
public record HelicsSettings(Inputs inputs, String core, Map<String, String> keys) {
    public enum Inputs {
        DOUBLES,
        PHASORS,
        BLOCKS
    }

    private static final Key INPUTS = Key.choice(
                    "inputs",
                    List.of("doubles", "phasors", "blocks"),
                    "What a relay federate subscribes to: a value or an RMS phasor for each signal, or blocks of samples")
            .byDefault("doubles");
    private static final Key CORE = Key.choice("core", List.of("zmq", "tcp", "zmq_ss"), "The HELICS core type")
            .byDefault("zmq");
    private static final Shape KEY_TEXT = new Shape.Text("a global key", 400);
    private static final Key KEYS =
            Key.of("keys", new Shape.Named(KEY_TEXT, 10_000), "Another name for a key such as R1/hv.va or R1/trip");
    static final Key KEY = Key.of("helics", Shape.Group.of(INPUTS, CORE, KEYS), "For the federates and --link helics");

    static HelicsSettings read(Section section, List<RelayPlan> relays) {
        Map<String, String> keys = new HashMap<>();
        section.section(KEYS).values().forEach((name, value) -> {
            new Names("key", relays.stream().flatMap(HelicsSettings::usualKeys).toList()).indexOf(name, value.place());
            keys.put(name, Scalars.text(value, KEY_TEXT));
        });
        return new HelicsSettings(
                Inputs.valueOf(section.choice(INPUTS).toUpperCase(Locale.ROOT)), section.choice(CORE), keys);
    }

    private static Stream<String> usualKeys(RelayPlan relay) {
        return Stream.of(
                        relay.settings().nameplate().inputs().stream().map(Signal::name),
                        IntStream.rangeClosed(1, relay.breakers().size())
                                .mapToObj(number -> "breaker-closed-" + number),
                        Stream.of("external-block", "reset", "step", "samples", "trip", "block", "outputs", "changes"))
                .flatMap(names -> names)
                .map(name -> relay.name() + "/" + name);
    }

    public String key(RelayPlan relay, String name) {
        String usual = relay.name() + "/" + name;
        return keys.getOrDefault(usual, usual);
    }
}
