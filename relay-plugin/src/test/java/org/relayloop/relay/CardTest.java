package org.relayloop.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CardTest {
    private static final double PERIOD_S = 1 / 1600.0;

    private static Map<String, Double> ideal(Map<String, Double> but) {
        Map<String, Double> settings = new HashMap<>(Bench.IDEAL_CARD);
        settings.putAll(but);
        return settings;
    }

    private static double[] samples(Bench bench, int count, Bench.Waves waves) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(n -> bench.runTo((n + 0.5) * PERIOD_S, waves).read("card.hv.va"))
                .toArray();
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    @Property(tries = 40, seed = "1")
    void filterHasTheGainOfAButterworth(
            @ForAll @IntRange(min = 1, max = 8) int order, @ForAll @IntRange(min = 50, max = 1500) int hertz) {
        Bench bench = Bench.ofCard(ideal(Map.of("filter-order", (double) order, "filter-cutoff", 600.0)), 0)
                .withStepNs(2000);
        bench.runTo(0.04, (timeS, inputs) -> {
            inputs[0] = 1000 * Math.sin(2 * Math.PI * hertz * timeS);
            inputs[1] = 1000 * Math.cos(2 * Math.PI * hertz * timeS);
        });
        assertThat(Math.hypot(bench.read("card.hv.va"), bench.read("card.hv.vb")))
                .isCloseTo(1000 / Math.sqrt(1 + Math.pow(hertz / 600.0, 2.0 * order)), withinPercentage(0.01));
    }

    @Test
    void secondOrderFilterLagsByItsClosedForm() {
        Bench bench = Bench.ofCard(ideal(Map.of("filter-order", 2.0, "filter-cutoff", 200.0)), 0)
                .withStepNs(5000);
        bench.runTo(0.04, (timeS, inputs) -> {
            inputs[0] = Math.sin(Bench.OMEGA * timeS);
            inputs[1] = Math.cos(Bench.OMEGA * timeS);
        });
        assertThat(Math.atan2(bench.read("card.hv.va"), bench.read("card.hv.vb")))
                .isCloseTo(-Math.atan2(Math.sqrt(2) / 4, 1 - 1 / 16.0), within(1e-7));
    }

    @Property(tries = 30, seed = "2")
    void samplesOnItsOwnClockWhateverTheCallersStep(@ForAll @IntRange(min = 1000, max = 300_000) int stepNs) {
        Bench bench = Bench.ofCard(Bench.IDEAL_CARD, 0).withStepNs(stepNs);
        double[] found = samples(bench, 50, (timeS, inputs) -> inputs[0] = 1e6 * timeS);
        for (int n = 0; n < found.length; n++) {
            assertThat(found[n]).isCloseTo(1e6 * (n + 1) * PERIOD_S, within(1e-6));
        }
    }

    @Test
    void skewDelaysEachChannelAfterTheOneBefore() {
        Bench bench = Bench.ofCard(ideal(Map.of("skew", 7e-6)), 0)
                .runTo(10.5 * PERIOD_S, (timeS, inputs) -> Arrays.fill(inputs, 1e6 * timeS));
        assertThat(bench.read("card.hv.vb") - bench.read("card.hv.va")).isCloseTo(7, within(1e-6));
        assertThat(bench.read("card.lv.in") - bench.read("card.hv.va")).isCloseTo(13 * 7, within(1e-6));
    }

    @Test
    void jitterHasItsStandardDeviationAndDoesNotAddUp() {
        double[] found = samples(
                Bench.ofCard(ideal(Map.of("jitter", 10e-6)), 3), 4000, (timeS, inputs) -> inputs[0] = 1e4 * timeS);
        double[] shiftsS = IntStream.range(0, found.length)
                .mapToDouble(n -> found[n] / 1e4 - (n + 1) * PERIOD_S)
                .toArray();
        assertThat(rms(shiftsS)).isCloseTo(10e-6, withinPercentage(4));
    }

    @Property(tries = 200, seed = "3")
    void quantizerRoundsToItsGridAndClips(
            @ForAll @IntRange(min = 2, max = 24) int bits, @ForAll @DoubleRange(min = -3, max = 3) double peaks) {
        Bench bench = Bench.ofCard(ideal(Map.of("bits", (double) bits)), 0)
                .runTo(0, (timeS, inputs) -> inputs[0] = peaks * Bench.PEAK_V);
        double codes = Math.pow(2, bits);
        double code = bench.read("card.hv.va") / (4 * Bench.PEAK_V) * codes;
        assertThat(code).isCloseTo(Math.rint(code), within(1e-6));
        assertThat(code).isCloseTo(Math.max(-codes / 2, Math.min(peaks / 4 * codes, codes / 2 - 1)), within(0.500001));
        assertThat(bench.read("clipped") == 1)
                .isEqualTo(Math.rint(code) == -codes / 2 || Math.rint(code) == codes / 2 - 1);
    }

    @Test
    void currentsClipAtTwentyRatedPeaksOfTheirOwnSide() {
        Bench bench = Bench.ofCard(Map.of(), 0).runTo(0, (timeS, inputs) -> Arrays.fill(inputs, -1e7));
        assertThat(bench.read("card.hv.ia")).isCloseTo(-20 * Bench.PEAK_A, withinPercentage(1e-9));
        assertThat(bench.read("card.lv.ia")).isCloseTo(-20 * Bench.PEAK_A * 110 / 20, withinPercentage(1e-9));
    }

    @Test
    void gainErrorAndOffsetActOnEveryChannelAndAChannelAddsItsOwn() {
        CardSettings card = new CardSettings(
                Settings.of(CardSettings.COMMON, ideal(Map.of("gain-error", 0.01, "offset", 0.02)), Bench.YND1),
                Map.of("hv.vb", Settings.of(CardSettings.PER_CHANNEL, Map.of("gain-error", -0.03), Bench.YND1)));
        Bench bench = new Bench(new RelaySettings(card, List.of(), true, 0, 0))
                .runTo(0, (timeS, inputs) -> Arrays.fill(inputs, 1000));
        assertThat(bench.read("card.hv.va")).isCloseTo(1010 + 0.02 * Bench.PEAK_V, within(1e-6));
        assertThat(bench.read("card.hv.vb")).isCloseTo(980 + 0.02 * Bench.PEAK_V, within(1e-6));
        assertThat(bench.read("card.hv.ia")).isCloseTo(1010 + 0.02 * Bench.PEAK_A, within(1e-6));
    }

    /** Pulses of 30 us, which the steps do not fall in with, carry their area through the filter. */
    @Property(tries = 20, seed = "1")
    void aBurstKeepsItsAreaWhateverTheStep(
            @ForAll @IntRange(min = 5, max = 200) int stepUs,
            @ForAll @IntRange(min = 1, max = 5) int pulses,
            @ForAll boolean alternates) {
        Map<String, Double> burst = Map.of(
                "filter-order",
                4.0,
                "filter-cutoff",
                200.0,
                "burst-at",
                0.0101234,
                "burst-size",
                2.0,
                "burst-width",
                30e-6,
                "burst-pulses",
                (double) pulses,
                "burst-alternates",
                alternates ? 1.0 : 0.0);
        double[] found = samples(Bench.ofCard(ideal(burst), 0).withStepNs(1000L * stepUs), 120, (timeS, inputs) -> {});
        double pulseVs = 2 * Bench.PEAK_V * 30e-6;
        assertThat(Arrays.stream(found).sum() * PERIOD_S)
                .isCloseTo((alternates ? pulses % 2 : pulses) * pulseVs, within(0.01 * pulseVs));
        assertThat(Arrays.stream(found, 0, 15)).containsOnly(0.0);
    }

    @Test
    void aBurstNeedsATimeAndRoomForItsPulses() {
        assertThatThrownBy(() -> Bench.ofCard(Map.of("burst-size", 1.0), 0))
                .hasMessageContaining("no time for the burst");
        assertThatThrownBy(() -> Bench.ofCard(Map.of("burst-width", 1e-3), 0))
                .hasMessageContaining("run into the next");
    }

    @Test
    void gainSpreadDiffersBetweenChannelsWithinItsBound() {
        double[] found = Bench.ofCard(ideal(Map.of("gain-spread", 0.01)), 5)
                .runTo(0, (timeS, inputs) -> Arrays.fill(inputs, 1000))
                .readAll();
        assertThat(Arrays.stream(found, 0, 14).boxed().toList())
                .doesNotHaveDuplicates()
                .allMatch(value -> Math.abs(value - 1000) <= 10);
    }

    @Test
    void noiseIsGaussianWithItsRmsAndFollowsTheSeed() {
        IntFunction<double[]> noise =
                seed -> samples(Bench.ofCard(ideal(Map.of("noise", 0.01)), seed), 5000, (timeS, inputs) -> {});
        double[] found = noise.apply(1);
        double sigma = 0.01 * Bench.PEAK_V;
        assertThat(rms(found)).isCloseTo(sigma, withinPercentage(3));
        assertThat(Arrays.stream(found).filter(value -> Math.abs(value) < sigma).count() / 5000.0)
                .isCloseTo(0.6827, within(0.02));
        assertThat(found).isEqualTo(noise.apply(1)).isNotEqualTo(noise.apply(2));
    }

    @Test
    void refusesSettingsThatContradictEachOther() {
        assertThatThrownBy(() -> CardSettings.of(Bench.YND1, Map.of("skew", 1e-4)))
                .hasMessageContaining("run into the next");
        assertThatThrownBy(() -> CardSettings.of(Bench.YND1, Map.of("filter-cutoff", 50.0)))
                .hasMessageContaining("cut the fundamental");
        assertThatThrownBy(() -> CardSettings.of(Bench.YND1, Map.of("bitz", 12.0)))
                .hasMessageContaining("no such setting");
    }
}
