package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Waves;

class RunCommandTest {
    private static final Path STUDY = Repository.WINDING_FAULT;

    @TempDir
    private Path folder;

    @Test
    void showsATimelineAndWritesTheContractsFiles() throws IOException {
        assertThat(Cli.run("run", STUDY, "--out", folder).exits(0).out())
                .containsSubsequence("fault in T1", "picks up", "R1 trips", "pole", "is open", "Met: R1");
        JsonNode summary = Cli.summary(folder);
        assertThat(summary.get("format").asInt()).isOne();
        assertThat(summary.get("plant").asText()).isEqualTo("embedded");
        assertThat(summary.at("/relays/R1/trip").asDouble()).isBetween(0.040, 0.043);
        assertThat(summary.at("/relays/R1/elements/differential/trip").asDouble())
                .isBetween(0.051, 0.053);
        assertThat(summary.at("/breakers/CB1/opened/B").asDouble()).isBetween(0.075, 0.092);
        assertThat(summary.at("/expectations/met").asBoolean()).isTrue();
        Waves waves = Waves.read(folder.resolve("waveforms.csv"));
        assertThat(waves.timeS()).hasSize(4001).endsWith(0.2);
        assertThat(waves.columns().keySet())
                .startsWith("R1.hv.va")
                .containsSubsequence("R1.lv.in", "R1.card.hv.va", "R1.flux-ratio.detector-1", "R1.trip");
    }

    @Test
    void aFailedExpectationGivesOneAndNeverIsNull() throws IOException {
        assertThat(Cli.run("run", STUDY, "--out", folder, "--set", "events=[]", "--outputs", "summary")
                        .exits(1)
                        .out())
                .contains("NOT MET");
        assertThat(Cli.fileNames(folder)).containsExactly("summary.json");
        assertThat(Cli.summary(folder).at("/relays/R1/trip").isNull()).isTrue();
    }

    @Test
    void theSameSeedGivesTheSameBytes() throws IOException {
        for (String name : List.of("1", "1-again", "2")) {
            Cli.run(
                            "run",
                            STUDY,
                            "--out",
                            folder.resolve(name),
                            "--set",
                            "relays.R1.card.noise=0.1 %",
                            "--set",
                            "seed=" + name.charAt(0))
                    .exits(0);
        }
        for (String file : Cli.fileNames(folder.resolve("1"))) {
            assertThat(folder.resolve("1").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("1-again").resolve(file));
        }
        assertThat(Files.mismatch(folder.resolve("1/waveforms.csv"), folder.resolve("2/waveforms.csv")))
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "--set, duraton=1 s, did you mean 'duration'",
        "--outputs, cvs, did you mean 'csv'",
        "--plugins, no.jar, no plug-in",
        "--bogus, 1, Unknown option"
    })
    void badInputGivesTwoAndWritesNothing(String option, String value, String mend) {
        Cli.run("run", STUDY, "--out", folder.resolve("out"), option, value).exits(2, mend);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileInTheWayOfTheResultsIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "mine");
        Cli.run("run", STUDY, "--out", file).exits(2, "--out");
        assertThat(file).hasContent("mine");
    }

    @Test
    void anInterruptedRunLeavesTheEarlierResultsAndNothingElse() throws Exception {
        Cli.run("run", STUDY, "--out", folder).exits(0);
        List<String> names = Cli.fileNames(folder);
        String summary = Files.readString(folder.resolve("summary.json"));
        for (boolean outright : List.of(false, true)) {
            Process process = new ProcessBuilder(Cli.command(
                            "run", STUDY, "--out", folder, "--set", "duration=9000 s", "--outputs", "summary"))
                    .start();
            try {
                Outside.await(this::staging);
                if (!outright) {
                    process.destroy();
                    assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
                    assertThat(Cli.fileNames(folder)).isEqualTo(names);
                }
            } finally {
                process.destroyForcibly().waitFor();
            }
            assertThat(folder.resolve("summary.json")).hasContent(summary);
        }
        Cli.run("run", STUDY, "--out", folder).exits(0);
        assertThat(Cli.fileNames(folder)).isEqualTo(names);
    }

    private boolean staging() throws IOException {
        return Cli.fileNames(folder).stream()
                .anyMatch(name -> Files.exists(folder.resolve(name).resolve(".owner")));
    }

    @Test
    void aNameStaysTextInTheCsv() throws IOException {
        Path study = Files.writeString(
                folder.resolve("s.yaml"), Files.readString(STUDY).replace("R1:", "'=1+1,\"x':"));
        Cli.run("run", study, "--out", folder).exits(0);
        assertThat(Files.readString(folder.resolve("waveforms.csv"))).startsWith("time,\"'=1+1,\"\"x.hv.va\",");
    }

    @Test
    void aJarOnThePluginPathAddsAnElement() {
        Path study = Repository.ROOT.resolve("examples/plugin/study.yaml");
        Cli.run("check", study).exits(2, "neutral-overcurrent");
        Cli.run("run", study, "--out", folder, "--plugins", Repository.PLUGIN_JAR)
                .exits(0);
        assertThat(Cli.run("schema", "--plugins", Repository.PLUGIN_JAR)
                        .exits(0)
                        .out())
                .contains("neutral-overcurrent");
    }

    @Test
    void checkShowsTheDefaultsAndHelpTheExitCodes() {
        assertThat(Cli.run("check", STUDY).exits(0).out()).contains("current-range: 20 pu", "is a valid study");
        assertThat(Cli.run("--help").exits(0).out()).contains("run", "check", "Exit codes");
        assertThat(Cli.run("--version").exits(0).out()).matches("relayloop \\d+\\.\\d+\\.\\d+ \\(build .+\\)\\s*");
    }
}
