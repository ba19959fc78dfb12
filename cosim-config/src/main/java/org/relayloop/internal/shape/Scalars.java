package org.relayloop.internal.shape;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.relay.Unit;

/** Reads single values. Like the relay's settings, a flag is 0 or 1 and a choice is its index. */
public final class Scalars {
    static final List<String> TRUE_WORDS = List.of("true", "yes", "on");
    static final List<String> FALSE_WORDS = List.of("false", "no", "off");

    private Scalars() {}

    /** Returns the text of a value that is no list and no group. */
    public static String text(Value value, Shape shape) {
        if (!(value instanceof Value.Scalar scalar)) {
            throw value.place()
                    .error((value.isNothing() ? "the value is missing" : "this takes a single value") + ": give "
                            + describe(shape));
        }
        if (shape instanceof Shape.Text text) {
            checkText(scalar.text(), text, value.place());
        }
        return scalar.text();
    }

    static void checkText(String text, Shape.Text shape, Place place) {
        boolean control = false;
        for (int k = 0; k < text.length(); k++) {
            control |= Character.isISOControl(text.charAt(k));
        }
        if (text.isBlank() || text.length() > shape.maxLength() || control) {
            throw place.error(Spelling.quote(text) + " will not do: give " + shape.meaning()
                    + ", on one line and of 1 to " + shape.maxLength() + " characters");
        }
    }

    /**
     * Reads a number, a flag or a choice.
     *
     * @param ratedA turns amperes into per unit; with NaN, a per-unit current in amperes gives NaN
     */
    public static double number(Value value, Shape shape, double ratedA) {
        String text = text(value, shape);
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (shape instanceof Shape.Quantity quantity) {
            return quantity.canBeOff() && FALSE_WORDS.contains(word)
                    ? 0
                    : quantity(text, quantity, value.place(), ratedA);
        }
        if (shape instanceof Shape.Choice choice) {
            return IntStream.range(0, choice.words().size())
                    .filter(index -> choice.words().get(index).equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> value.place()
                            .error(Spelling.quote(text) + " is not a choice here: give " + describe(shape)));
        }
        if (!TRUE_WORDS.contains(word) && !FALSE_WORDS.contains(word)) {
            throw value.place().error(Spelling.quote(text) + " is neither true nor false: give one of those");
        }
        return TRUE_WORDS.contains(word) ? 1 : 0;
    }

    private static double quantity(String text, Shape.Quantity shape, Place place, double ratedA) {
        Quantities.Measure measure = Quantities.parse(text, shape.unit(), place);
        boolean bare = measure.unit() == Unit.NONE;
        boolean inAmperes = shape.unit() == Unit.PER_UNIT_CURRENT && measure.unit() == Unit.AMPERE;
        double value = inAmperes ? measure.value() / ratedA : measure.value();
        if (bare && shape.unit() == Unit.RADIAN && Math.abs(value) > 2 * Math.PI) {
            throw place.error(
                    "a bare angle is in radians, and " + text + " is more than a turn: write " + text + " deg");
        }
        if (value < shape.min() || value > shape.max() || (shape.whole() && value != Math.rint(value))) {
            boolean misread = inAmperes || (bare && shape.unit() != Unit.NONE);
            String reading = misread ? ", which is " + Quantities.format(value, shape.unit()) + "," : "";
            throw place.error(Spelling.quote(text) + reading + " is not possible: give " + describe(shape));
        }
        return value + 0.0;
    }

    /** Writes a value as a study would. */
    public static String format(double value, Shape shape) {
        if (shape instanceof Shape.Quantity quantity) {
            return quantity.canBeOff() && value == 0 ? "off" : Quantities.format(value, quantity.unit());
        }
        return shape instanceof Shape.Choice choice ? choice.words().get((int) value) : String.valueOf(value != 0);
    }

    /** Says in words what a shape allows. */
    public static String describe(Shape shape) {
        if (shape instanceof Shape.Quantity quantity) {
            return (quantity.whole() ? "a whole number, " : "") + Quantities.format(quantity.min(), quantity.unit())
                    + " to " + Quantities.format(quantity.max(), quantity.unit())
                    + (quantity.canBeOff() ? ", or off" : "");
        } else if (shape instanceof Shape.Flag) {
            return "true or false";
        } else if (shape instanceof Shape.Choice choice) {
            return "one of " + String.join(", ", choice.words());
        } else if (shape instanceof Shape.Text text) {
            return text.meaning();
        } else if (shape instanceof Shape.Anything anything) {
            return anything.meaning();
        } else if (shape instanceof Shape.Pair pair) {
            return "[" + describe(pair.first()) + ", " + describe(pair.second()) + "]";
        } else if (shape instanceof Shape.ListOf list) {
            return "a list of " + (list.min() == list.max() ? "" : "up to ") + list.max() + ", each "
                    + describe(list.item());
        } else if (shape instanceof Shape.Named named) {
            return "up to " + named.max() + " names, each with "
                    + (named.each() instanceof Shape.Group ? "its keys" : describe(named.each()));
        } else if (shape instanceof Shape.Brief brief) {
            return describe(brief.group().keys().get(0).shape()) + ", or a group of keys";
        }
        return shape instanceof Shape.Switches ? "a group of keys, or a list of their names" : "a group of keys";
    }
}
