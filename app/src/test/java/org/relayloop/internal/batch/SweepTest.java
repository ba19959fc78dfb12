package org.relayloop.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

class SweepTest {
    private static final String GRID =
            "sweep={events.0.at: {from: 33 ms, to: 47 ms, count: 8}, events.0.from: [20 %, 60 %], breakers.CB1.opening-time: [33 ms, 50 ms]}";
    private static final String DRAWS =
            "sweep={draws: 200, events.0.from: {uniform: [30 %, 90 %]}, events.0.resistance: {log-uniform: [1 mohm, 1 ohm]},"
                    + " events.0.at: {normal: [50 ms, 2 ms]}, events.0.phase: {choice: [A, B, C]}, relays.R1.card.noise: 0.1 %, expect.R1.within: 9 ms}";

    @TempDir
    private Path folder;

    private Object[] words(String name, String sweep, Object... options) {
        return Stream.concat(
                        Stream.of("sweep", Repository.WINDING_FAULT, "--out", folder.resolve(name), "--set", sweep),
                        Stream.of(options))
                .toArray();
    }

    private List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name).resolve("cases.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }

    @Test
    void aGridRunsInAFixedOrderAndAnyRowRunsAgainAlone() throws IOException {
        Cli.run(words("grid", GRID)).exits(1, "32 of 32");
        List<String[]> rows = rows("grid");
        assertThat(rows).hasSize(33);
        assertThat(rows.get(0))
                .startsWith("case", "events.0.at", "events.0.from", "breakers.CB1.opening-time", "R1.trip");
        assertThat(rows.get(7)).startsWith("7", "0.035", "0.6", "0.033");
        Cli.run("run", folder.resolve("grid/sweep-study.yaml"), "--case", 7, "--out", folder.resolve("alone"))
                .exits(0);
        assertThat(Cli.summary(folder.resolve("alone")).at("/relays/R1/trip").asDouble())
                .isEqualTo(Double.parseDouble(rows.get(7)[4]));
    }

    @org.junit.jupiter.api.Tag("slow")
    @Test
    void killedShardedAndPlainSweepsGiveTheSameTable() throws Exception {
        Cli.run(words("plain", DRAWS, "--jobs", 1)).exits(0);
        for (String shard : List.of("3/3", "1/3", "2/3")) {
            assertThat(folder.resolve("sharded/cases.csv")).doesNotExist();
            Cli.run(words("sharded", DRAWS, "--shard", shard, "--jobs", 3)).exits(0);
        }
        Process process = new ProcessBuilder(Cli.command(words("killed", DRAWS, "--jobs", 1))).start();
        Path journal = folder.resolve("killed/journal");
        try {
            Outside.await(() -> Files.exists(journal)
                    && Cli.fileNames(journal).size() > 1
                    && Files.size(journal.resolve(Cli.fileNames(journal).get(1))) > 3000);
        } finally {
            process.destroyForcibly().waitFor();
        }
        // The claim sorts first.
        Path file = journal.resolve(Cli.fileNames(journal).get(1));
        int finished = Files.readAllLines(file).size() - 1;
        Files.writeString(file, "199\t0.5\ttorn", StandardOpenOption.APPEND);
        Cli.run("sweep", folder.resolve("killed")).exits(0, "Running " + (200 - finished) + " of 200");
        assertThat(folder.resolve("sharded/cases.csv")).hasSameBinaryContentAs(folder.resolve("plain/cases.csv"));
        assertThat(folder.resolve("killed/cases.csv")).hasSameBinaryContentAs(folder.resolve("plain/cases.csv"));

        List<String[]> rows = rows("plain").subList(1, 201);
        assertThat(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row[1]))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.6, within(0.04));
        assertThat(rows.stream()
                        .filter(row -> Double.parseDouble(row[2]) < 0.0316)
                        .count())
                .isBetween(80L, 120L);
        assertThat(rows.stream().map(row -> row[4]).distinct()).containsExactlyInAnyOrder("A", "B", "C");
    }

    @Test
    void aChangedStudyIsNotMixedWithOldResults() {
        Cli.run(words("one", "sweep={events.0.from: [60 %]}")).exits(0);
        Cli.run(words("one", "sweep={events.0.from: [60 %]}", "--set", "duration=0.1"))
                .exits(2, "another study");
    }

    @Test
    void alternativesCarryTheirOwnExpectationsAndAFailingCaseIsRecorded() throws Exception {
        String sweep = """
                sweep={kind: {alternatives: {
                  "=1+1, \\"\u00e9\\" <b>": {},
                  outside: {events.0: {at: 40 ms, fault: lv, phases: AB}, expect.R1: {trip: false}},
                  wrongly expected: {expect.R1: {trip: false}},
                  dangling: {events.0.winding-fault: T2}}}}""";
        Cli.run(words("kinds", sweep)).exits(2);
        org.w3c.dom.Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("kinds/junit.xml").toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
                .containsExactly("4", "1", "1");
        String script =
                "import pandas; t = pandas.read_csv('kinds/cases.csv'); print(ascii([list(t.kind)[0], list(t.verdict), t['R1.trip'].dtype.name, t['case'].sum().item(), t.error[3]]))";
        assertThat(Outside.run(folder, Tools.python(), "-c", script))
                .contains(
                        "'\\'=1+1, \"\\xe9\" <b>'",
                        "['right', 'right', 'false trip', 'bad input']",
                        "float64', 10",
                        "there is no transformer");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{events.0.at: {from: 0, to: 1, count: 1000}, events.0.from: {from: 0, to: 1, count: 1001}} | 1001000 cases, and the limit is 1000000",
                "{events.0.form: [1 %]} | did you mean 'from'",
                "{events.0.from: [1 %, 5 V]} | wrong dimension",
                "{events.0.at: {from: 1 ms, to: 2 ms, cuont: 2}} | did you mean 'count'",
                "{events.0.from: {uniform: [0, 1]}} | draws: 100",
                "{} | has no sweep"
            })
    void aSlipIsRefusedBeforeAnythingIsWritten(String sweep, String mend) {
        Cli.run(words("bad", "sweep=" + sweep)).exits(2, mend);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void otherLinksGiveTheSameTable() throws IOException {
        Tools.requireCompiler();
        Tools.requireWheel("helics");
        for (String link : List.of("direct", "fmu", "helics")) {
            Cli.run(words(link, "sweep={relays.R1.card.bits: [12, 14, 16]}", "--link", link))
                    .exits(0);
            assertThat(folder.resolve(link).resolve("cases.csv"))
                    .hasSameBinaryContentAs(folder.resolve("direct/cases.csv"));
        }
    }

    @Test
    void itRunsAsAJobArrayOnARealSlurm() throws Exception {
        assumeTrue(System.getProperty("user.name").equals("root"), "Slurm's daemons need root");
        Outside.require(Outside.onPath("sbatch"), "Slurm");
        Cli.run(words("on slurm", GRID, "--slurm", 3)).exits(0);
        Outside.attempt(
                folder,
                Map.of(),
                Repository.ROOT.resolve("scripts/one-node-slurm"),
                folder.resolve("on slurm/sweep.sbatch"),
                9000 + new Random().nextInt(900));
        Cli.run(words("here", GRID)).exits(1);
        assertThat(folder.resolve("on slurm/cases.csv")).hasSameBinaryContentAs(folder.resolve("here/cases.csv"));
    }

    @Test
    void onATerminalProgressIsOneBar() {
        StringWriter text = new StringWriter();
        new Progress(new PrintWriter(text), true, 1).advance();
        assertThat(text.toString()).startsWith("\r[####").contains("1 of 1", "0:00 left");
    }

    @ParameterizedTest
    @CsvSource({
        "winding-coverage, 0, not judged",
        "stuck-breaker, 0, 18  right",
        "card, 1, false trip",
        "closing-angle, 0, 120  right"
    })
    void theExamplesAnswerTheirQuestions(String name, int exit, String verdict) {
        assertThat(Cli.run("sweep", Repository.ROOT.resolve("examples/what-if/" + name + ".yaml"), "--out", folder)
                        .exits(exit)
                        .out())
                .contains(verdict);
    }
}
