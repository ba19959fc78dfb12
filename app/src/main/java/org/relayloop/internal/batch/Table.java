package org.relayloop.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relayloop.internal.results.Csv;
import org.relayloop.internal.results.Release;
import org.relayloop.internal.results.Verdicts;

/** The rows of a finished batch. Those of a sweep stay on disk, and can be read any number of times. */
public final class Table {
    public static final String CASE = "case";

    /** Which build ran a sweep's case. */
    static final String BUILD = "relayloop-build";

    public interface RowReader {
        void read(Map<String, String> row) throws IOException;
    }

    private interface Source {
        void giveTo(RowReader reader) throws IOException;
    }

    private final Source source;
    private final int size;
    private final List<String> columns;
    private final Map<String, Integer> verdicts = new TreeMap<>();
    private final Map<String, Integer> builds = new TreeMap<>();

    Table(List<Journal.Entry> entries) throws IOException {
        this(entries.stream().map(Journal.Entry::names).toList(), reader -> Journal.read(entries, reader));
    }

    public static Table of(List<Map<String, String>> rows) throws IOException {
        return new Table(rows.stream().map(row -> List.copyOf(row.keySet())).toList(), reader -> {
            for (Map<String, String> row : rows) {
                reader.read(row);
            }
        });
    }

    private Table(List<List<String>> namesByRow, Source source) throws IOException {
        this.source = source;
        size = namesByRow.size();
        Set<String> names = new LinkedHashSet<>(List.of(CASE));
        // A failed case has few columns, and must not set their order. The first release's columns keep their places.
        namesByRow.stream()
                .distinct()
                .sorted(Comparator.comparing((List<String> own) -> own.contains(Verdicts.ERROR))
                        .thenComparing(own -> own.contains(BUILD)))
                .forEach(names::addAll);
        names.remove(Verdicts.ERROR);
        names.add(Verdicts.ERROR);
        if (names.remove(BUILD)) {
            names.add(BUILD);
        }
        columns = List.copyOf(names);
        String ownBuild = Release.build();
        read(row -> {
            verdicts.merge(row.getOrDefault(Verdicts.VERDICT, ""), 1, Integer::sum);
            builds.merge(row.getOrDefault(BUILD, ownBuild), 1, Integer::sum);
        });
    }

    public void read(RowReader reader) throws IOException {
        source.giveTo(reader);
    }

    List<String> columns() {
        return columns;
    }

    public int size() {
        return size;
    }

    /** Returns how many cases got each verdict. */
    public Map<String, Integer> verdicts() {
        return Collections.unmodifiableMap(verdicts);
    }

    /** Returns how many cases each build ran. */
    public Map<String, Integer> builds() {
        return Collections.unmodifiableMap(builds);
    }

    /** Returns a warning if the cases come from more than one build. */
    public Optional<String> mixedBuilds() {
        return builds.size() < 2
                ? Optional.empty()
                : Optional.of(builds.entrySet().stream()
                        .map(build -> build.getValue() + " by " + build.getKey())
                        .collect(Collectors.joining(
                                ", ",
                                BUILD + ": the cases were run by different builds, whose results may differ (",
                                "): to have them from one, sweep into another folder")));
    }

    public static boolean wrong(String verdict) {
        return !verdict.equals(Verdicts.RIGHT) && !verdict.equals(Verdicts.UNJUDGED);
    }

    public void writeCsv(OutputStream out) throws IOException {
        // Without this mark a spreadsheet misreads all that is not ASCII. With it, so would some scripts.
        boolean[] plain = {columns.stream().allMatch(Table::ascii)};
        read(row -> plain[0] &= row.values().stream().allMatch(Table::ascii));
        out.write(((plain[0] ? "" : "\ufeff") + Csv.line(columns.stream())).getBytes(StandardCharsets.UTF_8));
        read(row -> out.write(Csv.line(columns.stream().map(name -> row.getOrDefault(name, "")))
                .getBytes(StandardCharsets.UTF_8)));
    }

    private static boolean ascii(String text) {
        return text.chars().allMatch(c -> c < 128);
    }
}
