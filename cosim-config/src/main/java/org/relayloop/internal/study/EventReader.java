package org.relayloop.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Unit;

/** Reads the events: those of the network, and those of the relays' binary inputs. */
final class EventReader {
    static final double LONGEST_S = 86_400;

    static final Key AT =
            Key.number("at", Unit.SECOND, 0, LONGEST_S, "When it happens").needed();
    private static final Key CLOSE = Key.reference("close", "A breaker, whose poles close at once");
    private static final Key OPEN =
            Key.reference("open", "A breaker, whose contacts part. Each pole then interrupts at its current zero");
    private static final Key FAULT = Key.reference("fault", "The bus at which a fault begins");
    private static final Key PHASES = Key.of(
                    "phases",
                    new Shape.Text("phases such as AG, BC, ABCG, L1-E or 3PH", 30),
                    "The phases that are joined to a common point. G grounds that point")
            .needed();
    private static final Key RESISTANCE = Key.number("resistance", Unit.OHM, 0, 1e7, "Of each path of the fault")
            .byDefault("0 ohm");
    private static final Key ARC_VOLTAGE = Key.number(
                    "arc-voltage",
                    Unit.VOLT,
                    0,
                    1e6,
                    "Of an arc in each path of the fault, beside its resistance: a square wave against the current")
            .byDefault("0 V");
    private static final Key ZONE = Key.choice(
                    "zone",
                    List.of("outside", "inside"),
                    "Which side of the current transformers it is on, where its bus holds a winding")
            .otherwise("inside, if the bus holds only that winding and breakers");
    private static final Key OPEN_CT = Key.reference("open-ct", "A relay, some of whose current transformers go open");
    private static final Key BLOW_FUSE =
            Key.reference("blow-fuse", "A relay, some of whose voltage transformers' fuses blow");
    private static final Key SIGNALS = Key.of(
                    "signals",
                    new Shape.ListOf(new Shape.Text("an input such as hv.va", 70), 1, 64),
                    "The inputs that read zero from then on")
            .needed();
    private static final Key CLEAR =
            Key.reference("clear", "A bus or a transformer, whose faults go out at their next current zeros");
    static final Key SOURCE = Key.reference("source", "A source that takes new values");
    private static final Key NOTE = Key.of(
                    "note",
                    new Shape.Text("a few words", 200),
                    "Something that an outside plant or a record does by itself. It dates the timeline and the expectations")
            .needed();
    private static final Key FREQUENCY =
            Key.number("frequency", Unit.HERTZ, 1, 1000, "Its new frequency. Its phase runs on without a jump");
    private static final Map<Key, InputChange.Kind> INPUTS = new LinkedHashMap<>();

    static {
        INPUTS.put(Key.reference("reset", "A relay, whose latches are cleared"), InputChange.Kind.RESET);
        INPUTS.put(Key.reference("block", "A relay, whose external block goes on"), InputChange.Kind.BLOCK);
        INPUTS.put(Key.reference("unblock", "A relay, whose external block goes off"), InputChange.Kind.UNBLOCK);
    }

    static final Shape.OneOf EVENT = new Shape.OneOf(Stream.concat(
                    Stream.of(
                            Shape.Group.of(CLOSE, AT),
                            Shape.Group.of(OPEN, AT),
                            Shape.Group.of(FAULT, AT, PHASES, RESISTANCE, ARC_VOLTAGE, ZONE),
                            WindingEventReader.faultKeys(AT, RESISTANCE).and(List.of(ARC_VOLTAGE)),
                            Shape.Group.of(CLEAR, AT),
                            WindingEventReader.tapKeys(AT),
                            WindingEventReader.deformKeys(AT),
                            Shape.Group.of(OPEN_CT, AT, SIGNALS),
                            Shape.Group.of(BLOW_FUSE, AT, SIGNALS),
                            Shape.Group.of(NOTE, AT),
                            Shape.Group.of(
                                    SOURCE,
                                    AT,
                                    SourceReader.VOLTAGE,
                                    SourceReader.ANGLE,
                                    FREQUENCY,
                                    DistortionReader.DC_VOLTAGE,
                                    DistortionReader.HARMONICS)),
                    INPUTS.keySet().stream().map(key -> Shape.Group.of(key, AT)))
            .toList());

    final List<Event> events = new ArrayList<>();
    final List<InputChange> inputChanges = new ArrayList<>();
    final List<Study.EventText> texts = new ArrayList<>();

