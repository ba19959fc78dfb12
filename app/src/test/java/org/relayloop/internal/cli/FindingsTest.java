package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.loop.Costs;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

/** What the loop finds, as the commands show it. */
class FindingsTest {
    @Test
    void aFindingReachesTheTerminalTheSummaryAndTheReportAndFailsAStrictRun(@TempDir Path folder) throws IOException {
        Path study = Repository.faulty("load-earths-delta");
        String key = "load-earths-delta.yaml:16: loads.town.connection: ";
        Cli.run("check", study).exits(0, key);
        Cli.run("check", study, "--strict").exits(1, key);
        Cli.run("check", study, "--strict", "--set", "loads.town.connection=delta")
                .exits(0);
        Cli.run("run", study, "--strict", "--out", folder).exits(1, key);
        assertThat(Cli.summary(folder).get("warnings").get(0).asText()).contains(key);
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains(key);
    }

    @Test
    void theStartingLoadFlowIsShownAndIsThatOfTheWaveforms(@TempDir Path folder) throws IOException {
        Cli run = Cli.run(
                        "run", Repository.faulty("second-source"), "--set", "sources.gen.power=120 MW", "--out", folder)
                .exits(0);
        assertThat(run.out()).contains("gen gives 120.0 MW", "T1 carries 83 % of its rated current");
        JsonNode lv = Cli.summary(folder).at("/load-flow/transformers/T1/lv");
        Waves waves = Waves.read(folder.resolve("waveforms.csv"));
        double[] volts = waves.phasor("R1.lv.va", 50, 0.02);
        double[] amperes = waves.phasor("R1.lv.ia", 50, 0.02);
        assertThat(3 * volts[0] * amperes[0] * Math.cos(Math.toRadians(volts[1] - amperes[1])))
                .isCloseTo(120e6, withinPercentage(0.05));
        assertThat(lv.get("power").asDouble()).isCloseTo(120e6, withinPercentage(0.001));
        assertThat(lv.get("voltage").asDouble()).isCloseTo(volts[0] * Math.sqrt(3) / 21e3, within(1e-3));
        assertThat(lv.get("current").asDouble()).isCloseTo(amperes[0] * Math.sqrt(3) * 21e3 / 150e6, within(1e-3));
    }

    @Test
    void theCostsReachTheTerminalAndTheSummary(@TempDir Path folder) throws IOException {
        Cli run = Cli.run("run", Repository.faulty("cost-reclose"), "--out", folder)
                .exits(0);
        assertThat(run.out()).containsPattern("2 faults, with (79|8[01])\\.. ms of current in all");
        Costs costs = Simulation.outcome(Repository.faultyStudy("cost-reclose")).costs();
        JsonNode written = Cli.summary(folder).get("costs");
        assertThat(written.get("faults").asInt()).isEqualTo(2);
        assertThat(written.get("clearing-time").asDouble()).isCloseTo(costs.clearingS(), withinPercentage(1e-3));
        assertThat(written.at("/transformers/T1/hv/i2t").asDouble())
                .isCloseTo(costs.sides().get(0).squareAmpereSeconds(), withinPercentage(1e-3));
    }
}
