package org.relayloop.internal.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.relayloop.internal.comtrade.ComtradeWriter;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Recorder;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.study.Study;

/** Writes a run as COMTRADE: the relays' true inputs, and every state. */
final class RecordWriter implements Recorder, AutoCloseable {
    private final ResultFolder results;
    private final ComtradeWriter writer;
    private final int[] sources;
    private final double[] values;

    RecordWriter(List<Column> columns, ComtradeWriter.Format format, ResultFolder results) throws IOException {
        this.results = results;
        sources = IntStream.range(0, columns.size())
                .filter(k -> columns.get(k).part() == Column.Part.INPUT
                        || columns.get(k).part() == Column.Part.STATE)
                .toArray();
        values = new double[sources.length];
        writer = new ComtradeWriter(
                format,
                columns.stream()
                        .filter(column -> column.part() == Column.Part.INPUT)
                        .map(column -> new Channel(
                                column.name(),
                                column.name()
                                        .substring(column.name().length() - 1)
                                        .toUpperCase(Locale.ROOT),
                                column.unit(),
                                1,
                                0))
                        .toList(),
                columns.stream()
                        .filter(column -> column.part() == Column.Part.STATE)
                        .map(Column::name)
                        .toList(),
                results.staged("spool"));
    }

    @Override
    public void record(long timeNs, double[] row) {
        for (int k = 0; k < sources.length; k++) {
            values[k] = row[sources[k]];
        }
        try {
            writer.add(values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish(Study study) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(results.staged("record.dat")), 1 << 16)) {
            writer.writeData(out);
        }
        Files.writeString(
                results.staged("record.cfg"),
                writer.configuration(
                        study.name(),
                        study.scenario().network().frequencyHz(),
                        study.scenario().stepNs(),
                        Math.min(study.firstEventNs(), study.durationNs())));
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
