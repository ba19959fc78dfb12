package org.relayloop.internal.document;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a document as a person would: a line for each group that fits on one, and quotes only where they are needed. */
public final class YamlText {
    private static final int WIDTH = 120;
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)-?[A-Za-z0-9]([-+A-Za-z0-9.% ]*[A-Za-z0-9%])?");

    private YamlText() {}

    public static String of(Value document) {
        return document instanceof Value.Mapping top && !top.entries().isEmpty()
                ? block(top, "")
                : flow(document) + "\n";
    }

    private static String block(Value.Mapping mapping, String indent) {
        StringBuilder text = new StringBuilder();
        mapping.entries().forEach((key, value) -> {
            String head = indent + scalar(key) + ":";
            String line = head + " " + flow(value);
            if (line.length() > WIDTH
                    && value instanceof Value.Mapping inner
                    && !inner.entries().isEmpty()) {
                text.append(head).append('\n').append(block(inner, indent + "  "));
            } else if (line.length() > WIDTH
                    && value instanceof Value.Items list
                    && !list.items().isEmpty()) {
                text.append(head).append('\n');
                list.items().forEach(item -> text.append(indent + "  - " + flow(item) + "\n"));
            } else {
                text.append(line).append('\n');
            }
        });
        return text.toString();
    }

    private static String flow(Value value) {
        if (value instanceof Value.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> scalar(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Value.Items list) {
            return list.items().stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Value.Scalar scalar ? scalar(scalar.text()) : "null";
    }

    private static String scalar(String text) {
        return PLAIN.matcher(text).matches() ? text : JsonText.quote(text);
    }
}
