package org.relayloop.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relayloop.internal.batch.Calibration;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

/** Run with -Drelayloop.regenerate=true to write the page's tables anew. */
class ReproductionTest {
    @org.junit.jupiter.api.Tag("slow")
    @Test
    void theManualHoldsWhatTheCommandPrints() throws IOException {
        String printed = Cli.run("reproduce").exits(0).out().replace("\r", "");
        Path page = Repository.ROOT.resolve("docs/reproduction.md");
        String head = Files.readString(page).replaceFirst("(?s)### Kang 2004.*", "");
        if (Boolean.getBoolean("relayloop.regenerate")) {
            Files.writeString(page, head + printed.strip() + "\n");
        }
        assertThat(Files.readString(page)).isEqualTo(head + printed.strip() + "\n");
    }

    @Test
    void leakageIsWithinHalfAPercentInEveryCaseOfItsPaper() {
        assertThat(KangLeakageCases.compare().rows()).hasSize(39).allSatisfy(row -> {
            assertThat(Double.parseDouble(row.get(6))).isBetween(-0.5, 0.5);
            assertThat(Double.parseDouble(row.get(7))).isBetween(-0.5, 0.5);
        });
    }

    @Test
    void otsuCutsBetweenTwoClustersWhateverTheirSizes() {
        List<Calibration.Labelled> cases = new ArrayList<>();
        IntStream.range(0, 90).forEach(k -> cases.add(new Calibration.Labelled(true, 1 + k / 30.0)));
        IntStream.range(0, 5).forEach(k -> cases.add(new Calibration.Labelled(false, 10 + k)));
        assertThat(Calibration.otsuHz(cases).orElseThrow()).isBetween(4.0, 10.0);
        assertThat(Calibration.score(cases, 10.5)).isEqualTo(new Calibration.Score(90, 0, 5, 1, 0));
    }

    @Test
    void calibrationScoresOnCasesThatItHasNotSeen() {
        Path study = Repository.example("what-if/rocopa-calibration");
        String out =
                Cli.run("calibrate", study, "--set", "sweep.draws=20").exits(0).out();
        assertThat(out)
                .contains("Calibrated on 120 cases, and scored on 120 others")
                .containsPattern("Otsu's method: [0-9.]+ Hz is right in [789][0-9]");
        Cli.run("calibrate", study, "--set", "relays.R1.elements=differential").exits(2, "no rocopa element");
    }

    @Test
    void rocopaHoldsOrReleasesTheDifferential() {
        String step = "step=32 us";
        assertThat(Simulation.of("two-source-bay", step).tripDelayMs("differential"))
                .isBetween(11.5, 14.0);
        Simulation held = Simulation.of("two-source-bay", step, "relays.R1.elements.rocopa={threshold: 0.001 Hz}");
        assertThat(held.element("differential").tripNs()).isEqualTo(Relay.NEVER);
        assertThat(held.element("rocopa").blockReason()).contains("inrush");
    }

    @Test
    void aSteadySinusoidTurnsAtItsOwnFrequency() {
        Simulation run = Simulation.of(
                "two-source-bay",
                "step=32 us",
                "relays.R1.trips=null",
                "relays.R1.cts=null",
                "duration=600 ms",
                "events.0.resistance=100 ohm",
                "relays.R1.elements.rocopa={threshold: 0.001 Hz}");
        assertThat(run.outcome().lastOutput(0, "rocopa.rate-a")).isCloseTo(50, within(0.2));
        assertThat(run.outcome().lastOutput(0, "rocopa.index")).isLessThan(1.5);
    }
}
