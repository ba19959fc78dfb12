package org.relayloop.internal.host;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/** A process of ours. It never outlives the run, and the end of its output is kept for error messages. */
public final class Child implements AutoCloseable {
    private static final int KEPT_CHARACTERS = 16_000;
    private static final int SHOWN_LINES = 15;

    private final String title;
    private final Process process;
    private final StringBuilder output = new StringBuilder();
    private final Thread reader = new Thread(this::readOutput, "relayloop-child-output");
    private final Cleanup cleanup;

    /** @param title what messages call it */
    public Child(String title, ProcessBuilder builder) {
        this.title = title;
        try {
            process = builder.redirectErrorStream(true).start();
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new SimulatorException(
                    title + " could not be started: " + e.getMessage() + ". 'relayloop doctor' shows what is installed",
                    e);
        }
        ProcessHandle handle = process.toHandle();
        Runnable release = Janitor.watch(handle);
        cleanup = Cleanup.of(() -> {
            kill(handle);
            release.run();
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** Runs a program to its end, and returns the last of what it printed. */
    public static String run(String title, ProcessBuilder builder, Duration limit) {
        try (Child child = new Child(title, builder)) {
            child.awaitSuccess(limit);
            return child.output();
        }
    }

    public void awaitSuccess(Duration limit) {
        if (!endsWithin(limit)) {
            throw silence(limit);
        }
        if (process.exitValue() != 0) {
            throw failure("failed");
        }
    }

    private void readOutput() {
        char[] buffer = new char[4096];
        try (Reader in = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                synchronized (output) {
                    output.append(buffer, 0, count).delete(0, Math.max(0, output.length() - KEPT_CHARACTERS));
                }
            }
        } catch (IOException e) {
            // The process is gone.
        }
    }

    public String output() {
        synchronized (output) {
            return output.toString();
        }
    }

    public boolean alive() {
        return process.isAlive();
    }

    public boolean failed() {
        return !process.isAlive() && process.exitValue() != 0;
    }

    public boolean endsWithin(Duration limit) {
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                return false;
            }
            reader.join(1000);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SimulatorException("the wait for " + title + " was interrupted", e);
        }
    }

    public SimulatorException silence(Duration limit) {
        return failure("gave no answer within "
                + BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString()
                + " s. If it is only slow, raise --timeout");
    }

    /** Returns an error that names the process, with how it ended and its own last words. */
    public SimulatorException failure(String what) {
        String ending = endsWithin(Duration.ofMillis(300)) ? " (exit code " + process.exitValue() + ")" : "";
        List<String> lines = output().lines()
                .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
                .filter(line -> line.length() > 1)
                .distinct()
                .toList();
        String said = lines.stream()
                .skip(Math.max(0, lines.size() - SHOWN_LINES))
                .map(line -> "\n  " + line.substring(0, Math.min(line.length(), 600)))
                .collect(Collectors.joining());
        return new SimulatorException(title + " " + what + ending + (said.isEmpty() ? "" : ". It said:" + said));
    }

    /** Ends a process and all that it started. Some solvers ignore a polite request. */
    static void kill(ProcessHandle root) {
        List<ProcessHandle> descendants = root.descendants().toList();
        root.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        try {
            root.onExit().get(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            // Nothing stronger is left to try.
        }
    }

    @Override
    public void close() {
        cleanup.close();
    }
}
