package org.relayloop.internal.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;

/**
 * How a study's federates talk.
 *
 * @param keys other names for keys such as R1/hv.va
 * @param scales factors on what the plant publishes, by the usual key
 * @param tripMessages by relay, for those that send their trip from an endpoint
 */
public record HelicsSettings(
        Inputs inputs,
        String core,
        Map<String, String> keys,
        Map<String, Double> scales,
        Map<String, TripMessage> tripMessages) {
    public enum Inputs {
        DOUBLES,
        PHASORS,
        BLOCKS
    }

    /**
     * How a relay's trip travels as a message.
     *
     * @param to the endpoints that get it
     */
    public record TripMessage(List<String> to, long delayNs, boolean lost, Place place) {}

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
    private static final Shape SCALE = new Shape.Quantity(Unit.NONE, -1e12, 1e12);
    private static final Key SCALES = Key.of(
            "scales",
            new Shape.Named(SCALE, 10_000),
            "Multiplies what a plant publishes for a key such as R1/lv.ia, after its unit is converted");
    private static final Shape ENDPOINT = new Shape.Text("an endpoint's global name", 400);
    private static final Key TO = Key.of("to", new Shape.ListOf(ENDPOINT, 1, 64), "The endpoints that get it")
            .otherwise("R1/breaker, for the relay R1");
    private static final Key DELAY = Key.number(
                    "delay", Unit.SECOND, 0, 3600, "A HELICS filter holds it back this long")
            .byDefault("0 s")
            .usually(1e-6, 1);
    private static final Key LOST = Key.flag("lost", "A HELICS filter drops it").byDefault("false");
    private static final Key TRIP_MESSAGES = Key.of(
            "trip-messages",
            new Shape.Named(Shape.Group.of(TO, DELAY, LOST), 1000),
            "The relays that send their trip as a message, OPEN or CLOSED, from an endpoint");
    static final Key KEY = Key.of(
            "helics", Shape.Group.of(INPUTS, CORE, KEYS, SCALES, TRIP_MESSAGES), "For the federates and --link helics");

    static HelicsSettings read(Section section, List<RelayPlan> relays) {
        Map<String, String> keys = new HashMap<>();
        section.section(KEYS).values().forEach((name, value) -> {
            new Names("key", relays.stream().flatMap(HelicsSettings::usualKeys).toList()).indexOf(name, value.place());
            keys.put(name, Scalars.text(value, KEY_TEXT));
        });
        Inputs inputs = Inputs.valueOf(section.choice(INPUTS).toUpperCase(Locale.ROOT));
        if (inputs == Inputs.BLOCKS && !section.section(SCALES).values().isEmpty()) {
            throw section.error(
                    SCALES, "a block holds primary volts and amperes: remove this, or send a key for each signal");
        }
        return new HelicsSettings(
                inputs, section.choice(CORE), keys, scales(section, relays), tripMessages(section, relays));
    }

    private static Map<String, Double> scales(Section section, List<RelayPlan> relays) {
        Names signals = new Names(
                "signal",
                relays.stream()
                        .flatMap(relay -> relay.settings().nameplate().inputs().stream()
                                .map(input -> usualKey(relay, input.name())))
                        .toList());
        Map<String, Double> scales = new HashMap<>();
        section.section(SCALES).values().forEach((name, value) -> {
            signals.indexOf(name, value.place());
            double scale = Scalars.number(value, SCALE, Double.NaN);
            if (scale == 0) {
                throw value.place().error("a scale of 0 leaves no signal: list it under the relay's 'without' instead");
            }
            scales.put(name, scale);
        });
        return scales;
    }

    private static Map<String, TripMessage> tripMessages(Section section, List<RelayPlan> relays) {
        Map<String, TripMessage> messages = new LinkedHashMap<>();
        section.sections(TRIP_MESSAGES).forEach((name, own) -> {
            RelayPlan relay =
                    relays.get(Names.of("relay", relays, RelayPlan::name).indexOf(name, own.place()));
            List<String> to = own.has(TO)
                    ? own.items(TO).stream()
                            .map(item -> Scalars.text(item, ENDPOINT))
                            .distinct()
                            .toList()
                    : List.of(usualKey(relay, "breaker"));
            messages.put(name, new TripMessage(to, own.nanoseconds(DELAY), own.flag(LOST), own.place()));
        });
        return messages;
    }

    private static Stream<String> usualKeys(RelayPlan relay) {
        return Stream.of(
                        relay.settings().nameplate().inputs().stream().map(Signal::name),
                        IntStream.rangeClosed(1, relay.breakers().size())
                                .mapToObj(number -> "breaker-closed-" + number),
                        Stream.of("external-block", "reset", "step", "samples", "trip", "block", "outputs", "changes"),
                        Stream.of("switch-status", "trip-message"))
                .flatMap(names -> names)
                .map(name -> usualKey(relay, name));
    }

    public static String usualKey(RelayPlan relay, String name) {
        return relay.name() + "/" + name;
    }

    public String key(RelayPlan relay, String name) {
        String usual = usualKey(relay, name);
        return keys.getOrDefault(usual, usual);
    }

    public Optional<Double> scale(RelayPlan relay, String signal) {
        return Optional.ofNullable(scales.get(usualKey(relay, signal)));
    }

    public Optional<TripMessage> tripMessage(RelayPlan relay) {
        return Optional.ofNullable(tripMessages.get(relay.name()));
    }

    /** For a run with no HELICS, in which a delayed or lost trip would act at once. */
    public void refuseFilters() {
        for (TripMessage message : tripMessages.values()) {
            if (message.delayNs() > 0 || message.lost()) {
                throw message.place().error("only HELICS delays or drops a trip: add --link helics, or remove this");
            }
        }
    }
}
