package org.relayloop.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table for a person. */
public record TextTable(String title, List<String> header, List<List<String>> rows) {
    /** Returns it as Markdown that is also aligned for a terminal. */
    public String text() {
        int[] widths = IntStream.range(0, header.size())
                .map(c -> Stream.concat(Stream.of(header), rows.stream())
                        .mapToInt(row -> row.get(c).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<String> rule = Arrays.stream(widths).mapToObj("-"::repeat).toList();
        return Stream.concat(Stream.of(header, rule), rows.stream())
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(c ->
                                row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining("", "### " + title + "\n\n", ""));
    }

    public static String number(double value, int decimals) {
        return Double.isNaN(value)
                ? "none"
                : String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "");
    }
}
