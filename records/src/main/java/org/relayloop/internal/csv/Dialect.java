package org.relayloop.internal.csv;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Cells;

/**
 * How a table is written, as its first lines show.
 *
 * @param headLines how many lines that hold anything stand before the samples
 */
record Dialect(char separator, char decimalMark, int headLines, int columns) {
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9][0-9]{0,2}(?:([.,])[0-9]{3})+");

    /** The separator is the one that makes the last lines rows of numbers. */
    static Dialect of(List<String> lines, Path file) {
        for (char separator : new char[] {';', '\t', '|', ',', ' '}) {
            if (separator == ',' && spaced(lines)) {
                continue;
            }
            Cells cells = new Cells(separator);
            int[] widths = lines.stream()
                    .mapToInt(line -> samples(cells.split(line)) ? cells.count() : 0)
                    .toArray();
            int first = firstSamples(widths);
            if (first >= 0) {
                List<String> rows = lines.subList(first, lines.size());
                int columns = rows.stream()
                        .limit(3)
                        .mapToInt(line -> cells.split(line).filledCount())
                        .max()
                        .orElseThrow();
                return new Dialect(separator, decimalMark(rows, cells, file), first, columns);
            }
        }
        throw Place.of(file.toString())
                .error("no rows of numbers begin in its first " + lines.size()
                        + " lines: name a COMTRADE file, or a table with a column of times and one for each channel");
    }

    /** Tells whether spaces part numbers that have decimal commas. */
    private static boolean spaced(List<String> lines) {
        return !lines.isEmpty()
                && Pattern.compile(",[0-9]++ ++-?[0-9]++,")
                        .matcher(lines.get(lines.size() - 1))
                        .find();
    }

    private static boolean samples(Cells cells) {
        long numbers = cells.texts().stream()
                .filter(text -> !Double.isNaN(Cells.parse(text, '.'))
                        || !Double.isNaN(Cells.parse(text, ','))
                        || !Double.isNaN(TimeColumn.clockS(text)))
                .count();
        return numbers >= 2
                && 2 * numbers
                        > cells.texts().stream().filter(text -> !text.isEmpty()).count();
    }

    /** A title may hold numbers too, so the samples are the first run of rows as wide as most are. */
    private static int firstSamples(int[] widths) {
        Map<Integer, Long> counts = Arrays.stream(widths)
                .filter(width -> width > 0)
                .boxed()
                .collect(Collectors.groupingBy(width -> width, TreeMap::new, Collectors.counting()));
        if (counts.isEmpty()) {
            return -1;
        }
        int usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        long needed = Math.min(3, counts.getOrDefault(usual, 0L));
        int run = 0;
        for (int k = 0; k < widths.length; k++) {
            run = widths[k] >= usual || (widths[k] > 0 && run > 0) ? run + 1 : 0;
            if (run == needed) {
                int first = k - run + 1;
                return Arrays.stream(widths, first, widths.length)
                                                .filter(width -> width > 0)
                                                .count()
                                        * 2
                                > widths.length - first
                        ? first
                        : -1;
            }
        }
        return -1;
    }

    /** 1,234 could be either mark, and so counts for neither. */
    private static char decimalMark(List<String> rows, Cells cells, Path file) {
        Set<Character> marks = new HashSet<>();
        Set<String> doubtful = new HashSet<>();
        for (String row : rows) {
            for (String text : cells.split(row).texts()) {
                Matcher grouped = GROUPED.matcher(text.length() > 40 ? "" : text);
                int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
                if (grouped.matches()) {
                    doubtful.add(grouped.group(1));
                } else if (last >= 0 && !Double.isNaN(Cells.parse(text, text.charAt(last)))) {
                    marks.add(text.charAt(last));
                }
            }
        }
        if (marks.size() > 1 || (marks.isEmpty() && doubtful.contains(","))) {
            throw Place.of(file.toString())
                    .error(
                            "it is ambiguous whether its commas are decimal marks or part the thousands: save it with one kind of decimal mark, and no grouping");
        }
        return marks.contains(',') ? ',' : '.';
    }
}
