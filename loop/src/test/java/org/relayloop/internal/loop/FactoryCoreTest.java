package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

/** A core from its open-circuit test, put through that test again and energised. */
class FactoryCoreTest {
    private static final double RATED_A = 30e6 / Math.sqrt(3) / 138e3;
    private static final String TEST =
            "transformers.T1.core={open-circuit-test: [[90 %, 0.05 %], [100 %, 0.09 %], [110 %, 0.35 %]]}";

    @ParameterizedTest
    @CsvSource({
        "Dyn1, 90, 0.05",
        "Dyn1, 100, 0.09",
        "Dyn1, 110, 0.35",
        "YNyn0, 100, 0.09",
        "YNyn0, 110, 0.35",
        "Yd1, 110, 0.35"
    })
    void theSimulatedTestDrawsTheMeasuredCurrent(String group, double voltagePercent, double currentPercent) {
        Waves waves = Simulation.of(Repository.faultyStudy(
                        "short-core-curve",
                        TEST,
                        "transformers.T1.vector-group=" + group,
                        "breakers.CB1.closed=true",
                        "events=[]",
                        "sources.grid.voltage=" + 1.38 * voltagePercent + " kV"))
                .waves();
        double rmsA = Math.sqrt(
                waves.between("R1.hv.ia", 0.1, 0.2).map(a -> a * a).average().orElseThrow());
        assertThat(100 * rmsA / RATED_A).isCloseTo(currentPercent, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"25, 117", "40, 125"})
    void theFirstCrestIsThatOfTheAirCoreLine(double airCorePercent, double kneePercent) {
        Waves waves = Simulation.of(Repository.faultyStudy(
                        "short-core-curve",
                        TEST,
                        "transformers.T1.vector-group=YNyn0",
                        "transformers.T1.load-loss=0 W",
                        "sources.grid.x-over-r=1000",
                        "transformers.T1.core.air-core-reactance=" + airCorePercent + " %",
                        "transformers.T1.core.knee-voltage=" + kneePercent + " %"))
                .waves();
        double sourcePercent = 100 * 30.0 / 5000;
        assertThat(waves.peak("R1.hv.ia", 0.05, 0.07))
                .isCloseTo(
                        Math.sqrt(2) * RATED_A * (200 - kneePercent) / (airCorePercent + sourcePercent),
                        withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {TEST, "transformers.T1.core.air-core-reactance=12.75 %"})
    void aShortCurveHasItsInrushOnceItEndsInAnAirCoreSlope(String change) {
        Simulation run = Simulation.of(Repository.faultyStudy("short-core-curve", change));
        assertThat(run.waves().peak("R1.hv.ia", 0, 0.2)).isCloseTo(900, withinPercentage(5));
        assertThat(run.outcome().warnings()).isEmpty();
    }

    @Test
    void aPointThatTheLossAloneExceedsIsNamed() {
        assertThat(Repository.faultyStudy("short-core-curve", TEST, "transformers.T1.core.loss=24 kW")
                        .warnings())
                .singleElement(InstanceOfAssertFactories.STRING)
                .contains("open-circuit-test.0", "core.loss");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        transformers.T1.core.open-circuit-test=[[1, 0.001]]                | 'curve' is given too
        transformers.T1.core={open-circuit-test: [[1, 0.001], [0.9, 0.01]]} | does not rise
        transformers.T1.core.air-core-reactance=4 %                         | leakage of 4.24
        transformers.T1.core.knee-voltage=120 %                             | air-core-reactance
        sources.grid.power=1 MW                                             | take up the difference
        sources.grid={bus: hv, voltage: 138 kV, connection: star, neutral-resistance: 5} | no path to ground
        sources.gen={bus: hv, voltage: 138 kV, reactance: 500 ohm, power: 90 MW} | no angle gives this
        """, quoteCharacter = '`')
    void impossibleDataAreRefused(String change, String message) {
        assertThatThrownBy(() -> new Loop(Repository.faultyStudy("short-core-curve", change)).close())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hysteresis-grows", "hysteresis-grows-default-step"})
    void aSwitchedOffCoreRingsDown(String name) {
        Waves waves = Simulation.of(Repository.faultyStudy(name)).waves();
        double ratedV = 110e3 * Math.sqrt(2.0 / 3);
        for (String phase : List.of("a", "b", "c")) {
            String next = phase.equals("a") ? "b" : "a";
            assertThat(waves.peak("t1-hv.v" + phase, 0, 0.3)).isLessThan(2 * ratedV);
            assertThat(waves.at("t1-hv.v" + phase, 0.29))
                    .isCloseTo(waves.at("t1-hv.v" + next, 0.29), within(0.1 * ratedV));
        }
    }
}
