package org.relayloop.internal.results;

import java.io.IOException;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import java.nio.file.Path;
import java.util.Set;
/** Runs a loop, and puts its files in place. */
public final class Runner {
    /** @param folder where the files are: beside the earlier ones, if the run failed */
    public record Finished(Outcome outcome, Path folder) {}

    private Runner() {}

    public static Finished run(Loop loop, Provenance provenance, Path folder, Set<Output> outputs) throws IOException {
        try (ResultFolder results = new ResultFolder(folder)) {
            Outcome outcome = outputs.contains(Output.CSV) ? runWithWaveforms(loop, results) : loop.run(null);
            if (outputs.contains(Output.SUMMARY)) {
                SummaryWriter.write(outcome, provenance, results.create(Output.SUMMARY));
            }
            return new Finished(outcome, results.publish(outcome.failure().isEmpty()));
        }
    }

    private static Outcome runWithWaveforms(Loop loop, ResultFolder results) throws IOException {
        long bytes = WaveformWriter.expectedBytes(loop.columns(), loop.study().steps());
        if (results.freeBytes() > 0 && bytes > results.freeBytes()) {
            throw new IOException("waveforms.csv needs about " + (bytes >> 20) + " MiB and " + (results.freeBytes() >> 20)
                    + " MiB are free; --outputs summary leaves it out");
        }
        try (WaveformWriter waveforms = new WaveformWriter(results.create(Output.CSV), loop.columns())) {
            return loop.run(waveforms);
        }
    }
}
