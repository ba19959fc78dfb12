package org.relayloop.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.document.YamlReader;

/** Applies {@code --set KEY=VALUE} to a document, before it is checked. The value {@code null} removes the key. */
public final class Assignment {
    private static final Shape UNKNOWN = Shape.Group.of();

    private final Value replacement;

    private Assignment(Value replacement) {
        this.replacement = replacement;
    }

    /** Returns a changed copy of the document. */
    public static Value apply(Value document, Shape shape, String assignment) {
        String origin = document.place().origin() + " with --set";
        int equals = assignment.indexOf('=');
        String path = assignment.substring(0, Math.max(0, equals)).strip();
        String text = assignment.substring(equals + 1);
        if (path.isEmpty() || text.isBlank() || path.length() > 400) {
            throw Place.of(origin)
                    .error(Spelling.quote(assignment) + " is not KEY=VALUE: write, say, relays.R1.card.bits=12");
        }
        return apply(document, shape, path, YamlReader.parse(text, new Place(origin, 0, path)));
    }

    /** Returns a copy of the document with another value at a path. */
    public static Value apply(Value document, Shape shape, String path, Value replacement) {
        return new Assignment(replacement).within(document, shape, path);
    }

    private Value within(Value parent, Shape shape, String path) {
        if (shape instanceof Shape.Switches switches) {
            return within(ShapeCheck.asMapping(parent), switches.group(), path);
        }
        if (parent instanceof Value.Items || shape instanceof Shape.ListOf || shape instanceof Shape.Pair) {
            return withinList(parent, shape instanceof Shape.ListOf list ? list.item() : UNKNOWN, path);
        }
        if (parent instanceof Value.Scalar) {
            throw replacement
                    .place()
                    .error(parent.place().path() + " is a single value, with no keys: set it as a whole");
        }
        Map<String, Value> entries = new LinkedHashMap<>(ShapeCheck.entries(parent));
        Shape.Group group = shape instanceof Shape.OneOf oneOf
                ? oneOf.union()
                : shape instanceof Shape.Group own ? own : Shape.Group.of();
        // A name may hold dots, so the longest known key that fits wins.
        String name = Stream.concat(entries.keySet().stream(), group.names().stream())
                .filter(key -> (path + ".").startsWith(key + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(head(path));
        boolean last = name.equals(path);
        if (!entries.containsKey(name) && ((shape instanceof Shape.Named && !last) || replacement.isNothing())) {
            throw replacement
                    .place()
                    .error("the study has no " + Spelling.quote(name) + " there: "
                            + Spelling.offer(name, entries.keySet()));
        }
        if (last && replacement.isNothing()) {
            entries.remove(name);
        } else {
            Shape inner = shape instanceof Shape.Named named
                    ? named.each()
                    : group.key(name).map(Key::shape).orElse(UNKNOWN);
            Place fresh = new Place(
                    replacement.place().origin(),
                    replacement.place().line(),
                    parent.place().child(name, 0).path());
            Value child = entries.getOrDefault(name, new Value.Nothing(fresh));
            entries.put(name, last ? replacement : within(child, inner, path.substring(name.length() + 1)));
        }
        return new Value.Mapping(parent.place(), entries);
    }

    private Value withinList(Value parent, Shape itemShape, String path) {
        List<Value> items = new ArrayList<>(ShapeCheck.items(parent));
        String head = head(path);
        boolean last = head.equals(path);
        int index = head.matches("[0-9]{1,6}") ? Integer.parseInt(head) : Integer.MAX_VALUE;
        if (index == items.size() && last && !replacement.isNothing()) {
            items.add(replacement);
        } else if (index >= items.size()) {
            throw replacement
                    .place()
                    .error(parent.place().path() + " is a list of " + items.size()
                            + ": count its items from 0, or add a whole item as number " + items.size());
        } else if (last && replacement.isNothing()) {
            items.remove(index);
        } else {
            items.set(
                    index, last ? replacement : within(items.get(index), itemShape, path.substring(head.length() + 1)));
        }
        return new Value.Items(parent.place(), items);
    }

    private static String head(String path) {
        return path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
    }
}
