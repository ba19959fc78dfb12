package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.testing.Checkout;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

@org.junit.jupiter.api.Tag("simulator")
class GridlabdRunTest {
    private static final Path IEEE13 = Repository.ROOT.resolve("examples/feeders/ieee13.yaml");

    private static final String OWN_MODEL = """
            clock { timezone UTC0; starttime '2000-01-01 00:00:00'; stoptime '2000-01-01 00:00:01'; }
            module powerflow { solver_method NR; }
            object node { name grid; phases ABCN; nominal_voltage 66395; bustype SWING; }
            object node { name high; phases ABCN; nominal_voltage 66395; }
            object node { name low; phases ABCN; nominal_voltage 7200; }
            object load { name town; phases ABCN; nominal_voltage 7200; constant_impedance_A 15+3j; constant_impedance_B 15+3j; constant_impedance_C 15+3j; }
            object switch { name sw_hv; phases ABCN; from grid; to high; status CLOSED; }
            object switch { name CB2; phases ABCN; from low; to town; status CLOSED; }
            object transformer_configuration { name data; connect_type DELTA_GWYE; power_rating 20000; primary_voltage 115000; secondary_voltage 12470; resistance 0.005; reactance 0.1; }
            object transformer { name T1; phases ABCN; from high; to low; configuration data; }
            """;

    private static final String OWN_STUDY = """
            frequency: 60 Hz
            duration: 150 ms
            transformers:
              T1: {rating: 20 MVA, vector-group: Dyn1, impedance: 10 %, hv: {voltage: 115 kV}, lv: {voltage: 12.47 kV}}
            breakers: {CB1: {}, CB2: {}}
            relays:
              R1: {protects: T1, trips: [CB1, CB2]}
            gridlabd: {model: my model.glm, objects: {CB1: sw_hv}}
            events: [{at: 50 ms, fault: low, phases: BC, resistance: 0.1 ohm}]
            expect:
              R1: {within: 25 ms}
            """;

    @TempDir
    private Path folder;

    @BeforeAll
    static void findGridlabd() {
        Tools.requireWheel("gridlabd");
    }

    @AfterEach
    void nothingIsLeft() throws IOException {
        Tools.assertNothingLeftBehind();
    }

    @ParameterizedTest
    @CsvSource({"flux-inrush, needs inrush", "flux-winding-fault, needs a winding fault"})
    void whatPhasorsCannotShowIsRefused(String example, String cause) {
        Cli.run("run", Repository.example(example), "--plant", "gridlabd", "--out", folder)
                .exits(2, cause, "'feeders'");
    }

