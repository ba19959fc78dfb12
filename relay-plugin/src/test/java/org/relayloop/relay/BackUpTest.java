package org.relayloop.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackUpTest {
    @ParameterizedTest
    @CsvSource({"0, 2.971", "1, 1.5", "2, 0.808", "3, 13.33", "4, 1.207", "5, 0.689", "6, 0.4065", "7, 1"})
    void eachCurveHasItsTimeAtTenTimesThePickup(double curve, double timeS) {
        Bench bench = Bench.ofElement(
                        "overcurrent", Bench.YND1, Map.of("curve", curve, "pickup", 0.5, "time-multiplier", 1.0))
                .withStepNs(125_000);
        bench.runTo(timeS + 0.1, Bench.through(5, 5, 1));
        assertThat(bench.relay.tripNs() * 1e-9).isCloseTo(timeS + 0.01, within(0.012 + 0.001 * timeS));
    }

    @Test
    void anIeeeCurveResetsSlowlyAndAnIecOneAtOnce() {
        for (double curve : new double[] {1, 5}) {
            Bench bench = Bench.ofElement(
                            "overcurrent", Bench.YND1, Map.of("curve", curve, "pickup", 0.5, "time-multiplier", 1.0))
                    .withStepNs(125_000);
            double before = bench.runTo(0.4, Bench.through(5, 5, 1))
                    .runTo(0.5, Bench.through(0, 0, 1))
                    .read("overcurrent.travel-a");
            assertThat(before > 0.5).isEqualTo(curve == 5);
            assertThat(bench.runTo(2.66, Bench.through(0, 0, 1)).read("overcurrent.travel-a"))
                    .isCloseTo(Math.max(0, before - 0.1), within(1e-3));
        }
    }

    @Test
    void theGroundElementSeesOnlyTheSumAndTheFastStageNamesItsPhase() {
        Bench.Waves onePhase = (timeS, inputs) -> {
            Bench.through(1, 1, 1).at(timeS, inputs);
            inputs[4] *= timeS > 0.1 ? 4 : 1;
        };
        Bench ground = Bench.ofElement(
                        "ground-overcurrent", Bench.YND1, Map.of("instantaneous", 2.0, "instantaneous-delay", 0.05))
                .runTo(0.3, onePhase);
        assertThat(ground.read("ground-overcurrent.current")).isCloseTo(3, within(1e-3));
        assertThat(ground.relay.tripNs()).isBetween(155_000_000L, 170_000_000L);
        assertThat(Bench.ofElement("overcurrent", Bench.YND1, Map.of("instantaneous", 3.0))
                        .runTo(0.13, onePhase)
                        .relay
                        .status(0)
                        .faultedPhases())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1.35, 50", "1.2, 44.444", "1.5, 55.556"})
    void voltsPerHertzTimesOutByItsCurveAtAnyFrequency(double voltagePu, double hertz) {
        Bench bench = Bench.ofElement("volts-per-hertz", Bench.YND1, Map.of()).withStepNs(125_000);
        bench.runTo(
                11,
                (timeS, inputs) -> IntStream.range(0, 3)
                        .forEach(p -> inputs[7 + p] =
                                voltagePu * Bench.PEAK_V * 20 / 110 * Bench.phase(timeS * hertz / 50, p, 0)));
        assertThat(bench.relay.tripNs() * 1e-9).isCloseTo(0.5 / Math.pow(1.35 / 1.1 - 1, 2), withinPercentage(2));
    }

    @Property(tries = 30, seed = "3")
    void theNegativeSequenceOfAnyVectorGroupIsAThirdOfAOneLegFault(
            @ForAll @IntRange(min = 0, max = 53) int group, @ForAll @DoubleRange(min = 0.12, max = 2) double faultPu) {
        Nameplate nameplate = Bench.everyVectorGroup().toList().get(group);
        Bench.Waves load = Bench.through(1, 1, nameplate.windings().get(1).clock());
        Bench bench = Bench.ofElement("negative-sequence", nameplate, Map.of()).runTo(0.1, load);
        assertThat(bench.read("negative-sequence.restraint")).isLessThan(1e-3);
        bench.runTo(0.2, (timeS, inputs) -> {
            load.at(timeS, inputs);
            inputs[3] += faultPu * Bench.PEAK_A * Bench.phase(timeS, 0, 0);
        });
        assertThat(bench.read("negative-sequence.operate")).isCloseTo(faultPu / 3, within(1e-3));
        assertThat(bench.relay.tripNs()).isBetween(125_000_000L, 150_000_000L);
    }
}
