package org.relayloop.internal.gridlabd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.GlmReference;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

@org.junit.jupiter.api.Tag("simulator")
class GridlabdTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Path IEEE13 = Repository.ROOT.resolve("examples/feeders/ieee13.yaml");

    /** Kersting's solution: a node, a phase, per unit and degrees. */
    private static final String PUBLISHED = """
            632 A 1.0210 -2.49, 632 B 1.0420 -121.72, 632 C 1.0174 117.83, 633 A 1.0180 -2.56, 633 B 1.0401 -121.77,
            633 C 1.0148 117.82, 634 A 0.9940 -3.23, 634 B 1.0218 -122.22, 634 C 0.9960 117.34, 645 B 1.0329 -121.90,
            645 C 1.0155 117.86, 646 B 1.0311 -121.98, 646 C 1.0134 117.90, 671 A 0.9900 -5.30, 671 B 1.0529 -122.34,
            671 C 0.9778 116.02, 684 A 0.9881 -5.32, 684 C 0.9758 115.92, 611 C 0.9738 115.78, 652 A 0.9825 -5.25,
            675 A 0.9835 -5.56, 675 B 1.0553 -122.52, 675 C 0.9758 116.03""";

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

    private static Simulation onGridlabd(Study study) {
        return Simulation.of(
                new Loop(study, listener -> new PhasorPlant(study, PATIENCE, listener), () -> DirectPort.link(study)));
    }

    @Test
    void aTerminalFaultIsClearedAndAThroughFaultIsNot() {
        Simulation inside = onGridlabd(Repository.study("terminal-fault"));
        assertThat(inside.outcome().expectationsMet()).isTrue();
        assertThat(inside.outcome().breakers().get(0).openedNs())
                .containsOnly(inside.outcome().relays().get(0).tripNs() + 33_000_000);
        assertThat(inside.waves().peak("R1.hv.ia", 0.15, 0.2) + inside.waves().peak("R1.lv.va", 0.15, 0.2))
                .isLessThan(1);
        assertThat(onGridlabd(Repository.study("terminal-fault", "events.0.fault=lv"))
                        .outcome()
                        .relays()
                        .get(0)
                        .tripNs())
                .isEqualTo(Relay.NEVER);
    }

    @ParameterizedTest
    @CsvSource({
        "Dyn1, t1-lv, AG",
        "Dyn1, lv, BC",
        "Dyn11, lv, CG",
        "YNd1, lv, ABC",
        "YNd5, t1-hv, BG",
        "YNyn6, lv, ABG",
        "Dd2, lv, AB"
    })
    void steadyFaultsAgreeWithTheEmbeddedPlant(String group, String bus, String phases) {
        Study study = Repository.study(
                        "terminal-fault",
                        "transformers.T1.vector-group=" + group,
                        "transformers.T1.hv.tap=-2.5 %",
                        "duration=1 s",
                        "events.0.fault=" + bus,
                        "events.0.phases=" + phases)
                .inOpenLoop();
        Waves expected = Simulation.of(study).waves();
        Waves found = onGridlabd(study).waves();
        double worst = 0;
        for (double endS : new double[] {0.045, 1}) {
            for (String stem : List.of("R1.hv.v", "R1.hv.i", "R1.lv.v", "R1.lv.i")) {
                double peak = Stream.of("a", "b", "c")
                        .mapToDouble(phase -> expected.peak(stem + phase, 0.02, 0.045)
                                + expected.peak(stem + phase, endS - 0.02, endS))
                        .max()
                        .orElseThrow();
                for (String phase : List.of("a", "b", "c")) {
                    double[] one = expected.phasor(stem + phase, 60, endS);
                    double[] other = found.phasor(stem + phase, 60, endS);
                    double apart = Phasor.polar(one[0], Math.toRadians(one[1]))
                            .plus(-1, Phasor.polar(other[0], Math.toRadians(other[1])))
                            .abs();
                    worst = Math.max(
                            worst,
                            Math.sqrt(2)
                                    * apart
                                    / Math.max(
                                            peak - expected.peak(stem + phase, 0.02, 0.045),
                                            expected.peak(stem + phase, 0.02, 0.045)));
                }
            }
        }
        System.out.printf(Locale.ROOT, "gridlabd %s %s: %.3f %%%n", group, phases, 100 * worst);
        assertThat(worst).isLessThan(0.02);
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
        runOwn(
                        "#set iteration_limit=2000000000\n"
                                + OWN_MODEL.replace("constant_impedance_A 15+3j", "constant_power_A 4e6+1e6j"),
                        "--set",
                        "events.0={at: 50 ms, fault: town, phases: AG, resistance: 1 mohm}",
                        "--timeout",
                        "8 s")
                .exits(3, "GridLAB-D", "stopped after 50.000 ms");
    }

    @Test
    void theIeeeFeederHasItsPublishedVoltages() {
        List<String[]> rows = Pattern.compile(",\\s+")
                .splitAsStream(PUBLISHED)
                .map(row -> row.split(" "))
                .toList();
        GlmReference model = Repository.FORMAT
                .read(IEEE13, List.of())
                .surroundings()
                .feeders()
                .get(0)
                .model();
        try (Session session = new Session(Optional.of(model), "", PATIENCE)) {
            List<Phasor> found = session.solve(
                            Map.of(),
                            rows.stream()
                                    .map(row -> new Session.Property("n" + row[0], "voltage_" + row[1]))
                                    .toList())
                    .values();
            double worst = IntStream.range(0, rows.size())
                    .mapToDouble(k -> found.get(k)
                            .times(Math.sqrt(3) / (rows.get(k)[0].equals("634") ? 480 : 4160))
                            .plus(
                                    -1,
                                    Phasor.polar(
                                            Double.parseDouble(rows.get(k)[2]),
                                            Math.toRadians(Double.parseDouble(rows.get(k)[3]))))
                            .abs())
                    .max()
                    .orElseThrow();
            System.out.printf(Locale.ROOT, "ieee13: %.3f %%%n", 100 * worst);
            assertThat(worst).isLessThan(0.001);
        }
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
        JsonNode feeder = feeder(Repository.shared("feeders/study.yaml"), "town");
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
