package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.emt.EmbeddedPlant;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class ClosedLoopTest {
    private static final Simulation FAULT = Simulation.of("flux-winding-fault");

    @Test
    void bothElementsTripInTheirPublishedTimes() {
        assertThat(FAULT.tripDelayMs("flux-ratio")).isBetween(2.0, 4.0);
        assertThat(FAULT.element("flux-ratio").faultedPhases()).isEqualTo(0b010);
        assertThat(FAULT.tripDelayMs("differential")).isBetween(12.5, 13.7);
    }

    @Test
    void everyPoleOpensAtItsFirstCurrentZero() {
        Waves waves = FAULT.waves();
        double partedS = FAULT.outcome().relays().get(0).tripNs() * 1e-9 + 0.033;
        for (Outcome.OfBreaker breaker : FAULT.outcome().breakers()) {
            for (int phase = 0; phase < 3; phase++) {
                String name = breaker.name() + ".i" + "abc".charAt(phase);
                double openedS = breaker.openedNs().get(phase) * 1e-9;
                assertThat(openedS).isBetween(partedS, partedS + 1 / 60.0);
                DoubleSummaryStatistics arc =
                        waves.between(name, partedS + 50e-6, openedS).summaryStatistics();
                assertThat(arc.getMin() * arc.getMax()).as(name).isGreaterThanOrEqualTo(-1e-3);
                int last = waves.indexAt(openedS);
                double[] currentA = waves.get(name);
                double slope = (currentA[last] - currentA[last - 1]) / 50e-6;
                assertThat(currentA[last] + slope * (openedS - waves.timeS()[last]))
                        .as(name)
                        .isCloseTo(0, within(0.002 * waves.peak(name, 0, openedS)));
                assertThat(waves.peak(name, openedS + 50e-6, 0.2)).isZero();
            }
        }
    }

    @Test
    void theFaultIsGoneAfterwardsAndTheCoreKeepsItsFlux() {
        Waves waves = FAULT.waves();
        assertThat(waves.peak("events.0.i", 0.04, 0.07)).isGreaterThan(10_000);
        assertThat(waves.peak("events.0.i", 0.12, 0.2)).isLessThan(0.1);
        assertThat(waves.peak("R1.hv.va", 0.12, 0.2)).isLessThan(10);
        assertThat(Math.abs(waves.at("T1.flux-a", 0.2))).isGreaterThan(30);
        assertThat(waves.at("T1.flux-a", 0.2)).isCloseTo(waves.at("T1.flux-a", 0.15), within(0.5));
    }

    @Test
    void thePapersDifferentialTripsOnInrushAndCrossBlockingCuresIt() {
        assertThat(Simulation.of("flux-inrush").tripDelayMs("differential")).isBetween(12.0, 13.1);
        assertThat(Simulation.of("flux-inrush", "relays.R1.elements.differential.cross-blocking=true")
                        .element("differential")
                        .tripNs())
                .isEqualTo(Relay.NEVER);
    }

    @Test
    void oneRelaysBlockHoldsAnother() {
        String[] twoRelays = {
            "relays.R1.elements={differential: {}}",
            "relays.R2={protects: T1, trips: [CB1], elements: {differential: {second-harmonic: off, fifth-harmonic: off, delay: 3 ms}}}"
        };
        assertThat(Simulation.of("flux-inrush", twoRelays)
                        .outcome()
                        .relays()
                        .get(1)
                        .tripNs())
                .isLessThan(100_000_000);
        Outcome held = Simulation.of("flux-inrush", twoRelays[0], twoRelays[1], "relays.R2.blocked-by=[R1]")
                .outcome();
        assertThat(held.relays()).allMatch(relay -> relay.tripNs() == Relay.NEVER);
    }

    @Test
    void timedInputsBlockAndResetTheRelay() {
        Simulation run = Simulation.of(
                "flux-winding-fault",
                "events.1={at: 30 ms, block: R1}",
                "events.2={at: 60 ms, unblock: R1}",
                "events.3={at: 180 ms, reset: R1}");
        assertThat(run.outcome().relays().get(0).tripNs()).isBetween(60_000_000L, 60_600_000L);
        assertThat(run.waves().at("R1.trip", 0.179)).isOne();
        assertThat(run.waves().at("R1.trip", 0.182)).isZero();
    }

    @Test
    void theHealthyParallelTransformerTakesTheWholeLoad() {
        Waves waves = Simulation.of("parallel-transformers").waves();
        assertThat(waves.phasor("R2.lv.ia", 50, 0.25)[0] / waves.phasor("R2.lv.ia", 50, 0.05)[0])
                .isBetween(1.9, 2.0);
        assertThat(waves.peak("R1.lv.ia", 0.2, 0.25)).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux-winding-fault", "flux-inrush", "parallel-transformers"})
    void steppingAllocatesNothing(String example) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Loop loop = new Loop(Repository.study(example).inOpenLoop())) {
            long leastBytes = Long.MAX_VALUE;
            // The first rounds hold the verdicts, and what the virtual machine allocates for itself.
            for (int round = 0; round < 5; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int step = 0; step < 4000; step++) {
                    loop.step();
                }
                leastBytes = Math.min(leastBytes, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(leastBytes).isZero();
        }
    }

    @Test
    void aPlantThatGivesNaNStopsTheRunAndIsNotJudged() {
        Study study = Repository.study("flux-inrush");
        try (Loop loop = new Loop(
                study,
                listener -> divergingAfter(100, new EmbeddedPlant(study.scenario(), listener)),
                () -> DirectPort.link(study))) {
            Outcome outcome = loop.run(null);
            assertThat(outcome.failure().orElseThrow()).contains("NaN for R1.hv.vb", "4.950 ms");
            assertThat(outcome.expectationsMet()).isFalse();
        }
    }

    private static Plant divergingAfter(int steps, Plant sound) {
        AtomicInteger left = new AtomicInteger(steps);
        return (Plant) java.lang.reflect.Proxy.newProxyInstance(
                Plant.class.getClassLoader(), new Class<?>[] {Plant.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(sound, arguments);
                    if (method.getName().equals("measure") && left.getAndDecrement() <= 0) {
                        ((double[]) arguments[1])[1] = Double.NaN;
                    }
                    return result;
                });
    }
}
