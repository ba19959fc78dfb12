package org.relayloop.internal.schema;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.relay.Unit;

/** What a value may be. */
public sealed interface Shape {
    /**
     * A number between inclusive limits, or {@code off}, which reads as zero.
     *
     * @param otherUnits further dimensions, which the key's reader converts
     * @param usual a bare number outside this is doubted
     */
    record Quantity(
            Unit unit,
            double min,
            double max,
            boolean whole,
            boolean canBeOff,
            List<Unit> otherUnits,
            List<Notation> notations,
            Usual usual)
            implements Shape {
        public Quantity(Unit unit, double min, double max, boolean whole, boolean canBeOff) {
            this(unit, min, max, whole, canBeOff, List.of(), List.of(), Usual.of(unit));
        }

        public Quantity(Unit unit, double min, double max) {
            this(unit, min, max, false, false);
        }

        public Quantity within(double least, double most) {
            return new Quantity(unit, least, most, whole, canBeOff, otherUnits, notations, usual);
        }

        public Quantity orIn(Unit other) {
            return new Quantity(unit, min, max, whole, canBeOff, List.of(other), notations, usual);
        }

        public Quantity orAs(Notation... forms) {
            return new Quantity(unit, min, max, whole, canBeOff, otherUnits, List.of(forms), usual);
        }

        public Quantity usually(Usual range) {
            return new Quantity(unit, min, max, whole, canBeOff, otherUnits, notations, range);
        }

        boolean holds(double value) {
            return value >= min && value <= max;
        }

        boolean takes(Unit written) {
            return Quantities.suits(written, unit)
                    || otherUnits.stream().anyMatch(other -> Quantities.suits(written, other));
        }

        /** Tells whether a value in some unit has to be converted by the key's reader. */
        public boolean converts(Unit written) {
            return !Quantities.suits(written, unit) || (unit == Unit.PER_UNIT_CURRENT && written == Unit.AMPERE);
        }
    }

    /** A value that its own reader checks. */
    record Anything(String meaning) implements Shape {}

    record Flag() implements Shape {}

    record Choice(List<String> words, Aliases aliases) implements Shape {
        public Choice(List<String> words) {
            this(words, Aliases.NONE);
        }
    }

    /**
     * One line of text, whose meaning its reader checks.
     *
     * @param meaning what to write, in a few words
     */
    record Text(String meaning, int maxLength) implements Shape {}

    /** A list. Where one item is enough, it may stand without brackets. */
    record ListOf(Shape item, int min, int max) implements Shape {}

    /** A list of two values of different kinds. */
    record Pair(Shape first, Shape second) implements Shape {}

    /** Fixed keys. */
    record Group(List<Key> keys) implements Shape {
        public static Group of(Key... keys) {
            return new Group(List.of(keys));
        }

        public Group and(List<Key> more) {
            return new Group(Stream.concat(keys.stream(), more.stream()).toList());
        }

        public List<String> names() {
            return keys.stream().map(Key::name).toList();
        }

        public Optional<Key> key(String name) {
            for (Key key : keys) {
                if (key.name().equals(name)) {
                    return Optional.of(key);
                }
            }
            return Optional.empty();
        }
    }

    /** A group whose first key's value may stand alone. */
    record Brief(Group group) implements Shape {}

    /** A group of groups that are each on if they are given. A list of their names turns them on with their defaults. */
    record Switches(Group group, Aliases aliases) implements Shape {}

    /** Things of one shape, under names that the user chooses. */
    record Named(Shape each, int max, Aliases aliases) implements Shape {
        public Named(Shape each, int max) {
            this(each, max, Aliases.NONE);
        }
    }

    /** One of several groups. The first key of each says which it is. */
    record OneOf(List<Group> groups) implements Shape {
        public List<String> kinds() {
            return groups.stream().map(group -> group.keys().get(0).name()).toList();
        }

        /** Returns every key that any of the groups has. */
        public Group union() {
            return new Group(
                    groups.stream().flatMap(group -> group.keys().stream()).toList());
        }
    }

    /** The name of a part or a bus. */
    Text NAME = new Text("a name", 64);
}
