package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.relay.Settings;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class CoreOptionsTest {
    private static final double RATED_VS = 154e3 * Math.sqrt(2.0 / 3) / (120 * Math.PI);
    private static final String UNIT =
            "transformers.T1={rating: 10 MVA, vector-group: Ii0, impedance: 10 %, hv: {bus: t1-hv, voltage: 88.912 kV}, lv: {bus: t1-lv, voltage: 7.3323 kV}}";

    @ParameterizedTest
    @ValueSource(strings = {"0 %", "60 %", "100 %"})
    void theLoopAndTheResistanceTogetherLoseTheNoLoadLoss(String share) {
        Waves waves = Simulation.of(
                        "estimate-full-load",
                        "loads=null",
                        Repository.MODERN_CORE,
                        "transformers.T1.core.hysteresis=" + share)
                .waves();
        double lossW = IntStream.range(0, 1000)
                .mapToDouble(k -> Stream.of("a", "b", "c")
                        .mapToDouble(p -> waves.get("R1.hv.v" + p)[k] * waves.get("R1.hv.i" + p)[k])
                        .sum())
                .average()
                .orElseThrow();
        assertThat(lossW).isCloseTo(50e3, withinPercentage(1));
    }

    @Test
    void switchingOffLeavesTheLoopsRemanenceAndReclosingMeetsIt() {
        Waves waves = Simulation.of(
                        "estimate-full-load",
                        UNIT,
                        "loads=null",
                        "relays.R1.trips=null",
                        "duration=1 s",
                        "transformers.T1.core={loss: 1 W, hysteresis: {retained-flux: 60 %}}",
                        "events=[{at: 50 ms, open: CB1}, {at: 900 ms, close: CB1}]")
                .waves();
        double keptVs = waves.at("T1.flux-a", 0.89);
        assertThat(Math.abs(keptVs) / RATED_VS).isCloseTo(0.6, within(0.02));
        assertThat(waves.at("T1.flux-a", 0.1)).isCloseTo(keptVs, within(0.5));
        assertThat(waves.peak("R1.hv.ia", 0.9, 1)).isGreaterThan(100);
    }

    @Test
    void aMinorLoopClosesAndLosesLess() {
        DoubleUnaryOperator lossW = kilovolts -> {
            Waves waves = Simulation.of(
                            "estimate-full-load",
                            UNIT,
                            "loads=null",
                            "sources.grid.voltage=" + kilovolts + " kV",
                            "transformers.T1.core={loss: 10 kW, hysteresis: 100 %}")
                    .waves();
            assertThat(waves.at("R1.hv.ia", 0.16)).isCloseTo(waves.at("R1.hv.ia", 0.06), within(1e-3));
            return IntStream.range(1000, 2000)
                    .mapToDouble(k -> waves.get("R1.hv.va")[k] * waves.get("R1.hv.ia")[k])
                    .average()
                    .orElseThrow();
        };
        // At a tenth of the flux, three of the four stops reach their ends.
        assertThat(lossW.applyAsDouble(15.4) / lossW.applyAsDouble(154))
                .isCloseTo((0.08 + 0.06 + 0.02) / (4 - 0.3), withinPercentage(3));
    }

    @Test
    void aThreeLimbCoreHasItsZeroSequenceImpedance() {
        Waves waves = Simulation.of(
                        "estimate-full-load",
                        "loads=null",
                        "relays.R1.trips=null",
                        "duration=400 ms",
                        "transformers.T1={rating: 55 MVA, vector-group: YNy0, impedance: 10 %, hv: {bus: t1-hv, voltage: 154 kV}, lv: {bus: t1-lv, voltage: 12.7 kV}}",
                        Repository.IDEAL_CORE,
                        "transformers.T1.core.type=three-limb",
                        "transformers.T1.core.zero-sequence-impedance=60 %",
                        "events=[{at: 50 ms, fault: hv, phases: AG, resistance: 5 ohm}]")
                .waves();
        double re = 0;
        double im = 0;
        for (String phase : List.of("a", "b", "c")) {
            double[] volts = waves.phasor("R1.hv.v" + phase, 60, 0.4);
            re += volts[0] * Math.cos(Math.toRadians(volts[1]));
            im += volts[0] * Math.sin(Math.toRadians(volts[1]));
        }
        assertThat(Math.hypot(re, im) / waves.phasor("R1.hv.in", 60, 0.4)[0])
                .isCloseTo((0.6 + 0.05) * 154 * 154 / 55, withinPercentage(0.5));
    }

    @Test
    void aSinglePhaseUnitCarriesPhaseAAloneAndEveryMethodProtectsIt() {
        Simulation run = Simulation.of(
                "estimate-full-load",
                UNIT,
                "loads.town.power=30 MW",
                "loads.town.connection=grounded-star",
                "relays.R1.elements=[differential, flux-ratio, compensated]",
                "relays.R1.card={}",
                "events=[{at: 150 ms, winding-fault: T1, winding: hv, phase: A, from: 40 %, to: 70 %}]",
                "relays.R1.trips=null");
        assertThat(run.waves().phasor("R1.hv.ia", 60, 0.1)[0]).isCloseTo(10e6 / 88_912, withinPercentage(1));
        assertThat(run.waves().peak("R1.hv.ib", 0, 0.1)).isZero();
        assertThat(run.waves().at("R1.t-circuit.x-a", 0.14))
                .isCloseTo(0.05 * 88.912 * 88.912 / 10, withinPercentage(0.5));
        Stream.of("differential", "flux-ratio", "compensated")
                .forEach(element ->
                        assertThat(run.tripDelayMs(element)).as(element).isBetween(0.0, 25.0));
    }

    @Test
    void aBlownFuseAndAnOpenCtFoolTheMethodsThatTrustThem() {
        String elements = "relays.R1.elements=[differential, flux-ratio]";
        Simulation fuse =
                Simulation.of("estimate-full-load", elements, "events=[{at: 100 ms, blow-fuse: R1, signals: hv.vb}]");
        assertThat(fuse.tripDelayMs("flux-ratio")).isBetween(0.0, 5.0);
        assertThat(fuse.waves().peak("R1.card.hv.vb", 0.11, 0.12)).isZero();
        assertThat(fuse.waves().peak("R1.hv.vb", 0.11, 0.12)).isGreaterThan(1e5);
        assertThat(Simulation.of("estimate-full-load", elements, "events=[{at: 100 ms, open-ct: R1, signals: [lv.ia]}]")
                        .tripDelayMs("differential"))
                .isBetween(0.0, 25.0);
    }

    @ParameterizedTest
    @CsvSource({"'class: C400', 450, 10", "'class: 5P20, rated-burden: 15 VA', 110, 5"})
    void anAccuracyClassGivesItsErrorAtItsLimit(String given, double limitV, double errorA) {
        Settings ct = Repository.study(
                        "estimate-full-load", "relays.R1.cts.hv={ratio: 600/5, resistance: 0.5 ohm, " + given + "}")
                .relays()
                .get(0)
                .settings()
                .instruments()
                .get("hv.ib")
                .settings();
        double saturationV = ct.number(ct.declared().stream()
                .filter(setting -> setting.key().equals("saturation-voltage"))
                .findFirst()
                .orElseThrow());
        assertThat(10 * Math.pow(limitV / saturationV, 22)).isCloseTo(errorA, within(1e-6));
    }
}
