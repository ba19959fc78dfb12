package org.relayloop.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FluxRatioTest {
    /** Rated voltages with no current, but for a share that HV leg B induces too little. */
    private static Bench.Waves noLoad(Nameplate nameplate, double lostShare) {
        return (timeS, inputs) -> {
            for (int p = 0; p < 3; p++) {
                inputs[p] = Bench.PEAK_V * Bench.phase(timeS, p, 0) * (p == 1 ? 1 - lostShare : 1);
                inputs[7 + p] = Bench.PEAK_V
                        * 20
                        / 110
                        * Bench.phase(
                                timeS, p, 30.0 * nameplate.windings().get(1).clock());
            }
        };
    }

    @ParameterizedTest
    @MethodSource("org.relayloop.relay.Bench#everyVectorGroup")
    void detectorsRestAtZeroInEveryVectorGroup(Nameplate nameplate) {
        Bench bench = Bench.ofElement("flux-ratio", nameplate, Map.of("threshold", 0.001, "count", 0.0))
                .runTo(0.04, noLoad(nameplate, 0));
        assertThat(bench.relay.status(0)).isEqualTo(ElementStatus.IDLE);
    }

    @Test
    void detectorsFollowThePapersEquations() {
        Bench bench = Bench.ofElement("flux-ratio", Bench.YND1, Map.of()).runTo(0.0125, noLoad(Bench.YND1, 0.3));
        double meanOverSample = (Bench.phase(0.0125, 1, 0) + Bench.phase(0.0125 - 1 / 1600.0, 1, 0)) / 2;
        assertThat(bench.read("flux-ratio.detector-1")).isCloseTo(0, within(1e-9));
        assertThat(bench.read("flux-ratio.detector-2")).isCloseTo(0.3 * meanOverSample / Math.sqrt(3), within(1e-9));
        assertThat(bench.read("flux-ratio.detector-3")).isCloseTo(-0.3 * meanOverSample / Math.sqrt(3), within(1e-9));
        assertThat(bench.relay.status(0).faultedPhases()).isEqualTo(0b010);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4, 7})
    void tripsOnceItsCounterPassesTheCount(int count) {
        ElementStatus status = Bench.ofElement("flux-ratio", Bench.YND1, Map.of("count", (double) count))
                .runTo(0.02, noLoad(Bench.YND1, 0.8))
                .relay
                .status(0);
        assertThat(status.tripNs() - status.pickupNs()).isEqualTo(count * 625_000L);
    }

    @Test
    void countsDownAgainAfterASpike() {
        Bench bench = Bench.ofElement("flux-ratio", Bench.YND1, Map.of()).runTo(0.1, (timeS, inputs) -> {
            noLoad(Bench.YND1, 0).at(timeS, inputs);
            inputs[0] += timeS % 0.005 < 0.0006 ? Bench.PEAK_V / 2 : 0;
        });
        assertThat(bench.relay.status(0).pickupNs()).isNotEqualTo(Relay.NEVER);
        assertThat(bench.relay.trip()).isFalse();
    }
}
