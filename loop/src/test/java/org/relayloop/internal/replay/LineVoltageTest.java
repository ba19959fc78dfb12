package org.relayloop.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

/** Simulated events, replayed from what open-delta VTs would have recorded of them. */
class LineVoltageTest {
    private static final String STUDY = """
            frequency: 50 Hz
            step: 100 us
            duration: 180 ms
            sources:
              grid: {bus: grid, voltage: 110 kV, resistance: 1 ohm, reactance: 12 ohm}
            breakers:
              CB1: {from: grid, to: hv}
            transformers:
              T1:
                rating: 40 MVA
                vector-group: YNyn0
                impedance: 12 %
                load-loss: 160 kW
                no-load-current: 0.3 %
                hv: {bus: hv, voltage: 110 kV}
                lv: {bus: lv, voltage: 22 kV}
            loads:
              town: {bus: lv, voltage: 22 kV, power: 20 MW}
            relays:
              R1: {protects: T1, also: [flux-ratio]}
              unsupervised: {protects: T1, elements: [flux-ratio]}
            """;

    @TempDir
    Path folder;

    private Path study() throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), STUDY);
    }

    /** Writes the currents, and vab and vbc of each side. From a time on, hv.vab is lost. */
    private Path record(List<String> changes, double fuseS) throws IOException {
        Waves waves = Simulation.of(Repository.FORMAT.read(study(), changes)).waves();
        List<String> names = new ArrayList<>(List.of("time"));
        List<IntToDoubleFunction> columns = new ArrayList<>(List.of(row -> waves.timeS()[row]));
        for (String side : List.of("hv", "lv")) {
            for (String signal : List.of(".ia", ".ib", ".ic", ".vab", ".vbc")) {
                double[] first = waves.get("R1." + side + signal.substring(0, 3));
                double[] second = signal.length() > 3
                        ? waves.get("R1." + side + ".v" + signal.charAt(3))
                        : new double[first.length];
                double lostS = (side + signal).equals("hv.vab") ? fuseS : Double.POSITIVE_INFINITY;
                names.add(side + signal);
                columns.add(row -> waves.timeS()[row] > lostS ? 0 : first[row] - second[row]);
            }
        }
        List<String> lines = new ArrayList<>(List.of(String.join(",", names)));
        for (int k = 0; k < waves.timeS().length; k++) {
            int row = k;
            lines.add(String.join(
                    ",",
                    columns.stream()
                            .map(column -> String.valueOf(column.applyAsDouble(row)))
                            .toList()));
        }
        return Files.write(folder.resolve("r.csv"), lines);
    }

    /** Returns when each relay and each of its elements tripped, by names such as R1 and R1.flux-ratio. */
    private static Map<String, Long> tripsNs(Outcome outcome) {
        Map<String, Long> tripsNs = new TreeMap<>();
        for (int r = 0; r < outcome.relays().size(); r++) {
            Outcome.OfRelay relay = outcome.relays().get(r);
            tripsNs.put(relay.name(), relay.tripNs());
            List<String> names = outcome.study().relays().get(r).elementNames();
            for (int e = 0; e < names.size(); e++) {
                tripsNs.put(
                        relay.name() + "." + names.get(e),
                        relay.elements().get(e).tripNs());
            }
        }
        return tripsNs;
    }

    private Map<String, Long> verdicts(String group, double fuseS, String... more) throws IOException {
        List<String> changes = new ArrayList<>(List.of(more));
        changes.add("transformers.T1.vector-group=" + group);
        return tripsNs(Simulation.replay(study(), record(changes, fuseS), changes));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"YNyn0, false", "YNd11, true", "Dyn5, true", "Yd1, true"})
    void theyHoldOnExternalGroundFaultsAndInrushAndTripOnAnInternalFault(String group, boolean fluxBound)
            throws IOException {
        for (String fault : List.of("grid, phases: AG", "lv, phases: AG", "grid, phases: BCG", "lv, phases: BCG")) {
            String event = "events=[{at: 103 ms, fault: " + fault + ", resistance: 0.2 ohm}]";
            assertThat(verdicts(group, 1, event).values()).as(fault).containsOnly(Relay.NEVER);
        }
        for (String at : List.of("60 ms", "65 ms")) {
            Map<String, Long> inrush = verdicts(
                    group,
                    1,
                    "breakers.CB1.closed=false",
                    "transformers.T1.core.remanence=[60 %, -30 %, -30 %]",
                    "events=[{at: " + at + ", close: CB1}]");
            assertThat(inrush.values()).as("inrush at %s", at).containsOnly(Relay.NEVER);
        }
        Map<String, Long> inside = verdicts(
                group, 1, "events=[{at: 103 ms, winding-fault: T1, winding: lv, phase: A, from: 40 %, to: 60 %}]");
        assertThat(inside.get("R1.flux-ratio")).isBetween(103_000_000L, 115_000_000L);
        assertThat(inside.containsKey("R1.flux-bound")).isEqualTo(fluxBound);
        assertThat(inside.getOrDefault("R1.flux-bound", Relay.NEVER) != Relay.NEVER)
                .isEqualTo(fluxBound);
    }

    @Test
    void aBlownFuseOfAnOpenDeltaTripsNothing() throws IOException {
        for (double fuseS : new double[] {0.1, 0.1033, 0.1083}) {
            assertThat(verdicts("YNd11", fuseS).get("R1")).as("%s", fuseS).isEqualTo(Relay.NEVER);
        }
    }

    @ParameterizedTest
    @CsvSource({"also=flux-bound", "also=compensated", "estimators=leakage", "estimators=t-circuit"})
    void whatNeedsAGroundedStarsOwnVoltagesIsRefusedByName(String element) throws IOException {
        Path record = record(List.of(), 1);
        assertThatThrownBy(() -> Simulation.replay(study(), record, List.of("relays.R1." + element)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(element.substring(element.indexOf('=') + 1), "hv.va", "no zero sequence");
    }

    @Test
    void aSimulatedRelayWithNoZeroSequenceSamplesNone() throws IOException {
        Waves waves = Simulation.of(Repository.FORMAT.read(
                        study(),
                        List.of("relays.R1.without=[hv.v0]", "events=[{at: 103 ms, fault: grid, phases: AG}]")))
                .waves();
        int last = waves.timeS().length - 1;
        assertThat(Math.abs(sum(waves, "R1.hv.v", last - 50))).isGreaterThan(30e3);
        assertThat(Math.abs(sum(waves, "R1.card.hv.v", last - 50))).isLessThan(100);
    }

    private static double sum(Waves waves, String stem, int row) {
        return waves.get(stem + "a")[row] + waves.get(stem + "b")[row] + waves.get(stem + "c")[row];
    }
}