    private final Network network;
    private final Names buses;
    private final Names breakers;
    private final Names sources;
    private final WindingEventReader windings;
    private final Names relays;

    private final Set<String> switched = new HashSet<>();
    private final Set<String> faultedPlaces = new LinkedHashSet<>();

    EventReader(Network network, Names relays) {
        buses = new Names("bus", network.buses());
        breakers = Names.of("breaker", network.breakers(), Breaker::name);
        sources = Names.of("source", network.sources(), Source::name);
        windings = new WindingEventReader(network, events);
        this.network = network;
        this.relays = relays;
    }

    /** Reads the events in the order in which they happen, and warns of those that the run or the relays would miss. */
    void read(List<Value> items, long holdOffNs, long durationNs, List<String> warnings) {
        List<Section> sections = items.stream().map(Section::new).toList();
        List<Integer> inTime = IntStream.range(0, sections.size())
                .boxed()
                .sorted(Comparator.comparingLong(number -> sections.get(number).nanoseconds(AT)))
                .toList();
        for (int number : inTime) {
            Section section = sections.get(number);
            long atNs = section.nanoseconds(AT);
            int networkEvents = events.size();
            texts.add(new Study.EventText(atNs, read(section, atNs, number)));
            if (events.size() > networkEvents && !network.sources().isEmpty()) {
                checkSwitching(section, warnings);
            }
            if (atNs >= durationNs) {
                warnings.add(section.place(AT.name())
                        .describe("the run ends before this event: move it, or lengthen the duration"));
            } else if (atNs < holdOffNs && events.size() > networkEvents && !setsTheStart(events.get(networkEvents))) {
                warnings.add(
                        section.place(AT.name())
                                .describe(
                                        "a relay holds off until " + Quantities.format(holdOffNs * 1e-9, Unit.SECOND)
                                                + ", while its windows fill, so its answer to this event may come late: move the event past that"));
            }
        }
    }

    /** Warns of a first event that finds its breaker as it would leave it. Later, a relay may have opened it. */
    private void checkSwitching(Section section, List<String> warnings) {
        Key key = section.has(CLOSE) ? CLOSE : OPEN;
        if (!section.has(key)) {
            return;
        }
        Breaker breaker = network.breakers().get(breakers.indexOf(section.value(key)));
        boolean first = switched.add(breaker.name());
        if (first && breaker.closed() == key.equals(CLOSE) && (!breaker.closed() || events.size() == 1)) {
            warnings.add(section.place(key.name())
                    .describe(breaker.name() + " is " + (breaker.closed() ? "closed" : "open")
                            + " already, so this does nothing: set breakers." + breaker.name() + ".closed to "
                            + !breaker.closed()));
        }
    }

    /** Adds one event, and returns it in words. */
    private String read(Section section, long atNs, int number) {
        if (section.has(CLOSE)) {
            events.add(new Event.Close(atNs, number, breakers.indexOf(section.value(CLOSE))));
            return section.text(CLOSE) + " closes";
        } else if (section.has(OPEN)) {
            events.add(new Event.Open(atNs, number, breakers.indexOf(section.value(OPEN))));
            return section.text(OPEN) + " parts its contacts";
        } else if (section.has(FAULT)) {
            return busFault(section, atNs, number);
        } else if (section.has(WindingEventReader.WINDING_FAULT)) {
            faultedPlaces.add(section.text(WindingEventReader.WINDING_FAULT));
            return windings.windingFault(
                    section, atNs, number, section.number(RESISTANCE), section.number(ARC_VOLTAGE));
        } else if (section.has(CLEAR)) {
            new Names("earlier fault at", List.copyOf(faultedPlaces)).indexOf(section.value(CLEAR));
            events.add(new Event.Clear(atNs, number, section.text(CLEAR)));
            return "the fault at " + section.text(CLEAR) + " begins to clear";
        } else if (section.has(WindingEventReader.TAP)) {
            return windings.tapChange(section, atNs, number);
        } else if (section.has(WindingEventReader.DEFORM)) {
            return windings.deformation(section, atNs, number);
        } else if (section.has(OPEN_CT) || section.has(BLOW_FUSE)) {
            Key kind = section.has(OPEN_CT) ? OPEN_CT : BLOW_FUSE;
            relays.indexOf(section.value(kind));
            return (kind.equals(OPEN_CT) ? "open CT on " : "blown fuse on ") + section.text(kind) + " "
                    + section.items(SIGNALS).stream()
                            .map(item -> Scalars.text(item, Shape.NAME))
                            .collect(Collectors.joining(", "));
        } else if (section.has(NOTE)) {
            return section.text(NOTE);
        } else if (section.has(SOURCE)) {
            return sourceChange(section, atNs, number);
        }
        Key key = INPUTS.keySet().stream().filter(section::has).findFirst().orElseThrow();
        inputChanges.add(new InputChange(atNs, relays.indexOf(section.value(key)), requireNonNull(INPUTS.get(key))));
        return key.name() + " of " + section.text(key);
    }

