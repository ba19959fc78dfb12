package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Simulation;

/** A 100 MVA YNyn0+d unit of 220 to 110 kV. Its star of impedances is 9 % on HV, 1 % on LV and 15 % in the delta. */
class BuriedDeltaTest {
    private static final String UNIT = "transformers.T1={rating: 100 MVA, vector-group: YNyn0+d, impedance: 10 %,"
            + " impedance-hv-tertiary: 24 %, impedance-lv-tertiary: 16 %,"
            + " hv: {bus: t1-hv, voltage: 220 kV}, lv: {bus: t1-lv, voltage: 110 kV}}";
    private static final double LV_RATED_A = 100e6 / Math.sqrt(3) / 110e3;
    private static final double SOURCE_PU = 0.05;

    private static Simulation run(String... assignments) {
        return Simulation.of(
                "estimate-full-load",
                Stream.concat(
                                Stream.of(
                                        UNIT,
                                        "duration=400 ms",
                                        "sources.grid={bus: hv, voltage: 1 pu, short-circuit-power: 2000 MVA, x-over-r: 40}",
                                        "loads.town={bus: lv, voltage: 1 pu, power: 60 MW, connection: delta}",
                                        "relays.R1={protects: T1}"),
                                Stream.of(assignments))
                        .toArray(String[]::new));
    }

    /** A ground fault draws 3 / (2 Z1 + Z0). The source floats, so Z0 is the path through the delta alone. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            core.type=bank       | 0.16
            core.type=three-limb | 0.140435
            """)
    void itCarriesTheZeroSequence(String change, double zeroSequencePu) {
        Simulation fault = run(
                "transformers.T1." + change,
                "sources.grid.connection=star",
                "loads.town.power=0 W",
                "events=[{at: 50 ms, fault: lv, phases: AG}]");
        assertThat(fault.waves().phasor("R1.lv.ia", 60, 0.4)[0])
                .isCloseTo(3 * LV_RATED_A / (2 * (SOURCE_PU + 0.1) + zeroSequencePu), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {at: 54 ms, fault: lv, phases: AG}, {at: 200 ms, clear: lv}
            true  | {at: 50 ms, fault: lv, phases: BCG}, {at: 200 ms, clear: lv}
            true  | {at: 50 ms, fault: hv, phases: AG}, {at: 200 ms, clear: hv}
            true  | {at: 50 ms, fault: lv, phases: CG, resistance: 60 ohm}
            false | {at: 50 ms, close: CB1}
            """)
    void theDefaultSchemeHoldsThoughTheDeltasCurrentIsNotMeasured(boolean live, String events) {
        assertThat(run("breakers.CB1.closed=" + live, "events=[" + events + "]")
                        .outcome()
                        .relays()
                        .get(0)
                        .tripNs())
                .isEqualTo(Relay.NEVER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"from: 30 %", "from: 50 %, to: 55 %"})
    void andTripsOnAWindingFault(String where) {
        assertThat(run("events=[{at: 50 ms, winding-fault: T1, winding: lv, phase: B, " + where + "}]")
                        .tripDelayMs("differential"))
                .isBetween(0.0, 40.0);
    }
}
