package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

/** The default scheme in the conditions of {@code cases/scheme}. */
class FieldConditionsTest {
    private static final double THREE_CYCLES_MS = 60;

    private static Study study(String name, String... changes) {
        return Repository.faultyStudy("scheme/" + name, changes);
    }

    /** Returns the time from an instant to the trip, which is huge if there was none. */
    private static double delayMs(double fromMs, String name, String... changes) {
        return Simulation.outcome(study(name, changes)).relays().get(0).tripNs() * 1e-6 - fromMs;
    }

    @ParameterizedTest
    @ValueSource(strings = {"acb", "burst", "ct-error"})
    void itHolds(String name) {
        assertThat(Simulation.trips(study(name))).isFalse();
    }

    @Test
    void itHoldsInAcbWithoutBeingTold(@TempDir Path folder) throws IOException {
        Waves waves = Simulation.of(study("acb")).waves();
        assertThat(replay(folder, waves, "scheme.hv", "scheme.lv", "scheme")).isEqualTo(Relay.NEVER);
    }

    @Test
    void inrushIsHeldInARecordWhoseVtsStoodOnTwoLiveBuses(@TempDir Path folder) throws IOException {
        Waves waves = Simulation.of(study("bus-vt")).waves();
        assertThat(waves.peak("R1.hv.ia", 0.1, 0.25)).isGreaterThan(300);
        assertThat(replay(folder, waves, "upper", "lower", "R1")).isEqualTo(Relay.NEVER);
    }

    /** Writes two places' voltages and a relay's currents as a record, and returns the trip on that. */
    private static long replay(Path folder, Waves waves, String hvVts, String lvVts, String relay) throws IOException {
        List<String> names = new ArrayList<>(List.of("time"));
        List<double[]> columns = new ArrayList<>(List.of(waves.timeS()));
        for (String phase : List.of("a", "b", "c")) {
            names.addAll(List.of("upper.v" + phase, "lower.v" + phase, "R1.hv.i" + phase, "R1.lv.i" + phase));
            for (String stem : List.of(hvVts + ".v", lvVts + ".v", relay + ".hv.i", relay + ".lv.i")) {
                columns.add(waves.get(stem + phase));
            }
        }
        List<String> lines = new ArrayList<>(List.of(String.join(",", names)));
        IntStream.range(0, waves.timeS().length)
                .mapToObj(k -> columns.stream()
                        .map(column -> String.valueOf(column[k]))
                        .collect(Collectors.joining(",")))
                .forEach(lines::add);
        Path record = Files.write(folder.resolve("record.csv"), lines);
        return Simulation.replay(Repository.faulty("scheme/bus-vt-replay"), record, List.of())
                .relays()
                .get(0)
                .tripNs();
    }

    @Test
    void theCtsStandingErrorDoesNotHideASmallTurnFault() {
        String fault = "events.0={at: 200 ms, winding-fault: T1, winding: hv, phase: B, from: 30 %, to: 32 %}";
        assertThat(delayMs(200, "ct-error", fault)).isBetween(0.0, THREE_CYCLES_MS);
    }

    @Test
    void aSettingLeavesAStationServiceFaultToItsFuseForAWhile() {
        String graded = "relays.scheme.also.supervision={tapped-fault-current: 0.1 pu, tapped-fault-time: 100 ms}";
        assertThat(Simulation.trips(study("station-service"))).isTrue();
        assertThat(Simulation.trips(study("station-service", graded))).isFalse();
        assertThat(delayMs(100, "station-service", graded, "events.1.at=290 ms"))
                .isBetween(100.0, 160.0);
        assertThat(delayMs(100, "station-service", graded, "events.0.resistance=1 ohm"))
                .isBetween(0.0, 20.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {280, 282, 284, 286, 288})
    void aTerminalFaultAfterAnExternalOneTripsInACycleAndAQuarter(int atMs) {
        assertThat(delayMs(atMs, "after-outside", "events.2.at=" + atMs + " ms", "duration=350 ms"))
                .isBetween(0.0, 25.0);
    }

    @ParameterizedTest
    @CsvSource({"after-outside-turns, 230", "onto-earths, 95.15", "onto-terminal-fault, 99.86", "open-ct, 200"})
    void itTripsWithinThreeCycles(String name, double atMs) {
        assertThat(delayMs(atMs, name, "duration=300 ms")).isBetween(0.0, THREE_CYCLES_MS);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 80, 120, 160, 200, 240, 280, 320})
    void aTerminalFaultDuringInrushTripsInACycleAndAQuarter(int angleDeg) {
        assertThat(delayMs(200, "during-inrush", "sources.grid.angle=" + angleDeg + " deg", "duration=250 ms"))
                .isBetween(0.0, 25.0);
    }

