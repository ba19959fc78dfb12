package org.relayloop.internal.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.relayloop.internal.recording.Cells;
import org.relayloop.internal.recording.Lines;
import org.relayloop.internal.recording.RecordFiles;

/** The text of a table: its head, and its rows of cells. */
final class Table {
    private static final int SNIFFED_LINES = 400;
    private static final int SNIFFED_CHARACTERS = 4 << 20;

    /** What stands for a number that is missing. */
    private static final Pattern MISSING = Pattern.compile("(?i)|-+|[-+]?(nan|inf)|n/?a|null|#.*");

    final Dialect dialect;

    private final Path file;
    private final Charset charset;
    private final List<String> firstLines = new ArrayList<>();

    Table(Path file, Charset charset) {
        this.file = file;
        this.charset = charset;
        try (Lines lines = lines()) {
            for (int size = 0;
                    firstLines.size() < SNIFFED_LINES && size < SNIFFED_CHARACTERS && nextFilled(lines);
                    size += lines.text().length()) {
                firstLines.add(lines.text());
            }
        }
        dialect = Dialect.of(firstLines, file);
    }

    private Lines lines() {
        return new Lines(file, RecordFiles.open(file, 0), charset, 0);
    }

    /** A spreadsheet saves a blank row as its separators. */
    static boolean nextFilled(Lines lines) {
        while (lines.next()) {
            if (lines.text().chars().anyMatch(c -> ",;|\t \"".indexOf(c) < 0)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the lines above the samples. */
    List<String> head() {
        return firstLines.subList(0, dialect.headLines());
    }

    /** Opens the text just before its first row of samples. */
    Lines rows() {
        Lines lines = lines();
        for (int skipped = 0; skipped < dialect.headLines(); skipped++) {
            nextFilled(lines);
        }
        return lines;
    }

    /** Tells for each column whether its first rows all hold words, as dates or a status do, and no numbers. */
    boolean[] wordy(int columns) {
        boolean[] wordy = new boolean[columns];
        Arrays.fill(wordy, true);
        Cells cells = new Cells(dialect.separator());
        for (String line : firstLines.subList(dialect.headLines(), firstLines.size())) {
            cells.split(line);
            for (int column = 0; column < columns; column++) {
                wordy[column] &= Double.isNaN(cells.number(column, dialect.decimalMark()))
                        && !MISSING.matcher(cells.text(column)).matches();
            }
        }
        return wordy;
    }

    /** Goes through the times that can be read in a column. */
    void eachTime(TimeColumn time, DoubleConsumer action) {
        Cells cells = new Cells(dialect.separator());
        try (Lines lines = rows()) {
            while (nextFilled(lines)) {
                double timeS = time.readS(cells.split(lines.text()), dialect.decimalMark());
                if (!Double.isNaN(timeS)) {
                    action.accept(timeS);
                }
            }
        }
    }
}
