package org.relayloop.internal.results;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes cells so that a spreadsheet takes text as text. */
public final class Csv {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    private Csv() {}

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** A spreadsheet would run a text that starts like a formula, unless an apostrophe leads it. */
    public static String cell(String text) {
        if (text.isEmpty() || isNumber(text)) {
            return text;
        }
        String inert = text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
        return inert.matches("(?s).*[\",;\\r\\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    public static String line(Stream<String> cells) {
        return cells.map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }
}
