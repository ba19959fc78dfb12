package org.relayloop.internal.schema;

import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.document.Place;

/** A way in which the field writes one key's quantity, such as 30/40/50 MVA for a rating. */
public final class Notation {
    private final String example;
    private final Pattern pattern;
    private final BiFunction<Matcher, Place, String> toPlain;
    private final boolean onlyANumber;

    private Notation(String example, String regex, BiFunction<Matcher, Place, String> toPlain, boolean onlyANumber) {
        this.example = example;
        pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        this.toPlain = toPlain;
        this.onlyANumber = onlyANumber;
    }

    /**
     * Declares one that says no more than a number and a unit.
     *
     * @param regex matches in any letter case. The JSON Schema takes it too, so letters in brackets need both cases
     * @param toPlain gives that number and unit
     */
    public static Notation of(String example, String regex, BiFunction<Matcher, Place, String> toPlain) {
        return new Notation(example, regex, toPlain, true);
    }

    /** Declares one that says more, which the key's reader has to look for. */
    public static Notation sayingMore(String example, String regex, BiFunction<Matcher, Place, String> toPlain) {
        return new Notation(example, regex, toPlain, false);
    }

    public boolean matches(String text) {
        // A plain quantity is by far the most common, and its reading is remembered.
        return text.length() <= Quantities.LONGEST
                && Quantities.parseAny(text).isEmpty()
                && pattern.matcher(Quantities.plain(text)).matches();
    }

    public boolean onlyANumber() {
        return onlyANumber;
    }

    String plainText(String text, Place place) {
        Matcher parts = pattern.matcher(Quantities.plain(text));
        return parts.matches() ? toPlain.apply(parts, place) : text;
    }

    String example() {
        return example;
    }

    String regex() {
        return pattern.pattern();
    }
}
