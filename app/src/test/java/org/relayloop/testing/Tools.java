package org.relayloop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.host.PythonTools;

/** The outside tools that ./run-tests installs where it can. A test that needs a missing one is skipped. */
public final class Tools {
    private Tools() {}

    /** Returns the Python that has FMPy, pandas and the other test tools. */
    public static Path python() {
        Path python = Repository.ROOT.resolve(".relayloop/test-python/bin/python");
        Outside.require(Files.exists(python), "the tests' Python");
        return python;
    }

    public static Path source(String name) {
        return Repository.ROOT.resolve("app/src/test").resolve(name);
    }

    public static void requireCompiler() {
        Outside.require(Outside.onPath("cc"), "a C compiler");
    }

    public static void requireWheel(String module) {
        Outside.requireToolsAllowed();
        Outside.require(PythonTools.find(module).isPresent(), module);
    }

    public static Path compile(Path folder, String source, String output, String... flags) throws Exception {
        requireCompiler();
        List<Object> words = new ArrayList<>(List.of(
                "cc",
                "-O2",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-I" + Repository.ROOT.resolve("fmu/src/main/c"),
                source("c/" + source),
                "-o",
                output,
                "-lm",
                "-ldl",
                "-pthread"));
        words.addAll(List.of(flags));
        Outside.run(folder, words.toArray());
        return folder.resolve(output);
    }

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

    public static void assertNothingLeftBehind() throws IOException {
        assertThat(ProcessHandle.current().descendants().filter(ProcessHandle::isAlive))
                .isEmpty();
    }
}
