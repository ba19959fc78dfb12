package org.relayloop.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayloop.internal.study.Studies.doubts;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.montecarlo.Battery;
import org.relayloop.internal.study.Studies;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;

class CaseValuesTest {
    @ParameterizedTest
    @ValueSource(strings = {"[30 ms, 3]", "{from: 30 ms, to: 3, count: 2}", "{from: 0.03, to: 3, count: 2}"})
    void aSweepsCaseDoubtsItsOwnValue(String values) {
        Cases cases = new Combinations(Studies.substation("sweep={breakers.CB1.opening-time: " + values + "}"));
        assertThat(doubts(cases.number(1).file())).isEmpty();
        assertThat(doubts(cases.number(2).file())).singleElement().asString().contains("opening-time", "3 ms");
    }

    @Test
    void aBatterysCasesRaiseNoDoubt() {
        Cases drawn = new Battery(Studies.substation("sweep={battery: 300}"));
        assertThat(IntStream.rangeClosed(1, drawn.count())
                        .mapToObj(number -> doubts(drawn.number(number).file()))
                        .flatMap(List::stream))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {events.0.at: [3 cycles, 60 MS]}                            | s  | 0.05 0.06
            {events.0.at: {from: 3 cycles, to: 6 cycles, count: 3}}     | s  | 0.05 0.075 0.1
            {events.0.at: {from: 3, to: 6 cyc, count: 2}}               | s  | 0.05 0.1
            {events.0.at: {from: 3 cycles, to: 70 ms, count: 3}}        | s  | 0.05 0.06 0.07
            {events.0.at: 3 cycles, frequency: [50 hz, 60 hz]}          | s  | 0.06 0.05
            {events.0.at: {uniform: [3 cycles, 3 cycles]}, draws: 1}    | s  | 0.05
            {loads.town.power-factor: {from: 0.8 lag, to: 0.9 lag, count: 3}} | '' | 0.8 0.85 0.9
            {loads.town.power-factor: [0.8 lag, 0.8lead]}               | '' | 0.8 0.8lead
            {transformers.T1.rating: [30/40 MVA, 40 mva]}               | VA | 30000000 40000000
            {transformers.T1.hv.tap: [2.5 %, 138kV]}                    | %  | 0.025 138kV
            {relays.R1.also.50BF.delay: {from: 90 MS, to: 12 cycles, count: 2}} | s | 0.09 0.2
            """)
    void aSweepsTableIsInSi(String sweep, String unit, String cells) {
        Cases cases = new Combinations(Studies.substation("sweep=" + sweep));
        assertThat(cases.axes().get(0).unit()).isEqualTo(unit);
        String[] expected = cells.split(" ", -1);
        assertThat(cases.count()).isEqualTo(expected.length);
        for (int number = 1; number <= cases.count(); number++) {
            Cases.Case each = cases.number(number);
            assertThat(each.values().get(0)).isEqualTo(expected[number - 1]);
            StudyFile plain = each.file().with(List.of(cases.axes().get(0).key() + "=" + expected[number - 1]));
            assertThat(Studies.roundedMeaning(each.file().read())).isEqualTo(Studies.roundedMeaning(plain.read()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG-u-nu-arab", "de-DE"})
    void theDefaultLocaleChangesNothing(String tag) {
        String typed =
                "transformers.T1.impedance=IZ=8.25%; duration=0.0033 MIN; events.0.phases=single-phase; relays.R1.elements=[87t];"
                        + " relays.R1.elements.87T.restraint=MAXIMUM; breakers.CB1.opening-time=3; transformers.T1.vector-group=DYN1";
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        List<Object> abroad;
        try {
            abroad = everythingWritten(typed);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(abroad).isEqualTo(everythingWritten(typed));
    }

    private static List<Object> everythingWritten(String assignments) {
        Study study = Studies.substation(assignments).read();
        Cases cases = new Combinations(Studies.substation("sweep={events.0.at: {from: 3 CYC, to: 70.5 MS, count: 3}}"));
        return List.of(
                Studies.meaning(study),
                study.warnings(),
                study.eventTexts(),
                cases.number(2).values(),
                cases.number(2).file().portableText(),
                Studies.FORMAT.jsonSchema());
    }
}
