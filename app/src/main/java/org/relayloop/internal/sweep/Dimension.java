package org.relayloop.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Unit;

/**
 * One entry of a sweep: the options, of which each case takes one.
 *
 * @param labels the options' names, if they are whole alternatives
 * @param options for each, the values that it gives to keys. A value may be a {@link Draw}
 */
record Dimension(String name, List<String> labels, int size, IntFunction<Map<String, Value>> options) {
    private static final Shape COUNT = new Shape.Quantity(Unit.NONE, 1, 1e15, true, false);
    private static final List<String> RANGE_KEYS = List.of("from", "to", "count", "scale");

    static Dimension read(String name, Value value, KeyValues key) {
        if (value instanceof Value.Items list) {
            if (list.items().isEmpty()) {
                throw value.place().error("the list is empty: give the values to try");
            }
            return new Dimension(
                    name,
                    List.of(),
                    list.items().size(),
                    k -> Map.of(name, list.items().get(k)));
        }
        if (!(value instanceof Value.Mapping mapping) || Draw.of(value, key).isPresent()) {
            return new Dimension(name, List.of(), 1, k -> Map.of(name, value));
        }
        Value alternatives = mapping.entries().get("alternatives");
        return alternatives != null && mapping.entries().size() == 1
                ? alternatives(name, alternatives)
                : range(name, mapping, key);
    }

    static long count(Value value) {
        return (long) Scalars.number(value, COUNT, Double.NaN);
    }

    private static Dimension alternatives(String name, Value value) {
        Map<String, Value> named = new Section(value).values();
        if (named.isEmpty()) {
            throw value.place()
                    .error("there are none: give each alternative a name, and under it the keys that it sets");
        }
        List<Map<String, Value>> options = named.values().stream()
                .map(option -> new Section(option).values())
                .toList();
        return new Dimension(name, List.copyOf(named.keySet()), options.size(), options::get);
    }

    private static Dimension range(String name, Value.Mapping range, KeyValues values) {
        range.entries().forEach((key, entry) -> {
            if (!RANGE_KEYS.contains(key)) {
                throw entry.place()
                        .error("unknown key: "
                                + Spelling.offer(
                                        key,
                                        Stream.of(RANGE_KEYS, Draw.KINDS, List.of("alternatives"))
                                                .flatMap(List::stream)
                                                .toList()));
            }
        });
        Function<String, Value> entry =
                key -> Optional.ofNullable(range.entries().get(key))
                        .orElseThrow(() -> range.place()
                                .error("the key '" + key + "' is missing: a range has from, to and count"));
        List<Amount> ends = Amount.pair(entry.apply("from"), entry.apply("to"), values);
        long count = count(entry.apply("count"));
        if (count > Cases.MOST) {
            throw entry.apply("count")
                    .place()
                    .error("this alone makes " + count + " cases, and the limit is " + Cases.MOST + ": give fewer");
        }
        boolean logarithmic = range.entries().containsKey("scale")
                && Scalars.number(entry.apply("scale"), new Shape.Choice(List.of("linear", "log")), Double.NaN) == 1;
        double from = ends.get(0).si();
        double to = ends.get(1).si();
        if (logarithmic && (from <= 0 || to <= 0)) {
            throw range.place().error("a logarithmic scale needs positive ends: raise them");
        }
        return new Dimension(name, List.of(), (int) count, k -> {
            Value end = entry.apply(k == 0 ? "from" : "to");
            if ((k == 0 || k == count - 1) && values.isBareSi(end, ends.get(0))) {
                // It stays bare, so that its case doubts the 33 of {from: 33, to: 47 ms}.
                return Map.of(name, end);
            }
            double share = count == 1 ? 0 : (double) k / (count - 1);
            double value = logarithmic ? from * StrictMath.pow(to / from, share) : from * (1 - share) + to * share;
            return Map.of(
                    name, ends.get(0).write(Math.abs(value) < 1e-13 * Math.abs(to - from) ? 0 : value, range.place()));
        });
    }

    /** Returns the options that are worth checking beforehand: all, or the two at each end of a long range. */
    IntStream toCheck() {
        return IntStream.range(0, size).filter(k -> size <= 200 || k < 2 || k >= size - 2);
    }
}
