package org.relayloop.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.Cli;
import org.relayloop.testing.FirstReleaseFiles;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

/** The reports in headless Chromium. The script fails on any console message and any network request. */
class ReportTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";

    @TempDir
    private Path folder;

    private String browse() throws Exception {
        Outside.require(Outside.onPath("chromedriver"), "Chromium");
        return Outside.run(folder, Tools.python(), Tools.source("python/browse.py"), "report.html");
    }

    private Path studyWithMarkup() throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"),
                Files.readString(Repository.WINDING_FAULT)
                        .replaceFirst("name: .*", "name: " + MARKUP)
                        .replace("R1", "<img>")
                        .replace("CB2", "<script>")
                        .replace("town", "<!--"));
    }

    @Test
    void aRunsReportLeadsWithItsVerdictAndKeepsMarkupAsText() throws Exception {
        Cli.run("run", studyWithMarkup(), "--out", folder).exits(0);
        assertThat(browse())
                .startsWith(MARKUP + "\n<img> tripped 3.30 ms after the first event")
                .containsSubsequence(
                        "clearing time",
                        "<script>",
                        "Timeline",
                        "Waveforms",
                        "Restraint current (pu)",
                        "current-range",
                        "RelayLoop 0.")
                .containsPattern("plots: [1-9][0-9]");
    }

    @org.junit.jupiter.api.Tag("slow")
    @Test
    void aLongRunsReportStaysSmall() throws Exception {
        Cli.run(
                        "run",
                        Repository.example("parallel-transformers"),
                        "--out",
                        folder,
                        "--outputs",
                        "report",
                        "--set",
                        "duration=30 s")
                .exits(0);
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(9_000_000);
        assertThat(browse()).contains("R2 did not trip", "least and the greatest");
    }

    @Test
    void aSweepsReportShowsItsMissesItsMapAndARowsCommand() throws Exception {
        Cli.run(
                        "sweep",
                        studyWithMarkup(),
                        "--out",
                        folder,
                        "--set",
                        "sweep={events.0.from: [1 %, 60 %], kind: {alternatives: {'" + MARKUP
                                + "': {}, slow: {breakers.CB1.opening-time: 50 ms}}}}")
                .exits(1);
        assertThat(browse())
                .startsWith(MARKUP + "\n2 of 4 cases went wrong")
                .contains("missed trip", "no trip", "median 3.3 ms", "sweep-study.yaml --case ");
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource(
            delimiter = '|',
            value = {
                "events.0.resistance: {from: 1 ohm, to: 100 kohm, count: 50, scale: log} | true",
                "draws: 100, events.0.resistance: {log-uniform: [1 ohm, 100 kohm]} | true",
                "events.0.resistance: {from: 1 ohm, to: 240 kohm, count: 100} | false"
            })
    void theMapFollowsItsKeysScaleAndItsCellsCountEveryTrip(String keys, boolean logarithmic) throws Exception {
        Cli.run(
                        "sweep",
                        FirstReleaseFiles.unpack(folder.resolve("old")),
                        "--out",
                        folder,
                        "--set",
                        "duration=90 ms",
                        "--set",
                        "events.0={at: 40 ms, fault: t1-hv, phases: AG}",
                        "--set",
                        "sweep={" + keys + "}")
                .exits(0);
        long trips = Files.readAllLines(folder.resolve("cases.csv")).stream()
                .skip(1)
                .filter(line -> !line.split(",", -1)[2].isEmpty())
                .count();
        String page = browse();
        assertThat(page.contains("events.0.resistance (logarithmic)")).isEqualTo(logarithmic);
        assertThat(Pattern.compile("(?<!no) trip in ([0-9]+) of")
                        .matcher(page)
                        .results()
                        .mapToLong(cell -> Long.parseLong(cell.group(1)))
                        .sum())
                .isPositive()
                .isEqualTo(trips);
        assertThat(page.lines().filter(line -> line.matches(".*: trip in .*")))
                .hasSizeBetween(logarithmic ? 12 : 0, logarithmic ? 20 : 0);
        if (!logarithmic) {
            assertThat(page)
                    .containsPattern("1 \\S+ to 10 k\\S+: mixed: no trip in . of 5; trip in")
                    .contains("mixed: its cases differ");
        }
    }

    @Test
    @Tag("slow")
    void aSweepsReportLeadsWithMixedBuildsAndWarnings() throws Exception {
        Path study = FirstReleaseFiles.unpack(folder.resolve("old"));
        Cli.run("sweep", folder.resolve("old/half")).exits(0);
        Files.copy(folder.resolve("old/half/report.html"), folder.resolve("report.html"));
        assertThat(browse()).containsSubsequence("mixes builds", "2 by 0.1.0", "Map");
        Cli.run("sweep", study, "--out", folder, "--set", "events.0={at: 1 s, block: R1}")
                .exits(0);
        assertThat(browse())
                .containsSubsequence("Warnings in 4 of 4 cases", "such as case 1: events.0.at", "Map")
                .doesNotContain("mixes builds");
    }

    @Test
    void aLongRunKeepsAOneStepPeak() throws IOException {
        Study study = Repository.study("flux-inrush", "duration=100 s");
        PlotData plots = new PlotData(List.of(new Column("x", "A", Column.Part.PLANT, "", Double.NaN)), study);
        for (long step = 0; step <= study.steps(); step++) {
            plots.record(
                    step * study.scenario().stepNs(), new double[] {step == 1_234_567 ? 7 : step == 987_654 ? -9 : 0});
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            plots.write(json);
        }
        ByteBuffer bytes = ByteBuffer.wrap(new ObjectMapper()
                        .readTree(text.toByteArray())
                        .at("/columns/0/values")
                        .binaryValue())
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(IntStream.range(0, bytes.capacity() / 4).mapToObj(k -> bytes.getFloat(4 * k)))
                .hasSizeLessThan(13_000)
                .contains(7f, -9f);
    }
}
