package org.relayloop.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.host.Memo;
import org.relayloop.internal.schema.Aliases;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.internal.schema.Usual;
import org.relayloop.relay.CardSettings;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.InstrumentSettings;
import org.relayloop.relay.Logic;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** Reads a relay's card and elements. The elements' keys come from the element types, plug-ins included. */
final class RelayReader {
    static final Key PROTECTS = Key.reference("protects", "The transformer whose terminals it measures");
    static final Key TRIPS = Key.of(
                    "trips",
                    new Shape.ListOf(Shape.NAME, 0, RelaySettings.MAX_BREAKERS),
                    "The breakers that it opens, and whose state it reads")
            .otherwise("none: open loop");
    static final Key BACK_UPS = Key.of(
                    "back-up-trips", TRIPS.shape(), "The breakers that its breaker-failure element opens")
            .otherwise("none");
    private static final Shape EQUATION =
            new Shape.Text("an equation such as differential.pickup and not supervision.inrush", 500);
    private static final Key LOGIC =
            Key.of("logic", new Shape.Named(EQUATION, 100), "Equations of your own. Those called trip and block act");
    static final Key BLOCKED_BY = Key.of(
            "blocked-by",
            new Shape.ListOf(Shape.NAME, 0, 32),
            "The relays whose block holds this one, a plant step later");
    static final Key WITHOUT = Key.of(
            "without",
            new Shape.ListOf(new Shape.Text("a signal, voltages or neutrals", 20), 0, 30),
            "The signals that are not wired to it, such as hv.in. With hv.v0 a side has only line-to-line voltages");
    private static final Key LATCH = Key.flag(
                    "latch",
                    "Whether a trip stays until a reset. If not, it drops once its element has and its breakers are open")
            .byDefault("true");
    private static final Key ACTION = Key.choice(
                    "action",
                    List.of("trip", "observe"),
                    "An element that observes reports its verdict and trips nothing")
            .byDefault("trip");
    static final Key ACCURACY = Key.number(
                    "accuracy",
                    Unit.RATIO,
                    0,
                    0.2,
                    "How far a channel's gain, and its angle in radians, may be off. It widens the estimates' intervals")
            .usually(0, Usual.AN_ERROR.most())
            .otherwise(
                    "0 with a simulated network and no such errors; else the largest that is given, and at least 0.3 %");

    private static final Shape.Group CHANNEL = SettingKeys.group(CardSettings.PER_CHANNEL);

    private static final Key CHANNELS = Key.of(
            "channels",
            new Shape.Group(inputNames().stream()
                    .map(name -> Key.of(name, CHANNEL, "One input"))
                    .toList()),
            "Errors of single channels, which add to the card's");
    private static final Shape.Group CARD_KEYS =
            SettingKeys.group(CardSettings.COMMON).and(List.of(CHANNELS));
    private static final Key CARD = Key.of("card", CARD_KEYS, "The acquisition card");

    /** A relay that can be built. */
    record Checked(RelaySettings unseeded, double holdOffS, List<Signal> outputs) {
        RelaySettings settings(long seed) {
            return new RelaySettings(
                    unseeded.card(),
                    unseeded.elements(),
                    unseeded.latch(),
                    unseeded.breakers(),
                    seed,
                    unseeded.instruments());
        }
    }

    private final Memo<List<Object>, Checked> checked = new Memo<>(64);
    private final Map<String, ElementType> types;
    private final Key elements;
    private final Key also;
    private final Key estimators;

    RelayReader(Map<String, ElementType> types) {
        this.types = types;
        elements = Key.of(
                        "elements",
                        new Shape.Switches(keys(false), DeviceNumbers.OF_ELEMENTS),
                        "Its protection elements")
                .otherwise("the default scheme");
        also = Key.of("also", elements.shape(), "More elements, or other settings for some of the default scheme's")
                .otherwise("none");
        estimators = Key.of("estimators", new Shape.Switches(keys(true), Aliases.NONE), "Its estimators")
                .otherwise("none");
    }

