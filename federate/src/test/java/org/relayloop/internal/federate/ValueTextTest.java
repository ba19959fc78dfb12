package org.relayloop.internal.federate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.network.Phasor;

class ValueTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +7200-30d V             | 6235.383 | -3600 | true  | V
            +2+1.5707963r kA        | 0        | 2     | true  | kA
            +1.5e+03-2.5e-01j A     | 1500     | -0.25 | true  | A
            -3+4i                   | -3       | 4     | true  | ''
            3+-4jkV                 | 3        | -4    | true  | kV
            3 - 4j volts            | 3        | -4    | true  | volts
            3-j4                    | 3        | -4    | true  | ''
            (3-4j)                  | 3        | -4    | true  | ''
            12j                     | 0        | 12    | true  | ''
            [3,-4]                  | 3        | -4    | true  | ''
            [[3,-4e-1]]             | 3        | -0.4  | true  | ''
            2 90d                   | 0        | 2     | true  | ''
            2 \u2220 -90\u00b0 A    | 0        | -2    | true  | A
            2+180 deg V             | -2       | 0     | true  | V
            +7200 V                 | 7200     | 0     | false | V
            -1e3                    | -1000    | 0     | false | ''
            12d                     | 12       | 0     | false | d
            """)
    void eachNotationIsRead(String text, double real, double imaginary, boolean complex, String unit) {
        ValueText read = ValueText.parse(text).orElseThrow();
        assertThat(read.value().re()).isCloseTo(real, within(1e-3));
        assertThat(read.value().im()).isCloseTo(imaginary, within(1e-3));
        assertThat(read.complex()).isEqualTo(complex);
        assertThat(read.unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "OPEN",
                "nan",
                "3+4",
                "3+4 V",
                "7200<30",
                "1,5+2,5j",
                "[1,2,3]",
                "[[1,2],[3,4]]",
                "{\"a\": 1}"
            })
    void whatIsNotOneNumberIsNotGuessedAt(String text) {
        assertThat(ValueText.parse(text)).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void gridlabdsFourFormsMeanTheSame(
            @ForAll @DoubleRange(min = 1, max = 10) double digits,
            @ForAll @IntRange(min = -9, max = 9) int exponent,
            @ForAll @DoubleRange(min = -180, max = 180) double angleDeg) {
        double size = digits * Math.pow(10, exponent);
        Phasor value = Phasor.polar(size, Math.toRadians(angleDeg));
        assertReads(value.re(), value.im(), 'i', value);
        assertReads(value.re(), value.im(), 'j', value);
        assertReads(size, angleDeg, 'd', value);
        assertReads(size, Math.toRadians(angleDeg), 'r', value);
    }

    private static void assertReads(double first, double second, char notation, Phasor expected) {
        ValueText read = ValueText.parse(String.format(Locale.ROOT, "%+.9g%+.9g%c kV", first, second, notation))
                .orElseThrow();
        assertThat(read.value().plus(-1, expected).abs()).isLessThan(1e-7 * expected.abs());
        assertThat(read.unit()).isEqualTo("kV");
    }

    @Property(seed = "2", tries = 1000)
    void noTextLosesADigitToItsUnit(
            @ForAll @StringLength(max = 8) @Chars({'1', '0', '.', 'e', '+', '-', 'j', 'd', ' ', '[', ']', ',', 'V'})
                    String text) {
        assertThat(ValueText.parse(text).map(ValueText::unit).orElse("")).doesNotContainPattern("[-+0-9]");
    }
}
