package org.relayloop.internal.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Counts the warnings of many cases by their kind: what they say, but for their figures and phases. */
public final class WarningTally {
    static final String COLUMN = "warnings";
    static final String SEPARATOR = " / ";

    private static final int MOST_LINES = 10;

    /** Bounds the memory where each case words its warning differently. */
    private static final int MOST_KINDS = 10_000;

    /** The key and the first clause tell the kind. What follows may list whatever the case has. */
    private static final int TELLING_WORDS = 12;

    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])-?[0-9](?:[0-9.,]*[0-9])?(?:[eE][-+]?[0-9]+)?"
            + "(?: ?(?:[pnuµmkMG]?(?:VA|var|Hz|Wb|ohm|[AVWsHFJΩ])|pu|%|°)(?!\\w))?|(?<![\\w.])[ABC]{1,3}G?(?![\\w.:])");

    private static final Pattern SWEPT_KEY = Pattern.compile("(?<!\\S)sweep\\.[^:]*");

    /** @param text as the first of its cases words it */
    record Kind(int cases, int firstCase, String text) {
        Kind and(Kind other) {
            Kind first = firstCase <= other.firstCase ? this : other;
            return new Kind(cases + other.cases, first.firstCase, first.text);
        }
    }

    private final Map<String, Kind> kinds = new HashMap<>();
    private int cases;
    private int warnedCases;

    public static WarningTally of(Table table) throws IOException {
        WarningTally tally = new WarningTally();
        table.read(row -> tally.add(Integer.parseInt(row.getOrDefault(Table.CASE, "0")), in(row)));
        return tally;
    }

    static List<String> in(Map<String, String> row) {
        String cell = row.getOrDefault(COLUMN, "");
        return cell.isEmpty() ? List.of() : List.of(cell.split(SEPARATOR, -1));
    }

    /** Returns a case's warnings as one cell, which parts again exactly between them. */
    static String cell(List<String> warnings) {
        return warnings.stream().map(text -> text.replace(SEPARATOR, "/")).collect(Collectors.joining(SEPARATOR));
    }

    synchronized void add(int caseNumber, List<String> warnings) {
        cases++;
        warnedCases += warnings.isEmpty() ? 0 : 1;
        Set<String> counted = new HashSet<>();
        for (String text : warnings) {
            String kind = Pattern.compile(" ")
                    .splitAsStream(FIGURE.matcher(withoutItemNumbers(text)).replaceAll("#"))
                    .limit(TELLING_WORDS)
                    .collect(Collectors.joining(" "));
            if (counted.add(kind) && (kinds.size() < MOST_KINDS || kinds.containsKey(kind))) {
                kinds.merge(kind, new Kind(1, caseNumber, text), Kind::and);
            }
        }
    }

    /** A swept value is named by its place in its list, as in sweep.duration.3. */
    private static String withoutItemNumbers(String text) {
        return SWEPT_KEY
                .matcher(text)
                .replaceFirst(key -> Matcher.quoteReplacement(key.group().replaceAll("\\.[0-9]+\\b", "")));
    }

    public synchronized int warnedCases() {
        return warnedCases;
    }

    /** Returns the commonest first. */
    synchronized List<Kind> kinds() {
        return kinds.values().stream()
                .sorted(Comparator.comparingInt((Kind kind) -> -kind.cases())
                        .thenComparingInt(Kind::firstCase)
                        .thenComparing(Kind::text))
                .toList();
    }

    /** Returns a line for each of the commonest kinds. */
    public synchronized List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Kind kind : kinds().subList(0, Math.min(MOST_LINES, kinds.size()))) {
            lines.add("in " + kind.cases() + " of " + cases + " cases, such as case " + kind.firstCase() + ": "
                    + kind.text());
        }
        if (kinds.size() > MOST_LINES) {
            lines.add("rarer kinds of warning are not shown here: " + (kinds.size() - MOST_LINES));
        }
        return lines;
    }
}
