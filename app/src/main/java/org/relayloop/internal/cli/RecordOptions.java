package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.recording.Encodings;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.Recording;
import picocli.CommandLine.Option;

/** How records are read. */
final class RecordOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of a record's text, such as cp1251 or gbk. Default: a guess from its bytes.")
    private @Nullable String encoding;

    @Option(
            names = "--rate",
            paramLabel = "RATE",
            description = "Of a record's rows, such as 20kHz, where its times are coarse, wrong or missing.")
    private @Nullable String rate;

    Reading reading() {
        return new Reading(
                Optional.ofNullable(encoding).map(Encodings::named),
                rate == null ? OptionalDouble.empty() : OptionalDouble.of(Reading.rateHz(rate)));
    }

    Recording open(Path file) {
        return Recordings.open(file, reading());
    }
}
