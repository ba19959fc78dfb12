package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class ArcingFaultTest {
    private static final double OMEGA = 100 * Math.PI;
    private static final double PEAK_V = 20e3 * Math.sqrt(2.0 / 3);
    private static final double HENRY = 0.01;
    private static final double ARC_V = 3000;

    private static final String BUS = """
            frequency: 50 Hz
            duration: 300 ms
            sources:
              grid: {bus: a, voltage: 20 kV, inductance: 10 mH}
            watch: [a]
            events:
              - {at: 5 ms, fault: a, phases: AG, arc-voltage: 3 kV}
            """;

    /** From a current zero at cos(zero) = pi/2 Va/E, the half wave is E (cos(zero) - cos(x)) - Va (x - zero), over X. */
    private static double currentA(double timeS) {
        double zeroRad = Math.acos(Math.PI / 2 * ARC_V / PEAK_V);
        double halfWaves = Math.floor((OMEGA * timeS - zeroRad) / Math.PI);
        double sinceRad = OMEGA * timeS - zeroRad - Math.PI * halfWaves;
        return (halfWaves % 2 == 0 ? 1 : -1)
                * (PEAK_V * (Math.cos(zeroRad) - Math.cos(zeroRad + sinceRad)) - ARC_V * sinceRad)
                / (OMEGA * HENRY);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 100})
    void behindAnInductanceItFollowsTheClosedForm(int stepUs) {
        Waves waves =
                Simulation.of(Repository.parse(BUS, "step=" + stepUs + " us")).waves();
        for (int k = waves.indexAt(0.26); k < waves.timeS().length; k++) {
            assertThat(waves.get("events.0.ia")[k])
                    .isCloseTo(currentA(waves.timeS()[k]), within(1e-4 * stepUs * PEAK_V / (OMEGA * HENRY)));
        }
        assertThat(waves.at("a.va", 0.29)).isCloseTo(ARC_V, withinPercentage(0.1));
        assertThat(waves.at("a.va", 0.28)).isCloseTo(-ARC_V, withinPercentage(0.1));
    }

    @Test
    void itsEnergyIsItsVoltageTimesItsCharge() {
        Simulation run = Simulation.of(Repository.parse(BUS));
        double chargeAs =
                run.waves().between("events.0.ia", 0, 0.3).map(Math::abs).sum() * 50e-6;
        assertThat(run.outcome().costs().faultEnergyJ()).isCloseTo(ARC_V * chargeAs, withinPercentage(0.1));
    }

    @Test
    void itDoesNotBurnBelowItsVoltageAndGoesOutWhenCleared() {
        Waves low = Simulation.of(Repository.parse(BUS, "events.0.arc-voltage=17 kV"))
                .waves();
        assertThat(low.peak("events.0.ia", 0, 0.3)).isLessThan(0.01);
        Waves cleared = Simulation.of(Repository.parse(BUS, "events.0.phases=ABC", "events.1={at: 100 ms, clear: a}"))
                .waves();
        assertThat(cleared.peak("events.0.ib", 0.08, 0.1)).isGreaterThan(3000);
        assertThat(cleared.peak("events.0.ib", 0.12, 0.3)).isZero();
    }

    @Test
    void inAWindingItLowersTheCurrentAndLeavesTheArrestersTheirOwn() {
        String[] common = {"relays.R1.trips=null", "arresters={SA: {bus: hv, rated-voltage: 140 kV}}"};
        Waves metallic = Simulation.of("flux-winding-fault", common).waves();
        Waves arcing = Simulation.of("flux-winding-fault", common[0], common[1], "events.0.arc-voltage=20 kV")
                .waves();
        assertThat(arcing.peak("events.0.i", 0, 0.1) / metallic.peak("events.0.i", 0, 0.1))
                .isBetween(0.4, 0.95);
        assertThat(arcing.peak("SA.ia", 0, 0.1)).isLessThan(0.01);
    }
}
