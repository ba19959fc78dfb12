package org.relayloop.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.study.Seeds;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.Signal;
import org.relayloop.testing.Checkout;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class ReplayTest {
    private static final String LOADED = "estimate-full-load";

    @TempDir
    Path folder;

    private static Outcome replay(Path study, Path file, String... changes) {
        return Simulation.replay(study, file, List.of(changes));
    }

    private static long tripNs(Outcome outcome) {
        return outcome.relays().get(0).tripNs();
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
    void everyThirdPartyRecordingGetsItsAnswer(String study, String stem, boolean trips) {
        Path file = Checkout.shared("recordings/" + study);
        Outcome outcome = replay(file, file.resolveSibling(stem + ".cfg"));
        assertThat(outcome.warnings()).isEmpty();
        if (trips) {
            assertThat(tripNs(outcome)).isBetween(1_001_000_000L, 1_040_000_000L);
        } else {
            assertThat(tripNs(outcome)).isEqualTo(Relay.NEVER);
        }
    }

    @Test
    void ourDifferentialCurrentsAreTheCommercialRelays() {
        Path file = Checkout.shared("recordings/ret670/study.yaml");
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
    @CsvSource({
        "flux-winding-fault, true",
        "flux-external-fault, false",
        "flux-inrush, false",
        "flux-inrush-loaded, false"
    })
    void twelveSamplesACycleWillDo(String example, boolean trips) throws IOException {
        Path table = table(Simulation.of(Repository.study(example).inOpenLoop()).waves(), 27, row -> row);
        assertThat(tripNs(replay(Repository.example(example), table, "relays.R1.elements=null")) != Relay.NEVER)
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
                assertThat(tripNs(replay(Repository.example(example), table, "relays.R1.elements=null")))
                        .as("%s %d", example, round)
                        .isEqualTo(Relay.NEVER);
            }
        }
    }

    @Test
    void aFaultAfterAGapStillTripsAndTheGapIsNamed() throws IOException {
        Waves waves = Simulation.of(Repository.study("flux-winding-fault", "events.0.at=120 ms")
                        .inOpenLoop())
                .waves();
        Outcome outcome = replay(
                Repository.WINDING_FAULT, table(waves, 1, row -> row[0] > 0.04 && row[0] < 0.06 ? new double[0] : row));
        assertThat(tripNs(outcome)).isBetween(120_000_000L, 125_000_000L);
        assertThat(outcome.warnings().toString()).contains("to 60 ms");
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
        List<String> warnings =
                replay(Repository.example(LOADED), table, mistake).warnings();
        assertThat(warnings).hasSize(finding.isEmpty() ? 0 : 1);
        assertThat(warnings.toString()).contains(finding).doesNotContain("; and");
    }
}
