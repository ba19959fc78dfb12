package org.relayloop.internal.document;

import java.util.List;
import java.util.stream.Stream;

/** Writes a document as JSON, which is YAML too. Every single value stays the text that it was. */
public final class JsonText {
    private JsonText() {}

    public static String of(Value value) {
        return write(value, "\n") + "\n";
    }

    /** Returns a value on one line. */
    public static String inline(Value value) {
        return value instanceof Value.Scalar scalar ? scalar.text() : write(value, "");
    }

    private static String write(Value value, String newLine) {
        String deeper = newLine.isEmpty() ? "" : newLine + "  ";
        if (value instanceof Value.Mapping mapping) {
            return join(
                    mapping.entries().entrySet().stream()
                            .map(entry -> quote(entry.getKey()) + ": " + write(entry.getValue(), deeper)),
                    "{",
                    "}",
                    newLine);
        }
        if (value instanceof Value.Items list) {
            return join(list.items().stream().map(item -> write(item, deeper)), "[", "]", newLine);
        }
        return value instanceof Value.Scalar scalar ? quote(scalar.text()) : "null";
    }

    private static String join(Stream<String> parts, String open, String close, String newLine) {
        List<String> texts = parts.toList();
        String flat = open + String.join(", ", texts) + close;
        return newLine.isEmpty() || (flat.length() < 100 && !flat.contains("\n"))
                ? flat
                : open + newLine + "  " + String.join("," + newLine + "  ", texts) + newLine + close;
    }

    static String quote(String text) {
        return '"'
                + new String(com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance()
                        .quoteAsString(text))
                + '"';
    }
}