    private Shape.Group keys(boolean ofEstimators) {
        return new Shape.Group(types.values().stream()
                .filter(type -> type.estimator() == ofEstimators)
                .map(type -> Key.of(
                        type.name(),
                        (ofEstimators ? Shape.Group.of() : Shape.Group.of(ACTION))
                                .and(SettingKeys.group(type.settings()).keys()),
                        "The " + type.name() + (ofEstimators ? " estimator" : " element")))
                .toList());
    }

    /** Returns every input that a relay can have. */
    static List<String> inputNames() {
        return NameplateReader.SIDES.stream()
                .flatMap(side ->
                        Stream.of("va", "vb", "vc", "ia", "ib", "ic", "in").map(signal -> side + "." + signal))
                .toList();
    }

    /** Returns the keys under which elements stand. */
    List<Key> elementLists() {
        return List.of(elements, also);
    }

    Shape.Group shape() {
        return Shape.Group.of(
                PROTECTS,
                TRIPS,
                BACK_UPS,
                InstrumentReader.CTS,
                InstrumentReader.VTS,
                CARD,
                elements,
                also,
                LOGIC,
                estimators,
                LATCH,
                BLOCKED_BY,
                WITHOUT,
                ChannelChoice.KEY,
                ACCURACY,
                TransformerReader.NAMEPLATE);
    }

    /** Returns a nameplate that knows which inputs a relay lacks, and how good the others are. */
    static Nameplate wired(Section relay, Nameplate nameplate, boolean networked) {
        List<String> inputs = nameplate.inputs().stream().map(Signal::name).toList();
        List<String> sides = nameplate.singlePhase()
                ? List.of()
                : nameplate.windings().stream().map(Winding::name).toList();
        List<String> signals = Stream.concat(inputs.stream(), sides.stream().map(LineVoltages::zeroSequence))
                .toList();
        Names words = new Names(
                "signal",
                Stream.concat(signals.stream(), Stream.of("voltages", "neutrals"))
                        .toList());
        Set<String> missing = new HashSet<>();
        for (int index : words.indicesOf(relay.items(WITHOUT))) {
            String word = words.names().get(index);
            String pattern = word.equals("voltages") ? ".*\\.v[abc]" : word.equals("neutrals") ? ".*\\.in" : word;
            signals.stream().filter(name -> name.matches(pattern)).forEach(missing::add);
        }
        Section channels = relay.section(ChannelChoice.KEY);
        Map<String, Place> mapped = LineVoltages.supplied(channels, nameplate);
        mapped.forEach(words::indexOf);
        if (!networked && !mapped.isEmpty()) {
            inputs.stream().filter(name -> !mapped.containsKey(name)).forEach(missing::add);
            sides.stream()
                    .filter(side -> LineVoltages.standIn(side, channels.values().keySet()))
                    .forEach(side -> missing.add(LineVoltages.zeroSequence(side)));
        }
        double error = largestError(relay, nameplate);
        return nameplate.wired(
                missing,
                relay.optional(ACCURACY)
                        .orElse(networked && error == 0 ? 0 : Math.max(error, Nameplate.USUAL_ACCURACY)));
    }

