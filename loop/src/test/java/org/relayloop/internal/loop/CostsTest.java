package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class CostsTest {

    private static Costs costs(String name, String... changes) {
        return Simulation.outcome(Repository.faultyStudy(name, changes)).costs();
    }

    /** Adds up the squares of a column between two times. */
    private static double squareAmpereSeconds(Waves waves, double fromS, double toS) {
        return Stream.of("a", "b", "c")
                .mapToDouble(phase -> waves.between("R1.hv.i" + phase, fromS, toS)
                        .map(a -> a * a * 50e-6)
                        .sum())
                .max()
                .orElseThrow();
    }

    @Test
    void aFaultThatASmallSourceGoesOnFeedingIsNotCleared() {
        Simulation run = Simulation.of(Repository.faultyStudy("cost-backfeed"));
        Costs costs = run.outcome().costs();
        assertThat(run.waves().phasor("events.0.ia", 50, 0.5)[0])
                .isBetween(100.0, 0.01 * costs.sides().get(0).peakA());
        assertThat(costs.clearingS()).isNaN();
        assertThat(costs.sides().get(1).squareAmpereSeconds())
                .isGreaterThan(1.2
                        * costs("cost-backfeed", "duration=200 ms")
                                .sides()
                                .get(1)
                                .squareAmpereSeconds());
        assertThat(costs("cost-backfeed", "breakers.CB2.stuck=none").clearingS())
                .isBetween(0.035, 0.06);
    }

    @ParameterizedTest
    @CsvSource({
        "cost-early, 0, 0 ms",
        "cost-early, 0, 5 ms",
        "cost-early, 0, 19 ms",
        "cost-early, 0, 60 ms",
        "cost-energised-then-fault, 1, 200 ms",
        "cost-energised-then-fault, 1, 55 ms"
    })
    void theLoadThatWasOnSupplyIsLostWheneverTheFaultComes(String name, int event, String at) {
        Costs costs = costs(name, "events." + event + ".at=" + at);
        // 30 MW at 0.961 pu.
        assertThat(costs.loadLostW()).isCloseTo(27.7e6, withinPercentage(0.3));
        assertThat(costs.sagDepth()).isEqualTo(1);
    }

    @Test
    void aLoadThatWasNeverOnSupplyIsNotLost() {
        Costs costs = costs(
                "cost-energised-then-fault",
                "events.1={at: 30 ms, fault: lv, phases: ABC, resistance: 1 ohm}",
                "events.2={at: 200 ms, open: CB2}");
        assertThat(costs.loadLostW()).isZero();
        assertThat(costs.clearingS()).isBetween(0.16, 0.175);
    }

    @Test
    void neitherANoteNorTheLoadBeforeTheFaultAddsToItsStress() {
        assertThat(costs("cost-note", "duration=1.3 s", "events.1.at=1 s")
                        .sides()
                        .get(0)
                        .squareAmpereSeconds())
                .isCloseTo(2595, withinPercentage(0.5));
        assertThat(costs(
                                "cost-note",
                                "duration=1.3 s",
                                "events.1.at=1 s",
                                "events.0={at: 0.1 s, source: grid, angle: 0 deg}")
                        .sides()
                        .get(0)
                        .squareAmpereSeconds())
                .isCloseTo(2595, withinPercentage(0.5));
    }

    @Test
    void reclosingOntoAFaultMakesTwoAndTheDeadTimeDoesNotCount() {
        Simulation run = Simulation.of(Repository.faultyStudy("cost-reclose"));
        Costs costs = run.outcome().costs();
        assertThat(costs.faults()).hasValue(2);
        assertThat(costs.clearingS())
                .isCloseTo(
                        run.waves()
                                        .between("events.0.ia", 0, 0.9)
                                        .filter(a -> Math.abs(a) > 1)
                                        .count()
                                * 50e-6,
                        within(2e-4));
        assertThat(costs.sides().get(0).squareAmpereSeconds())
                .isCloseTo(squareAmpereSeconds(run.waves(), 0.06, 0.9), withinPercentage(0.01));
    }

    @Test
    void aSecondFaultThatIsNeverClearedLeavesNoClearingTime() {
        Costs costs = costs(
                "cost-reclose",
                "events=[{at: 60 ms, fault: lv, phases: AB}, {at: 100 ms, clear: lv}, {at: 300 ms, fault: lv, phases: BC, resistance: 200 ohm}]");
        assertThat(costs.faults()).hasValue(2);
        assertThat(costs.clearingS()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"200", "205", "210", "215"})
    void pulsesThatAStuckHealthyPoleDrivesThroughTheDeltaAreOneFaultThatBurnsOn(int durationMs) {
        Costs costs = Simulation.outcome(Repository.study(
                        "what-if/stuck-breaker", "breakers.CB1.stuck=B", "duration=" + durationMs + " ms"))
                .costs();
        assertThat(costs.faults()).hasValue(1);
        assertThat(costs.clearingS()).isNaN();
    }

    @Test
    void aLoadInDeltaFeelsNoSagFromAGroundFaultOnItsUnearthedSystem() {
        Costs costs = costs("load-earths-delta", "loads.town.connection=delta");
        assertThat(costs.sagDepth()).isLessThan(0.01);
        assertThat(costs.clearingS()).isNaN();
        assertThat(costs.faults()).hasValue(1);
    }
}
