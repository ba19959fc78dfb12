package org.relayloop.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.testing.Cli;
import org.relayloop.testing.FirstReleaseFiles;

class WarningTallyTest {
    @Test
    void figuresAndPhasesMakeNoNewKindAndKeysDo() {
        WarningTally tally = new WarningTally();
        tally.add(3, List.of("relays.R1.card: 1.2 kA in phase B is clipped"));
        tally.add(
                2,
                List.of("relays.R1.card: 950 A in phase A is clipped", "relays.R1.card: 1e3 A in phase C is clipped"));
        tally.add(1, List.of("relays.R2.card: 950 A in phase A is clipped"));
        tally.add(4, List.of());
        assertThat(tally.warnedCases()).isEqualTo(3);
        assertThat(tally.lines())
                .containsExactly(
                        "in 2 of 4 cases, such as case 2: relays.R1.card: 950 A in phase A is clipped",
                        "in 1 of 4 cases, such as case 1: relays.R2.card: 950 A in phase A is clipped");
    }

    @Test
    void manyKindsDoNotFlood() {
        WarningTally tally = new WarningTally();
        for (int k = 1; k <= 50; k++) {
            tally.add(k, List.of("loads.L" + k + ": odd"));
        }
        assertThat(tally.lines()).hasSize(11).last().asString().endsWith(": 40");
    }

    @Test
    void aCellPartsOnlyBetweenWarnings() {
        assertThat(WarningTally.in(Map.of("warnings", WarningTally.cell(List.of("400 / 5 is odd", "so is this")))))
                .containsExactly("400/5 is odd", "so is this");
    }

    @Test
    void aSweepTellsOfThemAndStrictFailsOnThem(@TempDir Path folder) throws IOException {
        Path study = FirstReleaseFiles.unpack(folder);
        Path out = folder.resolve("out");
        String lateEvents = "sweep={events.0: [{at: 1 s, block: R1}, {at: 24 ms, block: R1}, {at: 2 s, block: R1}]}";
        Cli.run("sweep", study, "--out", out, "--set", lateEvents, "--shard", "1/3", "--strict")
                .exits(1, "warning: in 1 of 1 cases, such as case 1: sweep.events.0.0.at");
        Cli.run("sweep", out).exits(0, "warning: in 2 of 3 cases, such as case 1: sweep.events.0.0.at");
        Cli.run("sweep", out, "--strict").exits(1, "in 2 of 3 cases");
        assertThat(out.resolve("junit.xml")).content().contains("<system-err>warning: sweep.events.0.2.at");
        Path stored = out.resolve("sweep-study.yaml");
        Cli.run("run", stored, "--case", 1, "--out", folder.resolve("one"), "--strict")
                .exits(1, "ends before");
        Cli.run("run", stored, "--case", 2, "--out", folder.resolve("one"), "--strict")
                .exits(0);
        Cli.run("export", "helics", study, "--out", folder, "--set", "events.0={at: 1 s, block: R1}", "--strict")
                .exits(1, "events.0.at");
    }
}
