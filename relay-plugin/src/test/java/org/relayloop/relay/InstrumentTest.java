package org.relayloop.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentTest {
    private static final double TURNS = 240;

    private static Bench bench(String input, Map<String, Double> given, List<CurvePoint> curve) {
        List<Setting> declared = input.contains(".v") ? InstrumentSettings.VOLTAGE : InstrumentSettings.CURRENT;
        Map<String, Double> card = new HashMap<>(Bench.IDEAL_CARD);
        card.put("samples-per-cycle", 2000.0);
        InstrumentSettings instrument = new InstrumentSettings(Settings.of(declared, given, Bench.YND1), curve);
        return new Bench(new RelaySettings(
                        CardSettings.of(Bench.YND1, card), List.of(), true, 0, 0, Map.of(input, instrument)))
                .withStepNs(10_000);
    }

    private static Bench ct(double remanence) {
        return bench(
                "hv.ia",
                Map.of(
                        "primary",
                        1200.0,
                        "resistance",
                        0.5,
                        "burden",
                        1.5,
                        "saturation-voltage",
                        400.0,
                        "remanence",
                        remanence),
                List.of());
    }

    /** Drives a sinusoidal flux through a pure inductance, and returns the exciting current's RMS and peak. */
    private static double[] excite(double rmsV, Map<String, Double> core, List<CurvePoint> curve) {
        double inductanceH = 1e-3;
        Map<String, Double> given = new HashMap<>(core);
        given.putAll(Map.of("primary", 5.0, "inductance", inductanceH));
        Bench bench = bench("hv.ia", given, curve);
        double wantedPeakA = Math.sqrt(2) * rmsV / Bench.OMEGA / inductanceH;
        double squares = 0;
        double peakA = 0;
        double[] primaryA = {0};
        double excitingA = 0;
        for (int k = 0; k < 2000; k++) {
            double secondaryA = wantedPeakA * Bench.phase(k * 1e-5, 0, 0);
            primaryA[0] = secondaryA + excitingA;
            bench.runTo(k * 1e-5, (timeS, inputs) -> inputs[3] = primaryA[0]);
            excitingA = primaryA[0] - bench.read("card.hv.ia");
            squares += excitingA * excitingA / 2000;
            peakA = Math.max(peakA, Math.abs(excitingA));
        }
        return new double[] {Math.sqrt(squares), peakA};
    }

    @Test
    void thePowerLawHasItsCheckValues() {
        double[] exciting = excite(400, Map.of("saturation-voltage", 400.0), List.of());
        assertThat(exciting[0]).isCloseTo(10, withinPercentage(0.2));
        assertThat(exciting[0] / exciting[1]).as("RP").isCloseTo(0.34584, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"100, 0.04", "200, 0.07", "220, 0.1", "300, 5"})
    void aDataSheetsCurveDrawsItsOwnRmsCurrents(double rmsV, double rmsA) {
        List<CurvePoint> curve = InstrumentSettings.fromDataSheet(
                new double[] {20, 100, 200, 220, 300}, new double[] {0.015, 0.04, 0.07, 0.1, 5}, Bench.HERTZ);
        assertThat(excite(rmsV, Map.of(), curve)[0]).isCloseTo(rmsA, withinPercentage(0.5));
    }

    @Property(tries = 20, seed = "7")
    void itSaturatesWhenTheClosedFormSays(
            @ForAll @DoubleRange(min = 6000, max = 20000) double rmsA,
            @ForAll @DoubleRange(min = -0.6, max = 0.6) double remanence) {
        double tauS = 0.1;
        double peakA = Math.sqrt(2) * rmsA;
        DoubleUnaryOperator currentA = t -> t < 0 ? 0 : peakA * (Math.exp(-t / tauS) - Math.cos(Bench.OMEGA * t));
        // The flux is the burden's voltage integrated. Up to 80 % of this level the core's own current hardly lowers
        // it.
        double saturationVs = Math.sqrt(2) * 400 / Bench.OMEGA;
        double closedFormS = 0;
        while (2
                        * peakA
                        / TURNS
                        * (tauS * (1 - Math.exp(-closedFormS / tauS))
                                - Math.sin(Bench.OMEGA * closedFormS) / Bench.OMEGA)
                < (0.8 - remanence) * saturationVs) {
            closedFormS += 1e-6;
        }
        Bench bench = ct(remanence);
        double errorA = TURNS * 10 / 0.34584 * Math.pow(0.8, 22);
        double timeS = 0;
        do {
            timeS += 1e-5;
            bench.runTo(0.1 + timeS, (t, inputs) -> inputs[3] = currentA.applyAsDouble(t - 0.1));
        } while (currentA.applyAsDouble(timeS) - bench.read("card.hv.ia") < errorA && timeS < 0.2);
        assertThat(timeS).isCloseTo(closedFormS, within(1e-4));
    }

    @Test
    void loadFromTheStartLeavesNoOffsetInTheCore() {
        Bench.Waves load = (timeS, inputs) -> inputs[3] = 550 * Bench.phase(timeS, 0, 0);
        Bench bench = bench("hv.ia", Map.of("primary", 20.0, "burden", 2.5, "saturation-voltage", 400.0), List.of());
        bench.runTo(0.01, load);
        assertThat(bench.read("card.hv.ia")).isCloseTo(0, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"hv.ia, 3", "hv.va, 0"})
    void errorsScaleAndTurnAndAFailureEndsTheSignal(String input, int channel) {
        Bench bench = bench(input, Map.of("ratio-error", 0.01, "phase-error", 0.02, "fails-at", 0.05), List.of());
        Bench.Waves wave = (timeS, inputs) -> inputs[channel] = 100 * Math.sin(Bench.OMEGA * timeS);
        for (double timeS : new double[] {0.02, 0.025, 0.033}) {
            assertThat(bench.runTo(timeS, wave).read("card." + input))
                    .isCloseTo(101 * Math.sin(Bench.OMEGA * timeS + 0.02), within(0.01));
        }
        assertThat(bench.runTo(0.055, wave).read("card." + input)).isZero();
    }

    @Test
    void aCapacitiveVtIsTrueInSteadyStateAndKeepsItsChargeAfterAFaultAtVoltageZero() {
        Bench bench = bench("hv.va", Map.of("type", 1.0), List.of());
        Bench.Waves wave = (timeS, inputs) -> inputs[0] = timeS < 0.04 ? 1000 * Math.sin(Bench.OMEGA * timeS) : 0;
        assertThat(bench.runTo(0.005, wave).read("card.hv.va")).isCloseTo(1000, within(0.5));
        double quality = 200 / (Bench.OMEGA * 100e-9 * 1e8);
        double root = Math.sqrt(1 - 4 * quality * quality);
        double slowPerS = Bench.OMEGA * (1 - root) / (2 * quality);
        assertThat(bench.runTo(0.07, wave).read("card.hv.va"))
                .isCloseTo(1000 * quality / root * Math.exp(-slowPerS * 0.03), withinPercentage(0.5));
    }
}