    /** Returns when each of a relay's instrument transformers fails, in seconds and by input. */
    static Map<String, Double> failures(List<Value> items, String relay, Nameplate nameplate) {
        Map<String, Double> failures = new HashMap<>();
        for (Section event : items.stream().map(Section::new).toList()) {
            Key kind = event.has(OPEN_CT) ? OPEN_CT : BLOW_FUSE;
            if (event.has(kind) && event.text(kind).equals(relay)) {
                Map<String, List<String>> signals = SideSum.inputsBySignal(nameplate);
                signals.keySet().removeIf(name -> name.matches(".*\\.v[abc]") == kind.equals(OPEN_CT));
                Names names = new Names(kind.equals(OPEN_CT) ? "current" : "voltage", List.copyOf(signals.keySet()));
                for (int signal : names.indicesOf(event.items(SIGNALS))) {
                    requireNonNull(signals.get(names.names().get(signal)))
                            .forEach(input -> failures.merge(input, event.number(AT), Math::min));
                }
            }
        }
        return failures;
    }

    private String busFault(Section section, long atNs, int number) {
        // With no network here, the bus is a node of an outside model.
        boolean networked = !network.sources().isEmpty();
        String bus = networked ? buses.names().get(buses.indexOf(section.value(FAULT))) : section.text(FAULT);
        Optional<Boolean> inside = section.has(ZONE) ? Optional.of(section.flag(ZONE)) : Optional.empty();
        if (networked && inside.orElse(false) && network.windingsOn(bus) != 1) {
            throw section.error(
                    ZONE,
                    "the bus " + bus
                            + " does not hold exactly one winding, so it is in no transformer's zone: remove this");
        }
        String letters = FaultPhases.letters(section.text(PHASES), section.place(PHASES.name()));
        List<Integer> phases = letters.chars()
                .filter(letter -> letter != 'G')
                .map(letter -> letter - 'A')
                .sorted()
                .boxed()
                .toList();
        events.add(new Event.BusFault(
                atNs,
                number,
                bus,
                phases,
                letters.contains("G"),
                section.number(RESISTANCE),
                inside,
                section.number(ARC_VOLTAGE)));
        faultedPlaces.add(bus);
        return "fault " + letters + " at " + bus
                + (inside.orElse(network.isTerminal(bus)) ? ", on the transformer's terminals" : "");
    }

    private String sourceChange(Section section, long atNs, int number) {
        List<String> changes = Stream.of(SourceReader.VOLTAGE, SourceReader.ANGLE, FREQUENCY)
                .filter(section::has)
                .map(key -> Scalars.format(section.number(key), key.shape()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (changes.isEmpty() && !DistortionReader.given(section)) {
            throw section.place().error("nothing changes: add voltage, angle or frequency, or dc-voltage or harmonics");
        }
        int source = sources.indexOf(section.value(SOURCE));
        if (!changes.isEmpty()) {
            events.add(new Event.SourceChange(
                    atNs,
                    number,
                    source,
                    section.optional(SourceReader.VOLTAGE),
                    section.optional(SourceReader.ANGLE),
                    section.optional(FREQUENCY)));
        }
        if (DistortionReader.given(section)) {
            Event.SourceDistortion distortion = DistortionReader.read(
                    section, atNs, number, source, network.sources().get(source));
            events.add(distortion);
            changes.addAll(DistortionReader.words(distortion));
        }
        return section.text(SOURCE) + " goes to " + String.join(", ", changes);
    }

    /** A study that runs off its rated frequency changes its sources at once, and expects no answer to that. */
    private static boolean setsTheStart(Event event) {
        return event instanceof Event.SourceChange && event.atNs() == 0;
    }
}
