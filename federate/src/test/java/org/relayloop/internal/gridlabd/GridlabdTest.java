package org.relayloop.internal.gridlabd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.distribution.Snapshot;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

@org.junit.jupiter.api.Tag("simulator")
class GridlabdTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Kersting's solution: a node, a phase, per unit and degrees. */
    private static final String PUBLISHED = """
            632 A 1.0210 -2.49, 632 B 1.0420 -121.72, 632 C 1.0174 117.83, 633 A 1.0180 -2.56, 633 B 1.0401 -121.77,
            633 C 1.0148 117.82, 634 A 0.9940 -3.23, 634 B 1.0218 -122.22, 634 C 0.9960 117.34, 645 B 1.0329 -121.90,
            645 C 1.0155 117.86, 646 B 1.0311 -121.98, 646 C 1.0134 117.90, 671 A 0.9900 -5.30, 671 B 1.0529 -122.34,
            671 C 0.9778 116.02, 684 A 0.9881 -5.32, 684 C 0.9758 115.92, 611 C 0.9738 115.78, 652 A 0.9825 -5.25,
            675 A 0.9835 -5.56, 675 B 1.0553 -122.52, 675 C 0.9758 116.03""";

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
        "Dd2, lv, AB",
        "YNa0, lv, AG",
        "YNd11 earthed, lv, BG"
    })
    void steadyFaultsAgreeWithTheEmbeddedPlant(String group, String bus, String phases) {
        Study study = Repository.study(
                        "terminal-fault",
                        "transformers.T1.vector-group=" + group.replace(" earthed", ""),
                        group.endsWith("earthed")
                                ? "earthing-transformers.ET={bus: t1-lv, voltage: 12.47 kV, zero-reactance: 1 ohm, neutral-resistance: 2 ohm}"
                                : "seed=0",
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
        for (String neutral : List.of("R1.hv.in", "R1.lv.in")) {
            double expectedA = expected.phasor(neutral, 60, 1)[0];
            assertThat(found.phasor(neutral, 60, 1)[0]).as(neutral).isCloseTo(expectedA, within(0.02 * expectedA + 1));
        }
        System.out.printf(Locale.ROOT, "gridlabd %s %s: %.3f %%%n", group, phases, 100 * worst);
        assertThat(worst).isLessThan(0.02);
    }

    @Test
    void aBoltedFaultBetweenThreePhasesAgreesWithTheEmbeddedPlant() {
        Study study = Repository.study("terminal-fault", "duration=1 s", "events.0={at: 50 ms, fault: lv, phases: ABC}")
                .inOpenLoop();
        assertThat(onGridlabd(study).waves().phasor("R1.lv.ib", 60, 1)[0])
                .isCloseTo(Simulation.of(study).waves().phasor("R1.lv.ib", 60, 1)[0], withinPercentage(0.5));
    }

    @Test
    void theIeeeFeederHasItsPublishedVoltages() {
        List<String[]> rows = Pattern.compile(",\\s+")
                .splitAsStream(PUBLISHED)
                .map(row -> row.split(" "))
                .toList();
        Study study = Repository.study("feeders/ieee13");
        try (ModelRun run =
                new ModelRun("ieee13", study.surroundings().feeders().get(0).model(), study, false, PATIENCE)) {
            Snapshot solved = run.start(ModelRun.Orders.NONE);
            assertThat(run.warnings(List.of())).isEmpty();
            List<Phasor> found = rows.stream()
                    .map(row -> solved.nodes()
                            .get(solved.nodeCalled("n" + row[0]).orElseThrow())
                            .voltagesV()
                            .get("ABC".indexOf(row[1])))
                    .toList();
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
}
