package org.relayloop.internal.csv;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Cells;
import org.relayloop.internal.recording.Channel;
import org.relayloop.relay.Unit;

/** Finds the columns' names and units among the lines above the samples. */
final class Header {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(?s)(.*?) *(?:\\(([^()]*)\\)|\\[([^\\[\\]]*)\\]|[/_] ?([kKm]?[VA]))");

    private Header() {}

    /** Returns every column, that of the times too, or none if there is no header. */
    static List<Channel> read(List<String> lines, Dialect dialect, Place place) {
        Cells cells = new Cells(dialect.separator());
        List<List<String>> rows = lines.stream()
                .map(line -> cells.split(line.replaceFirst("^\\s*[#%]+ *", ""))
                        .texts()
                        .subList(0, cells.filledCount()))
                .toList();
        List<String> units = List.of();
        for (int k = rows.size() - 1; k >= 0; k--) {
            List<String> texts = rows.get(k);
            if (texts.size() < 2) {
                continue;
            }
            if (k > 0 && areUnits(texts) && (units.isEmpty() || !namesTime(texts))) {
                units = texts.stream().map(Header::bare).allMatch(String::isEmpty) ? units : texts;
            } else if (k > 0
                    && !namesTime(texts)
                    && namesTime(rows.get(k - 1))
                    && rows.get(k - 1).size() >= dialect.columns()
                    && (Double.isFinite(TimeColumn.unitS(bare(texts.get(0))))
                            || bare(texts.get(0)).isEmpty())) {
                // Whatever else it holds, it begins as a row of units does.
                units = texts;
            } else if (texts.size() >= dialect.columns()) {
                return columns(texts, units);
            } else {
                throw place.error("the header names " + texts.size() + " columns and the rows have " + dialect.columns()
                        + (dialect.separator() == ','
                                ? ", so it is ambiguous which commas are decimal marks: save it with semicolons, or with decimal points"
                                : ": name every column"));
            }
        }
        return columns(units, List.of());
    }

    private static boolean namesTime(List<String> texts) {
        return columns(texts, List.of()).stream().map(Channel::name).anyMatch(TimeColumn::isName);
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[(\\[]|[)\\]]$", "").strip().replaceFirst("(?i)^(?:[-\u2013\u2014]+|n/?a|none)$", "");
    }

    private static boolean areUnits(List<String> texts) {
        List<String> given =
                texts.stream().map(Header::bare).filter(text -> !text.isEmpty()).toList();
        long known = given.stream()
                .filter(text -> text.matches("(?i)pu|p\\.u\\.|%|hz|vs")
                        || !Double.isNaN(TimeColumn.unitS(text))
                        || new Channel("", "", text, 1, 0).dimension() != Unit.NONE)
                .count();
        return given.isEmpty() || 2 * known > given.size();
    }

    private static List<Channel> columns(List<String> names, List<String> units) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> {
                    String name = names.get(k).replaceAll("\\p{Cc}", " ").replaceFirst("^'(?=[-=+@])", "");
                    String unit = k < units.size() ? bare(units.get(k)) : "";
                    Matcher parts = WITH_UNIT.matcher(name.length() > 200 ? "" : name);
                    // In v(out) the brackets hold a node, and in IL_A the last letter is a phase.
                    if (unit.isEmpty() && parts.matches() && !name.matches("(?i)[vi]\\(.*|.*_[av]")) {
                        unit = Stream.of(parts.group(2), parts.group(3), parts.group(4))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()
                                .strip();
                        name = parts.group(1);
                    }
                    return new Channel(name, "", unit.replaceAll("\\p{Cc}", " "), 1, 0);
                })
                .toList();
    }
}
