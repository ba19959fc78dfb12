package org.relayloop.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.relay.ElementType;
import org.relayloop.testing.Checkout;

class GlmClockTest {
    private static Study read(String example, String assignment) {
        Map<String, ElementType> elements = ElementType.discover(GlmClockTest.class.getClassLoader());
        return new StudyFormat(elements)
                .read(Checkout.ROOT.resolve("examples/" + example + ".yaml"), List.of(assignment));
    }

    @ParameterizedTest
    @CsvSource({"18:30, 66600", "6:05:30, 21930", "42:00, 151200", "0, 0", "18 s, 18", "90 min, 5400", "3600, 3600"})
    void aTimeOfDayIsSecondsFromMidnight(String text, double seconds) {
        Study study = read("feeders/back-feed", "time-of-day=" + text);
        assertThat(study.surroundings().clock().timeOfDayS()).hasValue(seconds);
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void whatWasMostLikelyMeantOtherwiseIsNamed() {
        assertThatThrownBy(() -> read("feeders/back-feed", "time-of-day=18"))
                .hasMessageContainingAll("time-of-day", "18:30");
        assertThat(read("terminal-fault", "time-of-day=18:00").warnings())
                .singleElement()
                .asString()
                .contains("no effect");
        assertThat(read("feeders/back-feed", "feeders.town.inverters.undervoltage=[[0.45, 160]]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("160 ms");
    }
}
