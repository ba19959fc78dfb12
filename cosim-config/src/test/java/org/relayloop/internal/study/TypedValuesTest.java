package org.relayloop.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.network.Side;
import org.relayloop.relay.CurvePoint;

/** Each form that engineers type is set beside the plain one, whose figures were worked out by hand. */
class TypedValuesTest {
    private static StudyFile substation(String assignments) {
        return Studies.substation(assignments
                .replace("$T", "transformers.T1")
                .replace("$R", "relays.R1")
                .replace("$CT", "relays.R1.cts.lv={ratio: 1500:5, resistance: 0.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $T.hv.voltage=138 KV                       | ''
            $T.hv.voltage=138kv                        | ''
            $T.rating=30 mva                           | ''
            $T.rating=30 mVA                           | ''
            $T.rating=30000 Kva                        | ''
            frequency=60 hz                            | ''
            duration=200 MS                            | ''
            duration=200 Ms                            | ''
            duration=0.2 Seconds                       | ''
            loads.town.power=25 mW                     | ''
            sources.grid.angle=0 DEG                   | ''
            lines.L={from: lv, to: x, resistance: 1 OHM, inductance: 2 MH, capacitance: 3 UF} | lines.L={from: lv, to: x, resistance: 1, inductance: 0.002, capacitance: 3e-6}
            capacitors.C={bus: lv, voltage: 13.8 kv, reactive-power: 3 MVAR} | capacitors.C={bus: lv, voltage: 13800, reactive-power: 3e6}
            $T.hv.resistance=900 MOHM; $T.lv.resistance=9 mOhm | $T.hv.resistance=0.9; $T.lv.resistance=0.009
            events.0.resistance=5 Mohm                 | events.0.resistance=5e6
            events.0.at=3 cycles                       | ''
            duration=12cyc                             | ''
            frequency=50 Hz; events.0.at=2.5 Cycles    | frequency=50 Hz
            step=0.003 cycle                           | ''
            breakers.CB1.pole-scatter=[0, 3 cycles, 0] | breakers.CB1.pole-scatter=[0, 50 ms, 0]
            expect.R1={within: 3 cycles, after: 0.6 cyc} | expect.R1={within: 50 ms, after: 10 ms}
            $R.also={87N: {cycles: 25 ms}, 87Q: {cycles: 1.1 cycles}} | $R.also={87N: {cycles: 1.5}, 87Q: {cycles: 1.1}}
            $R.also.50BF.delay=12 cycles               | $R.also.breaker-failure.delay=200 ms
            $T.rating=30/40/50 MVA                     | ''
            $T.rating=30 MVA / 40 MVA                  | ''
            $T.rating=30000/40000/50000kva ONAN/ONAF/OFAF | ''
            $T.lv.voltage=13.8Y/7.97 kV                | ''
            $T.lv.voltage=13800GrdY/7970 V             | ''
            $T.lv.voltage=13800 Grd Y/7970             | ''
            $T.lv.voltage=7.97/13.8Y kV                | ''
            $T.lv.voltage=13.8 kV Y / 7970 V           | ''
            $T.lv.voltage=13.8/7.97 kV                 | ''
            $T.lv.voltage=13.8Y kV                     | ''
            $T.impedance=Z=8.5%                        | ''
            $T.impedance=uk = 8.5 %                    | ''
            $T.impedance=8.5% Z                        | ''
            $T.impedance=Z%=8.5                        | ''
            $T.hv.tap=141.45 kV                        | $T.hv.tap=2.5 %
            $R.nameplate.hv.tap=134550 V               | $R.nameplate.hv.tap=-2.5 %
            events.0={at: 50 ms, tap: T1, winding: lv, to: 14.49 kV} | events.0={at: 50 ms, tap: T1, winding: lv, to: 5 %}
            sources.grid.short-circuit-power=21 kA     | sources.grid.short-circuit-power=5019.48324033 MVA
            sources.grid.voltage=1.05 pu               | sources.grid.voltage=144.9 kV
            sources.G={bus: lv, voltage: 95 %, reactance: 1} | sources.G={bus: lv, voltage: 13.11 kV, reactance: 1}
            events.0={at: 50 ms, source: grid, voltage: 1.3 PU} | events.0={at: 50 ms, source: grid, voltage: 179.4 kV}
            loads.town.voltage=1 pu                    | ''
            loads.town.voltage=13.8Y/7.97 kV           | ''
            loads.town.connection=Grounded-Wye         | ''
            loads.town.power-factor=0.95 Lagging       | ''
            loads.town.power-factor=95 % ind           | ''
            loads.town.power=25 MVA; loads.town.power-factor=0.9 lag | loads.town.power=22.5 MW; loads.town.power-factor=0.9
            loads.town.power=25 MVA; loads.town.power-factor=0.8 lead | loads.town={bus: lv, voltage: 13.8 kV, power: 20 MW, reactive-power: -15 Mvar}
            loads.town={bus: lv, voltage: 13.8 kV, power: 25 MVA, reactive-power: -15 Mvar} | loads.town.power=20 MW; loads.town.power-factor=0.8 cap
            $T.vector-group=YNyn0(d1)                  | $T.vector-group=YNyn0+d
            $T.x-over-r=0.75                           | $T.load-loss=2040 kW
            $T.load-loss=90 kW; $R.nameplate.x-over-r=0.75 | $T.load-loss=90 kW; $R.nameplate.load-loss=2040 kW
            events.0.phases=3PH                        | ''
            events.0.phases=three-phase                | ''
            events.0.phases=L1-L2-L3                   | ''
            events.0.phases=3ph-G                      | events.0.phases=ABCG
            events.0.phases=L1-E                       | events.0.phases=AG
            events.0.phases=AN                         | events.0.phases=AG
            events.0.phases=A-G                        | events.0.phases=AG
            events.0.phases=SLG                        | events.0.phases=AG
            events.0.phases=c to ground                | events.0.phases=CG
            events.0.phases=L1-L2                      | events.0.phases=AB
            events.0.phases=L23E                       | events.0.phases=BCG
            events.0.phases=LLG                        | events.0.phases=BCG
            events.0.phases=B-E                        | events.0.phases=BG
            events.0.phases=Y-B                        | events.0.phases=BC
            events.0.phases=T-N                        | events.0.phases=CG
            events.0={at: 50 ms, winding-fault: T1, winding: lv, phase: L3, from: 50 %} | events.0={at: 50 ms, winding-fault: T1, winding: lv, phase: C, from: 50 %}
            $R.elements=[87T, 87n, 87Q, 24, 50/51, 51N, 50BF, 86] | $R.elements=[differential, restricted-earth-fault, negative-sequence, volts-per-hertz, overcurrent, ground-overcurrent, breaker-failure, lockout]
            $R.elements={87T: {slope: 30 %}}; $R.elements.differential.pickup=0.3 | $R.elements={differential: {slope: 30 %}}; $R.elements.87T.pickup=0.3
            $R.also={50: {instantaneous: 9 pu}, 51: {pickup: 2 pu}} | $R.also.overcurrent={instantaneous: 9 pu, pickup: 2 pu}
            expect.R1={elements: {87T: {trip: false}}}; expect.R1.elements.87t.block=true | expect.R1={elements: {differential: {trip: false, block: true}}}
            $R.logic={alarm: 87T.pickup and 87N.pickup} | $R.logic={alarm: differential.pickup and restricted-earth-fault.pickup}
            $R.also.50/51={pickup: 251.021856169 A}    | $R.also.overcurrent={pickup: 2 pu}
            $R.also.50/51={instantaneous: 12.5510928085 kA, side: lv} | $R.also.overcurrent={instantaneous: 10 pu, side: lv}
            $R.also.51N={pickup: 251.021856169 A, side: lv} | $R.also.ground-overcurrent={pickup: 0.2 pu, side: lv}
            $R.also.87N={pickup: 125.510928085 A}      | $R.also.restricted-earth-fault={pickup: 0.1 pu}
            $R.also.50BF={current: 25.1021856169 A}    | $R.also.breaker-failure={current: 0.2 pu}
            $CT, class: C400, burden: 15 VA}           | $CT, class: C400, burden: 0.6 ohm}
            $CT, class: C400, burden: B-2}             | $CT, class: C400, burden: 1 ohm, inductance: 4.59440746185 mH}
            $CT, class: C400, burden: b0.5}            | $CT, class: C400, burden: 0.45 ohm, inductance: 0.578116927752 mH}
            $CT, class: 10C400, burden: 1}             | $CT, saturation-voltage: 450 V, burden: 1}
            $CT, class: 30VA 10P20, burden: 1}         | $CT, saturation-voltage: 170 V, burden: 1}
            $CT, class: 30VA 5P20, burden: 1}          | $CT, class: 5P20, rated-burden: 30 VA, burden: 1}
            $CT, class: 5p20 30 va, burden: 1}         | $CT, class: 5P20, rated-burden: 30 VA, burden: 1}
            $CT, class: 5PR20, burden: 25 VA}          | $CT, class: 5P20, rated-burden: 25 VA, burden: 1}
            $CT, class: PX 400 V, burden: 1}           | $CT, class: PX, knee-voltage: 0.4 kV, burden: 1}
            """)
    void meansWhatThePlainFormDoes(String typed, String plain) throws IOException {
        StudyFile file = substation(typed);
        assertThat(Studies.roundedMeaning(file.read()))
                .isEqualTo(Studies.roundedMeaning(substation(plain).read()));
        assertThat(SchemaTest.valid(JsonText.of(file.document())))
                .as("the schema takes it")
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            events.0.resistance=5 MOHM                 | write 5 mohm or 5 Mohm
            events.0.resistance=50 Mohm                | is not possible
            capacitors.C={bus: lv, capacitance: 10 MF} | write 10 uF or 10 mF
            breakers.CB1.opening-time=900 cycles       | which is 15 s
            $T.rating=3 cycles                         | wrong dimension
            $T.impedance=8.5                           | If you mean 8.5 %
            $T.impedance=Z=8.5                         | which is 850 %
            step=50                                    | If you mean 50 us
            $T.lv.voltage=138/13.8 kV                  | 1.732 times the other
            $T.lv.voltage=13.8/7.97Y kV                | 1.732 times the other
            $T.hv.voltage=138Y/79.7 kV                 | makes this side a delta
            $T.hv.tap=14.1 kV                          | which is -89.7826 %
            $T.x-over-r=30; $T.load-loss=90 kW         | set the same thing
            events.0.phases=L1-L1                      | is no fault
            events.0.phases=L1                         | is no fault
            events.0.phases=12                         | is no fault
            $R.also={50: {pickup: 9}, 51: {pickup: 2}} | give the key once
            $R.also.51={pickup: 40 kA}                 | is not possible
            $R.also.51={pickup: 400 A, side: mv}       | no such side
            $CT, class: C400, burden: B-3}             | no standard burden
            $CT, class: PX, burden: 1}                 | knee-voltage
            $CT, class: 0.5, burden: 1}                | no protection class
            $CT, class: 30VA 5P20, rated-burden: 15 VA} | another value
            $R.cts.lv={primary: 1500, class: C400, burden: 15 VA} | needs the rated secondary current
            $R.cts.lv={ratio: 5:1500}                  | primary current first
            loads.town={bus: lv, voltage: 13.8 kV, power: 25 MVA} | needs its power factor
            sources.grid.voltage=138 pu                | is not possible
            sources.G={bus: x, voltage: 1 pu}          | give it in volts
            $T.vector-group=YNyn0+d; $T.impedance-hv-tertiary=20 % | give both
            $T.vector-group=YNyn0+d; $T.impedance-hv-tertiary=5 %; $T.impedance-lv-tertiary=3 % | not on the tertiary's
            $T.impedance-hv-tertiary=20 %              | for a buried delta
            """)
    void whatCannotBeToldIsRefused(String typed, String advice) {
        assertThatThrownBy(() -> substation(typed).read())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void aTransformersXOverRHoldsWithLeakagesToo() {
        Side lv = substation("$T.impedance=null; $T.hv.leakage=200 mH; $T.lv.leakage=0.666666666667 mH; $T.x-over-r=20")
                .read()
                .scenario()
                .network()
                .transformers()
                .get(0)
                .sides()
                .get(1);
        assertThat(120 * Math.PI * lv.leakageH() / lv.resistanceOhm()).isCloseTo(20, withinPercentage(1e-6));
    }

    @Test
    void aKneePointDrawsHalfAsMuchAgainAtATenthMoreVoltage() {
        List<CurvePoint> curve = Objects.requireNonNull(
                        substation("$CT, class: PX, knee-voltage: 400 V, knee-current: 40 mA, burden: 1}")
                                .read()
                                .relays()
                                .get(0)
                                .settings()
                                .instruments()
                                .get("lv.ia"))
                .curve();
        assertThat(excitingRmsA(curve, 400)).isCloseTo(0.04, withinPercentage(0.1));
        assertThat(excitingRmsA(curve, 440)).isCloseTo(0.06, withinPercentage(0.1));
        assertThat(excitingRmsA(curve, 600)).isGreaterThan(10);
    }

    private static double excitingRmsA(List<CurvePoint> curve, double rmsV) {
        int angles = 2000;
        double squares = 0;
        for (int k = 0; k < angles; k++) {
            double fluxVs = Math.sqrt(2) * rmsV / (120 * Math.PI) * Math.sin((k + 0.5) * Math.PI / 2 / angles);
            int above = 0;
            while (curve.get(above).fluxVs() < fluxVs) {
                above++;
            }
            CurvePoint from = above == 0 ? new CurvePoint(0, 0) : curve.get(above - 1);
            CurvePoint to = curve.get(above);
            double share = (fluxVs - from.fluxVs()) / (to.fluxVs() - from.fluxVs());
            squares += Math.pow(from.currentA() + share * (to.currentA() - from.currentA()), 2);
        }
        return Math.sqrt(squares / angles);
    }

    @Property(tries = 60, seed = "3")
    void theLetterCaseOfAUnitDoesNotCount(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder assignments = new StringBuilder();
        for (String each : List.of(
                "frequency=60 Hz",
                "duration=200 ms",
                "step=50 us",
                "$T.rating=30 MVA",
                "$T.lv.voltage=13.8 kV",
                "loads.town.power=25 MW")) {
            assignments.append(assignments.isEmpty() ? "" : ";").append(each, 0, each.indexOf(' '));
            each.substring(each.indexOf(' '))
                    .chars()
                    .map(letter -> random.nextBoolean() ? Character.toUpperCase(letter) : Character.toLowerCase(letter))
                    .forEach(assignments::appendCodePoint);
        }
        assertThat(Studies.meaning(substation(assignments.toString()).read()))
                .isEqualTo(Studies.meaning(substation("").read()));
    }
}
