package org.relayloop.internal.comtrade;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Troubles;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/** Goes through a data file, to find how much of it can be trusted and what gives its times. */
final class DataSurvey {
    private final Path file;
    private final Configuration configuration;
    private final List<String> warnings;
    private Troubles troubles = new Troubles();
    private long rows;
    private long trustedRows;

    DataSurvey(Path file, Configuration configuration, List<String> warnings) {
        this.file = file;
        this.configuration = configuration;
        this.warnings = warnings;
    }

    /** Returns the right clock, having run over the trusted rows. */
    SampleClock run(Function<Troubles, RawRows> opener) {
        List<SampleClock> clocks = read(opener, Long.MAX_VALUE);
        long found = rows;
        if (trustedRows < found) {
            if (trustedRows < 2) {
                throw Place.of(file.toString())
                        .error(
                                "its sample numbers do not count up, so its rows are not what the configuration says: check the type of data file and the channel counts");
            }
            clocks = read(opener, trustedRows);
            warn("the sample numbers make no sense after row " + rows + ", so the rest is left out");
        }
        warnings.addAll(troubles.warnings(file));
        if (rows == 0) {
            throw Place.of(file.toString())
                    .error("it has no whole row of " + configuration.analog().size() + " analog and "
                            + configuration.statusNames().size() + " status channels in " + configuration.type()
                            + ": check that it belongs to its configuration");
        }
        SampleClock clock = choose(clocks);
        if (rows != configuration.declaredRows() && configuration.declaredRows() > 0) {
            warn("it has " + rows + " rows, where " + configuration.declaredRows() + " are declared. "
                    + (rows < configuration.declaredRows() ? "The rest is missing" : "All are used"));
        }
        return clock;
    }

    private List<SampleClock> read(Function<Troubles, RawRows> opener, long mostRows) {
        List<SampleClock> clocks = Arrays.stream(SampleClock.Mode.values())
                .filter(mode -> mode == SampleClock.Mode.STAMPS
                        || !configuration.rates().isEmpty())
                .map(mode -> new SampleClock(mode, configuration))
                .toList();
        SampleNumbers numbers = new SampleNumbers();
        troubles = new Troubles();
        rows = 0;
        try (RawRows raw = opener.apply(troubles)) {
            while (rows < mostRows && raw.next()) {
                rows++;
                long samples = numbers.advance(raw.number());
                if (samples == 0) {
                    break;
                } else if (samples > 1) {
                    troubles.add("the sample numbers jump, so rows are missing", "row", rows);
                }
                // In text a jump cannot be slipped bytes, so it needs no next row to vouch for it.
                trustedRows = numbers.regular() || (samples > 1 && configuration.type() == DataType.ASCII)
                        ? rows
                        : trustedRows;
                for (SampleClock clock : clocks) {
                    clock.advance(samples, raw.stamp());
                }
                countMissing(raw);
            }
        }
        return clocks;
    }

    private void countMissing(RawRows raw) {
        for (int channel = 0; channel < configuration.analog().size(); channel++) {
            if (Double.isNaN(raw.raw(channel))) {
                troubles.add("a row lacks a value", "row", rows);
                return;
            }
        }
    }

    private SampleClock choose(List<SampleClock> clocks) {
        SampleClock first = clocks.get(0);
        if (!first.rising) {
            if (first.extent.rows() < 2) {
                throw Place.of(file.toString())
                        .error(
                                "there is no usable rate, and its time stamps are missing or do not rise: give the rate in the configuration, or as in --rate 20kHz");
            }
            warn("time does not rise after row " + first.extent.rows() + ", so the rest is left out");
        }
        if (clocks.size() == 1 || !clocks.get(1).rising) {
            return first;
        }
        SampleClock withGaps = clocks.get(2);
        if (withGaps.rising
                && withGaps.gaps > 0
                && withGaps.gaps <= Math.max(configuration.rates().size() - 1, (rows + 10) / 20)) {
            warn("the time stamps show " + withGaps.gaps + (withGaps.gaps == 1 ? " gap" : " gaps")
                    + " that the rates do not, the first before row " + withGaps.firstGapRow
                    + ". The stamps are followed there");
            return withGaps;
        }
        long apartNs = Math.abs(clocks.get(1).extent.lastNs() - first.extent.lastNs());
        if (apartNs > first.extent.lastNs() / 100 + first.extent.longestStepNs()) {
            warn("the time stamps end at "
                    + Quantities.format((double) clocks.get(1).extent.lastNs() / 1e9, Unit.SECOND)
                    + " and the rates at " + Quantities.format((double) first.extent.lastNs() / 1e9, Unit.SECOND)
                    + ". The rates are followed");
        }
        return first;
    }

    private void warn(String text) {
        warnings.add(Place.of(file.toString()).describe(text));
    }
}
