package org.relayloop.internal.schema;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Value;

/** A group of keys that has passed {@link ShapeCheck}, read by its declared keys. */
public final class Section {
    private final Place place;
    private final Map<String, Value> entries;

    public Section(Value value) {
        place = value.place();
        entries = ShapeCheck.entries(value);
    }

    /** Reads a {@link Shape.Brief}, whose first key is given. */
    public static Section ofBrief(Value value, Key first) {
        return new Section(
                value instanceof Value.Scalar ? new Value.Mapping(value.place(), Map.of(first.name(), value)) : value);
    }

    public Map<String, Value> values() {
        return Collections.unmodifiableMap(entries);
    }

    /** Returns this group with another one's keys laid over it. */
    public Section under(Section other) {
        Map<String, Value> merged = new LinkedHashMap<>(entries);
        merged.putAll(other.entries);
        return new Section(new Value.Mapping(other.place, merged));
    }

    public Section with(Key key, Value value) {
        Map<String, Value> changed = new LinkedHashMap<>(entries);
        changed.put(key.name(), value);
        return new Section(new Value.Mapping(place, changed));
    }

    public Value asValue() {
        return new Value.Mapping(place, entries);
    }

    public Section without(Key key) {
        Map<String, Value> rest = new LinkedHashMap<>(entries);
        rest.remove(key.name());
        return new Section(new Value.Mapping(place, rest));
    }

    public Place place() {
        return place;
    }

    /** Returns where a key stands, or where its group does. */
    public Place place(String keyName) {
        Value value = entries.get(keyName);
        return value != null ? value.place() : place.child(keyName, place.line());
    }

    public InputException error(Key key, String problem) {
        return place(key.name()).error(problem);
    }

    public boolean has(Key key) {
        return entries.containsKey(key.name());
    }

    /** Refuses two keys that say the same thing. */
    public void atMostOne(Key one, Key other) {
        if (has(one) && has(other)) {
            throw error(other, "'" + one.name() + "' is given too, and they set the same thing: remove one");
        }
    }

    /** Returns a key's value, or else its fixed default. */
    public Value value(Key key) {
        Value value = entries.get(key.name());
        if (value != null) {
            return value;
        }
        if (key.fixedDefault().isEmpty()) {
            throw ShapeCheck.missing(place, key);
        }
        return new Value.Scalar(place(key.name()), key.fixedDefault());
    }

    public double number(Key key) {
        return number(key, Double.NaN);
    }

    /** As {@link Scalars#number}. */
    public double number(Key key, double ratedA) {
        return Scalars.number(value(key), key.shape(), ratedA);
    }

    /** As {@link Scalars#converted}. */
    public double converted(Key key, DoubleUnaryOperator fromOtherUnit) {
        return Scalars.converted(value(key), key.quantity(), fromOtherUnit);
    }

    /** Returns a number as it was written, in whichever unit. */
    public Quantities.Measure measure(Key key) {
        return Scalars.measure(value(key), key.quantity());
    }

    /** Tells whether a key is given in a dimension that its reader has to convert. */
    public boolean inOtherUnit(Key key) {
        return has(key)
                && key.shape() instanceof Shape.Quantity quantity
                && !Scalars.isOff(text(key), quantity)
                && quantity.converts(measure(key).unit());
    }

    public OptionalDouble optional(Key key) {
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    public long nanoseconds(Key key) {
        return Math.round(number(key) * 1e9);
    }

    public boolean flag(Key key) {
        return number(key) != 0;
    }

    /** Returns a choice as it is declared, whatever its letter case in the file. */
    public String choice(Key key) {
        return Scalars.format(number(key), key.shape());
    }

    public String text(Key key) {
        return Scalars.text(value(key), key.shape());
    }

    /** Returns a group, which is empty if it was left out. */
    public Section section(Key key) {
        return new Section(entries.getOrDefault(key.name(), new Value.Nothing(place(key.name()))));
    }

    /** Returns the groups under a key, by name and in the file's order. */
    public Map<String, Section> sections(Key key) {
        Map<String, Section> sections = new LinkedHashMap<>();
        section(key).entries.forEach((name, value) -> sections.put(name, new Section(value)));
        return sections;
    }

    /** Returns the groups that a {@link Shape.Switches} turns on. */
    public Map<String, Section> switches(Key key) {
        return has(key)
                ? new Section(new Value.Mapping(place, Map.of(key.name(), ShapeCheck.asMapping(value(key)))))
                        .sections(key)
                : Map.of();
    }

    public List<Value> items(Key key) {
        return has(key) ? ShapeCheck.items(value(key)) : List.of();
    }
}
