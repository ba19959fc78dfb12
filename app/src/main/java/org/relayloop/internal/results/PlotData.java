package org.relayloop.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Recorder;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;

/**
 * Keeps a bounded picture of a run. A short one is kept whole. Of a long one, the cycles around its first events are
 * kept whole, and the rest as the least and the greatest value in each span, so that no peak is lost.
 */
final class PlotData implements Recorder {
    private static final int MOST_COLUMNS = 600;
    private static final int MOST_VALUES = 1_500_000;
    private static final int MOST_ROWS = 12_000;
    private static final int DETAILED_EVENTS = 3;

    private final List<Column> columns;
    private final int[] sources;
    private final long[] detailFromNs;
    private final long detailNs;
    private final long spanSteps;
    private final double[] timesS;
    private final boolean[] exact;
    private final float[][] values;
    private int rows;
    private long inSpan;

    PlotData(List<Column> all, Study study) {
        // Of a great many columns, the relays' come first, and the first relays' before the others'.
        sources = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> owner(all.get(k), study)))
                .limit(MOST_COLUMNS)
                .sorted()
                .mapToInt(Integer::intValue)
                .toArray();
        columns = Arrays.stream(sources).mapToObj(all::get).toList();
        int budget = Math.min(MOST_ROWS, MOST_VALUES / Math.max(1, sources.length));
        long stepNs = study.scenario().stepNs();
        boolean whole = study.steps() < budget;
        long[] eventsNs = study.eventTexts().stream()
                .mapToLong(Study.EventText::atNs)
                .distinct()
                .limit(DETAILED_EVENTS)
                .toArray();
        detailNs = whole ? Long.MAX_VALUE : budget / 2 / Math.max(1, eventsNs.length) * stepNs;
        detailFromNs = whole || eventsNs.length == 0
                ? new long[] {0}
                : Arrays.stream(eventsNs)
                        .map(atNs -> Math.max(0, atNs - detailNs / 8))
                        .toArray();
        spanSteps = study.steps() / (budget / 4) + 1;
        int room = (int) Math.min(study.steps() + 1, budget) + 4 * DETAILED_EVENTS + 4;
        timesS = new double[room];
        exact = new boolean[room];
        values = new float[room][];
    }

    private static int owner(Column column, Study study) {
        List<RelayPlan> relays = study.relays();
        return IntStream.range(0, relays.size())
                .filter(r -> column.name().startsWith(relays.get(r).name() + "."))
                .findFirst()
                .orElse(relays.size());
    }

    @Override
    public void record(long timeNs, double[] row) {
        boolean detailed = false;
        for (long fromNs : detailFromNs) {
            detailed |= timeNs >= fromNs && timeNs - fromNs < detailNs;
        }
        if (detailed || inSpan == 0) {
            add(timeNs, row, detailed);
        } else if (inSpan == 1) {
            values[rows] = values[rows - 1].clone();
            rows++;
        }
        if (!detailed && inSpan > 0) {
            timesS[rows - 1] = timeNs / 1e9;
            widen(row);
        }
        inSpan = detailed || inSpan + 1 == spanSteps ? 0 : inSpan + 1;
    }

    private void add(long timeNs, double[] row, boolean detailed) {
        values[rows] = new float[sources.length];
        for (int c = 0; c < sources.length; c++) {
            values[rows][c] = (float) row[sources[c]];
        }
        exact[rows] = detailed;
        timesS[rows++] = timeNs / 1e9;
    }

    private void widen(double[] row) {
        float[] least = values[rows - 2];
        float[] greatest = values[rows - 1];
        for (int c = 0; c < sources.length; c++) {
            float value = (float) row[sources[c]];
            if (value < least[c]) {
                least[c] = value;
            } else if (value > greatest[c]) {
                greatest[c] = value;
            }
        }
    }

    /** Writes each column as little-endian numbers in Base64. */
    void write(JsonGenerator json) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * rows).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(timesS, 0, rows);
        writeBase64(json, "time", bytes.array());
        byte[] flags = new byte[rows];
        IntStream.range(0, rows).forEach(row -> flags[row] = (byte) (exact[row] ? 1 : 0));
        writeBase64(json, "exact", flags);
        json.writeArrayFieldStart("columns");
        bytes = ByteBuffer.allocate(Float.BYTES * rows).order(ByteOrder.LITTLE_ENDIAN);
        for (int c = 0; c < sources.length; c++) {
            for (int row = 0; row < rows; row++) {
                bytes.putFloat(Float.BYTES * row, values[row][c]);
            }
            Column column = columns.get(c);
            json.writeStartObject();
            json.writeStringField("name", column.name());
            json.writeStringField("unit", column.unit());
            json.writeStringField("part", column.part().name());
            json.writeStringField("description", column.description());
            if (Double.isFinite(column.threshold())) {
                json.writeNumberField("threshold", column.threshold());
            }
            writeBase64(json, "values", bytes.array());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeBase64(JsonGenerator json, String name, byte[] bytes) throws IOException {
        byte[] text = Base64.getEncoder().encode(bytes);
        json.writeFieldName(name);
        json.writeRawUTF8String(text, 0, text.length);
    }
}
