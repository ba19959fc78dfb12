package org.relayloop.internal.federate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relayloop.internal.network.Phasor;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.testing.Repository;

class SkewCheckTest {
    private static final Nameplate NAMEPLATE =
            Repository.study("flux-winding-fault").relays().get(0).settings().nameplate();

    /** Takes the HV and the LV current of one millisecond after another, in per unit. */
    private static Optional<String> finding(double... currentsPu) {
        SkewCheck check = new SkewCheck(NAMEPLATE);
        for (int step = 0; step < currentsPu.length / 2; step++) {
            int first = 2 * step;
            check.add(
                    step * 1_000_000L,
                    NAMEPLATE.channels().stream()
                            .map(channel -> channel.measured() != Measured.CURRENTS
                                    ? Phasor.ZERO
                                    : Phasor.polar(
                                            currentsPu[first + channel.point().winding()]
                                                    * NAMEPLATE.ratedCurrentA(
                                                            channel.point().winding()),
                                            -2 * Math.PI / 3 * channel.phase()))
                            .toList());
        }
        return check.finding();
    }

    @Test
    void aSideThatSeesAnExternalFaultLateIsNamed() {
        assertThat(finding(0.5, -0.5, 4, -0.5, 4, -0.5, 4, -4).orElseThrow())
                .contains("the lv currents follow a jump of the hv currents 2 ms late, at 3 ms");
        assertThat(finding(0.5, -0.5, 0.5, -4, 0, -0.5)).isEmpty();
        assertThat(finding(0.5, -0.5, 4, -0.5, 0, -4))
                .as("the trip has opened the first side")
                .isPresent();
    }

    @Test
    void faultsThatBothSidesSeeInTimeAreNot() {
        assertThat(finding(0.5, -0.5, 4, -4, 0.5, -0.5)).as("external").isEmpty();
        assertThat(finding(0.9, -0.9, 2, -0.85, 0, 0))
                .as("internal, then cleared")
                .isEmpty();
        assertThat(finding(0.5, -0.5, 4, -0.5, 8, -4.5))
                .as("internal, then external too")
                .isEmpty();
    }
}
