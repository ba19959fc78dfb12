package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.study.Seeds;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class CompensatedTest {
    private static final String DEFAULTS = "relays.R1.elements=compensated";

    @ParameterizedTest
    @ValueSource(strings = {"compensated-inrush", "compensated-overexcitation"})
    void theDeltasCurrentIsWithinTwoPercentOfTheTruth(String example) {
        // The filter's delay is not the estimate's error.
        Waves waves = Simulation.of(example, "relays.R1.card={rate: 4 kHz, filter-order: off, bits: 14}")
                .waves();
        for (String phase : List.of("a", "b", "c")) {
            double errors = 0;
            double squares = 0;
            for (int k = 600; k < waves.timeS().length; k += 5) {
                double trueA = waves.get("T1.lv.winding-i" + phase)[k];
                errors += Math.pow(waves.get("R1.compensated.lv-winding-" + phase)[k] - trueA, 2);
                squares += trueA * trueA;
            }
            assertThat(Math.sqrt(errors / squares)).isLessThan(0.02);
        }
    }

    @org.junit.jupiter.api.Tag("slow")
    @Test
    void tenMinutesOfOffsetAndNoiseNeitherTripNorBlindIt() {
        Outcome outcome = Simulation.outcome(Repository.study(
                "compensated-inrush",
                "duration=600.1 s",
                "step=100 us",
                "relays.R1.elements.differential=null",
                "relays.R1.card={samples-per-cycle: 64, bits: 14, offset: 0.2 %, noise: 0.2 %, channels: {hv.vb: {offset: -0.5 %}}}",
                "events.1={at: 300 s, source: grid, voltage: 200 kV}",
                "events.2={at: 301 s, source: grid, voltage: 154 kV}",
                "events.3={at: 600 s, winding-fault: T1, winding: hv, phase: A, from: 80 %}"));
        assertThat(outcome.relays().get(0).tripNs()).isBetween(600_000_000_000L, 600_004_000_000L);
    }

    @Property(tries = 150, seed = "11")
    void itHoldsOnAnyInrushAndTripsOnAFaultDuringIt(@ForAll long seed) {
        Random random = Seeds.of(seed, 0, "");
        List<String> groups = List.of("YNd1", "YNd11", "YNd5", "Dyn11", "Dyn5", "YNyn0", "YNyn6", "YNy0");
        List<String> changes = new ArrayList<>(List.of(
                "transformers.T1={rating: 55 MVA, impedance: 12 %, hv: {bus: t1-hv, voltage: 154 kV}, lv: {bus: t1-lv, voltage: 12.7 kV}}",
                "transformers.T1.vector-group=" + groups.get(random.nextInt(groups.size())),
                "transformers.T1.hv-leakage-share=" + (0.3 + 0.4 * random.nextDouble()),
                "transformers.T1.core.remanence="
                        + random.doubles(3, -0.8, 0.8).boxed().toList(),
                "relays.R1.card={samples-per-cycle: 64, noise: 0.1 %, offset: 0.1 %}",
                "events.0.at=" + (0.04 + random.nextDouble() / 60),
                DEFAULTS));
        if (random.nextBoolean()) {
            changes.add("loads={town: {bus: lv, voltage: 12.7 kV, power: 40 MW}}");
        }
        changes.add("duration=400 ms");
        changes.add("events.1={at: 150 ms, winding-fault: T1, winding: hv, phase: B, from: 40 %, to: 60 %}");
        Outcome outcome = Simulation.outcome(Repository.study("compensated-inrush", changes.toArray(String[]::new)));
        assertThat(outcome.relays().get(0).tripNs()).as("%s", changes).isBetween(150_000_000L, 400_000_000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"80 %, -40 %, -40 %", "-90 %, 45 %, 45 %", "-75 %, 0 %, 75 %"})
    void thePapersSensitiveSettingsHoldOnACoreWithLoopsAndThreeLimbs(String remanence) {
        assertThat(Simulation.trips(Repository.study(
                        "compensated-inrush",
                        "duration=3 s",
                        "transformers.T1.core.remanence=[" + remanence + "]",
                        "transformers.T1.core.hysteresis=60 %",
                        "transformers.T1.core.type=three-limb")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        relays.R1.without=hv.vb | elements.compensated: it needs hv.vb
        transformers.T1.vector-group=Dd0 | needs a grounded star
        relays.R1.elements.compensated.parameters=estimated | compensated: parameters: it needs an estimator
        relays.R1={protects: T1, without: voltages, estimators: [leakage]} | estimators.leakage: it needs hv.va, hv.vb
        relays.R1={protects: T1, without: lv.ic, estimators: t-circuit} | estimators.t-circuit: it needs lv.ic
        relays.R1={protects: T1, without: hv.ia, elements: rocopa} | elements.rocopa: it needs hv.ia
        relays.R1.cts={hv: {class: C400, burden: 1 ohm}} | needs the ratio
        relays.R1.cts={hv: {ratio: 600:5, burden: 1 ohm}} | never saturates
        relays.R1.cts={mv: {ratio-error: 1 %}} | there is no side
        events.1={at: 60 ms, blow-fuse: R1, signals: hv.ia} | there is no voltage
        """)
    void whatIsMissingIsRefusedByName(String change, String message) {
        assertThatThrownBy(() -> new Loop(Repository.study("compensated-inrush", change)).close())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void withNoNetworkTheCoresCurveMustBeGiven() {
        assertThatThrownBy(() -> Repository.parse("""
                frequency: 50 Hz
                transformers: {T1: {rating: 40 MVA, vector-group: YNd1, impedance: 10 %, hv: {voltage: 110 kV}, lv: {voltage: 10 kV}}}
                relays: {R1: {protects: T1, elements: compensated}}
                """)).hasMessageContaining("core.curve");
    }
}
