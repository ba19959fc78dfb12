package org.relayloop.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Recorder;

/** Streams a row of CSV for each time. A value that is missing leaves its cell empty. */
public final class WaveformWriter implements Recorder, AutoCloseable {
    private static final int FLUSH_BYTES = 1 << 18;

    /** About what a column takes in a row. */
    private static final int USUAL_CELL_BYTES = 8;

    private final OutputStream out;

    private final byte[] buffer;
    private final int digits;
    private final double[] lastRow;

    /** Where each cell of that row begins in the buffer, with its comma, and where the last one ends. */
    private final int[] starts;

    private int filled;

    public WaveformWriter(OutputStream out, List<String> columns, int digits) throws IOException {
        this.digits = digits;
        this.out = out;
        lastRow = new double[columns.size()];
        Arrays.fill(lastRow, Double.NaN);
        starts = new int[columns.size() + 1];
        buffer = new byte[FLUSH_BYTES + (columns.size() + 1) * (DecimalText.LONGEST + 1)];
        String header = Csv.line(Stream.concat(Stream.of("time"), columns.stream()));
        out.write(header.getBytes(StandardCharsets.UTF_8));
    }

    public static long expectedBytes(List<Column> columns, long steps) {
        return (steps + 1) * (columns.size() + 1) * USUAL_CELL_BYTES;
    }

    @Override
    public void record(long timeNs, double[] row) {
        int at = DecimalText.writeFixed(timeNs, 9, buffer, filled);
        // Most columns hold their value between samples, so their text is copied from the row before, in runs.
        for (int column = 0; column < row.length; ) {
            int end = column;
            while (end < row.length && row[end] == lastRow[end]) {
                end++;
            }
            if (end > column) {
                at = repeat(column, end, at);
                column = end;
            } else {
                starts[column] = at;
                buffer[at++] = ',';
                at = Double.isNaN(row[column]) ? at : DecimalText.write(row[column], digits, buffer, at);
                lastRow[column] = row[column];
                column++;
            }
        }
        starts[row.length] = at;
        buffer[at++] = '\n';
        filled = at;
        if (filled >= FLUSH_BYTES) {
            try {
                flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private int repeat(int from, int to, int at) {
        int shift = at - starts[from];
        System.arraycopy(buffer, starts[from], buffer, at, starts[to] - starts[from]);
        for (int column = from; column < to; column++) {
            starts[column] += shift;
        }
        return starts[to] + shift;
    }

    public void flush() throws IOException {
        Arrays.fill(lastRow, Double.NaN);
        out.write(buffer, 0, filled);
        filled = 0;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
