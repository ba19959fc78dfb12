package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

@Tag("slow")
class ReplayCommandTest {

    @TempDir
    Path folder;

    private JsonNode replay(Path study, Path file, String... changes) throws IOException {
        List<Object> words =
                new ArrayList<>(List.of("replay", study, file, "--out", folder.resolve("out"), "--outputs", "summary"));
        Arrays.stream(changes).forEach(change -> words.add("--set=" + change));
        Cli cli = Cli.run(words.toArray());
        assertThat(cli.exit()).as(cli.err()).isLessThan(2);
        return Cli.summary(folder.resolve("out").resolve(RecordFiles.stem(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1999-ascii", "1999-binary", "2013-ascii", "2013-binary", "2013-binary32", "2013-float32"})
    void aRunWrittenAsComtradeTripsAgainAndPythonReadsIt(String format) throws Exception {
        Path run = folder.resolve("run");
        Cli.run("run", Repository.WINDING_FAULT, "--comtrade", format, "--out", run, "--set", "name=Ω, a fault")
                .exits(0);
        JsonNode again = replay(Repository.WINDING_FAULT, run.resolve("record.cfg"));
        for (String element : List.of("flux-ratio", "differential")) {
            String path = "/relays/R1/elements/" + element + "/trip";
            assertThat(again.at(path).asDouble())
                    .isCloseTo(Cli.summary(run).at(path).asDouble(), within(1 / 1920.0));
        }
        assertThat(replay(Repository.WINDING_FAULT, run.resolve("waveforms.csv"))
                        .at("/relays/R1/trip"))
                .isEqualTo(Cli.summary(run).at("/relays/R1/trip"));
        Outside.run(folder, Tools.python(), Tools.source("python/read_comtrade.py"), run);
    }

    @Test
    void anEnergisationsRecordGivesTheTrueLeakages() throws IOException {
        Path study = Repository.example("flux-inrush-loaded");
        Cli.run("run", study, "--out", folder.resolve("run")).exits(0);
        JsonNode found = replay(
                        study,
                        folder.resolve("run/record.cfg"),
                        "transformers.T1.hv.leakage=50 mH",
                        "transformers.T1.lv.leakage=2.5 mH",
                        "relays.R1.estimators=leakage")
                .at("/relays/R1/estimates/leakage");
        assertThat(found.get("hv").asDouble()).isCloseTo(76.4e-3, withinPercentage(0.5));
        assertThat(found.get("lv").asDouble()).isCloseTo(1.559e-3, withinPercentage(0.5));
        assertThat(found.get("identifiable").asBoolean()).isTrue();
    }

    @Test
    void oneBadRecordDoesNotEndTheBatch() throws IOException {
        Cli.run("run", Repository.WINDING_FAULT, "--out", folder.resolve("a")).exits(0);
        Cli.run("run", Repository.example("flux-inrush"), "--out", folder.resolve("b"))
                .exits(0);
        Path bad = Files.writeString(folder.resolve("=bad.csv"), "time,x\n0,1\n0.001,2\n");
        Cli.run(
                        "replay",
                        Repository.WINDING_FAULT,
                        folder.resolve("a/record.cfg"),
                        folder.resolve("a/record.dat"),
                        bad,
                        folder.resolve("b/record.cfg"),
                        "--out",
                        folder.resolve("out"))
                .exits(2, "=bad.csv", "it needs hv.ia");
        assertThat(Cli.fileNames(folder.resolve("out"))).containsExactly("cases.csv", "record", "record-2");
        assertThat(Cli.fileNames(folder.resolve("out/record")))
                .containsExactly("record.cfg", "record.dat", "report.html", "summary.json", "waveforms.csv");
        List<String> lines = Files.readAllLines(folder.resolve("out/cases.csv"));
        assertThat(lines.get(0)).startsWith("case,record,R1.trip,verdict");
        assertThat(lines.get(1)).startsWith("1,record,0.0421875,right");
        assertThat(lines.get(2)).startsWith("2,'=bad,,bad input");
        assertThat(lines.get(3)).startsWith("3,record-2,,missed trip");
    }

    @Test
    void secondaryValuesPrefixesAndSkewBecomePrimaryValuesOnTime() throws IOException {
        StringBuilder cfg = new StringBuilder("S,R,1999\n6,6A,0D\n");
        IntStream.range(0, 6)
                .forEach(c -> cfg.append(c + 1 + "," + (c < 3 ? "hv" : "lv") + ".i" + "abc".charAt(c % 3)
                        + ",,,mA,0.1,0," + 100 * c + ",-99999,99998,200,1,S\n"));
        Files.writeString(folder.resolve("r.cfg"), cfg + "60\n1\n1920,200\n1/1/2020,0:0:0\n1/1/2020,0:0:0\nASCII\n");
        Files.write(
                folder.resolve("r.dat"),
                IntStream.range(0, 200)
                        .mapToObj(k -> k + 1 + ",,"
                                + IntStream.range(0, 6)
                                        .mapToObj(c -> String.valueOf(
                                                Math.round(1e4 * Math.sin(120 * Math.PI * (k / 1920.0 + c * 1e-4)))))
                                        .collect(Collectors.joining(",")))
                        .toList());
        Cli.run(
                        "replay",
                        Repository.example("nameplate-only"),
                        folder.resolve("r.cfg"),
                        "--set",
                        "frequency=60 Hz",
                        "--set",
                        "expect=null",
                        "--out",
                        folder.resolve("out"))
                .exits(0);
        Waves waves = Waves.read(folder.resolve("out/r/waveforms.csv"));
        assertThat(waves.phasor("R1.lv.ic", 60, 0.05)[0]).isCloseTo(200 / Math.sqrt(2), withinPercentage(0.1));
        assertThat(waves.phasor("R1.lv.ic", 60, 0.05)[1]).isCloseTo(0, within(0.05));
        assertThat(Cli.run("inspect", folder.resolve("r.cfg")).exits(0).out())
                .contains("lv.ic: 6", "skew 500 us", "1.92 kHz");
    }
}
