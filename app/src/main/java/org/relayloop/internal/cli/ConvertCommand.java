package org.relayloop.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.results.DecimalText;
import org.relayloop.internal.results.WaveformWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "convert",
        description = "Writes a record as CSV: time, the analog channels as a*raw+b, then the status channels.")
final class ConvertCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "RECORD", description = "A .cfg, .cff or .csv file.")
    private Path file = Path.of("");

    @CommandLine.Parameters(index = "1", paramLabel = "OUT.csv", description = "Where it goes.")
    private Path target = Path.of("");

    @Mixin
    private RecordOptions options = new RecordOptions();

    @Override
    public Integer call() {
        Recording recording = options.open(file);
        FileGuard guard = Words.guard(RecordParts.of(List.of(file)), err());
        try {
            if (Set.of("cfg", "cff", "dat").contains(RecordFiles.extension(target))
                    || guard.input(target).isPresent()) {
                throw Place.of(target.toString()).error("this would overwrite a record: name a new .csv file");
            }
            Main.warn(recording.warnings(), err());
            guard.write(target, out -> write(recording, out));
        } catch (IOException | UncheckedIOException e) {
            throw Words.cannotWrite(target, e);
        }
        out().println("Wrote " + recording.extent().rows() + " rows to " + target);
        return Main.OK;
    }

    private static void write(Recording recording, OutputStream out) throws IOException {
        List<String> names = Stream.concat(
                        recording.analog().stream().map(Channel::name), recording.statusNames().stream())
                .toList();
        int analog = recording.analog().size();
        double[] row = new double[names.size()];
        WaveformWriter writer = new WaveformWriter(out, names, DecimalText.MOST_DIGITS);
        try (Cursor rows = recording.open()) {
            while (rows.next()) {
                Arrays.setAll(row, c -> c < analog ? rows.analog(c) : rows.status(c - analog));
                writer.record(rows.timeNs(), row);
            }
        }
        writer.flush();
    }
}
