package org.relayloop.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.formats.Recordings;

/** All that a record holds, as a table with an empty cell for each missing value. */
public record Contents(String table, List<String> warnings) {
    public static Contents of(Path file) {
        Recording recording = Recordings.open(file, Reading.AS_WRITTEN);
        List<String> names = new ArrayList<>(List.of("time"));
        recording.analog().forEach(channel -> names.add(channel.name()));
        names.addAll(recording.statusNames());
        StringBuilder table = new StringBuilder(String.join(",", names)).append('\n');
        try (Cursor rows = recording.open()) {
            while (rows.next()) {
                table.append(cell((double) rows.timeNs() / 1e9));
                for (int c = 0; c < recording.analog().size(); c++) {
                    table.append(',').append(cell(rows.analog(c)));
                }
                for (int c = 0; c < recording.statusNames().size(); c++) {
                    table.append(',').append(cell(rows.status(c)));
                }
                table.append('\n');
            }
        }
        return new Contents(table.toString(), recording.warnings());
    }

    private static String cell(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public List<String> times() {
        return table.lines()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList();
    }

    public Contents warns(String... parts) {
        assertThat(String.join("\n", warnings)).contains(parts);
        return this;
    }
}