    private static double largestError(Section relay, Nameplate nameplate) {
        Section card = relay.section(CARD);
        Map<String, Double> common = SettingKeys.given(CardSettings.COMMON, card, nameplate);
        double skewRad =
                common.getOrDefault("skew", 0.0) * nameplate.inputs().size() * Math.PI * nameplate.frequencyHz();
        double ofChannels = card.sections(CHANNELS).values().stream()
                .mapToDouble(channel -> Math.abs(SettingKeys.given(CardSettings.PER_CHANNEL, channel, nameplate)
                        .getOrDefault("gain-error", 0.0)))
                .max()
                .orElse(0);
        // A real instrument is never exact, whatever errors it is given.
        double ofInstruments = InstrumentReader.sections(relay, nameplate).values().stream()
                .flatMap(own -> SettingKeys.given(
                        InstrumentSettings.VOLTAGE.stream()
                                .filter(setting -> InstrumentReader.ERRORS.contains(setting.key()))
                                .toList(),
                        own,
                        nameplate)
                        .values()
                        .stream())
                .mapToDouble(Math::abs)
                .max()
                .orElse(
                        relay.has(InstrumentReader.CTS) || relay.has(InstrumentReader.VTS)
                                ? Nameplate.USUAL_ACCURACY
                                : 0);
        return Math.min(
                1,
                Math.abs(common.getOrDefault("gain-error", 0.0))
                        + common.getOrDefault("gain-spread", 0.0)
                        + skewRad
                        + ofChannels
                        + ofInstruments);
    }

    /** Reads a relay, and builds it once to check it. The failures of its instruments are times in seconds, by input. */
    Checked read(Section relay, Nameplate nameplate, Map<String, Double> failures) {
        // The order of the keys counts, as in the logic, and a map would not compare it.
        return checked.get(
                List.of(JsonText.inline(new Value.Mapping(relay.place(), relay.values())), nameplate, failures),
                unused -> {
                    RelaySettings settings = settings(relay, nameplate, failures);
                    Relay built = SettingKeys.placingErrors(relay, () -> new Relay(settings));
                    return new Checked(settings, built.holdOffS(), built.outputs());
                });
    }

    private RelaySettings settings(Section relay, Nameplate nameplate, Map<String, Double> failures) {
        CardSettings card = card(relay.section(CARD), nameplate);
        List<ElementSettings> chosen = new ArrayList<>(elements(relay, elements, card));
        if (chosen.isEmpty()) {
            chosen.addAll(SettingKeys.placingErrors(relay, () -> ElementSettings.defaultScheme(nameplate)));
        }
        for (ElementSettings more : elements(relay, also, card)) {
            chosen.removeIf(element -> element.type().name().equals(more.type().name()));
            chosen.add(more);
        }
        chosen.addAll(elements(relay, estimators, card));
        Map<String, String> equations = new LinkedHashMap<>();
        relay.section(LOGIC)
                .values()
                .forEach((name, text) -> equations.put(name, DeviceNumbers.withNames(Scalars.text(text, EQUATION))));
        if (!equations.isEmpty()) {
            chosen.add(element(new Logic(equations), relay.section(LOGIC).without(ACTION), card));
        }
        return new RelaySettings(
                card,
                chosen,
                relay.flag(LATCH),
                relay.items(TRIPS).size(),
                0,
                InstrumentReader.read(relay, nameplate, failures));
    }

    private static CardSettings card(Section card, Nameplate nameplate) {
        card.atMostOne(
                CARD_KEYS.key("samples-per-cycle").orElseThrow(),
                CARD_KEYS.key("rate").orElseThrow());
        Map<String, Settings> channels = new HashMap<>();
        card.sections(CHANNELS)
                .forEach((name, channel) ->
                        channels.put(name, SettingKeys.read(CardSettings.PER_CHANNEL, channel, nameplate)));
        return SettingKeys.placingErrors(
                card, () -> new CardSettings(SettingKeys.read(CardSettings.COMMON, card, nameplate), channels));
    }

    private List<ElementSettings> elements(Section relay, Key key, CardSettings card) {
        return relay.switches(key).entrySet().stream()
                .map(entry -> element(requireNonNull(types.get(entry.getKey())), entry.getValue(), card))
                .toList();
    }

    private static ElementSettings element(ElementType type, Section section, CardSettings card) {
        return SettingKeys.placingErrors(section, () -> {
            Settings settings =
                    SettingKeys.read(type.settings(), section, card.common().nameplate());
            // Only building an element shows whether its settings agree.
            type.create(settings, card.samplesPerCycle());
            return new ElementSettings(type, settings, section.choice(ACTION).equals("observe"));
        });
    }
}
