package org.relayloop.internal.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Cells;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Encodings;
import org.relayloop.internal.recording.Extent;
import org.relayloop.internal.recording.Lines;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.recording.Troubles;
import org.relayloop.internal.shape.Quantities;
import org.relayloop.relay.Unit;

/** A table with a column of times. Every other column is an analog channel. */
public final class CsvRecording implements Recording {
    private static final int SNIFFED_LINES = 400;
    private static final int SNIFFED_CHARACTERS = 4 << 20;

    private final Path file;
    private final Charset charset;
    private final Dialect dialect;
    private final TimeColumn time;
    private final List<Channel> analog;
    private final Extent extent = new Extent();
    private final List<String> warnings;

    /** Reads a table's head, and checks all its rows. */
    public CsvRecording(Path file, Optional<Charset> encoding) {
        this.file = file;
        charset = encoding.orElseGet(() -> Encodings.guess(RecordFiles.head(file, 1 << 16)));
        List<String> head = head();
        Place place = Place.of(file.toString());
        dialect = Dialect.of(head, file);
        analog = new ArrayList<>(Header.read(head.subList(0, dialect.headLines()), dialect, place));
        if (analog.size() > MAX_CHANNELS) {
            throw place.error("it has more than " + MAX_CHANNELS + " columns: save only those that are needed");
        }
        time = TimeColumn.find(analog, place);
        analog.remove(time.index());
        Troubles troubles = new Troubles();
        try (Rows rows = new Rows(troubles)) {
            while (rows.next()) {
                extent.add(rows.timeNs());
                rows.noteMissing();
            }
            if (extent.rows() == 0 || rows.repeated > extent.rows()) {
                throw place.error(
                        "most of its times are missing or equal to the one before, so they have lost their digits: save it again with more decimals");
            }
        }
        warnings = troubles.warnings(file);
    }

    private Lines lines() {
        return new Lines(file, RecordFiles.open(file, 0), charset, 0);
    }

    /** A spreadsheet saves a blank row as its separators. */
    private static boolean nextFilled(Lines lines) {
        while (lines.next()) {
            if (lines.text().chars().anyMatch(c -> ",;|\t \"".indexOf(c) < 0)) {
                return true;
            }
        }
        return false;
    }

    private List<String> head() {
        List<String> head = new ArrayList<>();
        try (Lines lines = lines()) {
            for (int size = 0;
                    head.size() < SNIFFED_LINES && size < SNIFFED_CHARACTERS && nextFilled(lines);
                    size += lines.text().length()) {
                head.add(lines.text());
            }
        }
        return head;
    }

    private final class Rows implements Cursor {
        private final Lines lines = lines();
        private final Cells cells = new Cells(dialect.separator());
        private final Troubles troubles;
        private double firstS = Double.NaN;
        private long timeNs = -1;
        private int skipped;
        private long repeated;

        Rows(Troubles troubles) {
            this.troubles = troubles;
        }

        @Override
        public boolean next() {
            while (nextFilled(lines)) {
                if (skipped < dialect.headLines()) {
                    skipped++;
                    continue;
                }
                double nowS = time.readS(cells.split(lines.text()), dialect.decimalMark());
                firstS = Double.isNaN(firstS) ? nowS : firstS;
                long nowNs = Math.round((nowS - firstS) * 1e9);
                if (!(nowS - firstS < Extent.LONGEST_S)) {
                    note("a line has no time, and is left out");
                } else if (cells.filledCount() > analog.size() + 1 || cells.count() < dialect.columns()) {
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

        private void note(String trouble) {
            troubles.add(trouble, "line", lines.number());
        }

        void noteMissing() {
            for (int channel = 0; channel < analog.size(); channel++) {
                if (Double.isNaN(analog(channel))) {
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
            return cells.number(channel < time.index() ? channel : channel + 1, dialect.decimalMark());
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
        facts.put(
                "time",
                "column " + (time.index() + 1) + ", in units of " + Quantities.format(time.unitS(), Unit.SECOND));
        return facts;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public List<Channel> analog() {
        return Collections.unmodifiableList(analog);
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
        return warnings;
    }
}
