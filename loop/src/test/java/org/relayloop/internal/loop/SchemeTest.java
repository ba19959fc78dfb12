package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.State;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Waves;

class SchemeTest {
    private static final String BAY = "nameplate-only";
    private static final String EVERY_METHOD = "relays.R1.also=[flux-ratio, compensated]";
    private static final long NEVER = Relay.NEVER;

    private static long opened(Outcome outcome, String breaker) {
        return Collections.max(outcome.breakers().stream()
                .filter(each -> each.name().equals(breaker))
                .findFirst()
                .orElseThrow()
                .openedNs());
    }

    private static List<String> blocked(Simulation run, String reason) {
        return run.outcome().study().relays().get(0).elementNames().stream()
                .filter(name -> run.element(name).blockReason().contains(reason))
                .toList();
    }

    @Test
    void aTurnFaultTripsInAFewMillisecondsAndNamesItsLeg() {
        Simulation run = Simulation.of("flux-turn-fault", "relays.R1.elements=null");
        assertThat(run.tripDelayMs("flux-bound")).isBetween(0.0, 4.0);
        assertThat(run.element("flux-bound").faultedPhases())
                .isEqualTo(
                        Simulation.of("flux-turn-fault").element("flux-ratio").faultedPhases());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hv.va", "lv.vb", "hv.va, hv.vb, hv.vc"})
    void aBlownFuseBlocksTheVoltageMethodsAndNoOthers(String signals) {
        Simulation run = Simulation.of(
                BAY,
                EVERY_METHOD,
                "events.0.at=150 ms",
                "events.1={at: 83 ms, blow-fuse: R1, signals: [" + signals + "]}");
        assertThat(blocked(run, "voltage is lost")).containsExactly("flux-ratio", "compensated");
        assertThat(run.outcome().relays().get(0).tripNs()).isBetween(150_000_000L, 175_000_000L);
    }

    @net.jqwik.api.Tag("slow")
    @Property(tries = 600, seed = "9")
    void anOpenCtBlocksAndNeverTrips(
            @ForAll @IntRange(min = 0, max = 5) int channel,
            @ForAll @IntRange(min = 0, max = 200) int instant,
            @ForAll @IntRange(min = 8, max = 40) int megawatts) {
        String signal = (channel < 3 ? "hv.i" : "lv.i") + "abc".charAt(channel % 3);
        Simulation run = Simulation.of(
                BAY,
                "relays.R1.card.noise=0.2 %",
                "loads.town.power=" + megawatts + " MW",
                "events=[{at: " + (0.08 + instant * 1e-4) + ", open-ct: R1, signals: " + signal + "}]");
        assertThat(run.outcome().relays().get(0).tripNs()).isEqualTo(NEVER);
        assertThat(run.waves().at("R1.supervision.open-ct", 0.19)).isOne();
    }

    @Test
    void theTapAndTheFrequencyAreMeasuredAndAMovedTapBlocksOnlyWhatTrustsIt() {
        Simulation run = Simulation.of(
                BAY,
                EVERY_METHOD,
                "duration=1 s",
                "events=[{at: 100 ms, source: grid, frequency: 48.5 Hz}, {at: 400 ms, tap: T1, winding: hv, to: 3 %}, {at: 600 ms, tap: T1, winding: hv, to: 6 %}]");
        assertThat(run.outcome().lastOutput(0, "supervision.frequency")).isCloseTo(48.5, within(0.01));
        assertThat(run.outcome().lastOutput(0, "supervision.tap")).isCloseTo(0.06, within(0.005));
        assertThat(run.waves().at("R1.flux-ratio.block", 0.9)).isOne();
        assertThat(run.waves().at("R1.differential.block", 0.9)).isZero();
        assertThat(run.outcome().relays().get(0).tripNs()).isEqualTo(NEVER);
        Waves set = Simulation.of(
                        BAY,
                        "duration=1 s",
                        "transformers.T1.hv.tap=6 %",
                        "events=[{at: 100 ms, source: grid, frequency: 48.5 Hz}]")
                .waves();
        assertThat(run.waves().phasor("R1.lv.va", 48.5, 1)[0])
                .isCloseTo(set.phasor("R1.lv.va", 48.5, 1)[0], withinPercentage(0.01));
    }

    @Test
    void anOutsideFaultIsFoundBeforeTheCtSaturates() {
        String[] changes = {
            "events=[{at: 80 ms, fault: lv, phases: ABC}]",
            "relays.R1.cts.hv={ratio: 200:5, saturation-voltage: 100 V, burden: 2 ohm, remanence: 60 %}",
            EVERY_METHOD
        };
        Simulation run = Simulation.of(BAY, changes);
        assertThat(run.outcome().relays().get(0).tripNs()).isEqualTo(NEVER);
        double foundS = run.element("flux-bound").blockNs() * 1e-9;
        assertThat(run.waves().peak("R1.differential.difference-a", 0.08, foundS))
                .isLessThan(0.2);
        assertThat(run.waves().peak("R1.differential.difference-a", foundS, 0.2))
                .isGreaterThan(3);
        assertThat(Simulation.trips(Repository.study(BAY, changes[0], changes[1], "relays.R1.elements=flux-ratio")))
                .isTrue();
    }

    @Test
    void theEarthFaultElementFindsWhatAGroundingResistorHidesFromTheDifferential() {
        String resistor = "transformers.T1.lv.neutral-resistance=12 ohm";
        Simulation inside = Simulation.of(
                BAY, resistor, "events.0={at: 60 ms, winding-fault: T1, winding: lv, phase: A, from: 40 %}");
        assertThat(inside.tripDelayMs("restricted-earth-fault")).isBetween(0.0, 40.0);
        assertThat(inside.element("differential").tripNs()).isEqualTo(NEVER);
        assertThat(Simulation.trips(Repository.study(BAY, resistor, "events.0={at: 60 ms, fault: lv, phases: AG}")))
                .isFalse();
    }

    @Test
    void vtsOnLiveBusesDoNotMakeInrushAFault() {
        Waves inrush = Simulation.of("flux-inrush", "duration=400 ms", "events.0.at=200 ms")
                .waves();
        RelaySettings settings = Repository.study("flux-inrush", "relays.R1.elements=null")
                .relays()
                .get(0)
                .settings();
        Relay relay = new Relay(settings);
        double[] inputs = new double[14];
        for (int k = 0; k < inrush.timeS().length; k++) {
            for (int phase = 0; phase < 3; phase++) {
                double angleRad = 120 * Math.PI * inrush.timeS()[k] - phase * 2 * Math.PI / 3;
                inputs[phase] = 154e3 * Math.sqrt(2.0 / 3) * Math.sin(angleRad);
                inputs[7 + phase] = 12.7e3 * Math.sqrt(2.0 / 3) * Math.sin(angleRad - Math.toRadians(33));
                inputs[3 + phase] = inrush.get("R1.hv.i" + "abc".charAt(phase))[k];
            }
            relay.step(50_000L * k, inputs);
        }
        assertThat(relay.trip()).isFalse();
    }

    @Test
    void breakerFailureRetripsALostTripAndTripsTheBackUpOfAStuckPole() {
        Outcome stuck = Simulation.outcome(Repository.study("breaker-failure"));
        long tripNs = stuck.relays().get(0).tripNs();
        assertThat(opened(stuck, "CB0") - tripNs).isBetween(183_000_000L, 205_000_000L);
        Outcome lost = Simulation.outcome(
                Repository.study("breaker-failure", "breakers.CB1.stuck=none", "breakers.CB1.trip-lost=true"));
        assertThat(opened(lost, "CB1") - tripNs).isBetween(103_000_000L, 125_000_000L);
        assertThat(opened(lost, "CB0")).isEqualTo(NEVER);
        assertThat(opened(Simulation.outcome(Repository.study("breaker-failure", "breakers.CB1.stuck=none")), "CB0"))
                .isEqualTo(NEVER);
    }

    @Test
    void theLockoutRefusesAClosingUntilItIsReset() {
        Waves waves = Simulation.of(
                        BAY,
                        "duration=500 ms",
                        "relays.R1.latch=false",
                        "relays.R1.also=lockout",
                        "events.1={at: 250 ms, close: CB1}",
                        "events.2={at: 300 ms, reset: R1}",
                        "events.3={at: 350 ms, close: CB1}")
                .waves();
        assertThat(waves.peak("CB1.closed-a", 0.2, 0.349)).isZero();
        assertThat(waves.at("R1.trip", 0.29)).isOne();
        assertThat(waves.at("R1.trip", 0.34)).isZero();
        assertThat(waves.at("CB1.closed-a", 0.36)).isOne();
    }

    @Test
    void aUsersLogicTimesLatchesAndStatesItsReason() {
        Simulation run = Simulation.of(
                "own-logic", "relays.R1.trips=null", "events.1={at: 150 ms, clear: T1}", "duration=400 ms");
        long pickupNs = run.element("differential").pickupNs();
        assertThat(run.element("logic").tripNs() - pickupNs).isBetween(30_000_000L, 31_000_000L);
        assertThat(run.element("logic").tripReason()).isEqualTo("both-agree or slow");
        assertThat(run.waves().at("R1.logic.slow", 0.39)).isZero();
        assertThat(run.waves().at("R1.logic.seen", 0.39)).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        differential.pickup and | it ends too early
        diferential.pickup | there is no signal 'diferential.pickup'
        delay(differential.pickup, 20) | a time such as
        (differential.pickup | write ')'
        trip | there is no signal 'trip'
        """)
    void aBadEquationIsRefused(String equation, String message) {
        assertThatThrownBy(() -> Repository.study("own-logic", "relays.R1.logic.trip='" + equation + "'"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("logic", message);
    }

    @ParameterizedTest
    @MethodSource("org.relayloop.testing.Checkout#examples")
    void aRelayThatIsSavedAndRestoredGoesOnAlike(Path example) {
        Study study = Repository.FORMAT.read(example, List.of());
        Waves waves = Simulation.of(study).waves();
        for (RelayPlan plan : study.relays()) {
            List<double[]> columns = plan.settings().nameplate().inputs().stream()
                    .map(input -> waves.get(plan.name() + "." + input.name()))
                    .toList();
            Relay whole = new Relay(plan.settings());
            Relay restored = new Relay(plan.settings());
            double[][] outputs = new double[2][plan.outputs().size()];
            for (int k = 0; k < waves.timeS().length; k++) {
                int step = k;
                double[] inputs =
                        columns.stream().mapToDouble(column -> column[step]).toArray();
                restored = k % 97 == 0 ? copy(restored, plan.settings()) : restored;
                whole.step(k * study.scenario().stepNs(), inputs);
                restored.step(k * study.scenario().stepNs(), inputs);
                whole.readOutputs(outputs[0], 0);
                restored.readOutputs(outputs[1], 0);
                int differs = Arrays.mismatch(outputs[0], outputs[1]);
                assertThat(differs < 0 ? "" : plan.outputs().get(differs).name())
                        .isEmpty();
            }
        }
    }

    private static Relay copy(Relay relay, RelaySettings settings) {
        Deque<Object> saved = new ArrayDeque<>();
        relay.transfer(state(value -> {
            saved.add(value);
            return value;
        }));
        Relay fresh = new Relay(settings);
        fresh.transfer(state(unused -> saved.remove()));
        return fresh;
    }

    private static State state(UnaryOperator<Object> exchange) {
        return new State() {
            @Override
            public long transfer(long value) {
                return (Long) exchange.apply(value);
            }

            @Override
            public String transfer(String value) {
                return (String) exchange.apply(value);
            }
        };
    }
}
