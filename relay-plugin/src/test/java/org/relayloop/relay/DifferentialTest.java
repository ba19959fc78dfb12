package org.relayloop.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DifferentialTest {
    private static Bench bench(Map<String, Double> settings) {
        return Bench.ofElement("differential", Bench.YND1, settings);
    }

    private static boolean trips(Map<String, Double> settings, Bench.Waves waves) {
        return bench(settings).runTo(0.06, waves).relay.trip();
    }

    /** Current into HV phase A and out of B, with a harmonic, so that phase C sees nothing. */
    private static Bench.Waves distorted(double fundamentalPu, int harmonic, double share) {
        return (timeS, inputs) -> {
            inputs[3] = fundamentalPu
                    * Bench.PEAK_A
                    * (Math.sin(Bench.OMEGA * timeS) + share * Math.sin(harmonic * Bench.OMEGA * timeS));
            inputs[4] = -inputs[3];
        };
    }

    @ParameterizedTest
    @MethodSource("org.relayloop.relay.Bench#everyVectorGroup")
    void throughCurrentCancelsInEveryVectorGroup(Nameplate nameplate) {
        Bench.Waves load = Bench.through(3, 3, nameplate.windings().get(1).clock());
        for (double reference : new double[] {0, 1}) {
            Bench bench = Bench.ofElement("differential", nameplate, Map.of("reference", reference))
                    .runTo(0.04, load);
            assertThat(bench.read("differential.operate-b")).isLessThan(1e-9);
            assertThat(bench.read("differential.restraint-b")).isCloseTo(3, within(1e-4));
        }
    }

    @Test
    void zeroSequenceIsRemovedUnlessKept() {
        Bench.Waves groundFaultOutside =
                (timeS, inputs) -> Arrays.fill(inputs, 3, 6, 2 * Bench.PEAK_A * Bench.phase(timeS, 0, 0));
        assertThat(trips(Map.of(), groundFaultOutside)).isFalse();
        assertThat(trips(Map.of("zero-sequence", 1.0), groundFaultOutside)).isTrue();
    }

    @Property(tries = 150, seed = "4")
    void tripsExactlyAboveItsCharacteristic(
            @ForAll @DoubleRange(min = 0, max = 9) double inPu,
            @ForAll @DoubleRange(min = 0, max = 1) double share,
            @ForAll @IntRange(max = 2) int restraint) {
        double outPu = share * inPu;
        double restraintPu = new double[] {inPu, (inPu + outPu) / 2, inPu + outPu}[restraint];
        double allowedPu =
                0.3 + 0.4 * Math.max(0, Math.min(restraintPu, 3) - 1.25) + 0.8 * Math.max(0, restraintPu - 3);
        Map<String, Double> settings = Map.of(
                "pickup", 0.3, "slope", 0.4, "slope-start", 1.25, "slope-2", 0.8, "restraint", (double) restraint);
        Bench bench = bench(settings).runTo(0.06, Bench.through(inPu, outPu, 1));
        assertThat(bench.read("differential.threshold-a")).isCloseTo(allowedPu, within(1e-3));
        if (Math.abs(inPu - outPu - allowedPu) > 1e-3) {
            assertThat(bench.relay.trip()).isEqualTo(inPu - outPu > allowedPu);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 0.14, true", "2, 0.16, false", "5, 0.24, true", "5, 0.26, false", "3, 0.9, true"})
    void harmonicsBlockAboveTheirShares(int harmonic, double share, boolean trips) {
        Bench bench = bench(Map.of()).runTo(0.06, distorted(2, harmonic, share));
        assertThat(bench.relay.trip()).isEqualTo(trips);
        assertThat(bench.relay.block()).isEqualTo(!trips);
    }

    @ParameterizedTest
    @CsvSource({"0.09, true", "0.105, false"})
    void harmonicRestraintRaisesTheCharacteristic(double share, boolean trips) {
        // 2 pu meets 0.2 + 0.25 * 2 + 2 * share / 0.15 at a share of 0.0975.
        assertThat(trips(Map.of("harmonics", 1.0), distorted(2, 2, share))).isEqualTo(trips);
    }

    @Test
    void crossBlockingLetsOnePhaseHoldTheOthers() {
        Bench.Waves oneCleanPhase = (timeS, inputs) -> {
            Bench.through(2, 0, 1).at(timeS, inputs);
            inputs[3] += Bench.PEAK_A * Math.sin(2 * Bench.OMEGA * timeS);
            inputs[4] -= Bench.PEAK_A * Math.sin(2 * Bench.OMEGA * timeS);
        };
        assertThat(trips(Map.of(), oneCleanPhase)).isFalse();
        assertThat(trips(Map.of("cross-blocking", 0.0), oneCleanPhase)).isTrue();
    }

    @Test
    void unrestrainedStageIgnoresHarmonics() {
        assertThat(trips(Map.of("unrestrained", 8.0), distorted(7.9, 2, 0.5))).isFalse();
        assertThat(bench(Map.of("unrestrained", 8.0))
                        .runTo(0.06, distorted(8.1, 2, 0.5))
                        .relay
                        .status(0)
                        .tripReason())
                .isEqualTo("unrestrained stage");
    }

    @Test
    void delayPostponesTheTrip() {
        Bench.Waves fault =
                (timeS, inputs) -> Bench.through(timeS < 0.04 ? 0 : 2, 0, 1).at(timeS, inputs);
        long promptNs = bench(Map.of()).runTo(0.1, fault).relay.tripNs();
        assertThat(bench(Map.of("delay", 0.01)).runTo(0.1, fault).relay.tripNs())
                .isEqualTo(promptNs + 10_000_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {16, 32, 100, 156.25})
    void clippedCrestsAreRestored(double samplesPerCycle) {
        Bench.Waves offsetFault = (timeS, inputs) -> {
            inputs[3] = 15 * Bench.PEAK_A * (1 - Math.cos(Bench.OMEGA * timeS));
            inputs[4] = -inputs[3];
        };
        DoubleFunction<Bench> run = keep -> new Bench(new RelaySettings(
                        CardSettings.of(Bench.YND1, Map.of("samples-per-cycle", samplesPerCycle)),
                        List.of(Bench.element("differential", Bench.YND1, Map.of("clipped-samples", keep))),
                        true,
                        0,
                        0))
                .runTo(0.06, offsetFault);
        assertThat(run.apply(0).read("differential.operate-a")).isCloseTo(15, withinPercentage(0.5));
        assertThat(run.apply(0).read("differential.second-harmonic-a")).isLessThan(0.005);
        assertThat(run.apply(1).read("differential.second-harmonic-a")).isGreaterThan(0.2);
    }
}
