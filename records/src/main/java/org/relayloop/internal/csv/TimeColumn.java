package org.relayloop.internal.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.recording.Cells;
import org.relayloop.internal.recording.Channel;

/**
 * The column that gives a table's times.
 *
 * @param unitS the time of one of its units
 */
record TimeColumn(int index, double unitS) {
    private static final Pattern NAME = Pattern.compile(
            "(?iu)(?:t|(?:rel(?:ative)?\\.? ?|elapsed ?|sim(?:ulation)? ?)?time(?: ?stamp)?|zeit|temps|tiempo|tempo|tijd|domain|x-axis|seconds?|\u0432\u0440\u0435\u043c\u044f|\u65f6\u95f4)(?:[ _/]+(?:in )?(\\S+))?");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:([0-9]{4}-[0-9]{2}-[0-9]{2})[T ])?([0-9]{1,2}):([0-9]{2}):([0-9]{2}(?:[.,][0-9]{1,12})?)Z?");

    static Optional<TimeColumn> find(List<Channel> columns, Place place) {
        for (int k = 0; k < columns.size(); k++) {
            Matcher name = NAME.matcher(columns.get(k).name());
            String unit = name.matches() && name.group(1) != null
                    ? name.group(1)
                    : columns.get(k).unit();
            if (name.matches() && (name.group(1) == null || !Double.isNaN(unitS(unit)))) {
                if (!unit.isEmpty() && Double.isNaN(unitS(unit))) {
                    throw place.error(
                            "the unit of time " + Spelling.quote(unit) + " is not known: write s, ms, us or ns");
                }
                return Optional.of(new TimeColumn(k, unit.isEmpty() ? 1 : unitS(unit)));
            }
        }
        double unitS = unitS(columns.get(0).unit());
        return Double.isNaN(unitS) ? Optional.empty() : Optional.of(new TimeColumn(0, unitS));
    }

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    static double unitS(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)
                .replaceFirst("^hh?:mm:ss.*", "s")
                .replaceFirst("(?<=..)s$|\\.$", "")) {
            case "s", "sec", "second", "\u0441" -> 1;
            case "ms", "msec", "millisecond", "\u043c\u0441" -> 1e-3;
            case "us", "usec", "\u00b5s", "\u03bcs", "microsecond", "\u043c\u043a\u0441" -> 1e-6;
            case "ns", "nsec", "nanosecond" -> 1e-9;
            default -> Double.NaN;
        };
    }

    /** Reads a time of day, with or without an ISO date, or returns NaN. Whole weeks are dropped, which keeps its digits. */
    static double clockS(String text) {
        Matcher clock = CLOCK.matcher(text);
        try {
            return !clock.matches()
                    ? Double.NaN
                    : (clock.group(1) == null
                                    ? 0
                                    : 86_400.0
                                            * Math.floorMod(
                                                    LocalDate.parse(clock.group(1))
                                                            .toEpochDay(),
                                                    7))
                            + 3600.0 * Integer.parseInt(clock.group(2))
                            + 60.0 * Integer.parseInt(clock.group(3))
                            + Double.parseDouble(clock.group(4).replace(',', '.'));
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    double readS(Cells cells, char decimalMark) {
        double value = cells.number(index, decimalMark);
        return Double.isNaN(value) ? clockS(cells.text(index)) : value * unitS;
    }
}
