package org.relayloop.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Channel;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class LiveCheckTest {
    /** A 60 Hz YNd1 unit. */
    private static final RelayPlan RELAY =
            Repository.study("flux-winding-fault").relays().get(0);

    private final LiveCheck check = new LiveCheck(RELAY, Place.of("study.yaml"), signal -> false);

    /** Returns half of the rated load, with a factor on some signals. */
    private static List<Phasor> load(String signals, double factor) {
        return RELAY.settings().nameplate().channels().stream()
                .map(channel -> rated(channel).times(channel.name().matches(signals) ? factor : 1))
                .toList();
    }

    private static Phasor rated(Channel channel) {
        int side = channel.point().winding();
        double sizePu = switch (channel.measured()) {
            case VOLTAGES -> 1;
            case CURRENTS -> side == 0 ? 0.5 : -0.5;
            case NEUTRAL -> 0;
        };
        return Phasor.polar(
                sizePu * RELAY.settings().nameplate().ratedPeak(channel) / Math.sqrt(2),
                -Math.toRadians(120 * channel.phase() + 30 * side));
    }

    /** Feeds 100 ms, from a time on. */
    private void feed(List<Phasor> phasors, double frequencyHz, long fromNs) {
        for (long timeNs = fromNs; timeNs < fromNs + 100_000_000; timeNs += 50_000) {
            double angleRad = 2 * Math.PI * frequencyHz * (double) timeNs / 1e9;
            check.add(
                    timeNs,
                    phasors.stream()
                            .mapToDouble(phasor -> phasor.instant(Math.sin(angleRad), Math.cos(angleRad)))
                            .toArray());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lv.i[abc] | -1    | all three CTs reversed on the lv side
            hv.ib     | -1    | a reversed CT on hv.ib
            lv.i[abc] | 0.5   | a wrong ratio on the lv side
            .v.i[abc] | 1e-3  | If they are kiloamperes, publish them with that unit
            hv.v.     | 1e-3  | if they are kilovolts, publish them with that unit
            hv.v.     | 1.732 | publish the voltages to ground
            hv.v.     | 1.414 | publish RMS phasors
            """)
    void aMistakeIsNamedWithAMendThatAPlantHas(String signals, double factor, String words) {
        feed(load(signals, factor), 60, 7_000_000);
        assertThat(check.warnings()).singleElement().asString().contains(words).doesNotContain("record", "map ");
    }

    @Test
    void soIsAnotherFrequency() {
        feed(load("", 1), 50, 0);
        assertThat(check.warnings()).singleElement().asString().contains("alternate at 50 Hz");
    }

    @Test
    void theFirstPhasorsShowTheWiringThoughAFalseTripEndsTheLoadAtOnce() {
        check.steadyUntil(0, load("lv.i[abc]", -1));
        feed(load(".*", 0), 60, 0);
        assertThat(check.warnings()).singleElement().asString().contains("all three CTs reversed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"flux-inrush", "flux-external-fault", "terminal-fault", "breaker-and-a-half", "three-windings"})
    void aSoundRunHasNoFinding(String example) {
        Study study = Repository.study(example);
        Waves waves = Simulation.of(study).waves();
        RelayPlan relay = study.relays().get(0);
        List<double[]> columns = relay.settings().nameplate().inputs().stream()
                .map(input -> waves.get(relay.name() + "." + input.name()))
                .toList();
        LiveCheck own = new LiveCheck(relay, Place.of(example), signal -> false);
        IntStream.range(0, columns.get(0).length)
                .forEach(step -> own.add(
                        step * study.scenario().stepNs(),
                        columns.stream().mapToDouble(column -> column[step]).toArray()));

        assertThat(own.warnings()).isEmpty();
        assertThat(own.magnitudes()).isEmpty();
    }
}
