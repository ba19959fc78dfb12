package org.relayloop.internal.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.comtrade.ComtradeWriter;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.loop.Recorder;

/** Runs a loop, and puts its files in place. */
public final class Runner {
    /** A run and where its files are: beside the earlier ones, if it failed. */
    public record Finished(Outcome outcome, Path folder) {}

    /** Which files to write. */
    public record Choice(Set<Output> outputs, ComtradeWriter.Format format) {}

    private Runner() {}

    public static Finished run(Loop loop, Provenance provenance, Path folder, Choice choice, FileGuard guard)
            throws IOException {
        Set<Output> outputs = choice.outputs();
        try (ResultFolder results = new ResultFolder(folder, outputs, guard)) {
            PlotData plots = outputs.contains(Output.REPORT) ? new PlotData(loop.columns(), loop.study()) : null;
            Outcome outcome;
            try (WaveformWriter waveforms = outputs.contains(Output.CSV) ? waveforms(loop, results) : null;
                    RecordWriter comtrade = outputs.contains(Output.COMTRADE)
                            ? new RecordWriter(loop.columns(), choice.format(), results)
                            : null) {
                outcome = loop.run(all(waveforms, comtrade, plots));
                if (comtrade != null) {
                    comtrade.finish(loop.study());
                }
            }
            if (plots != null) {
                try (OutputStream out = new BufferedOutputStream(results.create(Output.REPORT), 1 << 16)) {
                    RunReport.write(outcome, provenance, plots, out);
                }
            }
            if (outputs.contains(Output.SUMMARY)) {
                SummaryWriter.write(outcome, provenance, results.create(Output.SUMMARY));
            }
            if (outcome.failure().isEmpty()) {
                results.keep(loop.recorded());
            }
            return new Finished(outcome, results.publish(outcome.failure().isEmpty()));
        }
    }

    private static @Nullable Recorder all(@Nullable Recorder... recorders) {
        Recorder[] given = Arrays.stream(recorders).filter(Objects::nonNull).toArray(Recorder[]::new);
        return given.length == 0
                ? null
                : (timeNs, row) -> {
                    for (Recorder recorder : given) {
                        recorder.record(timeNs, row);
                    }
                };
    }

    private static WaveformWriter waveforms(Loop loop, ResultFolder results) throws IOException {
        long bytes = WaveformWriter.expectedBytes(loop.columns(), loop.study().steps());
        if (results.freeBytes() > 0 && bytes > results.freeBytes()) {
            throw new IOException("waveforms.csv needs about " + (bytes >> 20) + " MiB and "
                    + (results.freeBytes() >> 20) + " MiB are free; --outputs summary leaves it out");
        }
        return new WaveformWriter(
                results.create(Output.CSV),
                loop.columns().stream().map(Column::name).toList(),
                DecimalText.DIGITS);
    }
}
