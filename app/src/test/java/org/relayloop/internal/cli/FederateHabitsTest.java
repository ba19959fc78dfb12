package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.helics.Installation;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Federations;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

/** The relay federate, against plants that publish as other people's do. */
class FederateHabitsTest {
    private static final Path STUDY = Repository.ROOT.resolve("examples/helics/relay.yaml");
    private static final String PHASORS = "helics.inputs=phasors";
    private static final String NO_TRIP = "expect.R1={trip: false}";

    @TempDir
    private Path folder;

    private final List<Federations.Member> bystanders = new ArrayList<>();
    private String plantSaid = "";

    @AfterEach
    void nothingIsLeft() throws IOException {
        Tools.assertNothingLeftBehind();
    }

    /** Runs with --strict, so that exit code 0 means no warning either. */
    private Cli against(String habits, String... assignments) {
        List<Object> plant = new ArrayList<>(List.of(Tools.source("python/habits_plant.py")));
        plant.addAll(List.of(habits.split(" ")));
        List<Object> options = new ArrayList<>(List.of("--strict", "--outputs", "summary,csv", "--out", results()));
        Stream.of(assignments).forEach(assignment -> options.addAll(List.of("--set", assignment)));
        Federations.Ended ended = Federations.run(
                folder,
                STUDY,
                options,
                Stream.concat(Stream.of(Federations.python(plant)), bystanders.stream())
                        .toList());
        plantSaid = ended.others().get(0).out();
        return ended.relay();
    }

    private Path results() {
        return folder.resolve("results");
    }

    private void addRecorder() {
        bystanders.add(core -> List.of(
                Installation.find().orElseThrow().broker().resolveSibling("helics_recorder"),
                "--coreinitstring=" + core,
                "--capture=R1",
                "--output=recorded.txt"));
    }

    private void assertPrimaryValues() throws IOException {
        Waves waves = Waves.read(results().resolve("waveforms.csv"));
        assertThat(waves.phasor("R1.hv.ib", 50, 0.04)).containsExactly(new double[] {105, -120}, within(0.1));
        assertThat(waves.phasor("R1.lv.va", 50, 0.04)[0]).isCloseTo(21e3 / Math.sqrt(3), within(10.0));
    }

    /** Returns the plant's first step after the relay's trip. */
    private long afterTripMs() throws IOException {
        return (long) (1e3 * Cli.summary(results()).at("/relays/R1/trip").asDouble() + 0.2) + 1;
    }

    @Test
    void kilovoltsAndKiloamperesAreConvertedAndTheTripOpensASwitch() throws IOException {
        against("--fault internal --units kV kiloamp --scale 1e-3", PHASORS).exits(0);
        assertPrimaryValues();
        assertThat(plantSaid.lines())
                .containsExactly("status CLOSED at 1 ms", "status OPEN at " + afterTripMs() + " ms");
    }

    @Test
    void complexValuesArePhasorsThoughTheStudySaysDoubles() throws IOException {
        against("--fault internal", "helics.inputs=doubles").exits(0);
        assertPrimaryValues();
    }

    @Test
    void polarTextIsReadAndItsUnitCountsOnce() throws IOException {
        against(
                        "--fault external --type string --text {size:+.6g}{deg:+.6g}d{unit} --units kV kA --scale 1e-3",
                        NO_TRIP)
                .exits(0);
        assertPrimaryValues();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --fault external --type double | phasors | 'R1/hv.va' is published as a real number
            --fault external --type double | doubles | do not alternate, so they are magnitudes
            --type string --text {size}    | phasors | 'R1/hv.va' and the other two phases have no angle
            --type string --text {size}/0  | phasors | which is not one number
            --type string --text 1+2jkV    | phasors | 'R1/hv.va' is declared in 'V' and holds '1+2jkV'
            --type vector                  | doubles | is a vector of 2 values
            --type boolean                 | doubles | 'R1/hv.va' is published as 'bool
            --units V kW                   | phasors | 'R1/hv.ia' is in 'kW', and hv.ia is in A
            --units pu A                   | phasors | helics.scales: {R1/hv.va:
            """)
    void whatCannotBeReadIsRefusedByName(String habits, String inputs, String words) {
        against(habits, "helics.inputs=" + inputs).exits(2, words);
        assertThat(results().resolve("summary.json")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--steps 40 --changes-only", "--steps 40 --deaf"})
    void aPlantThatDiesIsNoticedThoughARecorderStays(String habits) {
        addRecorder();
        against(habits, PHASORS).exits(3, "their publisher has left", "'grid'");
    }

    @Test
    void aPlantThatRunsAheadMayLeaveThoughARecorderListens() {
        addRecorder();
        against("--fault internal --deaf", PHASORS).exits(0);
        assertThat(folder.resolve("recorded.txt")).content().contains("R1/switch-status", "OPEN");
    }

    @Test
    void aSilentPlantThatMayHaveLeftAtAnyTimeIsADoubt() {
        against("--deaf --changes-only --steps 40", PHASORS, NO_TRIP).exits(1, "the plant may have ended early");
    }

    @Test
    void aReversedSideIsNamedAndScalesMendIt() {
        against("--lv-sign -1", PHASORS).exits(1, "all three CTs reversed on the lv side", "helics.scales");
        against("--lv-sign -1", PHASORS, NO_TRIP, "helics.scales={R1/lv.ia: -1, R1/lv.ib: -1, R1/lv.ic: -1}")
                .exits(0);
    }

    @Test
    void aLatePlantIsWaitedFor() {
        against("--fault internal --first-step 10", PHASORS).exits(0, "waited until 10 ms");
        against("--fault internal --first-step 45", PHASORS).exits(1, "after the study's first event");
        against("--first-step 999", PHASORS).exits(3, "the relay never started");
    }

    @Test
    void aSwitchsStatusIsReadAsText() throws IOException {
        against("--switch OPEN", PHASORS, NO_TRIP, "helics.keys={R1/external-block: grid/status}")
                .exits(0);
        assertThat(Waves.read(results().resolve("waveforms.csv")).get("R1.blocked"))
                .containsOnly(0);
    }

    @Test
    void somebodyElsesFilterDelaysTheMessage() throws IOException {
        against("--fault internal --filter-delay 20ms", PHASORS, "helics.trip-messages={R1: {to: grid/breaker}}")
                .exits(0);
        assertThat(plantSaid.lines())
                .endsWith("status OPEN at " + afterTripMs() + " ms", "message OPEN at " + (afterTripMs() + 20) + " ms");
    }

    @Test
    void aMessageToNobodyIsAnError() {
        against("--filter-delay 0", PHASORS, "helics.trip-messages={R1: {to: grid/braker}}")
                .exits(3, "'grid/braker'", "did you mean 'grid/breaker'");
    }
}
