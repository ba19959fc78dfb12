package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class SourceDistortionTest {
    private static final String OPEN_BUS = """
            frequency: 50 Hz
            duration: 60 ms
            sources:
              grid: {bus: a, voltage: 20 kV, angle: 20 deg, resistance: 1 ohm, zero-resistance: 3 ohm}
            watch: [a]
            events:
              - {at: 10 ms, source: grid, dc-voltage: 500 V, harmonics: [[7, 3 %], [2, 1 %], [3, 2 %], [5, -4 %]]}
              - {at: 40 ms, source: grid, harmonics: []}
            """;

    /** Each leg draws nothing up to 1.2 pu of flux, and then has 1 H. The resistance is high, so that it settles soon. */
    private static final String BANK = """
            frequency: 50 Hz
            duration: 2 s
            step: 100 us
            sources:
              grid: {bus: a, voltage: 110 kV, resistance: 30 ohm}
            transformers:
              T1:
                rating: 40 MVA
                vector-group: YNyn0
                hv: {bus: a, voltage: 110 kV, resistance: 1 ohm, leakage: 1 mH}
                lv: {bus: b, voltage: 20 kV, resistance: 0.03 ohm, leakage: 1 mH}
                core: {loss: 1 kW, curve: [[343 Vs, 0.001 A], [543 Vs, 200 A]]}
            relays:
              R1: {protects: T1}
            events:
              - {at: 50 ms, source: grid, dc-voltage: 310 V}
            """;

    @ParameterizedTest
    @CsvSource({"ABC, 1", "ACB, -1"})
    void eachPhaseHasTheSameWaveAThirdOfACycleLater(String rotation, int way) {
        Waves waves = Simulation.of(Repository.parse(OPEN_BUS, "rotation=" + rotation))
                .waves();
        for (int phase = 0; phase < 3; phase++) {
            for (int k = waves.indexAt(0.011); k < waves.timeS().length; k += 7) {
                double timeS = waves.timeS()[k];
                double x = 100 * Math.PI * timeS + Math.toRadians(20 - way * 120 * phase);
                double harmonics = timeS > 0.04 + 1e-9
                        ? 0
                        : 0.01 * Math.sin(2 * x)
                                + 0.02 * Math.sin(3 * x)
                                - 0.04 * Math.sin(5 * x)
                                + 0.03 * Math.sin(7 * x);
                assertThat(waves.get("a.v" + "abc".charAt(phase))[k])
                        .isCloseTo(500 + 20e3 * Math.sqrt(2.0 / 3) * (Math.sin(x) + harmonics), within(0.01));
            }
        }
    }

    /** The pulses are (flux / L) (cos(x) - cos(a)) for x within a of the crest, and their mean is V / R. */
    @Test
    void aDirectVoltageSaturatesTheCoreInEveryOtherHalfCycle() {
        Waves waves = Simulation.of(Repository.parse(BANK)).waves();
        double directA = 310.0 / 31;
        double swingA = 110e3 * Math.sqrt(2.0 / 3) / (100 * Math.PI) / 1.001;
        double halfWidthRad = 0;
        while (swingA * (Math.sin(halfWidthRad) - halfWidthRad * Math.cos(halfWidthRad)) / Math.PI < directA) {
            halfWidthRad += 1e-4;
        }
        assertThat(waves.between("R1.hv.ia", 1.9, 2).average().orElseThrow()).isCloseTo(directA, withinPercentage(1));
        assertThat(waves.peak("R1.hv.ia", 1.9, 2))
                .isCloseTo(swingA * (1 - Math.cos(halfWidthRad)), withinPercentage(1));
        assertThat(waves.between("R1.hv.ia", 1.9, 2).min().orElseThrow()).isGreaterThan(-0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sources.grid={bus: a, voltage: 20 kV, resistance: 1 ohm, connection: star} | no earthed neutral
            events.0.harmonics=[[5, 1 %], [5, 2 %]]                                    | given twice
            events.0.harmonics=[[1, 1 %]]                                              | harmonics
            """)
    void whatCannotActIsRefused(String assignment, String message) {
        assertThatThrownBy(() -> Repository.parse(OPEN_BUS, assignment))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
