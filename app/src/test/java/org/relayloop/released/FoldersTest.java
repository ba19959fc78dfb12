package org.relayloop.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.results.Release;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Released;

/** The folders that the release wrote open whole. */
class FoldersTest {
    private static final Path STUDY = Released.study("flux-winding-fault");
    private static final Path TABLE = Released.file("sweeps/finished/cases.csv");

    /** That study's card takes 32 samples a cycle at 60 Hz, and times are rounded to a nanosecond. */
    private static final double SAMPLE_S = 1 / 1920.0 + 2e-9;

    private static final Pattern CELL = Pattern.compile("(?:^|,)(\"(?:[^\"]|\"\")*+\"|[^,]*)");

    @TempDir
    private Path folder;

    private static List<Map<String, String>> rows(Path table) throws IOException {
        List<String> columns = Released.columns(table);
        List<String> lines = Files.readAllLines(table);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            Map<String, String> row = new LinkedHashMap<>();
            CELL.matcher(line).results().forEach(cell -> row.put(columns.get(row.size()), cell.group(1)));
            rows.add(row);
        }
        return rows;
    }

    private static void assertKept(Map<String, String> now, Map<String, String> then) {
        Map<String, String> results = new LinkedHashMap<>(then);
        // A row may gain the warning that another build ran it.
        results.remove("warnings");
        assertThat(now).containsAllEntriesOf(results);
    }

    /** The same draws, the same verdict, and the trip within a sample. */
    private static void assertAlike(Map<String, String> now, Map<String, String> then) {
        for (String column : List.of("case", "events.0.at", "events.0.from", "events.0.resistance", "verdict")) {
            assertThat(now.get(column)).as(column).isNotNull().isEqualTo(then.get(column));
        }
        assertThat(Double.parseDouble(now.get("R1.trip")))
                .isCloseTo(Double.parseDouble(then.get("R1.trip")), within(SAMPLE_S));
    }

    private void assertNothingSetAsideOrLost(String stored) throws IOException {
        List<Path> before = Released.filesUnder(Released.file(stored));
        List<Path> after = Released.filesUnder(folder);
        assertThat(after).containsAll(before);
        for (Path kept : before) {
            for (Path other : after) {
                assertThat(other.equals(kept)
                                || Files.mismatch(Released.file(stored).resolve(kept), folder.resolve(other)) >= 0)
                        .as("%s is not set aside as %s", kept, other)
                        .isTrue();
            }
        }
    }

    @Test
    void aRunReplacesTheStoredResultsAndSetsNothingAside() throws IOException {
        Released.copy("results", folder);
        Cli.run("run", STUDY, "--out", folder).exits(0);
        assertNothingSetAsideOrLost("results");
        for (Path file : Released.filesUnder(Released.file("results"))) {
            assertThat(Files.mismatch(Released.file("results").resolve(file), folder.resolve(file)))
                    .as("where %s has changed", file)
                    .isNotNegative();
        }
    }

    @Test
    void theStoredRecordReplaysToTheStoredTrip() throws IOException {
        Cli.run("replay", STUDY, Released.file("results/record.cfg"), "--set", "expect=null", "--out", folder)
                .exits(0);
        assertThat(Cli.summary(folder.resolve("record")).at("/relays/R1/trip").asDouble())
                .isCloseTo(
                        Cli.summary(Released.file("results"))
                                .at("/relays/R1/trip")
                                .asDouble(),
                        within(SAMPLE_S));
    }

    @Test
    void aFinishedSweepOpensAndRunsNothingAgain() throws IOException {
        Released.copy("sweeps/finished", folder);
        Cli.run("sweep", folder).exits(0, "Running 0 of 6");
        assertNothingSetAsideOrLost("sweeps/finished");
        assertThat(Files.readString(folder.resolve("report.html"))).contains(Release.build());
        assertThat(rows(folder.resolve("cases.csv"))).zipSatisfy(rows(TABLE), FoldersTest::assertKept);
    }

    @Test
    void aHalfFinishedSweepKeepsItsRowsAndRunsTheRest() throws IOException {
        Released.copy("sweeps/half", folder);
        Cli.run("sweep", folder).exits(0, "Running 3 of 6");
        assertNothingSetAsideOrLost("sweeps/half");
        List<Map<String, String>> then = rows(TABLE);
        List<Map<String, String>> now = rows(folder.resolve("cases.csv"));
        assertThat(now).zipSatisfy(then, FoldersTest::assertAlike);
        for (int stored = 0; stored < then.size(); stored += 2) {
            assertKept(now.get(stored), then.get(stored));
        }
    }

    @Test
    void theCommandThatBeganASweepStillResumesIt() throws IOException {
        Released.copy("sweeps/half", folder);
        String grid = "sweep={events.0.at: {from: 33 ms, to: 47 ms, count: 3}, events.0.from: [40 %, 60 %], draws: 1,"
                + " events.0.resistance: {log-uniform: [1 mohm, 1 ohm]}}";
        Cli.run("sweep", STUDY, "--set", grid, "--set", "expect.R1.within=9ms", "--out", folder)
                .exits(0, "Running 3 of 6");
    }

    @Test
    void aNewSweepHasTheStoredColumnsInTheirOrder() throws IOException {
        Cli.run("sweep", Released.file("sweeps/finished/sweep-study.yaml"), "--out", folder)
                .exits(0);
        assertThat(Released.columns(folder.resolve("cases.csv"))).containsSubsequence(Released.columns(TABLE));
        assertThat(rows(folder.resolve("cases.csv"))).zipSatisfy(rows(TABLE), FoldersTest::assertAlike);
    }
}
