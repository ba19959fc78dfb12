package org.relayloop.internal.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

class BatteryTest {
    @org.junit.jupiter.api.Tag("slow")
    @Test
    void theBatteryFindsNoFalseTripAndMissesOnlySmallTurnFaultsUnderInrush(@TempDir Path folder) throws IOException {
        Cli cli = Cli.run(
                "sweep",
                Repository.example("what-if/battery"),
                "--set",
                "sweep.battery=450",
                "--set",
                "seed=77",
                "--out",
                folder);
        assertThat(cli.exit()).as(cli.err()).isLessThan(2);
        assertThat(cli.out())
                .containsPattern("\\| scheme +\\| 450 +\\| 0 +\\| [0-9] +\\| [0-3]\\.[0-9] +\\| 100.0")
                .containsPattern("\\| currents-only +\\| 450 +\\| 0 ")
                .containsPattern("\\| alone.flux-ratio +\\| 450 +\\| [1-9]");
        assertThat(Files.readAllLines(folder.resolve("cases.csv")).stream()
                        .filter(line -> line.contains("missed trip")))
                .allMatch(line -> line.matches("[0-9]+,(onto a|evolving|small turn) fault,0\\.[0-2].*"));
    }

    /** Cases that tripped falsely, or never tripped on currents alone, under simpler rules. */
    @ParameterizedTest
    @CsvSource({
        "2027, 242",
        "2027, 2326",
        "2027, 10937",
        "2027, 4257",
        "2027, 2190",
        "11, 56642",
        "11, 57856",
        "11, 44777",
        "11, 80596",
        "11, 16652",
        "12, 50566",
        "12, 28457",
        "12, 5172",
        "4001, 7782",
        "6001, 5163",
        "5001, 20",
        "5002, 901",
        "5002, 31471",
        "5002, 58006"
    })
    void saturatedCtsAndCollapsedLoadsDoNotMisleadTheScheme(int seed, int number) {
        StudyFile file = StudyFile.open(Repository.FORMAT, Repository.example("what-if/battery"))
                .with(List.of("seed=" + seed, "sweep.battery=100000", "relays.alone=null"));
        Outcome outcome =
                Simulation.outcome(new Battery(file).number(number).file().read());
        assertThat(outcome.expectationsMet()).isTrue();
        assertThat(outcome.relays().get(1).tripNs() == Relay.NEVER)
                .isEqualTo(outcome.relays().get(0).tripNs() == Relay.NEVER);
    }
}
