package org.relayloop.internal.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Cells;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Encodings;
import org.relayloop.internal.recording.Extent;
import org.relayloop.internal.recording.Lines;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.recording.Troubles;

/** A table of samples. Every column but that of the times is an analog channel. */
public final class CsvRecording implements Recording {
    private final Path file;
    private final Charset charset;
    private final Table table;
    private final Dialect dialect;
    private final boolean hasHeader;
    private final Timing timing;
    private final int columns;

    /** The column of the times, or one beyond the last. */
    private final int timeIndex;

    private final boolean[] wordy;
    private final List<Channel> analog;
    private final Extent extent = new Extent();
    private final List<String> warnings = new ArrayList<>();

    /** Reads a table's head, and checks all its rows. */
    public CsvRecording(Path file, Reading reading) {
        this.file = file;
        charset = reading.encoding().orElseGet(() -> Encodings.guess(RecordFiles.head(file, 1 << 16)));
        table = new Table(file, charset);
        dialect = table.dialect;
        Place place = Place.of(file.toString());
        List<Channel> named = Header.read(table.head(), dialect, place);
        hasHeader = !named.isEmpty();
        columns = hasHeader ? named.size() : dialect.columns();
        if (columns > MAX_CHANNELS) {
            throw place.error("it has more than " + MAX_CHANNELS + " columns: save only those that are needed");
        }
        timing = Timing.of(table, named, reading.rateHz(), place, warnings);
        timeIndex = timing.column().map(TimeColumn::index).orElse(columns);
        wordy = table.wordy(columns);
        analog = IntStream.range(0, timeIndex < columns ? columns - 1 : columns)
                .mapToObj(channel -> hasHeader
                        ? named.get(columnOf(channel))
                        : new Channel("channel " + (channel + 1), "", "", 1, 0))
                .toList();
        Troubles troubles = new Troubles();
        try (Rows rows = new Rows(troubles)) {
            while (rows.next()) {
                extent.add(rows.timeNs());
                rows.noteMissing();
            }
            if (extent.rows() == 0 || rows.repeated > extent.rows()) {
                throw place.error(
                        "most of its times are missing or equal to the one before, so they have lost their"
                                + " digits: give the rate of its rows, as in --rate 20kHz, or save it again with more decimals");
            }
        }
        warnings.addAll(troubles.warnings(file));
    }

    public boolean hasHeader() {
        return hasHeader;
    }

    private int columnOf(int channel) {
        return channel < timeIndex ? channel : channel + 1;
    }

    @Override
    public int labels() {
        return timeIndex < columns && IntStream.range(0, timeIndex).anyMatch(column -> wordy[column]) ? timeIndex : 0;
    }

    @Override
    public boolean holdsWords(int channel) {
        return wordy[columnOf(channel)];
    }

    private final class Rows implements Cursor {
        private final Lines lines = table.rows();
        private final Cells cells = new Cells(dialect.separator());
        private final Troubles troubles;
        private double firstS = Double.NaN;
        private long timeNs = -1;
        private long counted;
        private long repeated;

        Rows(Troubles troubles) {
            this.troubles = troubles;
        }

        @Override
        public boolean next() {
            while (Table.nextFilled(lines)) {
                cells.split(lines.text());
                double nowS = readS();
                firstS = Double.isNaN(firstS) ? nowS : firstS;
                long nowNs = Math.round((nowS - firstS) * 1e9);
                if (!(nowS - firstS < Extent.LONGEST_S)) {
                    note("a line has no time, and is left out");
                } else if (cells.filledCount() > columns || cells.count() < dialect.columns()) {
                    note("a row has more or fewer cells than the others, and is left out");
                } else if (nowNs == timeNs) {
                    repeated++;
                    note("a time is repeated, and its second row is left out");
                } else if (nowNs < timeNs) {
                    note("time falls, so the rest is left out");
                    return false;
                } else {
                    timeNs = nowNs;
                    return true;
                }
            }
            return false;
        }

        private double readS() {
            double stampS = timing.column().isPresent() ? timing.column().get().readS(cells, dialect.decimalMark()) : 0;
            return timing.rateHz().isEmpty() || Double.isNaN(stampS)
                    ? stampS
                    : (double) counted++ / timing.rateHz().getAsDouble();
        }

        private void note(String trouble) {
            troubles.add(trouble, "line", lines.number());
        }

        void noteMissing() {
            for (int channel = 0; channel < analog.size(); channel++) {
                if (!holdsWords(channel) && Double.isNaN(analog(channel))) {
                    note("a row has a cell that is empty or no number, which counts as missing");
                    return;
                }
            }
        }

        @Override
        public long timeNs() {
            return timeNs;
        }

        @Override
        public double analog(int channel) {
            return cells.number(columnOf(channel), dialect.decimalMark());
        }

        @Override
        public double status(int channel) {
            throw new IndexOutOfBoundsException(channel);
        }

        @Override
        public void close() {
            lines.close();
        }
    }

    @Override
    public Cursor open() {
        return new Rows(new Troubles());
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "format",
                "CSV, parted by " + (dialect.separator() == '\t' ? "tabs" : "'" + dialect.separator() + "'")
                        + ", with the decimal mark '" + dialect.decimalMark() + "'");
        facts.put("encoding", charset.name());
        facts.put("time", timing.text());
        return facts;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public List<Channel> analog() {
        return analog;
    }

    @Override
    public List<String> statusNames() {
        return List.of();
    }

    @Override
    public double frequencyHz() {
        return 0;
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
