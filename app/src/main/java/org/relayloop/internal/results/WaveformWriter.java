package org.relayloop.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Recorder;

/** Streams a row of CSV for each time. A value that is missing leaves its cell empty. */
public final class WaveformWriter implements Recorder, AutoCloseable {
    private static final int FLUSH_BYTES = 1 << 16;

    /** About what a column takes in a row. */
    private static final int USUAL_CELL_BYTES = 8;

    private final OutputStream out;

    private final byte[] buffer;
    private final int digits;
    private int filled;

    public WaveformWriter(OutputStream out, List<String> columns, int digits) throws IOException {
        this.digits = digits;
        this.out = out;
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
        for (double value : row) {
            buffer[at++] = ',';
            at = Double.isNaN(value) ? at : DecimalText.write(value, digits, buffer, at);
        }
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

    public void flush() throws IOException {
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
