package org.relayloop.internal.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.recording.Encodings;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.replay.Recordings;
import picocli.CommandLine.Option;

/** How records are read. */
final class RecordOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of a record's text, such as cp1251 or gbk. Default: a guess from its bytes.")
    private @Nullable String encoding;

    Optional<Charset> charset() {
        return Optional.ofNullable(encoding).map(Encodings::named);
    }

    Recording open(Path file) {
        return Recordings.open(file, charset());
    }
}
