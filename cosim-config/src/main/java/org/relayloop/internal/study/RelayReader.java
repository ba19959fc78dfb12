package org.relayloop.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Section;
import org.relayloop.internal.shape.Shape;
import org.relayloop.relay.CardSettings;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.Setting;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;

/** Reads a relay's card and elements. The elements' keys come from the element types, plug-ins included. */
final class RelayReader {
    static final Key PROTECTS = Key.reference("protects", "The transformer whose terminals it measures");
    static final Key TRIPS = Key.of(
                    "trips",
                    new Shape.ListOf(Shape.NAME, 0, RelaySettings.MAX_BREAKERS),
                    "The breakers that it opens, and whose state it reads")
            .otherwise("none: open loop");
    static final Key BLOCKED_BY = Key.of(
            "blocked-by",
            new Shape.ListOf(Shape.NAME, 0, 32),
            "The relays whose block holds this one, a plant step later");
    private static final Key WITHOUT = Key.of(
            "without",
            new Shape.ListOf(new Shape.Text("a signal, voltages or neutrals", 20), 0, 30),
            "The signals that are not wired to it, such as hv.in");
    private static final Key LATCH = Key.flag(
                    "latch",
                    "Whether a trip stays until a reset. If not, it drops once its element has and its breakers are open")
            .byDefault("true");
    private static final Key ACTION = Key.choice(
                    "action",
                    List.of("trip", "observe"),
                    "An element that observes reports its verdict and trips nothing")
            .byDefault("trip");

    private static final Shape.Group CHANNEL = group(CardSettings.PER_CHANNEL);
    private static final Key CHANNELS = Key.of(
            "channels",
            new Shape.Group(NameplateReader.SIDES.stream()
                    .flatMap(side ->
                            Stream.of("va", "vb", "vc", "ia", "ib", "ic", "in").map(signal -> side + "." + signal))
                    .map(name -> Key.of(name, CHANNEL, "One input"))
                    .toList()),
            "Errors of single channels, which add to the card's");
    private static final Shape.Group CARD_KEYS = group(CardSettings.COMMON).and(List.of(CHANNELS));
    private static final Key CARD = Key.of("card", CARD_KEYS, "The acquisition card");

    private final Map<String, ElementType> types;
    private final Key elements;

    RelayReader(Map<String, ElementType> types) {
        this.types = types;
        List<Key> keys = types.values().stream()
                .map(type -> Key.of(
                        type.name(),
                        Shape.Group.of(ACTION).and(group(type.settings()).keys()),
                        "The " + type.name() + " element"))
                .toList();
        elements = Key.of("elements", new Shape.Group(keys), "Its protection elements")
                .otherwise("the default scheme");
    }

    private static Shape.Group group(List<Setting> settings) {
        return new Shape.Group(settings.stream().map(Key::of).toList());
    }

    Shape.Group shape() {
        return Shape.Group.of(PROTECTS, TRIPS, CARD, elements, LATCH, BLOCKED_BY, WITHOUT, TransformerReader.NAMEPLATE);
    }

    /** Returns a nameplate that knows which inputs a relay lacks. */
    static Nameplate wired(Section relay, Nameplate nameplate) {
        List<String> inputs = nameplate.inputs().stream().map(Signal::name).toList();
        Names words = new Names(
                "signal",
                Stream.concat(inputs.stream(), Stream.of("voltages", "neutrals"))
                        .toList());
        Set<String> missing = new HashSet<>();
        for (int index : words.indicesOf(relay.items(WITHOUT))) {
            String word = words.names().get(index);
            String pattern = word.equals("voltages") ? ".*\\.v." : word.equals("neutrals") ? ".*\\.in" : word;
            inputs.stream().filter(name -> name.matches(pattern)).forEach(missing::add);
        }
        return new Nameplate(nameplate.ratingVa(), nameplate.frequencyHz(), nameplate.windings(), missing);
    }

    RelaySettings read(Section relay, Nameplate nameplate, long seed) {
        CardSettings card = card(relay.section(CARD), nameplate);
        List<ElementSettings> chosen = new ArrayList<>();
        relay.sections(elements)
                .forEach((name, section) -> chosen.add(element(requireNonNull(types.get(name)), section, card)));
        RelaySettings settings = new RelaySettings(
                card,
                chosen.isEmpty() ? ElementSettings.defaultScheme(nameplate) : chosen,
                relay.flag(LATCH),
                relay.items(TRIPS).size(),
                seed);
        placingErrors(relay, () -> new Relay(settings));
        return settings;
    }

    private static CardSettings card(Section card, Nameplate nameplate) {
        card.atMostOne(
                CARD_KEYS.key("samples-per-cycle").orElseThrow(),
                CARD_KEYS.key("rate").orElseThrow());
        Map<String, Settings> channels = new HashMap<>();
        card.sections(CHANNELS)
                .forEach((name, channel) -> channels.put(name, settings(CardSettings.PER_CHANNEL, channel, nameplate)));
        return placingErrors(card, () -> new CardSettings(settings(CardSettings.COMMON, card, nameplate), channels));
    }

    private static ElementSettings element(ElementType type, Section section, CardSettings card) {
        return placingErrors(section, () -> {
            Settings settings = settings(type.settings(), section, card.common().nameplate());
            // Only building an element shows whether its settings agree.
            type.create(settings, card.samplesPerCycle());
            return new ElementSettings(type, settings, section.choice(ACTION).equals("observe"));
        });
    }

    private static Settings settings(List<Setting> declared, Section section, Nameplate nameplate) {
        Map<String, Double> given = new HashMap<>();
        for (Key key : group(declared).keys()) {
            if (section.has(key)) {
                given.put(key.name(), section.number(key, nameplate.ratedCurrentA(0)));
            }
        }
        return Settings.of(declared, given, nameplate);
    }

    private static <T> T placingErrors(Section section, Supplier<T> builder) {
        try {
            return builder.get();
        } catch (SettingException e) {
            throw (e.key().isEmpty() ? section.place() : section.place(e.key())).error(e.problem());
        }
    }
}
