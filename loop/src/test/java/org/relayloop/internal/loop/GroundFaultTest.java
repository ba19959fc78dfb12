package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.GroundFaults;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class GroundFaultTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock = GroundFaults.CASES + "load-bypasses-resistor | loads.town.connection=delta | 383")
    void theEarthingSetsTheCurrent(String name, String changes, double expectedA) {
        Study study = Repository.FORMAT.read(Repository.faulty(name), GroundFaults.assignments(name, changes));
        GroundFaults.assertCurrent(Simulation.of(study.inOpenLoop()).waves(), expectedA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"watch=[a, b]", "capacitors.stray={bus: b, capacitance: 1 nF}"})
    void aFloatingBankPutsTwoAndAHalfPerUnitAcrossItsFirstPoleWithOrWithoutStrays(String change) {
        Waves waves =
                Simulation.of(Repository.faultyStudy("trapped-charge", change)).waves();
        double mostV = Stream.of("a", "b", "c")
                .flatMapToDouble(phase -> IntStream.range(0, waves.indexAt(0.09))
                        .mapToDouble(k -> Math.abs(waves.get("a.v" + phase)[k] - waves.get("b.v" + phase)[k])))
                .max()
                .orElseThrow();
        assertThat(mostV / (21e3 * Math.sqrt(2.0 / 3))).isCloseTo(2.5, within(0.02));
    }
}
