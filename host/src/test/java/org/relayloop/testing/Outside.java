package org.relayloop.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other people's programs, always under a time limit. */
public final class Outside {
    private Outside() {}

    /** Returns what a program printed, and fails unless it ended well. */
    public static String run(Path folder, Object... words) throws IOException, InterruptedException {
        Finished result = attempt(folder, Map.of(), words);
        assertThat(result.exit()).as(result.out()).isZero();
        return result.out();
    }

    /** For another thread, which may throw nothing that is checked. */
    public static Finished attemptQuietly(Path folder, List<?> words) {
        try {
            return attempt(folder, Map.of(), words.toArray());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Both of its streams are in the result's first. */
    public static Finished attempt(Path folder, Map<String, String> environment, Object... words)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("outside", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(words).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", words[0])
                    .isTrue();
            String text = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            return new Finished(process.exitValue(), text, text);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    public static boolean onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Skips a test in the quick run, which takes the same time whatever is installed. */
    static void requireToolsAllowed() {
        assumeFalse(Boolean.getBoolean("relayloop.no-tools"), "the quick tests use no outside tool");
    }

    /** Skips a test where a tool is missing, unless the test command has promised to install everything. */
    public static void require(boolean present, String tool) {
        requireToolsAllowed();
        if (Boolean.getBoolean("relayloop.require-tools")) {
            assertThat(present).as("%s is installed", tool).isTrue();
        }
        assumeTrue(present, tool + " is not installed");
    }

    /** Polls until something is so, and fails if a minute passes first. */
    public static void await(Callable<Boolean> condition) throws Exception {
        long deadlineNs = System.nanoTime() + 60_000_000_000L;
        while (!condition.call()) {
            assertThat(System.nanoTime() - deadlineNs)
                    .as("nanoseconds past the deadline")
                    .isNegative();
            Thread.sleep(20);
        }
    }

    /** Ends a run once a child with some word in its command is at work, and demands that all that it made goes too. */
    public static void assertKillLeavesNothing(ProcessBuilder builder, Path temporary, String word, boolean outright)
            throws Exception {
        requireProcessTable();
        Process parent = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<ProcessHandle> children = new ArrayList<>();
        try {
            await(() ->
                    parent.descendants().anyMatch(child -> commandLine(child).contains(word)));
            Thread.sleep(2000);
            parent.descendants().forEach(children::add);
            assertThat(temporary).isNotEmptyDirectory();
            if (outright) {
                parent.destroyForcibly();
            } else {
                parent.destroy();
            }
            // An orphan stays a zombie where nothing reaps it, and a zombie has no command line.
            await(() -> children.stream().allMatch(child -> commandLine(child).isEmpty()) && isEmpty(temporary));
        } finally {
            children.forEach(ProcessHandle::destroyForcibly);
            parent.destroyForcibly().waitFor();
        }
    }

    private static void requireProcessTable() {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "this system has no /proc");
    }

    public static String commandLine(ProcessHandle process) {
        requireProcessTable();
        try {
            return new String(
                    Files.readAllBytes(Path.of("/proc", String.valueOf(process.pid()), "cmdline")),
                    StandardCharsets.UTF_8);
        } catch (IOException gone) {
            return "";
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findAny().isEmpty();
        }
    }
}
