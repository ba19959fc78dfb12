package org.relayloop.internal.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.relayloop.internal.results.Csv;
import org.relayloop.internal.results.Page;
import org.relayloop.internal.results.Verdicts;
import org.relayloop.internal.sweep.Cases;

/** Writes a sweep's report.html. */
final class SweepReport {
    /** Of a larger table the page holds this many cells: the first wrong cases, and an even share of the rest. */
    private static final int MOST_CELLS = 1_000_000;

    private static final int MOST_WRONG = 2000;
    private static final int MOST_KINDS_OF_WARNING = 100;

    private SweepReport() {}

    /** @param command runs one case, once its number is added */
    static void write(Table table, String title, List<Cases.Axis> axes, String command, String study, OutputStream out)
            throws IOException {
        Page.write(out, List.of("page", "map", "sweep"), json -> {
            json.writeStringField("name", title);
            json.writeStringField("command", command);
            json.writeStringField("study", study);
            json.writeNumberField("cases", table.size());
            json.writeObjectFieldStart("verdicts");
            for (Map.Entry<String, Integer> verdict : table.verdicts().entrySet()) {
                json.writeNumberField(verdict.getKey(), verdict.getValue());
            }
            json.writeEndObject();
            writeDoubts(table, json);
            json.writeArrayFieldStart("axes");
            for (Cases.Axis axis : axes) {
                json.writeArray(new String[] {axis.key(), axis.unit()}, 0, 2);
            }
            json.writeEndArray();
            json.writeFieldName("columns");
            json.writeArray(
                    table.columns().toArray(String[]::new), 0, table.columns().size());
            writeRows(table, json);
        });
    }

    private static void writeDoubts(Table table, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("builds");
        for (Map.Entry<String, Integer> build : table.builds().entrySet()) {
            json.writeNumberField(build.getKey(), build.getValue());
        }
        json.writeEndObject();
        WarningTally tally = WarningTally.of(table);
        List<WarningTally.Kind> kinds = tally.kinds();
        json.writeNumberField("warnedCases", tally.warnedCases());
        json.writeNumberField("kindsOfWarning", kinds.size());
        json.writeArrayFieldStart("warnings");
        for (WarningTally.Kind kind : kinds.subList(0, Math.min(kinds.size(), MOST_KINDS_OF_WARNING))) {
            json.writeStartObject();
            json.writeNumberField("cases", kind.cases());
            json.writeNumberField("example", kind.firstCase());
            json.writeStringField("text", kind.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** A cell is null where its case has no such column, as when it failed, and empty for never. */
    private static void writeRows(Table table, JsonGenerator json) throws IOException {
        double share = (double) MOST_CELLS / table.columns().size() / table.size();
        // A stride would fall in step with the grid.
        Random picker = new Random(1);
        int[] wrong = {0};
        json.writeArrayFieldStart("rows");
        table.read(row -> {
            if (picker.nextDouble() < share
                    || (Table.wrong(row.getOrDefault(Verdicts.VERDICT, "")) && wrong[0]++ < MOST_WRONG)) {
                json.writeStartArray();
                for (String column : table.columns()) {
                    String cell = row.get(column);
                    if (cell == null) {
                        json.writeNull();
                    } else if (Csv.isNumber(cell) && !cell.matches("-?0[0-9].*")) {
                        json.writeNumber(cell);
                    } else {
                        json.writeString(cell);
                    }
                }
                json.writeEndArray();
            }
        });
        json.writeEndArray();
    }
}
