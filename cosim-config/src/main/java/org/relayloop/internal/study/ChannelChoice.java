package org.relayloop.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Scalars;
import org.relayloop.internal.shape.Section;
import org.relayloop.internal.shape.Shape;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Unit;

/**
 * A record's channel, as a study names it for a signal.
 *
 * @param channel its number from 1, or its name
 */
public record ChannelChoice(String channel, OptionalDouble scale, Place place) {
    private static final Key CHANNEL = Key.of(
                    "channel", new Shape.Text("a channel's number or name", 200), "An analog channel of the record")
            .needed();
    private static final Key SCALE = Key.number(
                    "scale", Unit.NONE, -1e12, 1e12, "Multiplies it, once it is in primary volts or amperes")
            .otherwise("1");
    private static final Shape SUM = new Shape.ListOf(new Shape.Brief(Shape.Group.of(CHANNEL, SCALE)), 1, 16);

    static final Key KEY = Key.of(
                    "channels",
                    new Shape.Group(RelayReader.inputNames().stream()
                            .map(name -> Key.of(name, SUM, "A channel, or several that are summed"))
                            .toList()),
                    "For replay: where a record has each signal")
            .otherwise("the channels that are named as the signals");

    /** Returns a relay's choices by signal. */
    public static Map<String, List<ChannelChoice>> of(StudyFile file, String relay) {
        Section channels = Objects.requireNonNull(relays(file).get(relay)).section(KEY);
        Map<String, List<ChannelChoice>> choices = new HashMap<>();
        channels.values()
                .keySet()
                .forEach(signal -> choices.put(
                        signal,
                        channels.items(Key.of(signal, SUM, "")).stream()
                                .map(item -> Section.ofBrief(item, CHANNEL))
                                .map(own -> new ChannelChoice(own.text(CHANNEL), own.optional(SCALE), own.place()))
                                .toList()));
        return choices;
    }

    private static Map<String, Section> relays(StudyFile file) {
        return new Section(file.document()).sections(file.format().relays);
    }

    /**
     * Returns a study in which each relay has the signals that it maps or that a record names, and no others.
     *
     * @param finder gives the number of the first channel that has one of some names
     */
    public static StudyFile completed(StudyFile file, Function<List<String>, OptionalInt> finder) {
        file.checkShape();
        StudyFile completed = file;
        for (Map.Entry<String, Section> entry : relays(file).entrySet()) {
            Section relay = entry.getValue();
            String path = "relays." + entry.getKey() + ".";
            String transformer = relay.text(RelayReader.PROTECTS);
            Section protectedPart = new Section(file.document())
                    .sections(StudyFormat.TRANSFORMERS)
                    .getOrDefault(transformer, relay);
            Set<String> without = new TreeSet<>();
            relay.items(RelayReader.WITHOUT).forEach(item -> without.add(Scalars.text(item, Shape.NAME)));
            for (String input : RelayReader.inputNames()) {
                if (protectedPart.values().containsKey(input.substring(0, 2))
                        && !relay.section(KEY).values().containsKey(input)) {
                    OptionalInt found =
                            finder.apply(List.of(entry.getKey() + "." + input, transformer + "." + input, input));
                    if (found.isPresent()) {
                        completed = completed.with(
                                path + KEY.name() + "." + input,
                                new Value.Scalar(relay.place(), String.valueOf(found.getAsInt())));
                    } else {
                        without.add(input);
                    }
                }
            }
            completed = completed.with(
                    path + RelayReader.WITHOUT.name(),
                    new Value.Items(
                            relay.place(),
                            without.stream()
                                    .<Value>map(name -> new Value.Scalar(relay.place(), name))
                                    .toList()));
            if (!relay.has(RelayReader.ACCURACY)) {
                completed = completed.with(
                        path + RelayReader.ACCURACY.name(),
                        new Value.Scalar(relay.place(), String.valueOf(Nameplate.USUAL_ACCURACY)));
            }
        }
        return completed;
    }
}
