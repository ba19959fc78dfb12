package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Unit;

/** Puts the parts of one study together, and checks them against each other. */
final class StudyReader {
    /** With fewer steps in a cycle the plant's own error passes 0.1 %. */
    private static final int ADVISED_STEPS_PER_CYCLE = 80;

    private static final int LEAST_STEPS_PER_CYCLE = 16;

    private final StudyFormat format;
    private final Section top;
    private final double frequencyHz;
    /** Whether the study describes a network. If not, its parts need no buses. */
    private final boolean networked;

    private final BusUses buses;
    private final List<String> warnings;

    /** Takes the warnings that the values have raised one by one. */
    StudyReader(StudyFormat format, Section top, List<String> ofValues) {
        warnings = new ArrayList<>(ofValues);
        this.format = format;
        this.top = top;
        frequencyHz = top.number(StudyFormat.FREQUENCY);
        networked = NetworkReader.describesOne(top);

        buses = new BusUses(networked);
    }

    Study read(Path file) {
        long stepNs = top.nanoseconds(StudyFormat.STEP);
        long steps = networked || top.has(StudyFormat.DURATION) ? steps(stepNs) : 0;
        long durationNs = steps == 0 ? Long.MAX_VALUE : steps * stepNs;
        NetworkReader networkReader = new NetworkReader(top, buses, warnings);
        Network described = networkReader.described();
        List<Feeder> feeders = parts(Feeder.KEY, (name, section) -> Feeder.read(name, section, buses, file));
        if (networked) {
            buses.check(warnings);
        }
        if (top.has(GlmClock.TIME_OF_DAY) && feeders.isEmpty() && !top.has(GlmMapping.KEY)) {
            warnings.add(top.place(GlmClock.TIME_OF_DAY.name())
                    .describe("only a GridLAB-D model has a clock, so this has no effect: add one, or remove this"));
        }
        Network network = networkReader.dispatched(described, stepNs);

        Names relayNames =
                new Names("relay", List.copyOf(top.sections(format.relays).keySet()));
        RelayPlanReader planReader = new RelayPlanReader(format.relayReader, top, network, buses, relayNames, warnings);
        List<RelayPlan> relays = parts(format.relays, planReader::read);
        double holdOffS = planReader.holdOffS();
        relays.forEach(relay -> checkSampling(relay, stepNs));

        if (holdOffS * 1e9 > (double) durationNs) {
            throw top.error(
                    StudyFormat.DURATION,
                    "the run ends before a relay has filled its windows: give more than "
                            + Quantities.format(holdOffS, Unit.SECOND));
        }
        EventReader events = new EventReader(network, relayNames);
        events.read(top.items(StudyFormat.EVENTS), Math.round(holdOffS * 1e9), durationNs, warnings);
        Names busNames = new Names("bus", network.buses());
        List<String> watched = busNames.indicesOf(top.items(StudyFormat.WATCH)).stream()
                .map(busNames.names()::get)
                .toList();
        List<String> metered = Stream.of(
                        network.loads().stream().map(Load::bus),
                        feeders.stream().map(Feeder::bus),
                        watched.stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        return new Study(
                top.has(StudyFormat.NAME) ? top.text(StudyFormat.NAME) : String.valueOf(file.getFileName()),
                steps,
                new Scenario(
                        network,
                        events.events,
                        stepNs,
                        watched,
                        metered.isEmpty()
                                ? network.sources().stream()
                                        .map(Source::bus)
                                        .distinct()
                                        .toList()
                                : metered,
                        relays.stream()
                                .filter(relay -> relay.feed().isEmpty())
                                .flatMap(relay -> relay.zone().places().stream())
                                .flatMap(place -> place.voltages().stream())
                                .distinct()
                                .toList()),
                relays,
                List.copyOf(events.inputChanges),
                withZones(events, relays, network),
                ExpectationReader.read(top.sections(StudyFormat.EXPECT), relays),
                List.copyOf(warnings),
                new Surroundings(
                        new Written(top),
                        new FmuMapping(top.section(FmuMapping.KEY), network, relays),
                        HelicsSettings.read(top.section(HelicsSettings.KEY), relays),
                        top.has(GlmMapping.KEY)
                                ? Optional.of(GlmMapping.read(top.section(GlmMapping.KEY), network, file))
                                : Optional.empty(),
                        feeders,
                        GlmClock.read(top)));
    }

    /** Adds to each fault's text whether it is internal, for the relays whose points say so. */
    private List<Study.EventText> withZones(EventReader events, List<RelayPlan> relays, Network network) {
        List<Value> items = top.items(StudyFormat.EVENTS);
        List<Integer> inTime = IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparingLong(number -> new Section(items.get(number)).nanoseconds(EventReader.AT)))
                .toList();
        List<Study.EventText> texts = new ArrayList<>(events.texts);
        for (Event event : events.events) {
            if (event instanceof Event.BusFault fault) {
                String zones = relays.stream()
                        .filter(relay ->
                                relay.feed().isEmpty() && !relay.zone().places().isEmpty())
                        .filter(relay -> relay.transformer() != RelayPlan.NO_TRANSFORMER
                                || relay.zone().holds(fault, network))
                        .map(relay -> (relay.zone().holds(fault, network) ? ", inside " : ", outside ") + relay.name()
                                + "'s zone")
                        .collect(Collectors.joining());
                int at = inTime.indexOf(fault.number());
                texts.set(at, new Study.EventText(fault.atNs(), texts.get(at).text() + zones));
            }
        }
        return List.copyOf(texts);
    }

    private long steps(long stepNs) {
        double perCycle = 1e9 / frequencyHz / stepNs;
        String advised = Quantities.format(1 / frequencyHz / ADVISED_STEPS_PER_CYCLE, Unit.SECOND);
        if (perCycle < LEAST_STEPS_PER_CYCLE) {
            throw top.error(
                    StudyFormat.STEP,
                    "a cycle has fewer than " + LEAST_STEPS_PER_CYCLE + " steps: give " + advised + " or less");
        } else if (perCycle < ADVISED_STEPS_PER_CYCLE) {
            warnings.add(top.place(StudyFormat.STEP.name())
                    .describe("so long a step distorts the waveforms: give " + advised + " or less"));
        }
        long steps = (top.nanoseconds(StudyFormat.DURATION) + stepNs - 1) / stepNs;
        if (steps > StudyFormat.MAX_STEPS) {
            throw top.error(
                    StudyFormat.DURATION,
                    "this takes " + steps + " steps, and the limit is " + StudyFormat.MAX_STEPS
                            + ": check its unit, shorten it or lengthen the step");
        }
        return steps;
    }

    private <T> List<T> parts(Key key, BiFunction<String, Section, T> reader) {
        return top.sections(key).entrySet().stream()
                .map(entry -> reader.apply(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void checkSampling(RelayPlan relay, long stepNs) {
        double periodS = 1 / relay.settings().card().rateHz();
        if (stepNs * 1e-9 > periodS * (1 + 1e-6)) {
            warnings.add(top.place(StudyFormat.STEP.name())
                    .describe(relay.name() + " samples faster than the plant steps, so it sees straight"
                            + " lines between the steps: give " + Quantities.format(periodS, Unit.SECOND)
                            + " or less"));
        }
    }
}
