package org.relayloop.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayloop.internal.study.Studies.doubts;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.testing.Checkout;

class DoubtfulValuesTest {
    private static final String CT = "relays.R1.cts.lv={ratio: 1500:5, ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sources.grid.short-circuit-power=5000 | 5 kVA   | 5000 MVA
            transformers.T1.rating=300            | 300 VA  | 300 MVA
            transformers.T1.rating=30000          | 30 kVA  | 30000 kVA
            transformers.T1.load-loss=160         | 160 W   | 160 kW
            transformers.T1.load-loss=160 W       | 160 W   | 160 kW
            loads.town.power=25                   | 25 W    | 25 MW
            transformers.T1.no-load-current=0.08  | 8 %     | 0.08 %
            breakers.CB1.opening-time=3           | 3 s     | 3 ms or 3 cycles
            sources.grid.angle=5                  | 286.479 deg | 5 deg
            sources.grid.angle=-2.5               | -143.239 deg | -2.5 deg
            sources.grid.voltage=1.05             | 1.05 V  | 1.05 pu
            sources.grid.short-circuit-power=21   | 21 VA   | 21 kA
            sources.grid.voltage=138              | 138 V   | 138 kV
            transformers.T1.lv.voltage=13.8       | 13.8 V  | 13.8 kV
            loads.town.voltage=13.8               | 13.8 V  | 13.8 kV
            duration=200                          | 200 s   | 200 ms
            events.0.at=50                        | 50 s    | 50 ms
            transformers.T1.core.loss=25          | 25 W    | 25 kW
            transformers.T1.impedance=1.5         | 150 %   | 1.5 %
            transformers.T1.hv.tap=0.3            | 30 %    | 0.3 %
            breakers.CB1.trip-delay=4             | 4 s     | 4 ms
            relays.R1.card.noise=0.1              | 10 %    | 0.1 %
            relays.R1.also.87T.delay=5            | 5 s     | 5 ms
            relays.R1.also.50BF.delay=9           | 9 s     | 9 ms or 9 cycles
            relays.R1.also.51.pickup=40           | 40 pu   | 40 % or 40 A
            relays.R1.cts.hv.phase-error=0.1      | 5.72958 deg | 0.1 deg
            relays.R1.cts.hv.fails-at=80          | 80 s    | 80 ms
            relays.R1.nameplate.rating=30000      | 30 kVA  | 30000 kVA
            """)
    void aForgottenUnitIsNamed(String assignment, String reading, String likely) {
        String key = assignment.substring(0, assignment.indexOf('='));
        StudyFile file = Studies.substation(assignment);
        assertThat(doubts(file))
                .singleElement()
                .asString()
                .contains("with --set: " + key + ": ", " " + reading + ", ", "if you mean " + likely);
        assertThat(file.read().warnings()).containsAll(doubts(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expect.R1={within: 40}                                       | expect.R1.within: | 40 ms
            breakers.CB1.pole-scatter=[0, 2, 0]                          | pole-scatter.1:   | 2 ms
            capacitors.C={bus: lv, capacitance: 0.5}                     | C.capacitance:    | 0.5 uF
            capacitors.C={bus: lv, voltage: 13800, reactive-power: 3}    | reactive-power:   | 3 Mvar
            sources.grid={bus: hv, voltage: 138 kV, inductance: 20}      | grid.inductance:  | 20 mH
            lines.L={from: lv, to: x, length: 20, per-km: {reactance: 1}} | L.length:        | 20 km
            events.0={at: 50 ms, source: grid, voltage: 150}             | events.0.voltage: | 150 kV
            sources.grid.voltage=79.7 kV                                 | grid.voltage:     | phase to ground
            transformers.T1.lv.voltage=7.97 kV                           | town.voltage:     | phase to ground
            transformers.T1.hv.resistance=900; transformers.T1.lv.resistance=0.01; transformers.T1.impedance=80 % | hv.resistance: | 900 mohm
            relays.R1.cts.lv={ratio: 200:5}                              | lv.ratio:         | 200 A against 1.255 kA
            relays.R1.cts.hv={primary: 20 kA}                            | hv.primary:       | far from its side's rated current
            $CT class: C400, burden: 15}                                 | lv.burden:        | 15 VA
            $CT class: C400, resistance: 0.5}                            | lv.class:         | add burden
            $CT class: C400, rated-burden: 30 VA, burden: 1}             | rated-burden:     | no effect
            $CT class: 30VA 5PR20, remanence: 60 %, burden: 1}           | lv.remanence:     | no more than 10 %
            relays.R1.vts.hv={burden: 50 VA}                             | hv.burden:        | magnetic VT
            relays.R1.also={50: {pickup: 8 pu}}                          | also.50:          | add instantaneous
            relays.R1.also.51.pickup=5 A                                 | pickup:           | primary amperes
            relays.R1.also.51.pickup=1800 A                              | pickup:           | add side
            transformers.T1.vector-group=YNyn0; relays.R1.also.87N.pickup=20 A | pickup:     | give it in pu
            """)
    void whatAnEngineerWouldWronglyAssumeIsNamed(String assignments, String key, String advice) {
        assertThat(doubts(Studies.substation(assignments.replace("$CT ", CT))))
                .singleElement()
                .asString()
                .contains(key, advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            events.0={at: 50 ms, close: CB1}                            | CB1 is closed already
            breakers.CB2.closed=false; events.0={at: 50 ms, open: CB2}  | CB2 is open already
            transformers.T1.vector-group=YNyn0+d                        | give impedance-hv-tertiary
            """)
    void theReadersAddTheirOwn(String assignments, String advice) {
        assertThat(Studies.substation(assignments).read().warnings()).anyMatch(warning -> warning.contains(advice));
    }

    @Test
    void aRecloseIsNoIdleEvent() {
        assertThat(Studies.substation("events.1={at: 180 ms, close: CB1}")
                        .read()
                        .warnings())
                .noneMatch(warning -> warning.contains("already"));
    }

    @Test
    void inTheFileTheWarningHasTheLine() {
        assertThat(Studies.parse(Studies.text().replace("power: 55 MW", "power: 55"))
                        .warnings())
                .anyMatch(warning -> warning.startsWith("study.yaml:20: loads.town.power: '55' is read as 55 W"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sources.grid.angle=-2.4146",
                "sources.grid.angle=4.71",
                "sources.grid.angle=0.5",
                "sources.grid.angle=5 rad",
                "breakers.CB1.opening-time=3 s",
                "transformers.T1.no-load-current=8 %",
                "loads.town.power=1 W",
                "expect.R1={within: 0.5}",
                "sources.grid.voltage=1.73 pu",
                "events.0={at: 0.05, source: grid, voltage: 13800}",
                "relays.R1.cts.lv.in={ratio: 100:5}",
                "relays.R1.also={24: {least-time: 5}, 51: {side: lv, pickup: 1800 A}, 87N: {pickup: 100 A}}"
            })
    void whatIsMeantRaisesNoDoubt(String assignment) {
        assertThat(doubts(Studies.substation(assignment))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.relayloop.testing.Checkout#examples")
    void norDoesAnExample(Path example) {
        assertThat(doubts(StudyFile.open(Studies.FORMAT, example))).isEmpty();
    }

    @Test
    void norAStudyThatAProgramWroteInSi() {
        assertThat(doubts(StudyFile.open(
                        Studies.FORMAT,
                        Checkout.ROOT.resolve("cosim-config/src/test/resources/studies/all-in-si.yaml"))))
                .isEmpty();
    }

    /** From a bench unit of 200 VA at 230 V to one of 1,000 MVA at 765 kV, with the losses of each size. */
    @Property(tries = 100, seed = "4")
    void norAConsistentUnitOfAnySize(@ForAll @DoubleRange(min = 0, max = 1) double size) {
        double ratingVa = between(200, 1e9, size);
        double hvV = between(230, 765e3, size);
        String study = "sources.grid={bus: hv, voltage: " + hvV + ", short-circuit-power: " + 20 * ratingVa + "};"
                + "loads.town={bus: lv, voltage: " + hvV / 10 + ", power: " + ratingVa / 2 + "};"
                + "transformers.T1={rating: " + ratingVa + ", vector-group: Dyn1, impedance: 0.1,"
                + " load-loss: " + ratingVa * between(0.06, 0.0015, size) + ","
                + " no-load-current: " + between(0.1, 0.0005, size) + ","
                + " core: {loss: " + ratingVa * between(0.03, 0.0002, size) + "},"
                + " hv: {bus: t1-hv, voltage: " + hvV + "}, lv: {bus: t1-lv, voltage: " + hvV / 10 + "}}";
        assertThat(doubts(Studies.substation(study))).isEmpty();
    }

    private static double between(double smallest, double largest, double size) {
        return smallest * Math.pow(largest / smallest, size);
    }
}
