package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

class RocopaTest {
    private static final String STIFF_BAY = """
            frequency: 50 Hz
            duration: 100 ms
            step: 25 us
            sources:
              grid: {bus: hv, voltage: 110 kV, resistance: 0.1 ohm}
            transformers:
              T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: hv, voltage: 110 kV}, lv: {bus: lv, voltage: 20 kV}}
            relays:
              R1: {protects: T1, card: {filter-order: off}, elements: {rocopa: {}}}
            events:
              - {at: 60 ms, fault: hv, phases: ABCG, resistance: 100 ohm, zone: inside}
            """;

    @Test
    void rocopaHoldsOrReleasesTheDifferential() {
        String step = "step=32 us";
        assertThat(Simulation.of("two-source-bay", step).tripDelayMs("differential"))
                .isBetween(11.5, 14.0);
        Simulation held = Simulation.of("two-source-bay", step, "relays.R1.elements.rocopa={threshold: 0.001 Hz}");
        assertThat(held.element("differential").tripNs()).isEqualTo(Relay.NEVER);
        assertThat(held.element("rocopa").blockReason()).contains("inrush");
    }

    @Test
    void aResistiveFaultIsReleasedInItsFirstWindow() {
        Simulation run = Simulation.of(Repository.faultyStudy("rocopa-resistive-fault"));
        assertThat(run.outcome().expectationsMet()).isTrue();
        assertThat(run.element("rocopa").blockNs()).isEqualTo(Relay.NEVER);
    }

    /** With no impedance but the fault's, the current is a sinusoid from its first instant. */
    @ParameterizedTest
    @CsvSource({"60, 160", "62.5, 160", "65, 160", "67.5, 32", "61, 16"})
    void aSinusoidThatHasJustBegunScoresNextToNothing(double atMs, int samplesPerCycle) {
        assertThat(sinusoid(atMs, samplesPerCycle, "measured").lastOutput(0, "rocopa.first-index"))
                .isLessThan(0.2);
    }

    /** Its weight starts at 1, so it has to find the frequency, and swings about it as it has no damping. */
    @Test
    void thePapersPredictorFollowsASinusoidFromItsOwnEstimate() {
        Outcome run = sinusoid(60, 160, "estimated");
        assertThat(run.lastOutput(0, "rocopa.rate-a")).isBetween(30.0, 80.0);
        assertThat(run.lastOutput(0, "rocopa.first-index")).isBetween(5.0, 40.0);
    }

    private static Outcome sinusoid(double atMs, int samplesPerCycle, String predictor) {
        return Simulation.outcome(Repository.parse(
                STIFF_BAY,
                "events.0.at=" + atMs + " ms",
                "relays.R1.card.samples-per-cycle=" + samplesPerCycle,
                "relays.R1.elements.rocopa.predictor=" + predictor));
    }

    @Test
    void aSteadySinusoidTurnsAtItsOwnFrequency() {
        Simulation run = Simulation.of(
                "two-source-bay",
                "step=32 us",
                "relays.R1.trips=null",
                "relays.R1.cts=null",
                "duration=600 ms",
                "events.0.resistance=100 ohm",
                "transformers.T1.core.curve=null",
                "relays.R1.elements.rocopa={threshold: 0.001 Hz}");
        assertThat(run.outcome().lastOutput(0, "rocopa.rate-a")).isCloseTo(50, within(0.2));
        assertThat(run.outcome().lastOutput(0, "rocopa.index")).isLessThan(1.5);
    }
}
