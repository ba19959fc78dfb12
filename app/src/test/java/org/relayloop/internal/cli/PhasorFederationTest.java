package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.host.Shell;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Federations;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

/** The OpenDSS example, and exported federations that exchange phasors. */
class PhasorFederationTest {
    private static final Path STUDY = Repository.ROOT.resolve("examples/helics/opendss.yaml");
    private static final Path PLANT = Repository.ROOT.resolve("examples/helics/opendss_plant.py");

    @TempDir
    private Path folder;

    private String againstOpenDss(String fault, String assignment) {
        Federations.Member plant = Federations.program(Tools.python(), List.of(PLANT, "--fault", fault));
        Federations.Ended ended =
                Federations.run(folder, STUDY, List.of("--strict", "--set", assignment), List.of(plant));
        ended.relay().exits(0);
        return ended.others().get(0).out();
    }

    private static int openedMs(String said) {
        return Integer.parseInt(said.replaceAll("(?s).*opened at ([0-9]+) ms.*", "$1"));
    }

    @Test
    void openDssOpensItsBreakersOnTheMessageAndLaterBehindAFilter() throws Exception {
        String line = Shell.line(List.of(Tools.python().toString(), PLANT.toString()));
        Cli.run("export", "helics", STUDY, "--out", folder, "--plant-command", line, "--strict")
                .exits(0);
        Federations.helicsRun(folder).exits(0);

        JsonNode summary = Cli.summary(folder.resolve("results/relay-1"));
        assertThat(summary.get("warnings")).isEmpty();
        int openedMs = openedMs(Files.readString(folder.resolve("plant.log")));
        assertThat(openedMs - 1e3 * summary.at("/relays/R1/trip").asDouble()).isBetween(50.0, 51.2);
        assertThat(openedMs(againstOpenDss("internal", "helics.trip-messages.R1.delay=20 ms")))
                .isEqualTo(openedMs + 20);
    }

    @Test
    void aFaultOnOpenDssFeederIsNoTrip() {
        assertThat(againstOpenDss("external", "expect.R1={trip: false}")).contains("stayed closed");
    }

    @Test
    void theOwnPlantPublishesPhasorsAndSaysWhatTheyLack() throws Exception {
        Tools.requireWheel("helics");
        Cli.run(
                        "export",
                        "helics",
                        Repository.ROOT.resolve("examples/helics/trip-delay.yaml"),
                        "--out",
                        folder,
                        "--set=helics={inputs: phasors, scales: {R1/lv.ia: -2}}",
                        "--set=sweep=null",
                        "--set=step=200 us",
                        "--set=duration=150 ms")
                .exits(0);
        Federations.helicsRun(folder).exits(0);

        JsonNode summary = Cli.summary(folder.resolve("results"));
        assertThat(summary.at("/relays/R1/trip").asDouble()).isBetween(0.06, 0.085);
        assertThat(summary.at("/breakers/CB1/opened/A").isNumber()).isTrue();
        assertThat(summary.get("warnings").toString()).contains("no harmonics");
        assertThat(folder.resolve("relay-1.log")).content().doesNotContain("warning");
    }

    @Test
    void withNoNetworkTheRunnerLeavesAPlaceForThePlant() throws IOException {
        Cli.run("export", "helics", STUDY, "--out", folder).exits(0, "--plant-command");

        JsonNode runner =
                new ObjectMapper().readTree(folder.resolve("runner.json").toFile());
        assertThat(runner.get("federates").findValuesAsText("name")).containsExactly("broker", "relay-1");
        assertThat(runner.at("/federates/0/exec").asText()).contains("-f 2");
        JsonNode plant =
                new ObjectMapper().readTree(folder.resolve("plant.json").toFile());
        assertThat(plant.at("/publications/0/type").asText()).isEqualTo("complex");
        assertThat(plant.at("/endpoints/0/name").asText()).isEqualTo("opendss/breakers");
    }
}