    /** At 0 degrees both sides' CTs stay saturated until the external fault is cleared. */
    @ParameterizedTest
    @CsvSource({"0, 70", "20, 60", "40, 60", "60, 60", "80, 60", "100, 60", "120, 60", "140, 60", "160, 60"})
    void anEvolvingFaultTripsThroughSaturatedCts(int angleDeg, double withinMs) {
        assertThat(delayMs(150, "during-outside", "sources.grid.angle=" + angleDeg + " deg", "duration=250 ms"))
                .isBetween(0.0, withinMs);
    }

    @Test
    void aFaultThatOnlyTheOpenCtWouldShowTripsAfterAGradingTime() {
        String fault = "events.1={at: 200 ms, fault: t1-hv, phases: AB, resistance: 50 ohm}";
        assertThat(delayMs(200, "open-ct", fault, "duration=600 ms")).isBetween(300.0, 350.0);
    }

    @Test
    void aCtThatOpenedWithNoLoadIsFoundWhenLoadComes() {
        Simulation run = Simulation.of(study(
                "open-ct",
                "duration=600 ms",
                "breakers.CB2.closed=false",
                "loads.town.power=30 MW",
                "events.1={at: 203 ms, close: CB2}"));
        assertThat(run.outcome().relays().get(0).tripNs()).isEqualTo(Relay.NEVER);
        assertThat(run.waves().at("scheme.supervision.open-ct", 0.59)).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 40, 100})
    void behindAResistor87nCoversFourFifthsOfTheWinding(int percent) {
        Simulation run = Simulation.of(study("ngr-delta-load", "events.0.from=" + percent + " %", "duration=200 ms"));
        assertThat(run.tripDelayMs("restricted-earth-fault")).isBetween(0.0, 40.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 250})
    void behindAResistorAnExternalGroundFaultIsHeldThoughTheCtsErr(int ohms) {
        assertThat(Simulation.trips(study(
                        "ngr-delta-load",
                        "duration=300 ms",
                        "relays.scheme.cts={lv.ia: {ratio-error: 3 %}, lv.ib: {ratio-error: -3 %}}",
                        "events.0={at: 100 ms, fault: lv, phases: AG, resistance: " + (ohms + 0.1) + " ohm}")))
                .isFalse();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"adc-offset, flux-bound, 5", "adc-offset-ref, restricted-earth-fault, 40"})
    void aCardsOffsetSlowsNothing(String name, String element, double withinMs) {
        Outcome outcome = Simulation.outcome(study(name, "duration=5.1 s", "step=200 us"));
        int place = outcome.study().relays().get(0).elementNames().indexOf(element);
        assertThat(outcome.relays().get(0).elements().get(place).tripNs() * 1e-6 - 5000)
                .isBetween(0.0, withinMs);
    }

    @Tag("slow")
    @Test
    void aTurnFaultUnderGicTrips() {
        Simulation run = Simulation.of(study("gic"));
        assertThat(run.waves().peak("scheme.differential.difference-a", 2.9, 3)).isGreaterThan(0.2);
        assertThat(run.outcome().relays().get(0).tripNs() * 1e-6 - 3000).isBetween(0.0, 100.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Dyn1  | fault: t1-lv, phases: AG                                      | 1
        Dyn1  | winding-fault: T1, winding: lv, phase: B, from: 60 %          | 2
        YNd11 | winding-fault: T1, winding: hv, phase: C, from: 60 %          | 4
        YNd11 | fault: t1-lv, phases: CA                                      | 5
        YNd11 | winding-fault: T1, winding: lv, phase: A, from: 20 %, to: 50 % | 0
        """)
    void aPlainFaultRaisesNoAlarmAndIsNamedAsItsSideCallsItOrNotAtAll(String group, String fault, int phases) {
        Simulation run = Simulation.of(study(
                "after-outside-turns",
                "duration=200 ms",
                "transformers.T1.vector-group=" + group,
                "events=[{at: 102 ms, " + fault + "}]"));
        assertThat(run.tripDelayMs("flux-bound")).isBetween(0.0, 10.0);
        assertThat(run.element("flux-bound").faultedPhases()).isEqualTo(phases);
        for (String alarm : List.of("fuse-failure", "open-ct", "inrush")) {
            assertThat(run.waves().peak("scheme.supervision." + alarm, 0, 0.2))
                    .as(alarm)
                    .isZero();
        }
    }
}
