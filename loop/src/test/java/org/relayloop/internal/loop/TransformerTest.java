package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

/** The plant's transformer against closed forms. */
class TransformerTest {
    static List<String> groups() {
        List<String> groups = new ArrayList<>();
        for (String hv : List.of("Y", "YN", "D")) {
            for (String lv : List.of("y", "yn", "d")) {
                for (int clock = hv.equals("D") == lv.equals("d") ? 0 : 1; clock < 12; clock += 2) {
                    groups.add(hv + lv + clock);
                }
            }
        }
        return groups;
    }

    @ParameterizedTest
    @MethodSource("groups")
    void underLoadEveryGroupDividesAndTurnsTheVoltageByItsClock(String group) {
        Waves waves = Simulation.of(
                        "nameplate-only",
                        "events=[]",
                        "duration=40 ms",
                        "transformers.T1.vector-group=" + group,
                        "transformers.T1.no-load-current=null",
                        Repository.IDEAL_CORE,
                        "sources.grid={bus: hv, voltage: 110 kV}",
                        "loads.town={bus: lv, voltage: 21 kV, power: 40 MW}")
                .waves();
        // In per unit the load is 1, behind 0.004 + j sqrt(0.12^2 - 0.004^2).
        double reactancePu = Math.sqrt(0.12 * 0.12 - 0.004 * 0.004);
        double lagDeg =
                30 * Integer.parseInt(group.replaceAll("\\D", "")) + Math.toDegrees(Math.atan2(reactancePu, 1.004));
        for (int phase = 0; phase < 3; phase++) {
            double[] voltage = waves.phasor("R1.lv.v" + "abc".charAt(phase), 50, 0.04);
            assertThat(voltage[0])
                    .isCloseTo(21e3 / Math.sqrt(3) / Math.hypot(1.004, reactancePu), withinPercentage(0.02));
            assertThat(Math.IEEEremainder(voltage[1] + lagDeg + 120 * phase, 360))
                    .isCloseTo(0, within(0.02));
        }
    }

    @ParameterizedTest
    @MethodSource("groups")
    void inEveryGroupBothElementsTellATurnFaultFromAnOutsideOne(String group) {
        String kind = "transformers.T1.vector-group=" + group;
        String both = "relays.R1.elements={differential: {}, flux-ratio: {}}";
        Outcome inside = Simulation.outcome(
                Repository.study("nameplate-only", kind, both, "events.0.to=20 %", "duration=90 ms"));
        if (group.startsWith("Yy")) {
            // With a floating HV star and no delta, the faulted leg sheds its voltage and draws little current.
            assertThat(inside.relays().get(0).elements()).allMatch(element -> element.pickupNs() < 90_000_000);
        } else {
            assertThat(inside.relays().get(0).elements()).allMatch(element -> element.tripNs() < 90_000_000);
        }
        for (String phases : List.of("AG", "BC", "CAG")) {
            String fault = "events.0={at: 43 ms, fault: lv, phases: " + phases + "}";
            assertThat(Simulation.trips(Repository.study("nameplate-only", kind, both, fault, "duration=90 ms")))
                    .as(phases)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"154 kV, false", "154 kV, true", "185 kV, false", "185 kV, true"})
    void theFirstCycleIsLikeAnyLaterOneEvenPastTheKnee(String voltage, boolean modern) {
        Waves waves = Simulation.of(
                        "flux-winding-fault",
                        "events=[]",
                        "loads=null",
                        "sources.grid.voltage=" + voltage,
                        modern ? Repository.MODERN_CORE : "seed=0")
                .waves();
        double peakA = waves.peak("R1.hv.ia", 0.15, 0.2);
        assertThat(peakA).isGreaterThan(0.3);
        for (double atS = 0; atS < 0.017; atS += 0.0005) {
            for (String name : List.of("R1.hv.ia", "R1.hv.ib", "R1.hv.ic")) {
                assertThat(waves.at(name, atS)).isCloseTo(waves.at(name, atS + 0.15), within(0.005 * peakA));
            }
        }
    }

    @Test
    void theNameplatesNoLoadCurrentAndLossComeOutAgain() {
        Waves waves = Simulation.of("nameplate-only", "events=[]", "loads=null", "transformers.T1.core.loss=30 kW")
                .waves();
        double[] current = waves.phasor("R1.hv.ia", 50, 0.1);
        assertThat(current[0]).isCloseTo(0.002 * 40e6 / 110e3 / Math.sqrt(3), withinPercentage(0.5));
        assertThat(Math.sqrt(3) * 110e3 * current[0] * Math.cos(Math.toRadians(current[1])))
                .isCloseTo(30e3, withinPercentage(1));
    }

    @Test
    void aGroundFaultOnAnUngroundedIslandOnlyShiftsItsVoltages() {
        Waves waves = Simulation.of("flux-winding-fault", "loads=null", "events.0={at: 50 ms, fault: lv, phases: AG}")
                .waves();
        assertThat(waves.phasor("R1.lv.vb", 60, 0.04)[0]).isCloseTo(12.7e3 / Math.sqrt(3), withinPercentage(1.5));
        assertThat(waves.phasor("R1.lv.vb", 60, 0.2)[0]).isCloseTo(12.7e3, withinPercentage(1.5));
        assertThat(waves.peak("events.0.ia", 0, 0.2)).isLessThan(0.01);
    }

    @Test
    void remanenceHoldsUntilTheBreakerCloses() {
        Waves waves = Simulation.of("flux-inrush").waves();
        assertThat(waves.at("T1.flux-a", 0.049)).isCloseTo(0.8 * 333.54, within(0.1));
        assertThat(waves.at("T1.flux-b", 0.049)).isCloseTo(-0.4 * 333.54, within(0.1));
    }

    @Test
    void threeWindingsHaveTheirThreeImpedancesAndTheDifferentialBalances() {
        // With the HV side fed and one other shorted, the pair's impedance alone limits the current.
        for (Map.Entry<String, Double> pair : Map.of("mv", 0.11, "lv", 0.18).entrySet()) {
            Simulation run = Simulation.of(
                    "three-windings",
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
                    "three-windings",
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
