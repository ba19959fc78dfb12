package org.relayloop.internal.premise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.Checkout;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

class PremisesTest {

    private static Study study(String name, String changes) {
        return Repository.faultyStudy(name, changes == null ? new String[0] : changes.split(" ; ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        load-earths-delta      | | loads.town.connection: | 2.27 kA, and would draw 11 A
        load-bypasses-resistor | | loads.town.connection: | 2.58 kA, and would draw 383 A
        step-up                | | sources.gen.connection: | neutral-resistance
        load-earths-delta      | events.0={at: 60 ms, winding-fault: T1, winding: lv, phase: A, from: 50 %} | loads.town.connection: | events.0
        load-earths-delta      | events.0.phases=BCG | loads.town.connection: | events.0
        load-earths-delta      | breakers.CB2.closed=false ; events.1={at: 80 ms, close: CB2} | loads.town.connection: | 2.27 kA
        load-earths-delta      | loads.town.connection=delta ; capacitors.cable={bus: lv, reactive-power: 3 Mvar, voltage: 21 kV} | capacitors.cable.connection: | events.0
        load-earths-delta      | loads.mill={bus: lv, voltage: 21 kV, power: 2 MW} | loads.town.connection: | Likewise loads.mill.connection
        load-earths-delta      | loads.town.connection=delta ; transformers.T1.vector-group=Yyn0 | transformers.T1.core.type: | three-limb
        cost-reclose           | sources.grid.bus=far ; lines.L={from: far, to: hv, length: 30 km, per-km: {reactance: 0.4 ohm}} | lines.L.per-km.zero-reactance: | three times
        second-source          | | sources.gen.angle: | near -150 deg
        second-source          | transformers.T1.vector-group=YNd11 ; sources.gen.reactance=20 ohm | sources.gen.angle: | near 30 deg
        second-source          | sources.gen.angle=150 deg | sources.gen.angle: | near -150 deg
        second-source          | breakers.GCB.closed=false ; events=[{at: 50 ms, close: GCB}] ; relays=null | sources.gen.angle: | near -150 deg
        cost-reclose           | loads.town.power=100 MW | transformers.T1.rating: | beyond its rating
        cost-reclose           | sources.grid.voltage=75 kV | transformers.T1.hv.voltage: | line to line
        short-core-curve       | transformers.T1.core=null ; sources.grid.short-circuit-power=5000 kVA | sources.grid.short-circuit-power: | far too weak
        back-to-back           | | capacitors.c1: | 5.3 kHz
        back-to-back           | step=500 us ; lines.reactor.inductance=5 mH | capacitors.c2: | rings too fast
        back-to-back           | lines=null ; breakers.CB.to=c | capacitors.c1: | nothing but a breaker
        setting-past-the-card  | | relays.R1.elements.overcurrent.instantaneous: | card.current-range
        cost-reclose           | relays.R1.card.bits=6 ; relays.R1.elements=[differential] | relays.R1.elements.differential.pickup: | card.bits
        cost-reclose           | relays.R1.card.filter-cutoff=150 Hz | relays.R1.also.differential.fifth-harmonic: | card.filter-cutoff
        short-core-curve       | | transformers.T1.core.curve: | air-core-reactance
        short-core-curve       | transformers.T1.core.curve.3=[359 Vs, 5 A] ; transformers.T1.core.curve.4=[374 Vs, 10 A] | transformers.T1.core.curve: | ends before
        short-core-curve       | transformers.T1.core={curve: [[518 Vs, 0.16 A], [570 Vs, 0.8 A]], air-core-reactance: 25 %} | transformers.T1.core.curve: | later than any steel
        short-core-curve       | transformers.T1.core={curve: [[900 Vs, 0.5 A]]} | transformers.T1.core.curve: | later than any steel
        short-core-curve       | transformers.T1.core={open-circuit-test: [[0.9, 0.05], [1, 0.09]]} | transformers.T1.core.open-circuit-test.1.1: | 0.09 %
        cost-reclose           | transformers.T2={rating: 40 MVA, vector-group: YNyn0, impedance: 12 %, hv: {bus: hv, voltage: 110 kV}, lv: {bus: lv, voltage: 21 kV}} | transformers.T2.vector-group: | 30 deg: give its lv side the clock number 11
        cost-reclose           | transformers.T2={rating: 40 MVA, vector-group: Dyn5, impedance: 12 %, hv: {bus: hv, voltage: 110 kV}, lv: {bus: t2, voltage: 21 kV}} ; breakers.CB3={from: t2, to: lv, closed: false} ; events.0={at: 60 ms, close: CB3} | transformers.T2.vector-group: | 180 deg
        step-up                | sources.gen.zero-reactance=0.2 ohm | sources.gen.connection: | neutral-resistance
        cost-reclose           | relays.R1.also={51N: {pickup: 200 A}} | relays.R1.also.51N.side: | HV side
        cost-reclose           | relays.R1.also={differential: {pickup: 1.5 A}} | relays.R1.also.differential.pickup: | primary amperes
        cost-reclose           | relays.R1.also={differential: {slope: 0.25 %}} | relays.R1.also.differential.slope: | 25 %
        cost-reclose           | loads.town.power=30000 | loads.town.power: | kW
        short-core-curve       | events=[] | relays.R1.protects: | dead for the whole run
        cost-early             | events.0.at=50 ms ; events.0.fault=lv ; breakers.CB2.closed=false | events.0: | no source ever feeds
        cost-reclose           | capacitors.bushing={bus: t1-hv, capacitance: 1 nF} | events.0.zone: | external
        """)
    void aDoubtfulPremiseIsNamedBeforeTheRun(String name, String changes, String key, String words) {
        assertThat(Premises.ofStudy(study(name, changes)))
                .anySatisfy(warning -> assertThat(warning).contains(": " + key + " ", words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        short-core-curve      | | transformers.T1.core.curve: | the flux reaches 200 %
        short-core-curve      | breakers.CB1.closed=true ; events=[{at: 50 ms, source: grid, voltage: 170 kV}] | transformers.T1.core.curve: | ends before the core saturates
        setting-past-the-card | relays.R1.elements.overcurrent={pickup: 2 pu} | relays.R1.card.current-range: | clipped
        cost-reclose          | relays.R1.card.current-range=4 pu ; events=[{at: 60 ms, fault: lv, phases: ABC}] | relays.R1.card.current-range: | clipped
        cost-reclose          | relays.R1.card.voltage-range=0.8 pu ; events=[] ; relays.R1.elements=[differential] | relays.R1.card.voltage-range: | clipped
        cost-early            | events.0.at=299 ms | duration: | only 1 ms
        cost-reclose          | sources.grid.short-circuit-power=null | sources.grid: | nothing limits
        cost-reclose          | sources.grid.short-circuit-power=null | relays.R1.protects: | beyond anything
        setting-past-the-card | relays.R1.elements.overcurrent={pickup: 2 pu} ; events.0.fault=lv ; duration=200 ms | duration: | R1 overcurrent
        short-core-curve      | transformers.T1.core=null ; relays.R1.elements=[flux-ratio] ; events.1={at: 45 ms, blow-fuse: R1, signals: hv.va} ; events.2={at: 190 ms, fault: hv, phases: AG} ; expect.R1.trip=true | expect.R1: | before any fault
        """)
    void aDoubtfulPremiseIsNamedAfterTheRun(String name, String changes, String key, String words) {
        assertThat(Simulation.outcome(study(name, changes)).warnings())
                .anySatisfy(warning -> assertThat(warning).contains(": " + key + " ", words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        load-earths-delta      | loads.town.connection=delta
        load-earths-delta      | loads.town.connection=grounded-star
        load-earths-delta      | events.0.phases=AB
        load-earths-delta      | events.0.fault=t1-hv
        load-earths-delta      | transformers.T1.vector-group=Dyn11
        load-bypasses-resistor | loads.town.connection=star
        step-up                | sources.gen.neutral-resistance=1200 ohm
        second-source          | sources.gen.power=120 MW
        second-source          | sources.gen.angle=-135 deg
        second-source          | sources.gen.angle=30 deg ; breakers.GCB.closed=false
        step-up                | sources.gen.zero-resistance=3600 ohm
        cost-reclose           | transformers.T2={rating: 40 MVA, vector-group: Dyn11, impedance: 12 %, hv: {bus: hv, voltage: 110 kV}, lv: {bus: lv, voltage: 21 kV}}
        cost-reclose           | transformers.T2={rating: 40 MVA, vector-group: Dyn5, impedance: 12 %, hv: {bus: hv, voltage: 110 kV}, lv: {bus: t2, voltage: 21 kV}} ; breakers.CB3={from: t2, to: lv, closed: false}
        cost-reclose           | events=[] ; sources.grid.bus=far ; lines.L={from: far, to: hv, length: 30 km, per-km: {reactance: 0.4 ohm, capacitance: 9 nF}}
        back-to-back           | step=5 us
        back-to-back           | events=[]
        trapped-charge         |
        trapped-charge         | capacitors.stray={bus: b, capacitance: 1 nF}
        hysteresis-grows       |
        false-ferroresonance   |
        cost-backfeed          |
        cost-reclose           |
        setting-past-the-card  | relays.R1.card.current-range=150 pu
        short-core-curve       | transformers.T1.core.air-core-reactance=20 %
        short-core-curve       | breakers.CB1.closed=true ; events=[]
        """)
    void aSoundStudyHasNoWarning(String name, String changes) {
        Study study = study(name, changes);
        assertThat(Premises.ofStudy(study)).isEmpty();
        assertThat(Simulation.outcome(study).warnings()).isEmpty();
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> whatIfs = Files.list(Repository.ROOT.resolve("examples/what-if"))) {
            return Stream.concat(
                    Checkout.examples().stream(),
                    whatIfs.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream());
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noExampleHasAWarning(Path example) {
        Study study = Repository.FORMAT.read(example, List.of());
        assertThat(Premises.ofStudy(study)).isEmpty();
        assertThat(Simulation.outcome(study).warnings()).isEmpty();
    }

    @Test
    void theStepThatARingingBankAsksForGivesItsCrest() {
        String warning = Premises.ofStudy(study("back-to-back", null)).get(0);
        Simulation run = Simulation.of(
                study("back-to-back", "step=" + warning.replaceFirst(".*give a step of (.*) or less", "$1")));
        assertThat(run.outcome().warnings()).isEmpty();
        assertThat(run.waves().peak("CB.ia", 0, 0.05)).isCloseTo(10_470, withinPercentage(1));
    }

    @Test
    void clippingStandsInTheTimeline() {
        assertThat(Simulation.outcome(study("setting-past-the-card", null)).timeline())
                .filteredOn(moment -> moment.kind() == Outcome.Kind.CLIPPED)
                .singleElement()
                .satisfies(moment -> {
                    assertThat(moment.text()).matches("R1's card clips hv\\.i. at 20 pu");
                    assertThat(moment.timeNs()).isBetween(60_000_000L, 62_000_000L);
                });
    }
}
