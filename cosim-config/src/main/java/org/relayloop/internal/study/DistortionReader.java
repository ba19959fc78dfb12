package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Unit;

/** Reads what a source event adds to the sinusoid: a direct voltage, and harmonics. */
final class DistortionReader {
    private static final int HIGHEST_ORDER = 50;
    private static final Shape.Quantity ORDER =
            Key.whole("order", 2, HIGHEST_ORDER, "").quantity();
    private static final Shape.Quantity SHARE =
            Key.number("share", Unit.RATIO, -1, 1, "").quantity();

    static final Key DC_VOLTAGE = Key.number(
            "dc-voltage", Unit.VOLT, -1e5, 1e5, "A direct voltage between its neutral and ground, which drives GIC");
    static final Key HARMONICS = Key.of(
            "harmonics",
            new Shape.ListOf(new Shape.Pair(ORDER, SHARE), 0, HIGHEST_ORDER),
            "Orders, and their shares of its fundamental voltage. They replace any earlier ones");

    private DistortionReader() {}

    static boolean given(Section event) {
        return event.has(DC_VOLTAGE) || event.has(HARMONICS);
    }

    static Event.SourceDistortion read(Section event, long atNs, int number, int index, Source source) {
        if (event.has(DC_VOLTAGE) && !source.grounded()) {
            throw event.error(
                    DC_VOLTAGE,
                    source.name() + " has no earthed neutral, so this drives no current: give it"
                            + " 'connection: grounded-star', or remove this");
        }
        return new Event.SourceDistortion(
                atNs,
                number,
                index,
                event.optional(DC_VOLTAGE),
                event.has(HARMONICS) ? Optional.of(harmonics(event)) : Optional.empty());
    }

    private static List<Event.Harmonic> harmonics(Section event) {
        List<Event.Harmonic> harmonics = new ArrayList<>();
        for (Value item : event.items(HARMONICS)) {
            List<Value> pair = ((Value.Items) item).items();
            int order = (int) Scalars.number(pair.get(0), ORDER, Double.NaN);
            if (harmonics.stream().anyMatch(earlier -> earlier.order() == order)) {
                throw item.place().error("the order " + order + " is given twice: remove one");
            }
            harmonics.add(new Event.Harmonic(order, Scalars.number(pair.get(1), SHARE, Double.NaN)));
        }
        harmonics.sort(Comparator.comparingInt(Event.Harmonic::order));
        return List.copyOf(harmonics);
    }

    /** Returns the changes in words. */
    static List<String> words(Event.SourceDistortion distortion) {
        List<String> words = new ArrayList<>();
        distortion.directV().ifPresent(directV -> words.add(Quantities.format(directV, Unit.VOLT) + " DC"));
        distortion.harmonics().ifPresent(list -> words.add(list.isEmpty() ? "no harmonics" : "new harmonics"));
        return words;
    }
}