    private Cli runOwn(String model, Object... options) throws IOException {
        Files.writeString(folder.resolve("my model.glm"), model);
        Path study = Files.writeString(folder.resolve("own.yaml"), OWN_STUDY);
        return Cli.run(Stream.concat(
                        Stream.of("run", study, "--plant", "gridlabd", "--out", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aUsersOwnModelIsThePlant() throws IOException {
        runOwn(OWN_MODEL).exits(0);
        assertThat(Waves.read(folder.resolve("out/waveforms.csv")).peak("R1.hv.ib", 0.14, 0.15))
                .isLessThan(0.1);
        runOwn(OWN_MODEL, "--set", "events.0.fault=town", "--set", "expect.R1={trip: false}")
                .exits(0);
        runOwn(OWN_MODEL, "--set", "gridlabd.objects.CB1=sw_h").exits(2, "did you mean 'sw_hv'");
    }

    @Test
    void aModelThatDoesNotLoadOrSolveGivesItsOwnMessage() throws IOException {
        runOwn(OWN_MODEL.replace("object switch", "object swich")).exits(3, "GridLAB-D, on my model.glm", "swich");
        runOwn(OWN_MODEL.replace("constant_impedance_A 15+3j", "constant_power_A 5e9+1e9j"), "--timeout", "8 s")
                .exits(3, "GridLAB-D");
        Files.writeString(folder.resolve("collapse.player"), "2000-01-01 00:00:00,4e6+1e6j\n+1s,5e9+1e9j\n");
        runOwn(
                        "#set iteration_limit=2000000000\n" + OWN_MODEL
                                + "module tape;\nobject player { parent town; property constant_power_A; file collapse.player; }\n",
                        "--set",
                        "events=[]",
                        "--set",
                        "duration=1.1 s",
                        "--timeout",
                        "8 s")
                .exits(3, "GridLAB-D", "stopped after 999.950 ms");
    }

    @Test
    void theResultsHoldTheRecordersFilesTheGenerationLostAndTheIsland() throws IOException {
        Cli run = Cli.run("run", Repository.example("feeders/back-feed"), "--out", folder)
                .exits(0);
        assertThat(run.out()).contains("MW of generation. An island was live from");
        assertThat(Files.readAllLines(folder.resolve("gridlabd/town/head-power.csv")))
                .last()
                .asString()
                .startsWith("2020-07-01 10:00:00 UTC,-1.7");
        JsonNode summary = Cli.summary(folder);
        assertThat(summary.at("/costs/generation-lost"))
                .isEqualTo(summary.at("/feeders/town/generation/start"))
                .isEqualTo(summary.at("/feeders/town/generation-lost"));
        assertThat(summary.at("/feeders/town/island/live").isBoolean()).isTrue();
        assertThat(summary.at("/feeders/town/island/until").asDouble()).isBetween(0.25, 0.32);

        Path own = Files.writeString(folder.resolve("gridlabd/town/notes.txt"), "the user's own");
        Cli.run("run", Repository.example("terminal-fault"), "--out", folder).exits(0);
        assertThat(folder.resolve("gridlabd/town/head-power.csv")).doesNotExist();
        assertThat(own).exists();
    }

    @Test
    void aSweepAsksWhenATripHurtsMost() throws IOException {
        Cli.run(
                        "sweep",
                        Repository.example("feeders/back-feed"),
                        "--set",
                        "sweep={time-of-day: {from: '3:00', to: '20:00', count: 2}}",
                        "--out",
                        folder)
                .exits(0);
        List<String> table = Files.readAllLines(folder.resolve("cases.csv"));
        assertThat(table.get(0)).contains("load-lost,generation-lost,town.island-live");
        assertThat(table.get(1)).containsPattern(",10800,.*,21\\d{5},0,false,");
        assertThat(table.get(2)).containsPattern(",72000,.*,47\\d{5},1000000,false,");
    }

    private JsonNode feeder(Path study, String name, Object... options) throws IOException {
        Cli.run(Stream.concat(Stream.of("run", study, "--out", folder), Stream.of(options))
                        .toArray())
                .exits(0);
        return Cli.summary(folder).at("/feeders/" + name);
    }

    /** The mean power out of the transformer over three cycles. */
    private double deliveredW(double endS) throws IOException {
        Waves waves = Waves.read(folder.resolve("waveforms.csv"));
        return -IntStream.range(waves.indexAt(endS - 0.05), waves.indexAt(endS))
                .mapToDouble(k -> Stream.of("a", "b", "c")
                        .mapToDouble(phase -> waves.get("R1.lv.v" + phase)[k] * waves.get("R1.lv.i" + phase)[k])
                        .sum())
                .average()
                .orElseThrow();
    }

    @Test
    void aTripTakesTheIeeeFeedersLoad() throws IOException {
        JsonNode feeder = feeder(IEEE13, "ieee13");
        assertThat(feeder.at("/power/start").asDouble())
                .isCloseTo(3.577e6, withinPercentage(1))
                .isCloseTo(deliveredW(0.07), withinPercentage(0.1));
        assertThat(feeder.at("/voltage/start").asDouble()).isCloseTo(0.974, within(0.015));
        assertThat(feeder.at("/power/end").asDouble()).isZero();
        assertThat(feeder.at("/load-lost")).isEqualTo(feeder.at("/power/start"));
    }

    @Test
    void inAMildSagItsConstantPowerLoadsDrawMoreCurrent() throws IOException {
        JsonNode feeder = feeder(
                IEEE13,
                "ieee13",
                "--set",
                "events.0={at: 50 ms, source: grid, voltage: 108 kV}",
                "--set",
                "expect.R1={trip: false}",
                "--set",
                "duration=400 ms");
        // An impedance would fall to 82 %.
        assertThat(feeder.at("/power/end").asDouble()
                        / feeder.at("/power/start").asDouble())
                .isBetween(0.95, 0.995);
        assertThat(feeder.at("/power/end").asDouble()).isCloseTo(deliveredW(0.4), withinPercentage(0.2));
        Cli.run("run", IEEE13, "--out", folder, "--set", "transformers.T1.lv.voltage=12.47 kV")
                .exits(2, "ieee13.gridlabd", "of the swing node's");
    }

    @Test
    void aThirdPartyFeederDrawsItsPowerUntilTheTrip() throws IOException {
        JsonNode feeder = feeder(Checkout.shared("feeders/study.yaml"), "town");
        assertThat(feeder.at("/power/start").asDouble()).isCloseTo(5.344e6, withinPercentage(2));
        assertThat(feeder.at("/power/end").asDouble()).isZero();
    }

    @Test
    void aFeederOfTwoThousandObjectsWithNominalVoltagesFromLineToLine() throws IOException {
        StringBuilder model = new StringBuilder("""
                clock { timezone UTC0; starttime '2000-01-01 00:00:00'; }
                module powerflow { solver_method NR; }
                object line_configuration { name wire; z11 0.3+0.6j; z22 0.3+0.6j; z33 0.3+0.6j; }
                object node { name n0; phases ABCN; nominal_voltage 2402; bustype SWING; }
                object transformer_configuration { name service; connect_type WYE_WYE; power_rating 500; primary_voltage 4160; secondary_voltage 480; resistance 0.01; reactance 0.02; }
                object meter { name shop; phases ABCN; nominal_voltage 480; }
                object transformer { phases ABCN; from n0; to shop; configuration service; }
                """);
        for (int k = 1; k <= 1000; k++) {
            model.append(
                            "object load { name n" + k
                                    + "; phases ABCN; nominal_voltage 2402; constant_power_A 1000; constant_power_B 1000; constant_power_C 1000; }\n")
                    .append("object overhead_line { phases ABCN; from n" + k / 2 + "; to n" + k
                            + "; length 50; configuration wire; }\n");
        }
        Path file = Files.writeString(folder.resolve("big.glm"), model);
        long startNs = System.nanoTime();
        JsonNode feeder = feeder(IEEE13, "ieee13", "--set", "feeders.ieee13.gridlabd=" + file);
        System.out.println("big feeder: " + (System.nanoTime() - startNs) / 1_000_000 + " ms");
        assertThat(feeder.at("/power/start").asDouble()).isCloseTo(3e6, withinPercentage(1));
        assertThat(feeder.at("/voltage/start").asDouble()).isGreaterThan(0.95);
    }
}
