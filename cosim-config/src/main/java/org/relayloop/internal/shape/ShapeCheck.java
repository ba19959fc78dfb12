package org.relayloop.internal.shape;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;

/** Checks a whole document against its shape, so that no key goes unread. */
public final class ShapeCheck {
    private ShapeCheck() {}

    public static void check(Value value, Shape shape) {
        if (shape instanceof Shape.Group group) {
            checkGroup(value, group);
        } else if (shape instanceof Shape.Brief brief) {
            check(
                    value,
                    value instanceof Value.Scalar ? brief.group().keys().get(0).shape() : brief.group());
        } else if (shape instanceof Shape.Switches switches) {
            checkGroup(asMapping(value), switches.group());
        } else if (shape instanceof Shape.OneOf oneOf) {
            checkGroup(value, choose(value, oneOf));
        } else if (shape instanceof Shape.Named named) {
            Map<String, Value> entries = entries(value);
            if (entries.size() > named.max()) {
                throw value.place()
                        .error("there are " + entries.size() + ", and the limit is " + named.max() + ": give fewer");
            }
            entries.forEach((name, entry) -> {
                Scalars.checkText(name, Shape.NAME, entry.place());
                check(entry, named.each());
            });
        } else if (shape instanceof Shape.ListOf list) {
            List<Value> items = items(value);
            checkLength(value, items, list.min(), list.max(), shape);
            items.forEach(item -> check(item, list.item()));
        } else if (shape instanceof Shape.Pair pair) {
            List<Value> items = items(value);
            checkLength(value, items, 2, 2, shape);
            check(items.get(0), pair.first());
            check(items.get(1), pair.second());
        } else if (shape instanceof Shape.Text) {
            Scalars.text(value, shape);
        } else if (!(shape instanceof Shape.Anything)) {
            Scalars.number(value, shape, Double.NaN);
        }
    }

    private static void checkLength(Value value, List<Value> items, int min, int max, Shape shape) {
        if (items.size() < min || items.size() > max) {
            throw value.place()
                    .error("the list has " + items.size() + (items.size() == 1 ? " item" : " items") + ": give "
                            + Scalars.describe(shape));
        }
    }

    private static void checkGroup(Value value, Shape.Group group) {
        Map<String, Value> entries = entries(value);
        entries.forEach((name, entry) -> requireKnown(name, entry, group));
        for (Key key : group.keys()) {
            Value entry = entries.get(key.name());
            if (entry != null) {
                check(entry, key.shape());
            } else if (key.required()) {
                throw missing(value.place(), key);
            }
        }
    }

    static InputException missing(Place place, Key key) {
        return place.error("the key '" + key.name() + "' is missing: add it, with " + Scalars.describe(key.shape()));
    }

    private static void requireKnown(String name, Value entry, Shape.Group group) {
        if (group.key(name).isEmpty()) {
            String mend = Spelling.offer(name, new LinkedHashSet<>(group.names()));
            if (entry.isNothing() && name.matches("[0-9].*")) {
                mend = "a comma ends a value here, so write a decimal point and nothing between the thousands";
            } else if (entry.isNothing() && name.contains(":")) {
                mend = "put a space after the colon";
            }
            throw entry.place().error("unknown key: " + mend);
        }
    }

    static Shape.Group choose(Value value, Shape.OneOf oneOf) {
        Map<String, Value> entries = entries(value);
        entries.forEach((name, entry) -> requireKnown(name, entry, oneOf.union()));
        List<String> given = oneOf.kinds().stream().filter(entries::containsKey).toList();
        if (given.size() != 1) {
            throw value.place()
                    .error(
                            given.isEmpty()
                                    ? "it does not say what it is: add one of " + String.join(", ", oneOf.kinds())
                                    : "it has both " + given.get(0) + " and " + given.get(1)
                                            + ": give each an item of its own");
        }
        return oneOf.groups().get(oneOf.kinds().indexOf(given.get(0)));
    }

    /** A key with nothing after it is an empty group. */
    static Map<String, Value> entries(Value value) {
        if (value instanceof Value.Mapping mapping) {
            return mapping.entries();
        }
        if (!value.isNothing()) {
            throw value.place()
                    .error("keys belong here, not " + (value instanceof Value.Items ? "a list" : "a single value")
                            + ": write each as 'key: value', indented or within { }");
        }
        return Map.of();
    }

    /** Turns the list form of {@link Shape.Switches} into its keys. */
    static Value asMapping(Value value) {
        if (value instanceof Value.Mapping || value.isNothing()) {
            return value;
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        for (Value item : items(value)) {
            String name = Scalars.text(item, Shape.NAME);
            if (entries.put(
                            name,
                            new Value.Nothing(
                                    value.place().child(name, item.place().line())))
                    != null) {
                throw item.place().error(Spelling.quote(name) + " is named twice: remove one");
            }
        }
        return new Value.Mapping(value.place(), entries);
    }

    static List<Value> items(Value value) {
        return value instanceof Value.Items list ? list.items() : value.isNothing() ? List.of() : List.of(value);
    }
}
