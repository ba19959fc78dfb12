package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Simulation;

class RocopaTest {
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
    void aSteadySinusoidTurnsAtItsOwnFrequency() {
        Simulation run = Simulation.of(
                "two-source-bay",
                "step=32 us",
                "relays.R1.trips=null",
                "relays.R1.cts=null",
                "duration=600 ms",
                "events.0.resistance=100 ohm",
                "relays.R1.elements.rocopa={threshold: 0.001 Hz}");
        assertThat(run.outcome().lastOutput(0, "rocopa.rate-a")).isCloseTo(50, within(0.2));
        assertThat(run.outcome().lastOutput(0, "rocopa.index")).isLessThan(1.5);
    }
}
