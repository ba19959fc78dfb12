package org.relayloop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compares a link to the relays with the direct call. */
public final class Links {
    private Links() {}

    /** Runs a study twice, and demands the same bytes. */
    public static void assertSameAsDirect(Path folder, Path study, List<Object> linkOptions, Object... options)
            throws IOException {
        for (String name : List.of("direct", "linked")) {
            List<Object> words = new ArrayList<>(List.of("run", study, "--out", folder.resolve(name)));
            words.addAll(List.of(options));
            words.addAll(name.equals("linked") ? linkOptions : List.of());
            Cli result = Cli.run(words.toArray());
            assertThat(result.exit()).as(result.err()).isLessThan(2);
        }
        for (String file : List.of("summary.json", "waveforms.csv")) {
            assertThat(Files.mismatch(
                            folder.resolve("direct").resolve(file),
                            folder.resolve("linked").resolve(file)))
                    .as(file)
                    .isEqualTo(-1);
        }
    }

    /** Changes flux-winding-fault so that every binary input, a second relay, noise and a reclosing play a part. */
    public static Object[] busyStudy() {
        return Stream.of(
                        "duration=320 ms",
                        "relays.R1.card.noise=0.05 %",
                        "relays.R2={protects: T1, trips: [CB1], latch: false}",
                        "events.1={at: 30 ms, block: R1}",
                        "events.2={at: 45 ms, unblock: R1}",
                        "events.3={at: 130 ms, reset: R1}",
                        "events.4={at: 150.02 ms, close: CB1}",
                        "events.5={at: 160 ms, close: CB2}")
                .flatMap(assignment -> Stream.of("--set", assignment))
                .toArray();
    }
}
