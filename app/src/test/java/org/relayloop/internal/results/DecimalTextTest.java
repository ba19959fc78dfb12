package org.relayloop.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalTextTest {
    private static String text(double value) {
        return DecimalText.of(value);
    }

    @Property(tries = 20_000, seed = "1")
    void nineDigitsReadBack(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-250, 300));
        assertThat(Double.parseDouble(text(value))).isCloseTo(value, within(Math.abs(value) * 5.1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1, 1",
        "-1200, -1200",
        "0.25, 0.25",
        "9.9999999999, 10",
        "1e-7, 1e-7",
        "123456789012, 1.23456789e11"
    })
    void writesTheShortestForm(double value, String expected) {
        assertThat(text(value)).isEqualTo(expected);
    }
}
