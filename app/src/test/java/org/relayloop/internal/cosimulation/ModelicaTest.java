package org.relayloop.internal.cosimulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.modelica.OpenModelica;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Agreement;
import org.relayloop.testing.ReferenceCase;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Tools;

/** OpenModelica is large, so its tests run only where omc is found. CI installs it. */
@org.junit.jupiter.api.Tag("simulator")
class ModelicaTest {
    private static final String[] MIXED_NETWORK = {
        "duration=140 ms",
        "step=10 us",
        "lines.L1.sections=2",
        "lines.L1.per-km.capacitance=9 nF",
        "lines.L1.per-km.zero-capacitance=6 nF",
        "loads.works={bus: hv, voltage: 132 kV, power: 60 MW}",
        "loads.mine={bus: far, voltage: 132 kV, power: 60 MW, reactive-power: -5 Mvar}",
        "transformers.T2=null",
        "relays.R2=null",
        "expect=null",
        "breakers.H2=null",
        "breakers.M2=null",
        "transformers.T1.vector-group=Dyn5",
        "transformers.T1.lv.neutral-resistance=5 ohm",
        "transformers.T1.hv.tap=2.5 %",
        "capacitors={bank: {bus: lv, voltage: 33 kV, reactive-power: 5 Mvar, connection: delta}}",
        """
        events=[{at: 30 ms, fault: lv, phases: BC, resistance: 2 ohm}, {at: 50 ms, clear: lv},
          {at: 70 ms, source: grid, voltage: 120 kV, frequency: 51 Hz}, {at: 80 ms, source: grid, angle: 10 deg},
          {at: 100 ms, winding-fault: T1, winding: hv, phase: C, from: 100 %, to: 70 %, resistance: 1 ohm}]"""
    };

    private static Simulation run(String compiler, Study study) {
        if (compiler.equals("rumoca")) {
            Tools.requireWheel("rumoca");
        } else {
            assumeTrue(OpenModelica.find().isPresent(), "OpenModelica is not installed");
        }
        PlantChoice choice = new PlantChoice("modelica", compiler, Duration.ofSeconds(60));
        return Simulation.of(new Loop(study, listener -> choice.start(study, listener), () -> DirectPort.link(study)));
    }

    static Stream<Arguments> references() {
        return PlantChoice.COMPILERS.stream()
                .flatMap(compiler ->
                        Stream.of(ReferenceCase.values()).map(reference -> Arguments.of(compiler, reference)));
    }

    @ParameterizedTest
    @MethodSource("references")
    void inOpenLoopItAgreesWithNgspice(String compiler, ReferenceCase reference) throws IOException {
        Study study = reference.study().inOpenLoop();
        double error =
                Agreement.worstError(reference.waves(), run(compiler, study).waves(), study);
        System.out.printf(Locale.ROOT, "%s %s: %.3f %%%n", compiler, reference, 100 * error);
        assertThat(error).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "rumoca, flux-winding-fault",
        "rumoca, flux-turn-fault",
        "openmodelica, flux-winding-fault",
        "openmodelica, flux-turn-fault"
    })
    void inClosedLoopItTripsAndOpensAsTheEmbeddedPlantDoes(String compiler, String example) {
        Study study = Repository.study(example, "duration=120 ms");
        Outcome expected = Simulation.outcome(study);
        Outcome found = run(compiler, study).outcome();
        long worstNs = Math.abs(
                found.relays().get(0).tripNs() - expected.relays().get(0).tripNs());
        for (int pole = 0; pole < 6; pole++) {
            long expectedNs = expected.breakers().get(pole / 3).openedNs().get(pole % 3);
            assertThat(expectedNs).isLessThan(study.durationNs());
            worstNs = Math.max(
                    worstNs, Math.abs(found.breakers().get(pole / 3).openedNs().get(pole % 3) - expectedNs));
        }
        System.out.printf(Locale.ROOT, "%s %s: %.3f ms%n", compiler, example, 1e-6 * worstNs);
        assertThat(worstNs).isLessThan(1_000_000);
    }

    /** OpenModelica's FMU solves a dense system, and takes many minutes on this network. */
    @Test
    void everyOtherPartAndEventAgreesWithTheEmbeddedPlant() {
        String compiler = "rumoca";
        Study study = Repository.study("parallel-transformers", MIXED_NETWORK).inOpenLoop();
        double error = Agreement.worstError(
                Simulation.of(study).waves().under("R1."), run(compiler, study).waves(), study);
        System.out.printf(Locale.ROOT, "%s mixed: %.3f %%%n", compiler, 100 * error);
        assertThat(error).isLessThan(0.01);
    }

    @Test
    void aStuckPoleStaysClosedAndALateOneOpensLater() {
        Study study = Repository.study(
                "flux-winding-fault",
                "duration=110 ms",
                "breakers.CB1.stuck=A",
                "breakers.CB2.pole-scatter=[9 ms, 0 ms, 0 ms]");
        Outcome found = run("rumoca", study).outcome();
        assertThat(found.breakers().get(0).openedNs().get(0)).isEqualTo(Relay.NEVER);
        assertThat(found.breakers().get(1).openedNs().get(0))
                .isCloseTo(
                        Simulation.outcome(study).breakers().get(1).openedNs().get(0), within(1_000_000L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"YNyn0", "Yd3", "Dd4", "Dy9", "YNd11"})
    void theLibraryPlacesTheWindingsOfOtherGroups(String group) {
        Study study = Repository.study(
                        "nameplate-only",
                        "transformers.T1.vector-group=" + group,
                        "duration=40 ms",
                        "events.0.at=25 ms")
                .inOpenLoop();
        assertThat(Agreement.worstError(
                        Simulation.of(study).waves().under("R1."),
                        run("rumoca", study).waves(),
                        study))
                .isLessThan(0.01);
    }
}
