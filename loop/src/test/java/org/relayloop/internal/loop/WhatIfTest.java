package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

/** Breaker trouble and what it costs, where a closed form says what must come out. */
class WhatIfTest {
    private static final Path STUDY = Repository.ROOT.resolve("examples/what-if/stuck-breaker.yaml");

    private static Outcome run(String... changes) {
        return Simulation.outcome(Repository.FORMAT.read(STUDY, List.of(changes)));
    }

    private static List<Long> opened(String... changes) {
        return run(changes).breakers().get(0).openedNs();
    }

    @ParameterizedTest
    @ValueSource(strings = {"opening-time=73 ms", "trip-delay=40 ms", "pole-scatter=[40 ms, 40 ms, 40 ms]"})
    void twoCyclesOfDelayClearTwoCyclesLater(String trouble) {
        assertThat(run("breakers.CB1." + trouble).costs().clearingS()
                        - run().costs().clearingS())
                .isCloseTo(0.04, within(0.001));
    }

    @Test
    void aStuckPoleOrALostTripLeavesTheFaultBurning() {
        assertThat(opened("breakers.CB1.stuck=A").stream().map(timeNs -> timeNs == Relay.NEVER))
                .containsExactly(true, false, false);
        assertThat(opened("breakers.CB1.trip-lost=true")).containsOnly(Relay.NEVER);
        assertThat(run("breakers.CB1.stuck=A").costs().clearingS()).isNaN();
        assertThat(opened("breakers.CB1.trip-lost=true", "events.1={at: 200 ms, open: CB1}"))
                .allMatch(timeNs -> timeNs < 225_000_000);
    }

    @Test
    void polesCloseOneAfterAnother() {
        Waves waves = Simulation.of("flux-inrush", "breakers.CB1.closing-scatter=[0 ms, 2 ms, 5 ms]")
                .waves();
        assertThat(Stream.of("a", "b", "c").map(pole -> waves.at("CB1.closed-" + pole, 0.053)))
                .containsExactly(1.0, 1.0, 0.0);
        assertThat(waves.at("CB1.closed-c", 0.0551)).isOne();
    }

    @Test
    void reclosingMeetsTheFluxThatTheOpeningLeft() {
        Waves waves = Simulation.of("nameplate-only", "events=[{at: 45 ms, open: CB1}, {at: 150 ms, close: CB1}]")
                .waves();
        double mostVs = Stream.of("a", "b", "c")
                .mapToDouble(leg -> Math.abs(waves.at("T1.flux-" + leg, 0.149)))
                .max()
                .orElseThrow();
        assertThat(mostVs).isGreaterThan(0.5 * 110e3 * Math.sqrt(2) / (100 * Math.PI));
        assertThat(waves.at("T1.flux-a", 0.15005)).isCloseTo(waves.at("T1.flux-a", 0.1499), within(10.0));
    }

    @Test
    void aResistiveDividersCostsFollowFromOhmsLaw() {
        // 45 ohm of source and 90 of load, with the fault's 90 beside that from 100 ms to 200 ms.
        Costs costs = Simulation.outcome(Repository.parse("""
                        frequency: 50 Hz
                        duration: 300 ms
                        sources: {grid: {bus: a, voltage: 10 kV, resistance: 45 ohm}}
                        breakers: {CB: {from: a, to: b}}
                        loads: {kept: {bus: a, voltage: 9 kV, power: 450 kW}, lost: {bus: b, voltage: 9 kV, power: 450 kW}}
                        events: [{at: 100 ms, fault: a, phases: AG, resistance: 90 ohm}, {at: 199 ms, clear: a}]
                        """)).costs();
        double faultedV = 10e3 / Math.sqrt(3) / 2;
        assertThat(costs.clearingS()).isCloseTo(0.1, within(1e-4));
        assertThat(costs.faultEnergyJ()).isCloseTo(faultedV * faultedV / 90 * 0.1, withinPercentage(0.1));
        assertThat(costs.sagDepth()).isCloseTo(1 - 0.5 / (2.0 / 3), within(0.001));
        assertThat(costs.sagS()).isCloseTo(0.1, within(0.011));
        assertThat(costs.loadLostW()).isZero();
    }

    @Test
    void peakAndHeatAgreeWithTheWaveformsAndOnlyAnIslandLosesItsLoad() {
        Simulation run = Simulation.of("flux-winding-fault");
        Costs.OfSide hv = run.outcome().costs().sides().get(0);
        assertThat(hv.peakA()).isEqualTo(run.waves().peak("R1.hv.ib", 0, 0.2));
        assertThat(hv.squareAmpereSeconds())
                .isCloseTo(
                        50e-6
                                * run.waves()
                                        .between("R1.hv.ib", 0.0389, 0.2)
                                        .map(a -> a * a)
                                        .sum(),
                        withinPercentage(0.01));
        assertThat(run.outcome().costs().loadLostW())
                .isCloseTo(
                        3 * Math.pow(run.waves().phasor("R1.lv.va", 60, 0.03)[0], 2) * 55e6 / 12.7e3 / 12.7e3,
                        withinPercentage(0.2));
        Costs parallel = Simulation.of("parallel-transformers").outcome().costs();
        assertThat(parallel.loadLostW()).isLessThan(0.1 * 55e6);
        assertThat(parallel.sagS()).isLessThan(0.1);
    }
}
