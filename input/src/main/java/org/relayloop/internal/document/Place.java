package org.relayloop.internal.document;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Where a value was written.
 *
 * @param origin a file's name, or the option that gave the value
 * @param line from 1, or 0 where there is none
 * @param path its key, as {@code --set} takes it
 */
public record Place(String origin, int line, String path) {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public static Place of(String origin) {
        return new Place(origin, 0, "");
    }

    public Place child(String key, int childLine) {
        return new Place(origin, childLine, path.isEmpty() ? key : path + "." + key);
    }

    public InputException error(String problem) {
        return new InputException(describe(problem));
    }

    /** Control characters are shown as escapes, so that a file's text cannot drive the terminal. */
    public String describe(String problem) {
        String text = origin + (line > 0 ? ":" + line : "") + ": " + (path.isEmpty() ? "" : path + ": ") + problem;
        return CONTROL.matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "\\\\x%02x", (int) match.group().charAt(0)));
    }
}
