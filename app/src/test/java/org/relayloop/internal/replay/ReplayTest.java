package org.relayloop.internal.replay;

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
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.sweep.Seeds;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.Signal;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

class ReplayTest {
    private static final String LOADED = "estimate-full-load";
    private static final String THREE_WINDINGS = "three-windings";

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

    /** Writes a run's inputs as a table, with every so manyth step. The filter may change or drop a row. */
    private Path table(Waves waves, int stride, UnaryOperator<double[]> filter) throws IOException {
        List<String> names = waves.columns().keySet().stream()
                .filter(name -> name.matches("R1\\.[hml]v\\.[vi][abc]"))
                .toList();
        StringBuilder text = new StringBuilder("time," + String.join(",", names).replace("R1.", "") + "\n");
        for (int k = 0; k < waves.timeS().length; k += stride) {
            int row = k;
            double[] values = filter.apply(DoubleStream.concat(
                            DoubleStream.of(waves.timeS()[k]), names.stream().mapToDouble(name -> waves.get(name)[row]))
                    .toArray());
            text.append(Arrays.stream(values).mapToObj(String::valueOf).collect(Collectors.joining(",")))
                    .append('\n');
        }
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    @ParameterizedTest
    @CsvSource({
        "kit-dzt-relay/study.yaml, transformer_inrush, false",
        "ret670/study.yaml, Comtrade1, false",
        "rtds/two-winding.yaml, Trans2ObmVkl, false",
        "rtds/two-winding.yaml, Trans2ObmVnutA, true",
        "rtds/three-winding.yaml, Trans3ObmVnutAB, true"
    })
    void everyThirdPartyRecordingGetsItsAnswer(String study, String stem, boolean trips) throws IOException {
        Path file = Repository.shared("recordings/" + study);
        JsonNode summary = replay(file, file.resolveSibling(stem + ".cfg"));
        assertThat(summary.get("warnings")).isEmpty();
        JsonNode trip = summary.at("/relays/R1/trip");
        assertThat(trip.isNumber()).isEqualTo(trips);
        assertThat(trip.asDouble(1.01)).isBetween(1.001, 1.04);
    }

    @Test
    void ourDifferentialCurrentsAreTheCommercialRelays() {
        Path file = Repository.shared("recordings/ret670/study.yaml");
        RelaySettings settings = Repository.FORMAT
                .read(
                        file,
                        List.of(
                                "relays.R1.elements=differential",
                                "relays.R1.card={rate: 1200 Hz, filter-order: off, bits: off}"))
                .relays()
                .get(0)
                .settings();
        Relay relay = new Relay(settings);
        int first = relay.outputs().stream().map(Signal::name).toList().indexOf("differential.difference-a");
        double[] outputs = new double[relay.outputs().size()];
        int count = 0;
        try (Cursor rows = Recordings.open(file.resolveSibling("Comtrade1.cfg"), Reading.AS_WRITTEN)
                .open()) {
            for (; rows.next(); count++) {
                relay.step(rows.timeNs(), new double[] {
                    0,
                    0,
                    0,
                    rows.analog(0),
                    rows.analog(1),
                    rows.analog(2),
                    0,
                    0,
                    0,
                    0,
                    rows.analog(9),
                    rows.analog(10),
                    rows.analog(11),
                    0
                });
                relay.readOutputs(outputs, 0);
                for (int phase = 0; phase < 3; phase++) {
                    assertThat(outputs[first + phase] * settings.nameplate().ratedCurrentA(0))
                            .isCloseTo(rows.analog(16 + phase), within(1e-4));
                }
            }
        }
        assertThat(count).isEqualTo(7200);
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

    @ParameterizedTest
    @CsvSource({
        "flux-winding-fault, true",
        "flux-external-fault, false",
        "flux-inrush, false",
        "flux-inrush-loaded, false"
    })
    void twelveSamplesACycleWillDo(String example, boolean trips) throws IOException {
        Path table = table(Simulation.of(Repository.study(example).inOpenLoop()).waves(), 27, row -> row);
        assertThat(replay(Repository.example(example), table, "relays.R1.elements=null")
                        .at("/relays/R1/trip")
                        .isNumber())
                .isEqualTo(trips);
    }

    @org.junit.jupiter.api.Tag("slow")
    @Test
    void noGapAndNoEdgeTrips() throws IOException {
        for (String example : List.of("flux-inrush-loaded", "flux-external-fault")) {
            Waves waves = Simulation.of(example, "duration=400 ms").waves();
            for (int round = 0; round < 20; round++) {
                Random random = Seeds.of(3, round, example);
                double startS = 0.1 * random.nextDouble();
                double gapS = 0.05 + 0.2 * random.nextDouble();
                double endS = gapS + 0.03 * random.nextDouble();
                boolean oneValue = random.nextBoolean();
                Path table = table(waves, 5, row -> {
                    row[5] = oneValue && row[0] > gapS && row[0] < endS ? Double.NaN : row[5];
                    return row[0] < startS || (!oneValue && row[0] > gapS && row[0] < endS) ? new double[0] : row;
                });
                assertThat(replay(Repository.example(example), table, "relays.R1.elements=null")
                                .at("/relays/R1/trip")
                                .isNull())
                        .as("%s %d", example, round)
                        .isTrue();
            }
        }
    }

    @Test
    void aFaultAfterAGapStillTripsAndTheGapIsNamed() throws IOException {
        Waves waves = Simulation.of(Repository.study("flux-winding-fault", "events.0.at=120 ms")
                        .inOpenLoop())
                .waves();
        JsonNode summary = replay(
                Repository.WINDING_FAULT, table(waves, 1, row -> row[0] > 0.04 && row[0] < 0.06 ? new double[0] : row));
        assertThat(summary.at("/relays/R1/trip").asDouble()).isBetween(0.12, 0.125);
        assertThat(summary.get("warnings").toString()).contains("to 60 ms");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        seed=1 | ''
        relays.R1.channels={lv.ib: {channel: lv.ib, scale: -1}} | a reversed CT on lv.ib
        relays.R1.channels={hv.ic: {channel: 6, scale: -1}} | a reversed CT on hv.ic
        relays.R1.channels={hv.ia: hv.ib, hv.ib: hv.ia} | swapped phases, hv.ia with hv.ib
        relays.R1.channels={lv.ib: lv.ic, lv.ic: lv.ib} | swapped phases, lv.ib with lv.ic
        relays.R1.channels={hv.ia: [hv.ia, hv.ia]} | a wrong ratio on hv.ia, which reads 2
        transformers.T1.lv.voltage=15.9 kV | a wrong ratio on the lv side, which reads 1.25
        transformers.T1.vector-group=YNd11 | clock number: the lv currents fit 1, not 11
        transformers.T1.vector-group=YNd7 | all three CTs reversed
        """)
    void theLoadShowsAMistakeInTheSettings(String mistake, String finding) throws IOException {
        Path table = table(
                Simulation.of(LOADED, "loads.town.power=30 MW", Repository.MODERN_CORE)
                        .waves(),
                8,
                row -> row);
        JsonNode warnings = replay(Repository.example(LOADED), table, mistake).get("warnings");
        assertThat(warnings).hasSize(finding.isEmpty() ? 0 : 1);
        assertThat(warnings.toString()).contains(finding).doesNotContain("; and");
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

    @Test
    void threeWindingsHaveTheirThreeImpedancesAndTheDifferentialBalances() {
        // With the HV side fed and one other shorted, the pair's impedance alone limits the current.
        for (Map.Entry<String, Double> pair : Map.of("mv", 0.11, "lv", 0.18).entrySet()) {
            Simulation run = Simulation.of(
                    THREE_WINDINGS,
                    "loads=null",
                    "duration=1.5 s",
                    "sources.grid={bus: hv, voltage: 110 kV}",
                    "events=[{at: 50 ms, fault: " + pair.getKey() + ", phases: ABCG}]");
            assertThat(run.waves().phasor("R1.hv.ia", 50, 1.5)[0])
                    .isCloseTo(40e6 / Math.sqrt(3) / 110e3 / pair.getValue(), withinPercentage(0.2));
            assertThat(run.outcome().relays().get(0).tripNs()).isEqualTo(Relay.NEVER);
        }
        for (String side : List.of("hv", "mv", "lv")) {
            Simulation run = Simulation.of(
                    THREE_WINDINGS,
                    "events.0.winding=" + side,
                    "transformers.T1.impedance-mv-lv=17 %",
                    "relays.R1.elements=[differential, flux-ratio, compensated]");
            Stream.of("differential", "flux-ratio", "compensated")
                    .forEach(element -> assertThat(run.tripDelayMs(element))
                            .as("%s %s", side, element)
                            .isBetween(0.0, 30.0));
        }
    }
}
