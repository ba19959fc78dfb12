package org.relayloop.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Surefire reports a class that skips itself in {@code @BeforeAll} as one with no tests. This leaves the reason beside
 * its reports, for the list that ./run-tests prints.
 */
public final class SkippedClasses implements TestExecutionListener {
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isContainer() && result.getStatus() == TestExecutionResult.Status.ABORTED) {
            try {
                Path reports = Files.createDirectories(Checkout.MODULE.resolve("target/surefire-reports"));
                Files.writeString(
                        reports.resolve(test.getLegacyReportingName().replaceAll("[^\\w.]", "") + ".skipped"),
                        result.getThrowable().map(Throwable::getMessage).orElse(""));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
