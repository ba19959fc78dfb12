package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

/** A trip that travels through HELICS's filters to RelayLoop's own plant. */
class TripMessageTest {
    private static final Path STUDY = Repository.ROOT.resolve("examples/helics/trip-delay.yaml");
    private static final String WIRED = "helics.trip-messages.R1.delay=0";

    @TempDir
    private Path folder;

    private JsonNode run(String link, String... assignments) throws IOException {
        List<Object> words =
                new ArrayList<>(List.of("run", STUDY, "--strict", "--outputs", "summary", "--out", folder));
        words.addAll(List.of(link.split(" ")));
        for (String assignment : assignments) {
            words.addAll(List.of("--set", assignment));
        }
        words.addAll(List.of("--set", "duration=200 ms", "--set", "step=200 us"));
        Cli.run(words.toArray()).exits(0);
        return Cli.summary(folder);
    }

    @Test
    void aTripDelayedTwentyMillisecondsOpensTheBreakerThatMuchLater() throws IOException {
        Tools.requireWheel("helics");
        JsonNode wired = run("--link direct", WIRED);
        JsonNode delayed = run("--link helics");

        assertThat(delayed.at("/relays/R1/trip")).isEqualTo(wired.at("/relays/R1/trip"));
        // That is one cycle, so each pole finds the same current zero, but for the fading offset.
        for (String pole : List.of("CB1/opened/A", "CB1/opened/B", "CB1/opened/C", "CB2/opened/A")) {
            assertThat(delayed.at("/breakers/" + pole).asDouble()
                            - wired.at("/breakers/" + pole).asDouble())
                    .as(pole)
                    .isCloseTo(0.02, within(0.0005));
        }
    }

    @Test
    void aDelayBetweenStepsActsAsASlowerBreakerWouldInBothModes() throws IOException {
        Tools.requireWheel("helics");
        JsonNode slower =
                run("--link direct", WIRED, "breakers.CB1.opening-time=37.33 ms", "breakers.CB2.opening-time=37.33 ms");
        for (String mode : List.of("blocks", "steps")) {
            JsonNode delayed = run(
                    "--link helics --exchange " + mode,
                    "helics.trip-messages.R1.delay=7.33 ms",
                    "breakers.CB1.opening-time=30 ms",
                    "breakers.CB2.opening-time=30 ms");
            assertThat(delayed.get("breakers")).as(mode).isEqualTo(slower.get("breakers"));
        }
    }

    @Test
    void aDroppedTripOpensNothing() throws IOException {
        Tools.requireWheel("helics");
        JsonNode lost = run(
                "--link helics",
                "helics.trip-messages.R1.lost=true",
                "relays.R1.also=[]",
                "relays.R1.back-up-trips=null");
        assertThat(lost.at("/relays/R1/trip").isNumber()).isTrue();
        assertThat(lost.get("breakers").findValues("opened").stream().flatMap(JsonNode::valueStream))
                .hasSize(9)
                .allMatch(JsonNode::isNull);
    }

    @Test
    void aDelayThatNothingWouldApplyIsRefused() {
        Cli.run("run", STUDY, "--out", folder).exits(2, "helics.trip-messages.R1", "--link helics");

        Cli.run("export", "helics", STUDY, "--out", folder, "--set", WIRED).exits(0);
        Cli.run("federate", "relay", STUDY, "--config", folder.resolve("relay-1.json"))
                .exits(2, "relay-1.json", "lacks the filter");
    }
}
